package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;
import windroom.io.table.TableText;
import windroom.ui.widgets.TablePane;

class StudyFormsTest extends WindowTestBase {
    @Test
    void aHostingStudyRunsFromItsForm() {
        open(Sample.FALKOPING);
        clickOn("#add-study").clickOn("Hosting capacity").clickOn("#study-page");
        assertThat(lookup("#candidates").queryTextInputControl().getText()).isEqualTo("New farm");
        clickOn("#curtailment")
                .clickOn("#tapControl")
                .clickOn("#reactiveCompensation")
                .clickOn("#run");
        waitForText("#headline", "With no control");
        assertThat(texts("#result-figures")).contains("Curtailed at the owner's\n0.00 %");
        interact(() -> lookup("#result-tab-figures").queryAs(ToggleButton.class).fire());
        assertThat(TableText.tabbed(lookup(".table-view")
                        .match(node -> "result-figures".equals(node.getId()))
                        .queryAs(TablePane.class)
                        .table()))
                .containsPattern("Worst case, with existing wind farms\t10\\.79\\d*\tMW")
                .containsPattern("Verified on every hour\t\t(yes|true)");
    }

    @Test
    void aMarketStudyRunsFromItsForm() {
        open(Sample.FEEDER_33_MARKET);
        clickOn("#study-page");
        replaceText("#candidates", "18");
        clickOn("#rules-page");
        typeInto("#rule-years", "1");
        clickOn("#run");
        waitForText("#headline", "No turbine pays");
    }
}
