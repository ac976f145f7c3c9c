package windroom.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.engine.Common;
import windroom.engine.Study;
import windroom.grid.Generator;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.io.open.Sample;
import windroom.io.project.InputHasher;
import windroom.operation.firm.FarmInfeed;
import windroom.progress.Progress;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.project.ReportSettings;
import windroom.report.look.Picture;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.studies.map.MapStudy;
import windroom.testing.Cases;
import windroom.testing.DrawnText;

class ReportTest {
    private static final Project SAMPLE = Sample.REQUEST.load();

    @TempDir
    Path folder;

    private static String text(Report report, int lastPage) throws IOException {
        try (PDDocument document = Loader.loadPDF(report.pdf(Progress.silent(), warning -> {}))) {
            var stripper = new PDFTextStripper();
            stripper.setEndPage(lastPage);
            assertThat(document.getDocumentCatalog()
                            .getNames()
                            .getEmbeddedFiles()
                            .getNames())
                    .containsKey("tables.xlsx");
            return stripper.getText(document).replaceAll("\\s+", " ");
        }
    }

    private static Report of(Project project, Study study) {
        return Report.of(
                project,
                new NamedStudy("Request", study, null),
                new InputHasher().run(project.inputs(), study, 1, Progress.silent()),
                false);
    }

    @Test
    @Tag("slow")
    void aRequestsReportHasItsQueueItsCasesItsOutagesAndEveryPlant() throws IOException {
        Network network = SAMPLE.network();
        Stream<Generator> roofs = IntStream.range(0, 150)
                .mapToObj(roof -> Generator.of(
                                "roof" + roof, network.loads().get(0).bus(), Generator.Control.FIXED, 0.001, 0, 1)
                        .withPlant(Generator.Plant.SOLAR));
        var sample = (ConnectionStudy) SAMPLE.studies().get(0).study();
        Report report = of(
                SAMPLE.withNetwork(network.withGenerators(
                        Stream.concat(roofs, network.generators().stream()).toList())),
                sample.with(ConnectionTerm.OPTIONS, sample.options().subList(0, 1))
                        .with(Common.INFEED, new FarmInfeed(true, null)));
        String all = text(report, 99);
        assertThat(all)
                .contains(
                        "Queued plants counted",
                        "The queue",
                        "Demand in the cases",
                        "Outages studied Each of",
                        "Machine Full converter",
                        "Appendix: Plants counted",
                        "roof149")
                .doesNotContain("DFIG");
        network.generators().stream().filter(unit -> unit.contract().isQueued()).forEach(unit -> {
            assertThat(all).containsIgnoringCase(new Names(network).of(unit));
        });
        assertThat(text(report.forCustomer().orElseThrow(), 99))
                .doesNotContain("Queued plants", "roof149", "Outages studied", "Limited by");
    }

    @Test
    void theFirstPageStandsAloneAndSectionsCanBeLeftOut() throws IOException {
        Path logo = Files.write(
                folder.resolve("logo.png"), Picture.png(new BufferedImage(1200, 300, BufferedImage.TYPE_INT_RGB)));
        ReportSettings settings = ReportSettings.USUAL
                .withAuthor("Network planning")
                .withOrganisation("The utility")
                .withDate("1 March 2027")
                .withLogoPng(Logo.read(logo));
        Report report = of(SAMPLE.withReports(settings), MapStudy.USUAL);
        assertThat(text(report, 1))
                .contains(
                        "The utility",
                        "Network planning · 1 March 2027",
                        "How much wind can each bus take",
                        "takes most",
                        "Limited by",
                        "Checked by");
        assertThat(Logo.decoded(settings.logoPng(), warning -> {}).orElseThrow().getWidth())
                .isEqualTo(600);
        assertThat(text(report, 99)).contains("Outages studied");
        assertThat(text(report.withSettings(settings.withLeftOut(Set.of(ReportSettings.Section.ASSUMPTIONS))), 99))
                .doesNotContain("Outages studied")
                .contains("Left out of this report by its author: assumptions");
        assertThat(DrawnText.texts(report.withStale(true).charts().get(0), 1000, 560))
                .anyMatch(text -> text.contains("Request · STALE"));
    }

    @Test
    void aFileThatIsNoPictureIsRefusedAsALogo() {
        assertThatThrownBy(() -> Logo.read(Cases.write(folder, "logo.png", "text")))
                .hasMessageContainingAll("logo.png", "is not a PNG or JPEG picture");
    }
}
