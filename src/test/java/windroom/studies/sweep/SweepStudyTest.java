package windroom.studies.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.result.Table;
import windroom.studies.capacity.CandidateRules;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.map.MapStudy;
import windroom.testing.Grids;

class SweepStudyTest {
    /** A resistor to a slack at 1 pu takes V(V − 1)/r before the voltage reaches V. */
    private static final Network RESISTOR =
            new Grids(2, 0.9, 1.05).line(1, 2, 0.1, 0, 999).build();

    private static Result sweep(int points, SweepStudy.Span... spans) {
        StudyInputs inputs = Grids.inYumenWind(RESISTOR);
        return new SweepStudy(
                        CapacityStudy.usualFor(RESISTOR)
                                .with(Common.CANDIDATES, List.of("2"))
                                .with(Common.TURBINES, List.of("D"))
                                .withRulesAt("2", CandidateRules.NONE.withMostMw(10.0)),
                        List.of(spans),
                        points)
                .run(inputs, 0, Progress.silent());
    }

    /** 10 MW are never curtailed here, and type D's capacity factor is 0.51559. */
    @Test
    void theTornadoShowsWhatEachSettingIsWorth() {
        Result result = sweep(
                3,
                new SweepStudy.Span("upkeepChangePercent", -10, 10),
                new SweepStudy.Span("pricePerMwh", 78.2, 108.2));
        Table tornado = result.table("tornado");
        double mwh = 10 * 0.51559 * 8760;
        assertThat(tornado.cell(0, "low").number()).isCloseTo(-10 * mwh, withinPercentage(0.01));
        assertThat(tornado.cell(0, "high").number()).isCloseTo(20 * mwh, withinPercentage(0.01));
        assertThat(tornado.cell(1, "low").number()).isCloseTo(30_000, withinPercentage(0.001));
        assertThat(result.table("by-pricePerMwh").cell(1, "value").number()).isEqualTo(93.2);
        assertThat(result.headline()).startsWith("Price of energy");
    }

    @Test
    void aMapFollowsItsVoltageLimit() {
        Table table = Grids.run(
                        new SweepStudy(MapStudy.USUAL, List.of(new SweepStudy.Span("maxVoltagePu", 1.02, 1.1)), 5),
                        RESISTOR)
                .table("by-maxVoltagePu");
        assertThat(table.rows()).hasSize(5).allSatisfy(row -> {
            double pu = row.get(0).number();
            assertThat(row.get(1).number()).isCloseTo(1000 * pu * (pu - 1), withinPercentage(0.02));
        });
    }

    @Test
    void aRangeThatTheStudyRefusesIsRefusedBeforeAnyRun() {
        assertThatThrownBy(() -> sweep(3, new SweepStudy.Span("yieldLossPercent", 0, 200)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Yield losses");
        assertThatThrownBy(() -> sweep(3, new SweepStudy.Span("colour", 0, 1)))
                .hasMessageContaining("no setting \"colour\"");
    }
}
