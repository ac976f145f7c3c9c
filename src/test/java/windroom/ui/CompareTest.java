package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import windroom.testing.Reference;

class CompareTest extends WindowTestBase {
    @Test
    void dfigAgainstAsynchronousInOneActionAndIntoAReport() throws IOException {
        openSample();
        clickOn("#compare-page").clickOn("#compare-machines");
        waitUntil(() -> lookup("#compare-chart-csv").tryQuery().isPresent());
        assertThat(lookup("#difference-map").query().isVisible()).isTrue();

        Path csv = nextFile("both.csv");
        clickOn("#compare-chart-csv");
        waitUntil(() -> Files.exists(csv));
        Map<String, Double> benefits = Reference.csv(csv).stream()
                .collect(Collectors.toMap(
                        row -> row.get("Run") + " " + row.get("Bus and turbine"),
                        row -> Reference.number(row, "Net benefit ($/year)")));
        assertThat(benefits).hasSize(48);
        // IPOPT's figures for the sample.
        assertThat(benefits.get("DFIG 24: D")).isCloseTo(24_294_706, withinPercentage(0.3));
        assertThat(benefits.get("Asynchronous 2 4: D")).isCloseTo(23_678_765, withinPercentage(0.3));

        Path svg = nextFile("both.svg");
        clickOn("#compare-chart-svg").clickOn("#confirm");
        waitUntil(() -> Files.exists(svg));
        assertThat(Files.readString(svg)).contains("<svg");

        Path pdf = nextFile("both.pdf");
        clickOn("#compare-pdf");
        waitUntil(() -> Files.exists(pdf));
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains(
                            "Verdict", "Inputs that differ", "Input hash of DFIG", "What was not studied", "1,101 × D");
        }

        Path all = nextFile("all");
        clickOn("#compare-export-all");
        waitUntil(() -> Files.exists(all.resolve("Comparison/Comparison-report.pdf")));
        assertThat(Reference.csv(all.resolve("Comparison/Comparison-inputs.csv")))
                .extracting(row -> row.get("Input"))
                .contains("Machine")
                .doesNotContain("Network", "Interest");
        assertThat(all.resolve("Comparison/Comparison-diagram.png")).isNotEmptyFile();
    }
}
