package windroom.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.operation.firm.BusCapacity;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.testing.Grids;
import windroom.text.Notice;

/** Bus 2 has a 2 MW load on line 1, and open points 2 and 3 to the source. The lines are nearly lossless. */
class RestorationTest {
    private static final Rules N_1 = Rules.AS_STORED.with(Rule.OUTAGES, true);
    private static final Rules SWITCHING = N_1.with(Rule.RESTORE, true);

    private static Network ring(double secondMva, double thirdMva) {
        Network closed = new Grids(2, 0.9, 1.1)
                .line(1, 2, 0, 0.001, 20)
                .line(1, 2, 1e-5, 0.001, secondMva)
                .line(1, 2, 1e-4, 0.001, thirdMva)
                .load(2, 2, 0)
                .build();
        return closed.withBranches(closed.branches().stream()
                .map(line -> line.withInService(line.id().equals("1")))
                .toList());
    }

    private static void assertTakes(double mw, List<String> closed, Network network, Rules rules) {
        BusCapacity firm = Firm.at("2", network, rules);
        assertThat(firm.mw()).isCloseTo(mw, withinPercentage(0.02));
        assertThat(firm.situation().outage().closed()).isEqualTo(closed);
    }

    @Test
    void withoutSwitchingTheUnsuppliedLoadIsNamed() {
        assertTakes(20 + 2, List.of(), ring(6, 9), N_1);
        assertThat(Firm.warnings(ring(6, 9), N_1))
                .contains(Notice.serious("noSwitching").text())
                .anyMatch(warning -> warning.contains("line 1–2"));
        assertThat(Firm.warnings(ring(6, 9), SWITCHING)).isEmpty();
    }

    @Test
    void thePointWithLeastLossesIsClosedThoughTheOtherWouldTakeMoreWind() {
        assertTakes(6 + 2, List.of("2"), ring(6, 9), SWITCHING);
    }

    @Test
    void aBrokenLimitCountsBeforeLosses() {
        assertTakes(9 + 2, List.of("3"), ring(1, 9), SWITCHING);
    }

    @Test
    void fixedSwitchingWins() {
        assertTakes(
                9 + 2,
                List.of("3"),
                ring(6, 9).withOutages(List.of(new Outage("Line 1", List.of("1"), List.of("3")))),
                N_1);
    }

    @Test
    void anOpenPointThatFailsWithTheLineStaysOpen() {
        assertTakes(
                5 + 2,
                List.of("3"),
                ring(6, 5).withOutages(List.of(new Outage("Trench", List.of("1", "2"), List.of()))),
                SWITCHING);
    }
}
