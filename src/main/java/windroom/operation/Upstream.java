package windroom.operation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import windroom.grid.equipment.WindMachine;
import windroom.operation.limits.FlowOutcome;
import windroom.solver.Farm;
import windroom.solver.feeder.PathSearch;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;

/**
 * How the core answers a feeder at one of its nodes: straight lines, which are trusted only as far as AC solves of the
 * core have borne them out. Those are made at powers of two, so that all the buses of a feeder share a few.
 */
final class Upstream {
    /** The root's voltage with the core's regulators at work, and its change at held taps. */
    record Lines(PathSearch.Response regulated, PathSearch.Response held) {
        static final Lines OF_A_SOURCE = new Lines(PathSearch.Response.HELD, PathSearch.Response.HELD);

        /** Through a solved point. */
        Lines bent(Miss miss, double pPu) {
            return new Lines(
                    new PathSearch.Response(regulated.byP() + miss.regulatedPu / pPu, regulated.byQ()),
                    new PathSearch.Response(held.byP() + miss.heldPu / pPu, held.byQ()));
        }
    }

    /** How far the core's voltage lies above each line's. Infinite where the core breaks a limit. */
    record Miss(double regulatedPu, double heldPu) {
        double worstPu() {
            return Math.max(Math.abs(regulatedPu), Math.abs(heldPu));
        }
    }

    /** Smaller injections count as this many MVA. */
    private static final double LEAST_MVA = 0.25;

    private record Point(double pPu, double qPu) {}

    final Lines lines;

    private final Operator core;
    private final int node;
    private final Map<Point, Double> errorsPu = new ConcurrentHashMap<>();

    Upstream(Operator core, int node) {
        this.core = core;
        this.node = node;
        lines = core.before.holdsVoltage(node)
                ? Lines.OF_A_SOURCE
                : new Lines(
                        response(tangent -> core.taps.answered(core.before, tangent)), response(tangent -> tangent));
    }

    private PathSearch.Response response(UnaryOperator<double[]> answer) {
        var tangent = new double[2 * core.grid().nodeCount];
        DoubleUnaryOperator slope = qPerP -> {
            flowWith(0, qPerP).sensitivity(new double[] {1}, tangent);
            return answer.apply(tangent)[2 * node + 1];
        };
        double byP = slope.applyAsDouble(0);
        return new PathSearch.Response(byP, slope.applyAsDouble(1) - byP);
    }

    private Newton flowWith(double pPu, double qPerP) {
        return new Newton(
                core.before,
                core.before.setPoints,
                List.of(new SetPoints.Wind(Farm.sizedToOutput(node, WindMachine.Dfig.UNITY), pPu, qPerP)));
    }

    /** The lines' error at the corners of a box around the injection. */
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
        return miss(lines, at.pPu, at.qPu).worstPu();
    }

    /** By a solve of its own. */
    Miss miss(Lines from, double pPu, double qPu) {
        Newton flow = flowWith(pPu, qPu / pPu);
        Optional<FlowOutcome> judged = flow.solveWithinLimits(10, false)
                        .then(() -> core.regulate(flow))
                        .isSolved()
                ? core.judge(flow)
                : Optional.empty();
        return judged.filter(FlowOutcome::holds)
                .map(outcome -> {
                    double risePu = flow.state.vmPu[node] - core.before.state.vmPu[node];
                    double shiftPu = outcome.baselines.shiftPu(
                            core.baselines(core.before, List.of()).orElseThrow(), node);
                    return new Miss(
                            risePu - from.regulated.byP() * pPu - from.regulated.byQ() * qPu,
                            Double.isNaN(shiftPu)
                                    ? 0
                                    : risePu - shiftPu - from.held.byP() * pPu - from.held.byQ() * qPu);
                })
                .orElse(new Miss(Double.POSITIVE_INFINITY, 0));
    }
}
