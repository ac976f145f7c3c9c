package windroom.studies.map;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.flow.FlowState;
import windroom.solver.flow.Newton;

/**
 * The limits of a fixed-dispatch case as one vector of excesses, each positive when broken: two for each node's voltage,
 * then one for each rated line, then one for each slack's export.
 */
public final class Watch {
    /** Keeps a generator that holds its bus exactly on a bound from breaking it. */
    private static final double ON_THE_BOUND = 1e-9;
    /** How far past its no-wind value a broken limit must go to count as worse, with no allowance. */
    private static final double WORSE = 1e-8;

    private final CompiledGrid grid;
    private final int[] rated;
    private final int[] slacks;
    private final @Nullable Double stepPercent;
    private final double mostExportMw;
    /** The greatest value allowed for each watched quantity. */
    private final double[] allowed;

    /** The same without the voltage step. */
    private final double[] allowedSteady;

    private final boolean[] brokenWithoutWind;

    public Watch(Newton noWind, MapRules.Fixed rules, double mostExportMw) {
        grid = noWind.grid;
        rated = IntStream.range(0, grid.lines.length)
                .filter(index -> grid.lines[index].isRated())
                .toArray();
        slacks = IntStream.range(0, grid.nodeCount)
                .filter(node -> grid.slack[node])
                .toArray();
        stepPercent = rules.voltageStepPercent();
        this.mostExportMw = mostExportMw;
        allowed = new double[2 * grid.nodeCount + rated.length + slacks.length];

        brokenWithoutWind = new boolean[allowed.length];
        var values = new double[allowed.length];
        excesses(noWind, values);
        for (int k = 0; k < allowed.length; k++) {
            brokenWithoutWind[k] = values[k] > bound(k) + ON_THE_BOUND;
            allowed[k] = brokenWithoutWind[k]
                    ? values[k] + Math.max(WORSE, rules.allowancePercent() / 100 * span(k))
                    : bound(k) + ON_THE_BOUND;
        }
        allowedSteady = allowed.clone();
        limitStep(noWind.state);
    }

    private Watch(Watch other) {
        grid = other.grid;
        rated = other.rated;
        slacks = other.slacks;
        stepPercent = other.stepPercent;
        mostExportMw = other.mostExportMw;
        allowedSteady = other.allowedSteady;
        allowed = allowedSteady.clone();
        brokenWithoutWind = other.brokenWithoutWind;
    }

    boolean limitsStep() {
        return stepPercent != null;
    }

    /** Once taps have moved, a trip leads to another state. */
    Watch withTripTo(FlowState tripped) {
        var moved = new Watch(this);
        moved.limitStep(tripped);
        return moved;
    }

    /** The step is a band around the state that a trip of the farm leads to. */
    private void limitStep(FlowState tripped) {
        for (int k = 0; stepPercent != null && k < 2 * grid.nodeCount; k++) {
            if (grid.hasCustomers[k / 2]) {
                allowed[k] = Math.min(allowed[k], (k % 2 == 0 ? 1 : -1) * tripped.vmPu[k / 2] + stepPercent / 100);
            }
        }
    }

    public int size() {
        return allowed.length;
    }

    private double bound(int k) {
        if (k < 2 * grid.nodeCount) {
            return k % 2 == 0 ? grid.maxVoltagePu(k / 2) : -grid.minVoltagePu(k / 2);
        }
        return k < 2 * grid.nodeCount + rated.length ? 1 : mostExportMw / grid.baseMva;
    }

    private double span(int k) {
        return k < 2 * grid.nodeCount ? grid.maxVoltagePu(k / 2) - grid.minVoltagePu(k / 2) : bound(k);
    }

