package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;
import windroom.testing.Reference;

class CompareTest extends WindowTestBase {
    @Test
    void dfigAgainstAsynchronousInOneActionAndIntoAReport() throws IOException {
        openSample();
        clickOn("#compare-page").clickOn("#compare-machines");
        waitForText("#compare-reasons", "96 % of the gap comes from a setting");
        assertThat(text("#compare-headline")).startsWith("Asynchronous twin wins by 1.9");
        assertThat(texts("#compare-limits")).contains("DFIG is limited by", "Asynchronous twin is limited by");
        assertThat(texts("#compare-warnings")).contains("A setting, not the machine, decides");
        assertThat(lookup("#difference-map").query().isVisible()).isTrue();
        clickOn("#compare-machines");
        assertThat(lookup("#studies").queryListView().getItems())
                .hasSize(Sample.IEEE_30.load().studies().size());
        clickOn("#compare-chart-edit");
        replaceText("#chart-title", "Why the fixed-speed farm leads");
        clickOn("#confirm");
        Path svg = nextFile("both.svg");
        clickOn("#compare-chart-svg").clickOn("#confirm");
        waitUntil(() -> Files.exists(svg));
        assertThat(Files.readString(svg))
                .contains("<svg", "Why the fixed-speed farm leads", "DFIG against Asynchronous");

        Path pdf = nextFile("both.pdf");
        clickOn("#compare-pdf");
        replaceText("#report-author", "Network planning");
        clickOn("#confirm");
        waitUntil(() -> Files.exists(pdf));
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains(
                            "Verdict",
                            "Network planning",
                            "Spinning reserve",
                            "Inputs that differ",
                            "Input hash of DFIG",
                            "What was not studied",
                            "1,101 × D");
        }

        Path all = nextFile("all");
        clickOn("#compare-export-all");
        String stem = "DFIG-against-Asynchronous-twin/DFIG-against-Asynchronous-twin-";
        waitUntil(() -> Files.exists(all.resolve(stem + "report.pdf")));
        assertThat(Reference.csv(all.resolve(stem + "inputs.csv")))
                .extracting(row -> row.get("Input"))
                .contains("Machine")
                .doesNotContain("Network", "Interest");
        // IPOPT's figure for the sample.
        assertThat(Reference.number(
                        Reference.csv(all.resolve(stem + "figures.csv")).get(0), "DFIG"))
                .isCloseTo(24_294_706, withinPercentage(0.3));
        assertThat(all.resolve(stem + "diagram.png")).isNotEmptyFile();
    }
}
