package windroom.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;
import windroom.project.ReportSettings;
import windroom.testing.Cases;
import windroom.testing.WindFiles;
import windroom.ui.manual.Manual;

class HelpTest extends WindowTestBase {
    private String title() {
        return lookup("#manual-page").lookup(".title-2").queryAllAs(Text.class).stream()
                .map(Text::getText)
                .collect(joining());
    }

    private boolean isInView(Node node) {
        Node view = lookup("#manual-scroll").query();
        Bounds bounds = node.localToScene(node.getLayoutBounds());
        return view.localToScene(view.getLayoutBounds()).contains(bounds.getMinX(), bounds.getMinY());
    }

    private void closeTheManual() {
        push(KeyCode.ESCAPE);
        waitUntil(() -> lookup("#manual-page").tryQuery().isEmpty());
        interact(stage::requestFocus);
    }

    private String titleOnF1() {
        push(KeyCode.F1);
        String title = title();
        closeTheManual();
        return title;
    }

    @Test
    void f1OpensThePageOfTheView() {
        assertThat(titleOnF1()).startsWith("Tutorial");
        open(Sample.FALKOPING);
        Map.of(
                        "network",
                        "The window",
                        "wind",
                        "Wind and other series",
                        "profiles",
                        "Profiles",
                        "turbines",
                        "Turbines",
                        "rules",
                        "Planning rules",
                        "requests",
                        "Queue of requests",
                        "study",
                        "Hosting capacity",
                        "compare",
                        "Results and reports")
                .forEach((page, title) -> {
                    clickOn("#" + page + "-page");
                    assertThat(titleOnF1()).isEqualTo(title);
                });
        clickOn("#results-page").push(KeyCode.F1);
        assertThat(isInView(lookup("#manual-page").lookup("Read the result").query()))
                .isTrue();
    }

    @Test
    void aSettingExplainsItselfAndF1LeadsToItsRow() {
        open(Sample.FALKOPING);
        clickOn("#rules-page").moveTo("#rule-voltageStepPercent");
        waitUntil(() -> Window.getWindows().stream()
                .anyMatch(window ->
                        window instanceof Tooltip tooltip && tooltip.getText().contains("when the new plant trips")));
        clickOn("#study-page");
        interact(() -> lookup("#lossPricePerMwh").query().requestFocus());
        push(KeyCode.F1);
        assertThat(isInView(lookup(".manual-target").lookup("Price of losses").query()))
                .isTrue();
    }

    @Test
    void aSearchLeadsToThePassageALinkToItsSectionAndBackReturns() {
        push(KeyCode.F1);
        typeInto("#manual-search", "depth of discharge");
        push(KeyCode.ENTER);
        assertThat(title()).isEqualTo("Market");
        assertThat(isInView(lookup(".manual-target").lookup(".found").query())).isTrue();
        interact(() -> lookup("#manual-page")
                .lookup("adopt any of them")
                .<Hyperlink>query()
                .fire());
        assertThat(title()).isEqualTo("Results and reports");
        assertThat(isInView(lookup("#manual-page").lookup("Pareto fronts").query()))
                .isTrue();
        clickOn("#manual-back");
        assertThat(isInView(lookup(".manual-target").lookup(".found").query())).isTrue();
    }

    @Test
    void everyPageShows() {
        push(KeyCode.F1);
        ListView<String> pages = lookup("#manual-pages").queryListView();
        for (String page : Manual.PAGES) {
            interact(() -> pages.getSelectionModel().select(Manual.PAGES.indexOf(page)));
            assertThat(title()).isEqualTo(Manual.page(page).title());
        }
    }

    private void cancelTheDialog() {
        interact(() -> lookup("#confirm").query().getScene().getWindow().hide());
        waitUntil(() -> lookup("#confirm").tryQuery().isEmpty());
    }

    private void assertExplained(String... fields) {
        assertThat(fields)
                .allSatisfy(field -> assertThat(lookup(field).<Control>query().getTooltip())
                        .as(field)
                        .extracting(Tooltip::getText)
                        .asString()
                        .contains("F1"));
    }

    @Test
    void theFieldsOfImportsAndDialogsAreExplainedToo() {
        open(Sample.FEEDER_33);
        clickOn("Capacity map").clickOn("#run");
        waitForText("#headline", "takes most");
        clickOn("#result-pdf");
        assertExplained("#report-author", "#report-organisation", "#report-date", "#report-logo");
        assertExplained(Arrays.stream(ReportSettings.Section.values())
                .map(section -> "#report-" + section.key())
                .toArray(String[]::new));
        cancelTheDialog();
        clickOn("#turbines-page").clickOn("#turbine-library");
        assertExplained("#library-types");
        cancelTheDialog();
        chosenFiles.add(Cases.write(
                folder,
                "mast.csv",
                WindFiles.hourly("Time;Speed", WindFiles.speeds(1, 200, 2, 8), (time, speed) -> time + ";" + speed)));
        clickOn("#wind-page").clickOn("#import-series");
        waitUntil(() -> texts("#import-figures").contains("m/s"));
        assertExplained("#import-name", "#import-use", "#import-density", "#leave-out");
    }
}
