package windroom.solver.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.TapChanger;
import windroom.grid.equipment.WindMachine;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.FlowStatus;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.testing.Grids;

class DerivativesTest {
    private static final double STEP = 1e-6;

    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void jacobiansAndHessianAgreeWithFiniteDifferences(long seed) {
        var random = new Random(seed);
        Network network = Grids.random(seed);
        if (seed % 4 == 1) {
            // A coupler beside a line makes that line a loop on one node.
            Branch line = network.branches().get(1);
            network = network.withBranches(Stream.concat(
                            network.branches().stream(),
                            Stream.of(Branch.of("c", Branch.Kind.SWITCH, line.from(), line.to(), Impedance.ZERO)))
                    .toList());
        }
        boolean tapped = seed % 4 == 2;
        if (tapped) {
            List<Branch> branches = new ArrayList<>(network.branches());
            branches.set(
                    0,
                    branches.get(0)
                            .withTaps(TapChanger.TYPICAL
                                    .withOnToSide(seed % 8 == 2)
                                    .withPosition(1)));
            network = network.withBranches(branches);
        }
        var grid = CompiledGrid.keepingRatings(network);
        var flow = new Newton(grid, new SetPoints(grid, 1), List.of(), PowerFlow.TOLERANCE_PU);
        assertThat(PowerFlow.solve(flow, PowerFlow.Start.FLAT, true)).isEqualTo(FlowStatus.SOLVED);
        List<Farm> farms = List.of(
                Farm.rated(0, new WindMachine.Asynchronous(0.2, 3.5, 50), 0.8),
                Farm.sizedToOutput(1, WindMachine.Asynchronous.TYPICAL),
                Farm.sizedToOutput(2, new WindMachine.Dfig(WindMachine.Reactive.RANGE, 0.9)));
        OpfLimits limits = OpfLimits.of(grid);
        limits.namedBy(cause -> Limit.COLLAPSE).limitExport(grid.firstSlack(), 1, 0);
        var inner = new AcProgram(
                grid,
                new OpfCase(
                        List.of(OpfCase.Goal.values()).get((int) seed % 3),
                        0.9,
                        farms,
                        List.of(0.8, 0.5, 0.4),
                        0.05,
                        limits,
                        tapped ? new HeldDispatch(flow, List.of(0)) : null));
        var elastic = new ElasticProgram(inner);
        Program program = seed % 5 == 0 ? elastic : inner;
        double[] x = Arrays.stream(seed % 5 == 0 ? elastic.start(inner.variables.start()) : inner.variables.start())
                .map(value -> value + random.nextDouble(-0.05, 0.05))
                .toArray();
        double[] lambda = random.doubles(program.equalities(), -1, 1).toArray();
        double[] z = random.doubles(program.inequalities()).toArray();
        double weight = 1e-3;

        Evaluation point = at(program, x, 0, 0);
        var hessian = new Triplets();
        program.hessian(x, weight, lambda, z, hessian);
        for (int variable = 0; variable < x.length; variable++) {
            Evaluation below = at(program, x, variable, -STEP);
            Evaluation above = at(program, x, variable, STEP);
            assertThat(point.gradient[variable])
                    .isCloseTo((above.objective - below.objective) / (2 * STEP), within(1e-4));
            assertThat(column(point.equalityJacobian, variable, lambda.length, false))
                    .containsExactly(slope(below.equality, above.equality), within(1e-6));
            assertThat(column(point.inequalityJacobian, variable, z.length, false))
                    .containsExactly(slope(below.inequality, above.inequality), within(1e-5));
            assertThat(column(hessian, variable, x.length, true))
                    .containsExactly(
                            slope(
                                    lagrangianGradient(below, weight, lambda, z),
                                    lagrangianGradient(above, weight, lambda, z)),
                            within(1e-5));
        }
    }

    private static Evaluation at(Program program, double[] x, int variable, double shift) {
        double[] moved = x.clone();
        moved[variable] += shift;
        var point = new Evaluation(program);
        point.update(program, moved);
        return point;
    }

    private static double[] slope(double[] below, double[] above) {
        return IntStream.range(0, below.length)
                .mapToDouble(i -> (above[i] - below[i]) / (2 * STEP))
                .toArray();
    }

    private static double[] column(Triplets matrix, int column, int size, boolean symmetric) {
        var values = new double[size];
        for (int k = 0; k < matrix.count; k++) {
            if (matrix.column[k] == column) {
                values[matrix.row[k]] += matrix.value[k];
            } else if (symmetric && matrix.row[k] == column) {
                values[matrix.column[k]] += matrix.value[k];
            }
        }
        return values;
    }

    private static double[] lagrangianGradient(Evaluation point, double weight, double[] lambda, double[] z) {
        double[] gradient =
                Arrays.stream(point.gradient).map(value -> weight * value).toArray();
        point.equalityJacobian.multiplyTransposed(lambda, gradient);
        point.inequalityJacobian.multiplyTransposed(z, gradient);
        return gradient;
    }
}
