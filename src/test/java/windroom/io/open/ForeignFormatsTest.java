package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Rating;
import windroom.input.BadInput;
import windroom.testing.Cases;
import windroom.testing.Terminal;

@Tag("slow")
class ForeignFormatsTest {
    @TempDir
    Path folder;

    static Set<String> formats() {
        return ForeignFiles.byFormat().keySet();
    }

    private static void assertSolvesToTheClosedForm(Path file) {
        assertThat(ForeignFiles.solvedLoadPu(file)).isCloseTo(ForeignFiles.loadPu(20, 5), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void eachFormatIsToldByItsContentAndSolvesToTheClosedForm(String format) {
        assertSolvesToTheClosedForm(
                Cases.write(folder, "network", ForeignFiles.byFormat().get(format)));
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
    void soDoCgmesAndMatFiles() {
        assertSolvesToTheClosedForm(CgmesFiles.zip(folder, CgmesFiles.EQ, CgmesFiles.TP, CgmesFiles.SSH));
        assertSolvesToTheClosedForm(ForeignFiles.mat(folder.resolve("model.mat"), ForeignFiles.MATPOWER));
    }

    @Test
    void aTransformerKeepsItsEndsAsTheFileHasThem() {
        Branch transformer = ProjectSources.open(Cases.write(folder, "a.raw", ForeignFiles.RAW_30))
                .project()
                .network()
                .branches()
                .get(1);
        assertThat(transformer.buses()).containsExactly("3", "2");
        assertThat(transformer.tappedRatio()).isCloseTo(1 / 1.05, within(1e-12));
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
                .replace("Q\n", "0\n0\n0\n0\n'DC',1,0,0,1,3\n2,1,0,0,0,0,0,0,0,0,0,0,100\n0\nQ\n")
                .replace("110,1\n", "110,1,1,1,1,0.9,-2\n")
                .replace("20,1\n", "20,1,1,1,1,0.9,-5\n");
        assertThat(Terminal.json("convert", Cases.write(folder, "a.raw", raw), folder.resolve("a.windroom"))
                        .get("warnings")
                        .toString())
                .contains(
                        "is left out, since Windroom does not read it: DC (100 MW)",
                        "at most 0.11 pu (at bus 2 (B))",
                        "more than rounding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            raw33 | 3,'1',1,1,1,20 | 9,'1',1,1,1,20 | line 8, load data: bus 9 does not exist
            raw33 | 0,0.1,40 | 0,O.1,40 | line 15, transformer data: X1-2 must be a number
            raw33 | 100.0, 33 | 100.0, 23 | revisions 29 to 36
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
}
