package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;
import windroom.testing.Cases;
import windroom.testing.WindFiles;

class ResultsTest extends WindowTestBase {
    private boolean isOn(String page) {
        return lookup(".pages")
                .queryAs(TabPane.class)
                .getSelectionModel()
                .getSelectedItem()
                .getId()
                .equals(page + "-page");
    }

    @Test
    void aPointOfTheFrontIsWalkedToPinnedComparedAndAdopted() {
        open(Sample.FEEDER_13_PORTFOLIO);
        clickOn("#study-page");
        replaceText("#candidates", "5, 6");
        clickOn("#run");
        waitForText("#headline", "The knee is plan");
        clickOn("#explore-front");
        int knee = Integer.parseInt(text("#point-title").replace("Plan ", ""));
        assertThat(text("#headline")).contains("plan " + knee + ":");
        clickOn("#pin-point").push(KeyCode.RIGHT);
        assertThat(text("#point-title")).isEqualTo("Plan " + (knee + 1));
        assertThat(texts("#point-figures")).contains("Plan " + knee, "Difference", "Carbon saved");
        clickOn("#adopt-point");
        waitForText("#headline", "Adopted is plan " + (knee + 1));
        clickOn("#study-page");
        assertThat(text("#adopted")).contains("adopted plan: 1 × ");
        clickOn("#drop-adopted").clickOn("#results-page");
        assertThat(text("#standing")).contains("stale", "Adopted plan");
    }

    @Test
    void aQueuedRunIsRemovedAndItsResultsSaySo() {
        open(Sample.FEEDER_69_HOSTING);
        clickOn("#run");
        waitForText("#standing", "is running");
        clickOn("#duplicate-study").clickOn("#run");
        assertThat(text("#standing")).contains("waiting its turn");
        assertThat(texts("#queue").lines().filter(line -> !line.isBlank())).hasSize(2);
        clickOn("#remove-run-2");
        waitForText("#standing", "was cancelled");
        assertThat(texts("#queue").lines().filter(line -> !line.isBlank())).containsExactly("Hosting");
        clickOn("#remove-run-1");
        waitUntil(() -> texts("#queue").isBlank());
    }

    @Test
    void aRunThatFinishesDuringAnImportLeavesItAloneAndNothingDropsItUnasked() {
        openSample();
        Path file = Cases.write(
                folder,
                "mast.csv",
                WindFiles.hourly(
                        "Time,Speed 80 m (m/s)", WindFiles.speeds(1, 8760, 2, 8), (time, speed) -> time + "," + speed));
        chosenFiles.add(file);
        // In one step, so that the run cannot end before the import has begun.
        clickOn("#wind-page");
        interact(() -> {
            lookup("#run").queryButton().fire();
            lookup(".pages").queryAs(TabPane.class).getSelectionModel().select(1);
            lookup("#import-series").queryButton().fire();
        });
        waitForText("#headline", "Best found");
        waitUntil(() -> text("#standing").isEmpty()
                && !lookup("#import-add").queryButton().isDisabled());
        assertThat(isOn("wind")).isTrue();
        assertThat(text("#pending-import")).contains("mast.csv is not added yet");
        push(KeyCode.SHORTCUT, KeyCode.W);
        waitForText("#dialog-text", "has not been added");
        push(KeyCode.ESCAPE);
        clickOn("#import-add");
        assertThat(text("#pending-import")).isEmpty();
        assertThat(text("#standing")).isEmpty();
        assertThat(texts("#wind-list")).contains("mast");
    }
}
