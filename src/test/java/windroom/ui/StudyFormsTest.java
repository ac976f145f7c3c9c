package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.stream.Stream;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;

class StudyFormsTest extends WindowTestBase {
    @Test
    void aHostingStudyRunsFromItsForm() {
        open(Sample.FALKOPING);
        clickOn("#add-study").clickOn("Hosting capacity").clickOn("#study-page");
        assertThat(lookup("#candidates").queryTextInputControl().getText()).isEqualTo("4");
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

    @Test
    void aPointOnThePortfoliosFrontShowsItsPlan() {
        open(Sample.FEEDER_13_PORTFOLIO);
        clickOn("#study-page");
        replaceText("#candidates", "5, 6");
        clickOn("#run");
        waitForText("#headline", "The knee is plan");
        ChartViewer viewer = lookup("#result-chart").query();
        waitUntil(() -> viewer.getRenderingInfo() != null);
        java.awt.geom.Rectangle2D mark = ((Collection<?>)
                        viewer.getRenderingInfo().getEntityCollection().getEntities())
                .stream()
                        .flatMap(entity -> entity instanceof XYItemEntity item && item.getItem() == 1
                                ? Stream.of(item)
                                : Stream.empty())
                        .findFirst()
                        .orElseThrow()
                        .getArea()
                        .getBounds2D();
        clickOn(viewer.localToScreen(mark.getCenterX(), mark.getCenterY()));
        waitForText("#shown-plan", "Plan 2: 1 × ");
        assertThat(text("#shown-plan")).contains("Service: ", "Real rates: loss of load");
    }
}
