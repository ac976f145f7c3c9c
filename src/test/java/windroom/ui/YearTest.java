package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import windroom.testing.Cases;
import windroom.testing.ProfileFiles;

class YearTest extends WindowTestBase {
    private void openWithProfiles() {
        chosenFiles.add(Cases.write(folder, "three.m", Cases.THREE_BUSES));
        clickOn("#start-import");
        waitForMap();
        chosenFiles.add(ProfileFiles.write(
                folder, "homes,wind", 96, hour -> (0.2 + hour % 24 / 30.0) + "," + hour % 11 / 10.0));
        clickOn("#profiles-page").clickOn("#import-first-profiles");
        acceptTable();
        waitForText("#profile-summary", "2 profiles of 96 hours");
        assertThat(text("#profile-summary")).contains(" 0 of ");
        TableView<?> matching = lookup("#profile-matching").query();
        interact(() -> matching.getSelectionModel().selectLast());
        choose("#profile-p", "homes");
        waitForText("#profile-summary", " 1 of ");
    }

    @Test
    void aWorstHourGoesOntoTheDiagramAndABusShowsItsYear() {
        openWithProfiles();
        clickOn("#add-study").clickOn("Year of power flows").clickOn("#run");
        waitForText("#headline", "96 hours");
        interact(() -> lookup("#result-worstHours")
                .lookup(".hyperlink")
                .<Hyperlink>query()
                .fire());
        waitForText("#legend-note", "2025-01-0");
        clickBus("7");
        clickOn("#show-year");
        waitForText("#year-text", "The voltage at bus 7 runs from");
    }

    @Test
    void theSliderRecoloursAnHourlyMapWithoutARun() {
        openWithProfiles();
        clickOn("#add-study").clickOn("Hourly capacity map").clickOn("#run");
        waitForText("#headline", "in every hour");
        clickOn("#hourly-colours");
        clickBus("7");
        double firmMw = Double.parseDouble(text("#room").replace(" MW", ""));
        interact(() -> lookup("#curtailment-slider").<Slider>query().setValue(5));

        assertThat(text("#legend-note")).contains("at 5 % curtailment");
        assertThat(Double.parseDouble(text("#room").replace(" MW", ""))).isGreaterThan(1.05 * firmMw);
    }

    @Test
    void theWorstHourOfDemandShowsTheNewLoad() {
        openWithProfiles();
        clickOn("#add-study").clickOn("Hourly capacity map").clickOn("#study-page");
        choose("#connecting", "Demand");
        clickOn("#run");
        waitForText("#headline", "takes most demand");
        clickOn("#hourly-colours");
        clickBus("7");
        clickOn("#show-binding");
        waitForText("#legend-note", "the new load at bus 7 draws " + text("#room"));
    }
}