    /** Writes every excess, and returns whether all limits hold. */
    public boolean excesses(Newton flow, double[] into) {
        int k = 0;
        for (double vmPu : flow.state.vmPu) {
            into[k++] = vmPu;
            into[k++] = -vmPu;
        }
        for (int index : rated) {
            into[k++] = flow.loading(flow.grid.lines[index]);
        }
        for (int node : slacks) {
            into[k++] = -flow.slackPPu(node);
        }
        boolean holds = true;
        for (k = 0; k < allowed.length; k++) {
            into[k] -= allowed[k];
            holds &= into[k] <= 0;
        }
        return holds;
    }

    /** The further injection at which the first limit is met, if voltages and flows went on along their tangent. */
    double predictedRoomPu(Newton flow, double[] excess, double[] tangent) {
        double room = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 2 * grid.nodeCount; k++) {
            double rise = k % 2 == 0 ? tangent[k + 1] : -tangent[k];
            room = rise > 0 ? Math.min(room, -excess[k] / rise) : room;
        }
        for (int index = 0; index < rated.length; index++) {
            Line line = flow.grid.lines[rated[index]];
            double limitPu = allowed[2 * grid.nodeCount + index] * line.ratingPu();
            room = Math.min(
                    room,
                    roomAtEnd(
                            flow,
                            tangent,
                            line.fromEnd(),
                            line.from(),
                            line.to(),
                            limitPu * (line.limitsCurrent() ? flow.state.vmPu[line.from()] : 1)));
            room = Math.min(
                    room,
                    roomAtEnd(
                            flow,
                            tangent,
                            line.toEnd(),
                            line.to(),
                            line.from(),
                            limitPu * (line.limitsCurrent() ? flow.state.vmPu[line.to()] : 1)));
        }
        // A slack's export rises about as fast as the wind, and hardly faster.
        for (int k = allowed.length - slacks.length; k < allowed.length; k++) {
            room = Math.min(room, -excess[k] * slacks.length);
        }
        return room;
    }

    /** The positive root of |S + t·dS| = limit, which also sees a flow that first falls and then reverses. */
    private static double roomAtEnd(Newton flow, double[] tangent, Line.End end, int near, int far, double limitPu) {
        double v = flow.state.vmPu[near];
        double p = flow.flowPPu(end, near, far);
        double q = flow.flowQPu(end, near, far);
        double mutualP = p - end.gSelf() * v * v;
        double mutualQ = q + end.bSelf() * v * v;
        double dAngle = tangent[2 * near] - tangent[2 * far];
        double dV = tangent[2 * near + 1];
        double dProduct = dV / v + tangent[2 * far + 1] / flow.state.vmPu[far];
        double dP = 2 * end.gSelf() * v * dV + mutualP * dProduct - mutualQ * dAngle;
        double dQ = -2 * end.bSelf() * v * dV + mutualQ * dProduct + mutualP * dAngle;
        double a = dP * dP + dQ * dQ;
        double b = p * dP + q * dQ;
        double slack = Math.max(0, limitPu * limitPu - p * p - q * q);
        return a < 1e-24 ? Double.POSITIVE_INFINITY : (Math.sqrt(b * b + a * slack) - b) / a;
    }

    List<Limit> brokenWithoutWind() {
        return IntStream.range(0, allowed.length)
                .filter(k -> brokenWithoutWind[k])
                .mapToObj(this::ownLimit)
                .toList();
    }

    public Limit limit(int k) {
        if (allowed[k] < allowedSteady[k]) {
            return Limit.voltageStep(grid.startBus[k / 2], requireNonNull(stepPercent));
        }
        Limit limit = ownLimit(k);
        return brokenWithoutWind[k]
                ? new Limit(limit.kind(), limit.element(), limit.text() + ", already broken without wind")
                : limit;
    }

    private Limit ownLimit(int k) {
        int line = k - 2 * grid.nodeCount;
        if (line < 0) {
            return k % 2 == 0 ? Limit.overvoltage(grid.ceilingBus[k / 2]) : Limit.undervoltage(grid.floorBus[k / 2]);
        }
        return line < rated.length
                ? Limit.loading(grid.branch(grid.lines[rated[line]]))
                : Limit.export(grid.startBus[slacks[line - rated.length]], mostExportMw);
    }
}
