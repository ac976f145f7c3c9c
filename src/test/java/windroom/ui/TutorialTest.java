package windroom.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import windroom.ui.manual.Manual;
import windroom.ui.manual.Passage;

/** Follows the tutorial in the window, and holds its figures to what the window shows. */
class TutorialTest extends WindowTestBase {
    /** The autosave of the last step can come just as the test's own folder is being deleted. */
    @Override
    public void start(Stage unused) {
        showWindow(Path.of("target", "window-settings", UUID.randomUUID().toString()));
    }

    /** Where the manual has a picture of this moment. */
    void picture(String name) {}

    void chooseFile(String name) {
        chosenFiles.add(Path.of("sample-networks", "tutorial", name));
    }

    private static void assertQuoted(String shown) {

        assertThat(shown).isNotBlank();
        assertThat(Manual.page("tutorial").passages().stream()
                        .map(Passage::text)
                        .collect(joining("\n")))
                .contains(shown);
    }

    @Test
    void aRequestIsAnsweredFromAnExport() {
        importTheData();
        clickOn("#rules-page");
        interact(() -> List.of("#rule-outages", "#rule-switchgear")
                .forEach(rule -> lookup(rule).<CheckBox>query().fire()));
        typeInto("#rule-maxExportMw", "40");
        typeInto("#rule-minShortCircuitRatio", "5");
        picture("rules");
        clickOn("#network-page");
        waitUntil(() -> text("#legend-note").contains("N-1"));
        waitForMap();
        clickBus("5");
        waitForMap();
        assertQuoted(text("#room"));
        picture("tutorial-map");
        answerTheRequest();
        // This clears the status bar, which would show the letter's folder in the next picture.
        clickOn("Capacity map");
        chooseFile("dale-next-month.xlsx");
        push(KeyCode.SHORTCUT, KeyCode.U);
        waitForText("#update-headline", "changed");
        assertQuoted(text("#update-headline"));
        picture("update");
        clickOn("#apply-update");
        waitForText("#update-headline", "Capacity");
    }

    private void importTheData() {
        chooseFile("dale.xlsx");
        clickOn("#start-import");
        acceptTable();
        waitForMap();
        clickBus("5");
        assertQuoted(text("#room"));
        clickBus("5");
        chooseFile("mast.csv");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.I);
        waitUntil(() -> texts("#import-figures").contains("6.76 m/s"));
        picture("import");
        clickOn("#import-add");
    }

    private void answerTheRequest() {
        chooseFile("requests.csv");
        clickOn("#requests-page").clickOn("#import-register");
        acceptTable();
        waitUntil(() -> lookup("#request-table").queryTableView().getItems().size() == 4);
        clickOn("#assess-queue");
        waitForText("#queue-standing", "Of 4 requests");
        assertQuoted(text("#queue-standing"));
        interact(() ->
                lookup("#answers").<TableView<?>>query().getSelectionModel().clearAndSelect(2));
        picture("queue");
        clickOn("#find-options");
        waitUntil(() -> text("#headline").contains("8 MW"));
        assertQuoted(text("#headline"));
        picture("tutorial-answer");
        Path letter = nextFile("letter.pdf");
        clickOn("#offer-letter").clickOn("#confirm");
        waitUntil(() -> Files.exists(letter));
    }
}
