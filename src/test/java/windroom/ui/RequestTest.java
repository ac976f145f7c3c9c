package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;

class RequestTest extends WindowTestBase {
    @Test
    void aRequestIsEnteredRunAndExported() throws IOException {
        open(Sample.REQUEST);
        clickOn("#add-study")
                .clickOn(lookup("Connection request")
                        .match(node -> !node.getScene().equals(stage.getScene()))
                        .<Node>query())
                .clickOn("#network-page");
        clickBus("9");
        clickOn("#study-page");
        replaceText("#requestMw", "25");
        assertThat(lookup("#option-1-bus").queryTextInputControl().getText()).isEqualTo("Harbour 33");
        replaceText("#option-1-name", "Harbour");
        replaceText("#option-1-bus", "99");
        waitForText("#option-1-bus-note", "one of the network's buses");
        replaceText("#option-1-bus", "10");
        clickOn("#run");
        waitForText("#headline", "On terms: 25 MW at Harbour");
        for (String button : List.of("result-pdf", "customer-pdf")) {
            Path file = nextFile(button + ".pdf");
            clickOn("#" + button).clickOn("#confirm");
            waitUntil(() -> Files.exists(file));
            try (var pdf = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
                String text = new org.apache.pdfbox.text.PDFTextStripper().getText(pdf);
                assertThat(text).contains("On terms: 25 MW");
                assertThat(text.contains("Larkfield")).isEqualTo(button.equals("result-pdf"));
            }
        }
        clickOn("#apply-variant").clickOn("Plan it");
        waitUntil(() -> showsStale());
        clickOn("#run");
        waitForText("#headline", "Yes: 25 MW is firm");
    }

    @Test
    void theDiagramIsColouredByFaultLevelOrSaysWhatIsMissing() {
        open(Sample.REQUEST);
        choose("#colouring", "Short-circuit ratio");
        waitForText("#legend-note", "over the 30 MW requested");
        push(KeyCode.SHORTCUT, KeyCode.W);
        openSample();
        choose("#colouring", "Fault level");
        waitForText("#legend-note", "Not checked. Supply the technology");
    }
}
