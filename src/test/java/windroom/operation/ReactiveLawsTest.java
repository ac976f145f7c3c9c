package windroom.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Network;
import windroom.grid.equipment.WindMachine;
import windroom.operation.firm.Dispatching;
import windroom.operation.firm.MapSettings;
import windroom.operation.firm.Situations;
import windroom.operation.limits.FlowOutcome;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.testing.Grids;

class ReactiveLawsTest {
    private static final double R_PU = 0.1;
    private static final double X_PU = 0.15;
    private static final double MOST_Q_PER_P = Math.tan(Math.acos(0.95));

    private static Network line(double highestPu) {
        return new Grids(2, 0.8, highestPu).line(1, 2, R_PU, X_PU, 999).build();
    }

    private static WindMachine.Dfig following(WindMachine.Reactive law) {
        return new WindMachine.Dfig(law, 0.95);
    }

    /** The least output that lifts the far end to V, from V⁴ − V²·(2·(rP + xQ) + 1) + (r² + x²)·(P² + Q²) = 0. */
    private static double mwAt(double pu, double qPerP) {
        double a = (R_PU * R_PU + X_PU * X_PU) * (1 + qPerP * qPerP);
        double b = pu * pu * (R_PU + X_PU * qPerP);
        return 100 * (b - Math.sqrt(b * b - a * pu * pu * (pu * pu - 1))) / a;
    }

    /** At its voltage limit a farm as large as its output absorbs a known share of Qmax. */
    @ParameterizedTest
    @CsvSource({"DROOP, 1.015, 0", "DROOP, 1.03, 0.25", "DROOP, 1.04, 0.5", "COS_PHI_P, 1.02, 1", "VOLTAGE, 1.02, 1"})
    void theMapMeetsTheClosedFormWithEitherDispatch(WindMachine.Reactive law, double highestPu, double absorbedShare) {
        for (Dispatching dispatch : Dispatching.values()) {
            assertThat(Firm.at(
                                    "2",
                                    line(highestPu),
                                    Rules.AS_STORED,
                                    MapSettings.USUAL.withDispatch(dispatch).withMachine(following(law)))
                            .mw())
                    .as(dispatch.key())
                    .isCloseTo(mwAt(highestPu, -absorbedShare * MOST_Q_PER_P), withinPercentage(0.05));
        }
    }

    private static double voltagePu(WindMachine machine, double ratingMw, double outputMw, Network network) {
        var situations = new Situations(network, Rules.AS_STORED);
        return situations
                .operator(situations.intact.get(0))
                .solve(List.of(StudiedPlant.proposed("2", machine, ratingMw)), new double[] {outputMw / 100})
                .flow
                .state
                .vmPu[1];
    }

    @Test
    void cosPhiOfPIsUnityUpToHalfTheRatingAndThenFallsInALine() {
        WindMachine machine = following(WindMachine.Reactive.COS_PHI_P);
        assertThat(mwAt(voltagePu(machine, 20, 9, line(1.1)), 0)).isCloseTo(9, within(1e-3));
        assertThat(mwAt(voltagePu(machine, 20, 15, line(1.1)), -Math.tan(Math.acos(0.975))))
                .isCloseTo(15, within(1e-3));
    }

    @Test
    void voltageControlHoldsItsSetPointUntilItsCapabilityEnds() {
        var holding = new WindMachine.Dfig(WindMachine.Reactive.VOLTAGE, 0.95, List.of(1.0), 0);
        assertThat(voltagePu(holding, 40, 10, line(1.1))).isCloseTo(1, within(1e-4));
        assertThat(mwAt(voltagePu(holding, 40, 30, line(1.1)), -MOST_Q_PER_P * 40 / 30))
                .isCloseTo(30, within(1e-2));
        // At an eighth of the output that gives full Q, it has an eighth of Qmax.
        var narrowing = new WindMachine.Dfig(WindMachine.Reactive.VOLTAGE, 0.95, List.of(1.0), 100);
        assertThat(mwAt(voltagePu(narrowing, 40, 5, line(1.1)), -MOST_Q_PER_P)).isCloseTo(5, within(1e-2));
    }

    @ParameterizedTest
    @EnumSource(Dispatching.class)
    void aQueuedPlantFollowsItsOwnLaw(Dispatching dispatch) {
        Network plain = Grids.withQueuedWind(line(1.04), "2", 20);
        Network network = plain.withGenerators(List.of(
                plain.generators().get(0), plain.generators().get(1).withLaw(following(WindMachine.Reactive.DROOP))));
        double totalMw = 20
                + Firm.at("2", network, Rules.AS_STORED, MapSettings.USUAL.withDispatch(dispatch))
                        .mw();
        assertThat(mwAt(1.04, -0.5 * MOST_Q_PER_P * 20 / totalMw)).isCloseTo(totalMw, withinPercentage(0.05));
    }

    /** A search along power flows and an OPF share only the curve. The farm is smaller than its limit's reach, and so on any piece. */
    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void curtailingByRuleAndByOpfTakeTheSame(long seed) {
        Network feeder = Grids.feeder(seed);
        var situations = new Situations(
                feeder.withBranches(feeder.branches().stream()
                        .map(branch -> branch.withTaps(null))
                        .toList()),
                Rules.AS_STORED.with(Rule.VOLTAGE_RISE, 2.5).with(Rule.MAX_VOLTAGE, 1.045));
        Operator operator = situations.operator(situations.intact.get(0));
        WindMachine machine = following(
                List.of(WindMachine.Reactive.DROOP, WindMachine.Reactive.COS_PHI_P, WindMachine.Reactive.VOLTAGE)
                        .get((int) seed % 3));
        List<StudiedPlant> plants = List.of(StudiedPlant.proposed("6", machine, 30));
        double[] offeredPu = {0.3};
        OptimalCurtailment opf =
                operator.curtailOptimally(plants, offeredPu, new OptimalPowerFlow(operator.grid()), Progress.silent());
        FlowOutcome free = operator.solve(plants, offeredPu);
        Curtailment optimal = opf.run(free, false);
        assertThat(optimal.ending()).isNotEqualTo(Curtailment.Ending.BY_RULE);
        assertThat(optimal.takenPu()[0])
                .isLessThan(0.3)
                .isCloseTo(
                        operator.curtail(plants, offeredPu, free, Sharing.LAST_IN)
                                .takenPu()[0],
                        withinPercentage(0.2));
    }
}
