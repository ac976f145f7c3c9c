package windroom.solver;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import windroom.solver.sparse.Ldl;
import windroom.solver.sparse.Sparsity;

/**
 * Starting points that drive little current through any branch, however stiff, tapped or phase-shifted. Each is a
 * weighted least-squares problem on the network's graph.
 */
public final class SmoothStart {
    /** A weight that holds a node at its target. */
    public static final double PINNED = 1e12;

    private SmoothStart() {}

    /**
     * Angles that carry the given injections over the branches' coupling, with each slack at its own angle. With no
     * injections they minimise Σy(θ_from − θ_to − shift)².
     */
    public static double[] anglesRad(CompiledGrid grid, double[] injectionPu) {
        var weight = new double[grid.nodeCount];
        double[] right = injectionPu.clone();
        for (int node = 0; node < grid.nodeCount; node++) {
            if (grid.slack[node]) {
                weight[node] = PINNED;
                right[node] = PINNED * Math.toRadians(grid.startBus[node].startAngleDeg());
            }
        }
        for (Line line : grid.lines) {
            right[line.from()] += line.couplingPu() * line.shiftRad();
            right[line.to()] -= line.couplingPu() * line.shiftRad();
        }
        return solve(grid, line -> 1, weight, right);
    }

    /** Voltages that minimise Σy(V_from/ratio − V_to)² + Σweight(V − target)². */
    public static double[] voltagesPu(CompiledGrid grid, double[] weight, double[] targetPu) {
        var right = new double[grid.nodeCount];
        Arrays.setAll(right, node -> weight[node] * targetPu[node]);
        return solve(grid, line -> 1 / line.ratio(), weight, right);
    }

    private static double[] solve(
            CompiledGrid grid, ToDoubleFunction<Line> fromFactor, double[] weight, double[] right) {
        Sparsity pattern = grid.pattern;
        var values = new double[pattern.entries()];
        for (Line line : grid.lines) {
            double y = line.couplingPu();
            double factor = fromFactor.applyAsDouble(line);
            values[pattern.diagonal[line.from()]] += y * factor * factor;
            values[pattern.diagonal[line.to()]] += y;
            values[pattern.slot(line.from(), line.to())] -= y * factor;
            values[pattern.slot(line.to(), line.from())] -= y * factor;
        }
        var factors = new Ldl(grid.elimination);
        factors.factor(values, weight);
        factors.solve(right);
        return right;
    }
}
