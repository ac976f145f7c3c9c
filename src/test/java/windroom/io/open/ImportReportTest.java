package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static windroom.io.open.ForeignFiles.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Network;
import windroom.grid.equipment.Rating;
import windroom.project.ImportReport;
import windroom.project.NetworkLack;
import windroom.project.Project;
import windroom.testing.Cases;
import windroom.testing.Grids;
import windroom.testing.Schema;
import windroom.testing.Terminal;

class ImportReportTest {
    @TempDir
    Path folder;

    private static List<String> lines(Path file) {
        return ProjectSources.open(file).warnings();
    }

    private static void assertNamesBoth(Path file, String table, String attribute) {
        assertThat(ProjectSources.open(file).project().importReport().remarks())
                .anyMatch(remark -> remark.weight() == ImportReport.Weight.LEFT_OUT
                        && remark.text().contains(table))
                .anyMatch(remark -> remark.weight() == ImportReport.Weight.NOT_USED
                        && remark.text().contains(attribute));
    }

    static Stream<Arguments> strangers() {
        return Stream.of(
                Arguments.of(
                        ForeignFiles.MATPOWER.replace("99 0]", "99 0 0 0 0 0 0 0 0 0 0 0 0 7]") + "mpc.gizmo = [1 2];",
                        "mpc.gizmo",
                        "column 22 (in 1 of 1)"),
                Arguments.of(
                        ForeignFiles.RAW_33
                                .replace("1,20,5", "1,20,5,0,0,0,0,1,1,0,7")
                                .replace(
                                        "Q\n",
                                        "0\n".repeat(12)
                                                + "0 / END OF INDUCTION MACHINE DATA, BEGIN GIZMO DATA\n1,2\n0\nQ\n"),
                        "GIZMO",
                        "field 15 (in 1 of 1, with 20 MW)"),
                Arguments.of(
                        ForeignFiles.pandapowerWith(
                                frame("gizmo", "'p_mw'", "[3],[4]", "0,1"),
                                frame("load", "'bus','p_mw','wobble'", "[4,20,7]", "0")),
                        "\"gizmo\" is left out, since Windroom does not read it: 0 and 1 (2 in all, with 7 MW)",
                        "wobble (in 1 of 1, with 20 MW)"),
                Arguments.of(
                        ForeignFiles.DGS
                                        .replace("qlini(r)", "qlini(r);wobble(r)")
                                        .replace("20;5\n", "20;5;7\n")
                                + "$$ElmGizmo;ID(a:40);loc_name(a:40);pgini(r)\n90;Odd;3\n",
                        "\"ElmGizmo\" is left out, since Windroom does not read it: Odd (3 MW)",
                        "wobble (in 1 of 1, with 20 MW)"),
                Arguments.of(
                        ForeignFiles.CDF
                                .replace(
                                        ForeignFiles.cdfBus(3, 0, 20, 5, 20),
                                        ForeignFiles.cdfBus(3, 0, 20, 5, 20) + " 7.5")
                                .replace("END OF", "GIZMO DATA FOLLOWS 1 ITEMS\n 1 2\n-9\nEND OF"),
                        "gizmo",
                        "field 17 of the figures (in 1 of 3, with 20 MW)"),
                Arguments.of(
                        ForeignFiles.UCTE.replace("    400", "    400" + " ".repeat(14) + "7")
                                + "##G\nDAAAAA51 gizmo\n",
                        "##G",
                        "text after column 65"),
                Arguments.of(
                        ForeignFiles.TABLES
                                        .replace("Q (kvar)", "Q (kvar);Wobble")
                                        .replace("5000", "5000;7") + "Gizmo;Size\n1;2\n",
                        "Gizmo",
                        "Wobble (in 1 of 1, with 20 MW)"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("strangers")
    void anUnknownTableAndAnUnknownAttributeAreBothNamed(String text, String table, String attribute) {
        assertNamesBoth(Cases.write(folder, "network", text), table, attribute);
    }

    @Test
    void soTheyAreInAMatFile() {
        assertNamesBoth(
                ForeignFiles.mat(
                        folder.resolve("a.mat"),
                        ForeignFiles.MATPOWER.replace("99 0]", "99 0 0 0 0 0 0 0 0 0 0 0 0 7]") + "mpc.gizmo = [1 2];"),
                "mpc.gizmo",
                "column 22");
    }

    @Test
    @Tag("slow")
    void soTheyAreInCgmes() {
        assertNamesBoth(
                CgmesFiles.zip(
                        folder,
                        CgmesFiles.EQ + "Gizmo odd Gizmo.p=3\n",
                        CgmesFiles.TP,
                        CgmesFiles.SSH.replace("Consumer.q=5", "Consumer.q=5 EnergyConsumer.wobble=7")),
                "odd (3 MW)",
                "wobble (in 1 of 1, with 20 MW)");
    }

    @ParameterizedTest
    @MethodSource("windroom.io.open.ForeignFormatsTest#formats")
    void aPlainFileLosesNothing(String format) {
        assertThat(ProjectSources.open(Cases.write(
                                folder, "network", ForeignFiles.byFormat().get(format)))
                        .project()
                        .importReport()
                        .remarks())
                .allMatch(remark -> remark.weight().compareTo(ImportReport.Weight.ASSUMED) >= 0);
    }

    @Test
    void itSaysWhenPlantsAreAtZeroTapsAreFixedAndRatingsAreMissing() {
        assertThat(lines(Cases.write(
                        folder,
                        "a.m",
                        ForeignFiles.MATPOWER
                                .replace("99 0]", "99 0; 3 0 0 0 0 1 100 1 12 0]")
                                .replace(" 0 80 ", " 0 0 "))))
                .containsExactly(
                        "Plants of unknown kind count as conventional, and do not follow the weather; set the column Plant of any that is wind or solar: generator 2 at bus 3 (12 MW).",
                        "Plants are stored at zero output, and take up room only in a case that sets their output: generator 2 at bus 3 (12 MW).",
                        "Branches have no rating, so no study can find them overloaded: line 1–2.",
                        "Transformers' taps are fixed as stored, and hold no voltage: transformer 2–3.");
    }

    @Test
    @Tag("slow")
    void itIsRankedSavedAndCitedInAStudysReport() throws IOException {
        Path source = Cases.write(
                folder,
                "north.json",
                ForeignFiles.pandapowerWith(
                        frame("small", "'p_mw'", "[1]", "0"), frame("large", "'p_mw'", "[9]", "0")));
        Path saved = folder.resolve("north.windroom");
        Terminal.json("convert", source, saved);
        assertThat(Schema.faults(Files.readString(saved))).isEmpty();
        Project project = ProjectSources.open(saved).project();
        assertThat(project.importReport().lines()).isEqualTo(lines(source));
        assertThat(project.importReport().lines().get(0)).contains("large");
        assertThat(project.importReport().lines().get(1)).contains("small");
        Terminal.json("run", saved, "--study", project.studies().get(1).name(), "--out", folder.resolve("out"));
        try (Stream<Path> files = Files.walk(folder.resolve("out"));
                var pdf = org.apache.pdfbox.Loader.loadPDF(
                        files.filter(file -> file.toString().endsWith(".pdf"))
                                .findFirst()
                                .orElseThrow()
                                .toFile())) {
            assertThat(new org.apache.pdfbox.text.PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
                    .contains("imported from north.json (pandapower)", "The table \"large\" is left out");
        }
    }

    @Test
    void aHiddenSheetIsRead() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (var out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
            List<String> rows = ForeignFiles.TABLES.replace(',', '.').lines().toList();
            List<org.dhatim.fastexcel.Worksheet> sheets =
                    List.of(book.newWorksheet("Network"), book.newWorksheet("Demand"));
            sheets.get(1).setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
            IntStream.range(0, rows.size()).forEach(row -> {
                String[] cells = rows.get(row).split(";", -1);
                IntStream.range(0, cells.length)
                        .forEach(cell ->
                                sheets.get(row < rows.size() - 2 ? 0 : 1).value(row, cell, cells[cell]));
            });
        }
        assertThat(ForeignFiles.solvedLoadPu(file)).isCloseTo(ForeignFiles.loadPu(20, 5), within(1e-6));
        assertThat(lines(file)).anyMatch(line -> line.equals("Hidden sheets are read like the others: Demand."));
    }

    @Test
    void aRemarkOnTheNetworkGoesWithItsCause() {
        Network unrated = new Grids(3, 0.9, 1.1)
                .line(1, 2, 0, 0.1, 0)
                .line(2, 3, 0, 0.1, 0)
                .build();
        var report = new ImportReport(
                "a.m", "MATPOWER", NetworkLack.RATINGS.in(unrated).toList());
        Network rated = unrated.withBranches(unrated.branches().stream()
                .map(line -> line.withRating(Rating.mva(5)))
                .toList());
        assertThat(report.standingIn(unrated).remarks()).hasSize(1);
        assertThat(report.standingIn(rated).remarks()).isEmpty();
    }
}
