package windroom.io.open;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static windroom.io.open.CgmesFiles.EQ;
import static windroom.io.open.CgmesFiles.SSH;
import static windroom.io.open.CgmesFiles.TP;
import static windroom.io.open.ForeignFiles.loadPu;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.grid.Branch;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.EndShunts;
import windroom.input.BadInput;

@Tag("slow")
class CgmesFilesTest {
    private static final String TERMINAL =
            "Terminal plant1 Terminal.ConductingEquipment=#plant ACDCTerminal.sequenceNumber=1\n";
    private static final String AT_C = TP + "Terminal #plant1 Terminal.TopologicalNode=#C\n";

    @TempDir
    Path folder;

    private static void assertLoadAt(Path file, double voltagePu) {
        assertThat(ForeignFiles.solvedLoadPu(file)).isCloseTo(voltagePu, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theGridIsTheSlackWithOrWithoutLimits(boolean limited) {
        String machine = """
                GeneratingUnit set Equipment.EquipmentContainer=#town GeneratingUnit.maxOperatingP=500 GeneratingUnit.minOperatingP=0
                SynchronousMachine plant Equipment.EquipmentContainer=#levelC RotatingMachine.GeneratingUnit=#set RotatingMachine.ratedS=10 SynchronousMachine.satDirectSubtransX=0.15 SynchronousMachine.maxQ=5 SynchronousMachine.minQ=-5
                """;
        String eq = (limited ? EQ : EQ.replaceAll(" ExternalNetworkInjection.m..[PQ]=\\S+", ""))
                .replace(
                        "RegulatingControl=#control",
                        "RegulatingControl=#control ExternalNetworkInjection.maxInitialSymShCCurrent=10000");
        Path file = CgmesFiles.zip(
                folder,
                eq + machine + TERMINAL,
                AT_C,
                SSH
                        + "SynchronousMachine #plant RotatingMachine.p=-4 RotatingMachine.q=-1 SynchronousMachine.referencePriority=2 RegulatingCondEq.controlEnabled=false SynchronousMachine.operatingMode=@SynchronousMachineOperatingMode.generator\n");
        assertLoadAt(file, loadPu(16, 4));
        assertThat(ForeignFiles.network(file).generators())
                .extracting(
                        Generator::name,
                        Generator::control,
                        unit -> Math.rint(unit.fault().mostGridMva()),
                        unit -> unit.fault().reactancePercent())
                .containsExactlyInAnyOrder(
                        tuple("grid", Generator.Control.SLACK, Math.rint(Math.sqrt(3) * 1100), 0.0),
                        tuple("plant", Generator.Control.FIXED, 0.0, 15.0));
    }

    @Test
    void anEnergySourceIsAPlantAndNoLoad() {
        Network network = ForeignFiles.network(CgmesFiles.zip(
                folder,
                EQ + "EnergySource plant Equipment.EquipmentContainer=#levelC\n" + TERMINAL,
                AT_C,
                SSH + "EnergySource #plant EnergySource.activePower=-6 EnergySource.reactivePower=0\n"));
        assertThat(network.loads()).hasSize(1);
        assertThat(network.generators()).extracting(Generator::pMw).containsExactlyInAnyOrder(0.0, 6.0);
    }

    @Test
    void theConverterOfASolarPlantIsRead() {
        Path file = CgmesFiles.zip(
                folder,
                EQ
                        + "PowerElectronicsConnection plant PowerElectronicsConnection.ratedS=8\nPhotoVoltaicUnit panels PowerElectronicsUnit.PowerElectronicsConnection=#plant\n"
                        + TERMINAL,
                AT_C,
                SSH
                        + "PowerElectronicsConnection #plant PowerElectronicsConnection.p=-6 PowerElectronicsConnection.q=0\n");
        assertLoadAt(file, loadPu(14, 5));
        assertThat(ForeignFiles.network(file).generators().get(1).plant()).isEqualTo(Generator.Plant.SOLAR);
    }

    @Test
    void magnetisingIsSharedByBothEnds() {
        Branch transformer = ForeignFiles.network(CgmesFiles.zip(
                        folder,
                        EQ.replace("g=0 PowerTransformerEnd.b=0", "g=0 PowerTransformerEnd.b=-0.00002"),
                        TP,
                        SSH))
                .branches()
                .get(1);
        assertThat(transformer.ends()).isEqualTo(EndShunts.NONE);
        assertThat(transformer.perUnit(100, 20).b()).isCloseTo(-0.00002 * 121, withinPercentage(0.1));
    }

    @Test
    void ofSeveralTimeStepsTheFirstIsTakenAndNamed() {
        Map<String, String> profiles = CgmesFiles.profiles(EQ, TP, SSH);
        String first = requireNonNull(profiles.get("model_SSH.xml"));
        IntStream.range(10, 24)
                .forEach(hour -> profiles.put(
                        hour + "_SSH.xml",
                        first.replace("T00:00:00Z</md:Model.scen", "T" + hour + ":00:00Z</md:Model.scen")
                                .replace(">20<", ">" + hour + "<")));
        Path file = CgmesFiles.zip(folder.resolve("day.zip"), profiles);
        assertLoadAt(file, loadPu(20, 5));
        assertThat(ProjectSources.open(file).warnings().get(0))
                .contains("The first is taken, 2024-01-01T00:00:00Z in model_SSH.xml", "14 in all");
    }

    @Test
    void theTapsOfTheSolvedStateAreTakenWhereTheyFitIt() {
        Map<String, String> profiles = CgmesFiles.profiles(EQ, TP, SSH);
        profiles.put(
                "model_SV.xml",
                CgmesFiles.profile(
                        "StateVariables/4/1",
                        "00",
                        "SvTapStep step SvTapStep.TapChanger=#taps SvTapStep.position=5\n"
                                + Map.of("A", 112.2, "B", 110.5, "C", 20 * loadPu(20, 5, 4, 16, 1)).entrySet().stream()
                                        .map(node -> "SvVoltage v" + node.getKey() + " SvVoltage.TopologicalNode=#"
                                                + node.getKey() + " SvVoltage.angle=0 SvVoltage.v=" + node.getValue()
                                                + "\n")
                                        .collect(joining())));
        Path file = CgmesFiles.zip(folder.resolve("solved.zip"), profiles);
        assertLoadAt(file, loadPu(20, 5, 4, 16, 1));
        assertThat(ProjectSources.open(file).warnings()).anyMatch(warning -> warning.contains("those of SV are taken"));
    }

    @Test
    void aBoundarySetIsFoundInAnArchiveBesideTheModel() {
        String voltages =
                EQ.lines().filter(line -> line.startsWith("BaseVoltage")).collect(joining("\n", "", "\n"));
        Path file = CgmesFiles.zip(folder, EQ.replace(voltages, ""), TP, SSH);
        assertThatThrownBy(() -> ProjectSources.open(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("boundary");
        CgmesFiles.zip(
                folder.resolve("BD.zip"),
                Map.of("EQ_BD.xml", CgmesFiles.profile("EquipmentBoundary/3/1", "00", voltages)));
        assertLoadAt(file, loadPu(20, 5));
    }
}
