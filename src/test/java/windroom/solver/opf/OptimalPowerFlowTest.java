package windroom.solver.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.Cost;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.studies.flow.LeastCostStudy;
import windroom.testing.Grids;

class OptimalPowerFlowTest {
    private static OpfOutcome solve(Network network, OpfCase question) {
        return new OptimalPowerFlow(CompiledGrid.keepingRatings(network)).solve(question, Progress.silent());
    }

    private static Network twoUnits(Cost first, Cost second, double ratingMva) {
        return new Grids(2, 0.9, 1.1)
                .line(1, 2, 0, 0.001, ratingMva)
                .load(2, 100, 0)
                .slack(new Range(0, 200), first)
                .generator(2, Generator.Control.VOLTAGE, 0, 1, new Range(0, 200), new Range(-100, 100), second)
                .build();
    }

    private static double cost(Network network) {
        return Grids.run(new LeastCostStudy(1), network).figure("cost").number();
    }

    @Test
    void withoutLossesMarginalCostsAreEqual() {
        // 10 + 0.2·P₁ = 14 + 0.2·P₂ gives 60 and 40 MW.
        assertThat(cost(twoUnits(
                        new Cost.Polynomial(List.of(0.0, 10.0, 0.1)), new Cost.Polynomial(List.of(0.0, 14.0, 0.1)), 0)))
                .isCloseTo(960 + 720, within(1e-3));
    }

    @Test
    void piecewiseCostsFollowTheMeritOrder() {
        // 30 MW at 10, then the other unit at 20, which beats the next piece at 50.
        assertThat(cost(twoUnits(
                        new Cost.Piecewise(List.of(0.0, 30.0, 200.0), List.of(7.0, 307.0, 8807.0)),
                        new Cost.Polynomial(List.of(0.0, 20.0)),
                        0)))
                .isCloseTo(307 + 1400, within(1e-3));
    }

    @Test
    void aRatedCouplerLimitsTheCheapUnit() {
        Network network = twoUnits(new Cost.Polynomial(List.of(0.0, 10.0)), new Cost.Polynomial(List.of(0.0, 20.0)), 0);
        network = network.withBranches(
                new Grids(2, 0, 2).line(1, 2, 0, 0, 40).build().branches());
        assertThat(cost(network)).isCloseTo(400 + 1200, within(0.01));
    }

    @Test
    void anInfeasibleCaseNamesTheLimitsInConflict() {
        OpfOutcome outcome = solve(
                new Grids(2, 0.9, 1.1).line(1, 2, 0.01, 0.05, 50).load(2, 80, 0).build(), OpfCase.leastCost(1));
        assertThat(outcome).isInstanceOf(OpfOutcome.Infeasible.class);
        assertThat(outcome.trouble()).contains("50 MVA rating of line 1–2");
    }

    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void everyOptimumPassesAPlainPowerFlowAndASpoiltOneFails(long seed) {
        var grid = CompiledGrid.keepingRatings(Grids.random(seed));
        WindMachine machine = seed % 3 == 0
                ? WindMachine.Asynchronous.TYPICAL
                : new WindMachine.Dfig(List.of(WindMachine.Reactive.values()).get((int) seed % 4), 0.95);
        var question = new OpfCase(
                OpfCase.Goal.MOST_WIND,
                1,
                List.of(Farm.sizedToOutput(grid.node("3"), machine)),
                List.of(Double.POSITIVE_INFINITY),
                0.05,
                null,
                null);
        Dispatch dispatch =
                ((OpfOutcome.Optimal) new OptimalPowerFlow(grid).solve(question, Progress.silent())).dispatch();
        assertThat(DispatchCheck.of(grid, question, dispatch).worstExcess()).isLessThan(1e-6);
        dispatch.windPu[0] *= 1.03;
        assertThat(DispatchCheck.of(grid, question, dispatch).passes()).isFalse();
    }

    @Test
    void slopesOfTheWindTakenAgreeWithFiniteDifferences() {
        var grid = CompiledGrid.keepingRatings(Grids.sample().network());
        List<Farm> farms = Stream.of("24", "29")
                .map(bus -> Farm.sizedToOutput(grid.node(bus), WindMachine.Dfig.UNITY))
                .toList();
        DoubleFunction<OpfOutcome.Optimal> offer = pu -> (OpfOutcome.Optimal) new OptimalPowerFlow(grid)
                .solve(
                        new OpfCase(OpfCase.Goal.MOST_USEFUL_WIND, 0.9, farms, List.of(2.0, pu), 0.05, null, null),
                        Progress.silent());
        double expected = (offer.apply(0.201).dispatch().totalWindPu()
                        - offer.apply(0.199).dispatch().totalWindPu())
                / 0.002;
        assertThat(offer.apply(0.2).windSlopes().get(0)).isCloseTo(0, within(1e-4));
        assertThat(offer.apply(0.2).windSlopes().get(1)).isCloseTo(expected, within(1e-3));
    }
}
