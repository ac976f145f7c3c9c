package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StudyFormsTest extends WindowTestBase {
    @Test
    void aHostingStudyRunsFromItsForm() {
        clickOn("#sample-FALKOPING");
        waitForMap();
        clickOn("#add-study").clickOn("Hosting capacity").clickOn("#study-page");
        assertThat(lookup("#candidates").queryTextInputControl().getText()).isEqualTo("4");
        clickOn("#curtailment")
                .clickOn("#tap-control")
                .clickOn("#reactive-compensation")
                .clickOn("#run");
        waitForText("#headline", "With no control");
        assertThat(texts("#result-figures"))
                .contains(
                        "Worst-case capacity\n10.80 MW",
                        "Curtailed at the owner's\n0.00 %",
                        "Verified on every hour\nyes");
    }
}
