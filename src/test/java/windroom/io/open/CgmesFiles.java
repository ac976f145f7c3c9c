package windroom.io.open;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import windroom.io.AtomicFile;

/** The network of {@link ForeignFiles} as a synthetic CGMES model. An object is a line: class, id, then its attributes. */
final class CgmesFiles {
    static final String EQ = """
GeographicalRegion region
SubGeographicalRegion part SubGeographicalRegion.Region=#region
Substation hill Substation.Region=#part
Substation town Substation.Region=#part
BaseVoltage high BaseVoltage.nominalVoltage=110
BaseVoltage low BaseVoltage.nominalVoltage=20
VoltageLevel levelA VoltageLevel.Substation=#hill VoltageLevel.BaseVoltage=#high
VoltageLevel levelB VoltageLevel.Substation=#town VoltageLevel.BaseVoltage=#high
VoltageLevel levelC VoltageLevel.Substation=#town VoltageLevel.BaseVoltage=#low
ACLineSegment line ConductingEquipment.BaseVoltage=#high ACLineSegment.r=4 ACLineSegment.x=16 ACLineSegment.bch=0
Terminal line1 Terminal.ConductingEquipment=#line ACDCTerminal.sequenceNumber=1
Terminal line2 Terminal.ConductingEquipment=#line ACDCTerminal.sequenceNumber=2
PowerTransformer unit Equipment.EquipmentContainer=#town
PowerTransformerEnd end1 PowerTransformerEnd.PowerTransformer=#unit TransformerEnd.Terminal=#unit1 TransformerEnd.endNumber=1 PowerTransformerEnd.ratedS=40 PowerTransformerEnd.ratedU=110 PowerTransformerEnd.r=0 PowerTransformerEnd.x=30.25 PowerTransformerEnd.g=0 PowerTransformerEnd.b=0
PowerTransformerEnd end2 PowerTransformerEnd.PowerTransformer=#unit TransformerEnd.Terminal=#unit2 TransformerEnd.endNumber=2 PowerTransformerEnd.ratedS=40 PowerTransformerEnd.ratedU=20 PowerTransformerEnd.r=0 PowerTransformerEnd.x=0 PowerTransformerEnd.b=0
RatioTapChanger taps RatioTapChanger.TransformerEnd=#end1 RatioTapChanger.stepVoltageIncrement=2.5 TapChanger.lowStep=1 TapChanger.highStep=9 TapChanger.neutralStep=5 TapChanger.normalStep=5 TapChanger.neutralU=110 TapChanger.ltcFlag=false
Terminal unit1 Terminal.ConductingEquipment=#unit ACDCTerminal.sequenceNumber=1
Terminal unit2 Terminal.ConductingEquipment=#unit ACDCTerminal.sequenceNumber=2
EnergyConsumer load Equipment.EquipmentContainer=#levelC
Terminal load1 Terminal.ConductingEquipment=#load ACDCTerminal.sequenceNumber=1
ExternalNetworkInjection grid Equipment.EquipmentContainer=#levelA RegulatingCondEq.RegulatingControl=#control ExternalNetworkInjection.maxP=99 ExternalNetworkInjection.minP=-99 ExternalNetworkInjection.maxQ=99 ExternalNetworkInjection.minQ=-99
Terminal grid1 Terminal.ConductingEquipment=#grid ACDCTerminal.sequenceNumber=1
RegulatingControl control RegulatingControl.Terminal=#grid1 RegulatingControl.mode=@RegulatingControlModeKind.voltage
""";

    static final String TP = """
TopologicalNode A TopologicalNode.BaseVoltage=#high TopologicalNode.ConnectivityNodeContainer=#levelA
TopologicalNode B TopologicalNode.BaseVoltage=#high TopologicalNode.ConnectivityNodeContainer=#levelB
TopologicalNode C TopologicalNode.BaseVoltage=#low TopologicalNode.ConnectivityNodeContainer=#levelC
Terminal #grid1 Terminal.TopologicalNode=#A
Terminal #line1 Terminal.TopologicalNode=#A
Terminal #line2 Terminal.TopologicalNode=#B
Terminal #unit1 Terminal.TopologicalNode=#B
Terminal #unit2 Terminal.TopologicalNode=#C
Terminal #load1 Terminal.TopologicalNode=#C
""";

