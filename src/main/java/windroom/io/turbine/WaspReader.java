package windroom.io.turbine;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.resource.WindSite;
import windroom.text.Numbers;

/** Reads a WAsP .wtg file. Of its tables it takes the one nearest to standard air, since each site has its own density. */
final class WaspReader {
    private record Performance(
            double densityKgM3, NavigableMap<Double, Double> watts, List<Double> runsMps, int line) {}

    private WaspReader() {}

    static CurveFile read(String text, String fileName) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        String name = fileName;
        double hubHeightM = Double.NaN;
        List<Performance> tables = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("WindTurbineGenerator")) {
                    name = Optional.ofNullable(xml.getAttributeValue(null, "Description"))
                            .filter(found -> !found.isBlank())
                            .orElse(name)
                            .strip();
                } else if (element.equals("Height") && Double.isNaN(hubHeightM)) {
                    hubHeightM = Cells.number(xml.getElementText().strip(), DecimalMark.POINT);
                } else if (element.equals("PerformanceTable")) {
                    tables.add(new Performance(
                            number(xml, "AirDensity"),
                            new TreeMap<>(),
                            Arrays.asList(0.0, 100.0),
                            xml.getLocation().getLineNumber()));
                } else if (element.equals("StartStopStrategy") && !tables.isEmpty()) {
                    tables.get(tables.size() - 1).runsMps.set(0, number(xml, "LowSpeedCutIn"));
                    tables.get(tables.size() - 1).runsMps.set(1, number(xml, "HighSpeedCutOut"));
                } else if (element.equals("DataPoint") && !tables.isEmpty()) {
                    tables.get(tables.size() - 1).watts.put(number(xml, "WindSpeed"), number(xml, "PowerOutput"));
                }
            }
        } catch (XMLStreamException failure) {
            throw new BadInput(
                    failure.getLocation() == null
                            ? ""
                            : "line " + failure.getLocation().getLineNumber(),
                    "this is not valid XML: "
                            + String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        Performance nearest = tables.stream()
                .min(Comparator.comparingDouble(table -> Math.abs(table.densityKgM3 - WindSite.STANDARD_AIR_KG_M3)))
                .orElseThrow(() -> new BadInput("", "is XML, but no WAsP turbine file: it has no PerformanceTable"));
        WindSite.checkDensity("line " + nearest.line, nearest.densityKgM3);
        Require.that(
                nearest.runsMps.get(0) < nearest.runsMps.get(1),
                "line " + nearest.line,
                "the cut-in speed must be below the cut-out speed");
        double factor = Math.cbrt(nearest.densityKgM3 / WindSite.STANDARD_AIR_KG_M3);
        NavigableMap<Double, Double> watts = new TreeMap<>();
        nearest.watts
                .subMap(nearest.runsMps.get(0), true, nearest.runsMps.get(1), true)
                .forEach((speedMps, power) -> watts.put(speedMps * factor, power));
        String note = factor != 1
                ? "The table for " + Numbers.plain(nearest.densityKgM3) + " kg/m³ is moved to standard air."
                : "Of " + tables.size()
                        + " tables, the first for standard air is taken. Each site's own density is applied to it.";
        return new CurveFile(
                List.of(new RawCurve(name, "line " + nearest.line, watts)),
                PowerUnit.W,
                hubHeightM,
                factor == 1 && tables.size() == 1 ? List.of() : List.of(note));
    }

    private static double number(XMLStreamReader xml, String attribute) {
        double value = Cells.number(
                Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "")
                        .strip(),
                DecimalMark.POINT);
        Require.that(
                !Double.isNaN(value),
                "line " + xml.getLocation().getLineNumber(),
                xml.getLocalName() + " needs a number for " + attribute);
        return value;
    }
}
