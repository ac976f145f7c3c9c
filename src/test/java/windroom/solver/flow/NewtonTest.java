package windroom.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.grid.equipment.WindMachine;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.testing.Grids;

class NewtonTest {
    /** Steps along the Jacobian's own answer must move the mismatch as finite differences say. */
    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void jacobianAgreesWithFiniteDifferences(long seed) {
        var grid = CompiledGrid.merging(Grids.random(seed));
        for (int node = 0; node < grid.nodeCount; node++) {
            Farm farm = node % 2 == 0
                    ? Farm.rated(node, new WindMachine.Asynchronous(0.2, 3.5, 60), 0.2)
                    : Farm.sizedToOutput(node, WindMachine.Asynchronous.TYPICAL);
            var wind = new SetPoints.Wind(farm, 0.1, 0.3 * (node % 3 - 1));
            var newton = new Newton(grid, new SetPoints(grid, 1), List.of(wind), 1e-12);
            assertThat(PowerFlow.solve(newton, PowerFlow.Start.FLAT, false)).isEqualTo(FlowStatus.SOLVED);
            assertThat(newton.factor()).isTrue();
            var tangent = new double[2 * grid.nodeCount];
            newton.sensitivity(new double[] {1}, tangent);
            FlowState below = solveAt(newton, wind, 0.1 - 1e-4);
            FlowState above = solveAt(newton, wind, 0.1 + 1e-4);
            for (int other = 0; other < grid.nodeCount; other++) {
                assertThat(tangent[2 * other])
                        .isCloseTo((above.vaRad[other] - below.vaRad[other]) / 2e-4, within(1e-6));
                assertThat(tangent[2 * other + 1])
                        .isCloseTo((above.vmPu[other] - below.vmPu[other]) / 2e-4, within(1e-6));
            }
        }
    }

    private static FlowState solveAt(Newton newton, SetPoints.Wind wind, double pPu) {
        wind.pPu = pPu;
        assertThat(newton.solve(10, false)).isEqualTo(FlowStatus.SOLVED);
        return newton.state.copy();
    }
}