    static final String SSH = """
EnergyConsumer #load EnergyConsumer.p=20 EnergyConsumer.q=5
RatioTapChanger #taps TapChanger.step=7 TapChanger.controlEnabled=false
ExternalNetworkInjection #grid ExternalNetworkInjection.p=0 ExternalNetworkInjection.q=0 ExternalNetworkInjection.referencePriority=1 RegulatingCondEq.controlEnabled=true
RegulatingControl #control RegulatingControl.enabled=true RegulatingControl.discrete=false RegulatingControl.targetValue=112.2
""";

    private static final String CIM = "http://iec.ch/TC57/2013/CIM-schema-cim16#";

    private CgmesFiles() {}

    /** The three profiles by file name, to be changed or added to. Every terminal is connected. */
    static Map<String, String> profiles(String eq, String tp, String ssh) {
        String connected = eq.lines()
                .filter(line -> line.startsWith("Terminal "))
                .map(line -> "Terminal #" + line.split(" ", 3)[1] + " ACDCTerminal.connected=true\n")
                .collect(joining());
        return new TreeMap<>(Map.of(
                "model_EQ.xml",
                profile("EquipmentCore/3/1", "00", eq),
                "model_TP.xml",
                profile("Topology/4/1", "00", tp),
                "model_SSH.xml",
                profile("SteadyStateHypothesis/1/1", "00", ssh + connected)));
    }

    static String profile(String kind, String hour, String objects) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF xmlns:cim=\"" + CIM
                + "\" xmlns:md=\"http://iec.ch/TC57/61970-552/ModelDescription/1#\" xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n"
                + "<md:FullModel rdf:about=\"urn:uuid:" + kind.replace('/', '-') + hour
                + "\"><md:Model.scenarioTime>2024-01-01T" + hour
                + ":00:00Z</md:Model.scenarioTime><md:Model.created>2024-01-01T00:00:00Z</md:Model.created><md:Model.version>1</md:Model.version>"
                + "<md:Model.profile>http://entsoe.eu/CIM/" + kind
                + "</md:Model.profile><md:Model.modelingAuthoritySet>synthetic</md:Model.modelingAuthoritySet></md:FullModel>\n"
                + objects.lines().map(CgmesFiles::object).collect(joining()) + "</rdf:RDF>\n";
    }

    private static String object(String line) {
        List<String> words = List.of(line.split(" ", -1));
        String id = words.get(1);
        return "<cim:" + words.get(0)
                + (id.startsWith("#")
                        ? " rdf:about=\"#_" + id.substring(1) + "\">"
                        : " rdf:ID=\"_" + id + "\">" + attribute("IdentifiedObject.name=" + id))
                + words.stream().skip(2).map(CgmesFiles::attribute).collect(joining()) + "</cim:" + words.get(0)
                + ">\n";
    }

    private static String attribute(String pair) {
        String[] sides = pair.split("=", 2);
        return "<cim:" + sides[0]
                + (sides[1].matches("[#@].*")
                        ? " rdf:resource=\"" + sides[1].replace("#", "#_").replace("@", CIM) + "\"/>"
                        : ">" + sides[1] + "</cim:" + sides[0] + ">");
    }

    static Path zip(Path file, Map<String, String> profiles) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> profile : profiles.entrySet()) {
                zip.putNextEntry(new ZipEntry(profile.getKey()));
                zip.write(profile.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        AtomicFile.write(file, bytes.toByteArray());
        return file;
    }

    static Path zip(Path folder, String eq, String tp, String ssh) {
        return zip(folder.resolve("model.zip"), profiles(eq, tp, ssh));
    }
}
