package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;

class StudyFormsTest extends WindowTestBase {
    @Test
    void aHostingStudyRunsFromItsForm() {
        open(Sample.FALKOPING);
        clickOn("#add-study").clickOn("Hosting capacity").clickOn("#study-page");
        assertThat(lookup("#candidates").queryTextInputControl().getText()).isEqualTo("New farm");
        clickOn("#curtailment")
                .clickOn("#tap-control")
                .clickOn("#reactive-compensation")
                .clickOn("#run");
        waitForText("#headline", "With no control");
        assertThat(texts("#result-figures"))
                .contains(
                        "Worst case, with existing wind farms\n10.80 MW",
                        "Curtailed at the owner's\n0.00 %",
                        "Verified on every hour\nyes");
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
