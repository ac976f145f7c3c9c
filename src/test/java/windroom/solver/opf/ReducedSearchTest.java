package windroom.solver.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Rating;
import windroom.grid.equipment.TapChanger;
import windroom.grid.equipment.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.testing.Grids;

/** Against the interior-point method, which shares neither its variables nor its derivatives. */
class ReducedSearchTest {
    private static final int BUSES = 14;
    private static final List<WindMachine> MACHINES = List.of(
            WindMachine.Dfig.UNITY,
            WindMachine.Asynchronous.TYPICAL,
            new WindMachine.Dfig(WindMachine.Reactive.RANGE, 0.95),
            new WindMachine.Dfig(WindMachine.Reactive.RANGE, 0.9));

    private static Network feeders(Random random) {
        var grids = new Grids(BUSES, 0.9, 1.05).branch(1, 2, new Impedance.Percent(25, 0.5, 12, 0.05, -0.2), 1, 30, 25);
        for (int bus = 3; bus <= BUSES; bus++) {
            grids.line(
                            bus < 5 ? 2 : bus - 1 - random.nextInt(3),
                            bus,
                            random.nextDouble(0.05, 0.3),
                            random.nextDouble(0.05, 0.2),
                            random.nextDouble(6, 20))
                    .load(bus, random.nextDouble(0.1, 0.5), random.nextDouble(0, 0.1));
        }
        Network built = (random.nextBoolean() ? grids.line(BUSES, 6, 0.2, 0.2, 6) : grids).build();
        return built.withBranches(built.branches().stream()
                .map(branch -> branch.kind() == Branch.Kind.TRANSFORMER
                        ? branch.withTaps(TapChanger.TYPICAL.withOnToSide(random.nextBoolean()))
                        : random.nextBoolean()
                                ? branch.withRating(
                                        Rating.amperes(29 * branch.rating().value()))
                                : branch)
                .toList());
    }

    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void itFindsTheOptimumOfTheInteriorPointMethod(long seed) {
        var random = new Random(seed * 6151 + 11);
        CompiledGrid grid = CompiledGrid.keepingRatings(feeders(random));
        var flow = new Newton(grid, new SetPoints(grid, 1), List.of(), PowerFlow.TOLERANCE_PU);
        assertThat(PowerFlow.solve(flow, PowerFlow.Start.FLAT, true).isSolved()).isTrue();
        int settled = 0;
        for (int trial = 0; trial < 6; trial++) {
            List<Farm> farms = new ArrayList<>();
            List<Double> offeredPu = new ArrayList<>();
            IntStream.range(0, 1 + trial % 3).forEach(farm -> {
                offeredPu.add(random.nextDouble(0.02, 0.14));
                farms.add(Farm.rated(
                        grid.node("" + (BUSES - 3 * farm - random.nextInt(3))),
                        MACHINES.get(random.nextInt(MACHINES.size())),
                        offeredPu.get(farm)));
            });
            OpfLimits limits = OpfLimits.of(grid);
            limits.namedBy(any -> Limit.export(grid.startBus[grid.firstSlack()], 9, grid.names()))
                    .limitExport(grid.firstSlack(), trial == 4 ? 0.09 : 1, 0);
            var question = new OpfCase(
                    OpfCase.Goal.MOST_USEFUL_WIND,
                    1,
                    farms,
                    offeredPu,
                    0,
                    limits,
                    new HeldDispatch(flow, trial % 2 == 0 ? List.of() : List.of(0)));
            OpfOutcome.Optimal expected = new OptimalPowerFlow(grid)
                    .byInteriorPoint(question, Progress.silent(1))
                    .orElseThrow();
            settled += ReducedSearch.solve(grid, question)
                            .filter(OpfOutcome.Optimal.class::isInstance)
                            .isPresent()
                    ? 1
                    : 0;
            OpfOutcome.Optimal found = new OptimalPowerFlow(grid)
                    .solveOnce(question, Progress.silent(1))
                    .orElseThrow();
            assertThat(useful(found, grid, question)).isCloseTo(useful(expected, grid, question), within(2e-6));
            // Behind a full line the objective hardly tells wind that is taken and lost from wind that is curtailed.
            assertThat(found.dispatch().totalWindPu())
                    .isCloseTo(expected.dispatch().totalWindPu(), withinPercentage(0.2));
            if (expected.dispatch().totalWindPu()
                    < 0.99 * offeredPu.stream().mapToDouble(pu -> pu).sum()) {
                assertThat(expected.binding()).contains(found.mainLimit());
            }
        }
        assertThat(settled).as("solved without the interior-point method").isGreaterThanOrEqualTo(5);
    }

    private static double useful(OpfOutcome.Optimal optimal, CompiledGrid grid, OpfCase question) {
        return optimal.dispatch().totalWindPu()
                - Objective.lossWeight(question) * optimal.dispatch().lossesPu(grid, question);
    }
}
