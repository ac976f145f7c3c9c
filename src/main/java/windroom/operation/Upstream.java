package windroom.operation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import windroom.grid.WindMachine;
import windroom.solver.Farm;
import windroom.solver.feeder.PathSearch;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;

/**
 * How the core answers a feeder at one of its nodes: a straight line, which is trusted only as far as AC solves of the
 * core have borne it out. Those are made at powers of two, so that all the buses of a feeder share a few.
 */
final class Upstream {
    /** Smaller injections count as this many MVA. */
    private static final double LEAST_MVA = 0.25;

    private record Point(double pPu, double qPu) {}

    final PathSearch.Response response;
    private final Operator core;
    private final int node;
    private final Map<Point, Double> errorsPu = new ConcurrentHashMap<>();

    Upstream(Operator core, int node) {
        this.core = core;
        this.node = node;
        var tangent = new double[2 * core.grid().nodeCount];
        DoubleUnaryOperator slope = qPerP -> {
            flowWith(0, qPerP).sensitivity(new double[] {1}, tangent);
            return tangent[2 * node + 1];
        };
        double byP = slope.applyAsDouble(0);
        response = core.before.holdsVoltage(node)
                ? PathSearch.Response.HELD
                : new PathSearch.Response(byP, slope.applyAsDouble(1) - byP);
    }

    private Newton flowWith(double pPu, double qPerP) {
        return new Newton(
                core.before,
                core.before.setPoints,
                List.of(new SetPoints.Wind(Farm.sizedToOutput(node, WindMachine.Dfig.UNITY), pPu, qPerP)));
    }

    /** The line's error at the corners of a box around the injection. Infinite where the core breaks a limit or a band there. */
    double errorPu(double pPu, double qPu) {
        double cornerPu = roundedUp(pPu);
        return Math.max(
                errorsPu.computeIfAbsent(new Point(cornerPu, 0), this::errorPu),
                errorsPu.computeIfAbsent(new Point(cornerPu, roundedUp(qPu)), this::errorPu));
    }

    private double roundedUp(double pu) {
        double leastPu = LEAST_MVA / core.grid().baseMva;
        return Math.copySign(Math.scalb(leastPu, Math.max(0, Math.getExponent(pu / leastPu) + 1)), pu);
    }

    private double errorPu(Point at) {
        return Math.abs(missPu(response, at.pPu, at.qPu));
    }

    /** How far the core's voltage lies above a line's, by a solve of its own. Infinite as for {@link #errorPu(double, double)}. */
    double missPu(PathSearch.Response line, double pPu, double qPu) {
        Newton flow = flowWith(pPu, qPu / pPu);
        boolean holds = flow.solveWithinLimits(10, false).isSolved()
                && IntStream.range(0, core.taps.edges()).allMatch(edge -> core.taps.excessPu(flow, edge) <= 0)
                && core.judge(flow).filter(FlowOutcome::holds).isPresent();
        return !holds
                ? Double.POSITIVE_INFINITY
                : flow.state.vmPu[node] - core.before.state.vmPu[node] - line.byP() * pPu - line.byQ() * qPu;
    }
}
