package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.powsybl.commons.datasource.ZipArchiveDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Branch;
import windroom.grid.FaultSource;
import windroom.grid.Network;
import windroom.grid.Rating;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.network.tables.NetworkWorkbook;
import windroom.studies.flow.PowerFlowStudy;
import windroom.testing.Cases;
import windroom.testing.Grids;
import windroom.testing.Terminal;

@Tag("slow")
class ForeignFormatsTest {
    @TempDir
    Path folder;

    static Set<String> formats() {
        return ForeignFiles.byFormat().keySet();
    }

    /** The load's voltage in kV, from the two-bus equation with the line referred through the transformer. */
    private static double loadKv() {
        double sourcePu = 1.02 / 1.05;
        double r = 4.0 / 121 / 1.05 / 1.05;
        double x = 16.0 / 121 / 1.05 / 1.05 + 0.25;
        double half = sourcePu * sourcePu / 2 - (0.2 * r + 0.05 * x);
        return 20 * Math.sqrt(half + Math.sqrt(half * half - (r * r + x * x) * (0.2 * 0.2 + 0.05 * 0.05)));
    }

    private static void assertSolvesToTheClosedForm(Path file) {
        Network network = ProjectSources.open(file).project().network();
        String bus = network.loads().stream()
                .filter(load -> load.pMw() == 20)
                .findFirst()
                .orElseThrow()
                .bus();
        assertThat(Grids.run(new PowerFlowStudy(false, true, 1), network)
                                .table("buses")
                                .byId("vmPu")
                                .get(bus)
                        * new Topology(network).bus(bus).nominalKv())
                .isCloseTo(loadKv(), within(2e-5));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void eachFormatIsToldByItsContentAndSolvesToTheClosedForm(String format) {
        assertSolvesToTheClosedForm(
                Cases.write(folder, "network", ForeignFiles.byFormat().get(format)));
    }

    @Test
    void aDgsFileKeepsItsExternalGridAndWhatIsOutOfService() {
        String text = ForeignFiles.DGS
                        .replace("qgini(r);outserv(i)", "qgini(r);outserv(i);snss(r)")
                        .replace("1.02;0;0;0", "1.02;0;0;0;2500")
                + """
     $$ElmGenstat;ID(a:40);loc_name(a:40);fold_id(p);pgini(r);qgini(r);usetp(r);outserv(i)
     20;Idle;2;9;0;1;1
     $$ElmPvsys;ID(a:40);loc_name(a:40);fold_id(p)
     22;Roof;2
     $$StaCubic;ID(a:40);loc_name(a:40);fold_id(p);obj_bus(i);obj_id(p)
     21;g;5;0;20
     """;
        assertSolvesToTheClosedForm(
                Cases.write(folder, "cyrillic.dgs", text.replace("Idle", "Блок").replace(";Grid;", ";Сеть;")));
        Path file = Cases.write(folder, "network.dgs", text);
        assertSolvesToTheClosedForm(file);
        Opened opened = ProjectSources.open(file);
        assertThat(opened.project().network().generators())
                .extracting(unit -> unit.fault().mostGridMva())
                .containsExactlyInAnyOrder(0.0, 2500.0);
        assertThat(opened.warnings()).anyMatch(warning -> warning.contains("ElmPvsys Roof"));
    }

    @Test
    void emergencyRatingsAndFaultDataAreRead() {
        Network raw = ProjectSources.open(Cases.write(
                        folder,
                        "a.raw",
                        ForeignFiles.RAW_33.replace("0,80", "0,80,85,95").replace("-99,1.02", "-99,1.02,0,250,0,0.2")))
                .project()
                .network();
        assertThat(raw.branches().get(0).rating()).isEqualTo(new Rating(80, false, 0, 95));
        assertThat(raw.generators().get(0).fault()).isEqualTo(FaultSource.synchronous(250, 20, 0, 0));
        Path matpower = folder.resolve("a.m");
        Terminal.run("convert", folder.resolve("a.raw"), matpower);
        assertThat(ProjectSources.open(matpower)
                        .project()
                        .network()
                        .branches()
                        .get(0)
                        .rating()
                        .postFault())
                .isEqualTo(95);
        String json = ForeignFiles.PANDAPOWER
                .replace("vm_pu\\\"]", "vm_pu\\\",\\\"s_sc_max_mva\\\",\\\"s_sc_min_mva\\\"]")
                .replace("[1,1.02]", "[1,1.02,900,400]");
        assertThat(ProjectSources.open(Cases.write(folder, "a.json", json))
                        .project()
                        .network()
                        .generators()
                        .get(0)
                        .fault())
                .isEqualTo(FaultSource.grid(900, 400, 0));
    }

    @Test
    void soDoCgmesAndMatFilesThatPowsyblWrites() {
        var source = com.powsybl.iidm.network.Network.read(Cases.write(folder, "source.txt", ForeignFiles.CDF));
        source.write("CGMES", new Properties(), new ZipArchiveDataSource(folder, "model"));
        assertSolvesToTheClosedForm(folder.resolve("model.zip"));
        source.write("MATPOWER", new Properties(), folder.resolve("model"));
        assertSolvesToTheClosedForm(folder.resolve("model.mat"));
    }

    @Test
    void aTransformerKeepsItsEndsAsTheFileHasThem() {
        Branch transformer = ProjectSources.open(Cases.write(folder, "a.raw", ForeignFiles.RAW_30))
                .project()
                .network()
                .branches()
                .get(1);
        assertThat(transformer.buses()).containsExactly("3", "2");
        assertThat(transformer.ratio()).isCloseTo(1 / 1.05, within(1e-12));
    }

    @Test
    void tablesMayStandInAFileEach() {
        List<String> lines = ForeignFiles.TABLES.lines().toList();
        Map.of(
                        "buses",
                        lines.subList(2, 6),
                        "Lines",
                        lines.subList(6, 8),
                        "transformers",
                        lines.subList(9, 11),
                        "generators",
                        lines.subList(11, 13),
                        "loads",
                        lines.subList(13, 15))
                .forEach((name, part) -> Cases.write(folder, "north-" + name + ".csv", String.join("\n", part)));
        assertSolvesToTheClosedForm(folder.resolve("north-buses.csv"));
    }

    @Test
    void theReportListsWhatIsDroppedAndHowFarTheStoredStateIs() {
        String raw = ForeignFiles.RAW_33
                .replace("Q\n", "0\n'DC',1,5,100\n2,1\n3,1\n0\nQ\n")
                .replace("110,1\n", "110,1,1,1,1,0.9,-2\n")
                .replace("20,1\n", "20,1,1,1,1,0.9,-5\n");
        assertThat(Terminal.json("convert", Cases.write(folder, "a.raw", raw), folder.resolve("a.windroom"))
                        .get("warnings")
                        .toString())
                .contains(
                        "Two-terminal DC lines are left out: from line 21",
                        "at most 0.11 pu (at bus 2 (B))",
                        "more than rounding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            raw33 | 3,'1',1,1,1,20 | 9,'1',1,1,1,20 | line 8, load data: bus 9 does not exist
            raw33 | 0,0.1,40 | 0,O.1,40 | line 15, transformer data: field 2 must be a number
            raw33 | 100.0, 33 | 100.0, 23 | revisions 29 to 35
            pandapower | [4,40 | [8,40 | table load, index 0: bus 8 does not exist
            tables | 40;0,1;0,4 | 40;; | line 8, line 1–2: needs a standard type, or its R and X
            tables | 20000 | many | line 15: P must be a number
            """)
    void aFaultNamesItsPlace(String format, String good, String bad, String message) {
        Path file = Cases.write(
                folder, "network", ForeignFiles.byFormat().get(format).replace(good, bad));
        assertThatThrownBy(() -> ProjectSources.open(file))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void seededDamageGivesANetworkOrAMessage(String format) {
        var random = new Random(5);
        String original = ForeignFiles.byFormat().get(format);
        assertDamageIsExplained(
                150,
                round -> Cases.write(
                        folder,
                        "damaged",
                        round % 10 == 0
                                ? original.substring(0, random.nextInt(original.length()))
                                : Cases.damaged(original, random)));
    }

    @Test
    void soDoesDamageToBinaryFiles() throws IOException {
        var source = com.powsybl.iidm.network.Network.read(Cases.write(folder, "source.txt", ForeignFiles.CDF));
        source.write("CGMES", new Properties(), new ZipArchiveDataSource(folder, "model"));
        source.write("MATPOWER", new Properties(), folder.resolve("model"));
        var random = new Random(5);
        for (byte[] original : List.of(
                NetworkWorkbook.template(),
                Files.readAllBytes(folder.resolve("model.zip")),
                Files.readAllBytes(folder.resolve("model.mat")))) {
            assertDamageIsExplained(25, round -> {
                byte[] bytes =
                        Arrays.copyOf(original, round % 5 == 0 ? 1 + random.nextInt(original.length) : original.length);
                bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
                AtomicFile.write(folder.resolve("damaged"), bytes);
                return folder.resolve("damaged");
            });
        }
    }

    private static void assertDamageIsExplained(int rounds, IntFunction<Path> damaged) {
        List<Terminal> runs = IntStream.range(0, rounds)
                .mapToObj(round -> Terminal.run("powerflow", damaged.apply(round), "--debug"))
                .toList();
        assertThat(runs).anyMatch(run -> run.exitCode() == 2).allSatisfy(run -> {
            assertThat(run.exitCode()).as(run.err()).isIn(0, 2, 3);
            assertThat(run.err().lines().filter(line -> line.startsWith("windroom:")))
                    .noneMatch(line -> line.contains("Exception") || line.contains("java."));
        });
    }
}
