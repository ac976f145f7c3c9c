package windroom.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import windroom.grid.equipment.Range;
import windroom.solver.Bank;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;

/**
 * Holds each regulated bus at one point of its band, as far as the range reaches. The ratio has no steps here: the
 * upstream voltage has none, so any ratio can be met. Where the regulators were stored has no effect. Any thread may use it.
 */
public final class BandControl {
    /** Holds every regulator where it is. */
    public static final BandControl NONE = new BandControl(BandPoint.MIDDLE, List.of(), new double[0][], new byte[0]);

    /**
     * How a regulated node of a solved flow stands.
     *
     * @param shares the range of the far voltage, as a share of the present one, over which the node stays at the target
     * @param resting whether it is at its target, and not at the end of its range
     */
    public record Hold(double targetPu, Range shares, boolean tapsTheHeldSide, boolean resting) {}

    private static final int MOST_ROUNDS = 40;
    private static final int MOST_SWEEPS = 200;
    private static final int NEWTON_STEPS = 30;
    private static final double LONGEST_MOVE = 0.05;
    private static final double NUDGE = 1e-6;

    /** A regulator whose bus follows it by less has no hold on that bus, and stays where it is. */
    private static final double LEAST_GAIN = 1e-3;

    /** Closer than this, a bus is at its target. */
    private static final double AT_TARGET_PU = 1e-6;

    private final BandPoint point;
    private final List<RegulatorGroup> groups;
    private final double[] targetsPu;

    /** By group: (dθ, dV) by node, for a unit of its setting. Empty until it is linearised. */
    private final double[][] responses;

    /** The generators at their limits when the responses were taken. */
    private final byte[] atLimit;

    public BandControl(CompiledGrid grid, BandPoint point) {
        this(point, RegulatorGroup.of(grid), new double[0][], new byte[0]);
    }

    private BandControl(BandPoint point, List<RegulatorGroup> groups, double[][] responses, byte[] atLimit) {
        this.point = point;
        this.groups = groups;
        this.responses = responses;
        this.atLimit = atLimit;
        targetsPu = groups.stream().mapToDouble(group -> group.targetPu(point)).toArray();
    }

    /** The same control of another grid, such as a part or one with an outage. */
    public BandControl on(CompiledGrid other) {
        return equals(NONE) ? NONE : new BandControl(other, point);
    }

    public boolean isEmpty() {
        return groups.isEmpty();
    }

    public boolean isLinearised() {
        return responses.length > 0;
    }

    /** With the responses of a solved flow, which serve all flows near it. */
    public BandControl linearisedAt(Newton flow) {
        if (isEmpty() || !flow.factor()) {
            return this;
        }
        CompiledGrid grid = flow.grid;
        double[] settings = settings(grid);
        // Stored taps may differ within a group, so each response is measured from the group at one setting.
        double[] base = mismatchAt(flow, at(grid, settings));
        var found = new double[groups.size()][];
        for (int group = 0; group < found.length; group++) {
            double nudge = settings[group] + NUDGE < groups.get(group).reach.max() ? NUDGE : -NUDGE;
            double[] nudged = settings.clone();
            nudged[group] += nudge;
            double[] change = mismatchAt(flow, at(grid, nudged));
            Arrays.setAll(change, k -> (change[k] - base[k]) / nudge);
            flow.respond(change);
            found[group] = change;
        }
        flow.nudgeTo(grid);
        flow.updateMismatch();
        return new BandControl(point, groups, found, flow.state.atLimit.clone());
    }

    private static double[] mismatchAt(Newton flow, CompiledGrid grid) {
        flow.nudgeTo(grid);
        flow.updateMismatch();
        var mismatch = new double[2 * grid.nodeCount];
        flow.copyMismatch(mismatch);
        return mismatch;
    }

    private double[] settings(CompiledGrid grid) {
        var settings = new double[groups.size()];
        Arrays.setAll(settings, group -> groups.get(group).setting(grid));
        return settings;
    }

    private CompiledGrid at(CompiledGrid grid, double[] settings) {
        Line[] lines = grid.lines.clone();
        List<Bank> banks = new ArrayList<>(grid.banks);
        for (int group = 0; group < settings.length; group++) {
            groups.get(group).set(grid, settings[group], lines, banks);
        }
        return grid.with(lines, banks);
    }

    /** From a solved flow. Regulators that fight each other are left where the last round finds them. */
    public FlowStatus regulate(Newton flow, double tolerancePu) {
        BandControl linear = this;
        double lastPu = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && !isEmpty(); round++) {
            if (!Arrays.equals(linear.atLimit, flow.state.atLimit)) {
                linear = linearisedAt(flow);
            }
            if (linear.responses.length == 0) {
                return FlowStatus.SINGULAR;
            }
            double[] settings = settings(flow.grid);
            double[] moves = linear.moves(settings, group -> errorPu(flow, group));
            double worstPu = 0;
            for (int group = 0; group < moves.length; group++) {
                worstPu = Math.max(worstPu, Math.abs(moves[group] * linear.gain(group, group)));
                settings[group] += moves[group];
            }
            // A first control always moves, which brings stored taps that differ within a group together.
            if (worstPu < tolerancePu && (round > 0 || responses.length > 0)) {
                break;
            }
            for (int group = 0; group < moves.length; group++) {
                flow.state.advance(moves[group], linear.responses[group]);
            }
            flow.nudgeTo(at(flow.grid, settings));
            FlowStatus status = flow.solveWithinLimits(NEWTON_STEPS, false)
                    .orElse(() -> PowerFlow.solve(flow, PowerFlow.Start.STORED, true));
            if (!status.isSolved()) {
                return status;
            }
            linear = worstPu > lastPu / 4 ? linearisedAt(flow) : linear;
            lastPu = worstPu;
        }
        return FlowStatus.SOLVED;
    }

    private double errorPu(Newton flow, int group) {
        return targetsPu[group] - flow.state.vmPu[groups.get(group).node];
    }

    private double gain(int held, int moved) {
        return responses[moved][2 * groups.get(held).node + 1];
    }

    /** The changes of setting that remove the errors, or end at a range's end, by projected Gauss–Seidel. */
    private double[] moves(double[] settings, IntToDoubleFunction errorPu) {
        var moves = new double[settings.length];
        var leftPu = new double[settings.length];
        Arrays.setAll(leftPu, errorPu);
        double first = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double largest = 0;
            for (int group = 0; group < moves.length; group++) {
                Range reach = groups.get(group).reach;
                double gain = gain(group, group);
                double change = gain < LEAST_GAIN
                        ? 0
                        : Math.max(
                                Math.max(-LONGEST_MOVE, reach.min() - settings[group]) - moves[group],
                                Math.min(
                                        Math.min(LONGEST_MOVE, reach.max() - settings[group]) - moves[group],
                                        leftPu[group] / gain));
                moves[group] += change;
                largest = Math.max(largest, Math.abs(change));
                for (int other = 0; other < moves.length; other++) {
                    leftPu[other] -= gain(other, group) * change;
                }
            }
            first = Math.max(first, largest);
            if (largest <= 1e-6 * first) {
                break;
            }
        }
        return moves;
    }

    /** A tangent of a regulated flow, once the regulators have answered it. */
    public double[] answered(Newton flow, double[] heldTangent) {
        if (responses.length == 0) {
            return heldTangent;
        }
        double[] moves = moves(
                settings(flow.grid),
                group -> Math.abs(errorPu(flow, group)) > AT_TARGET_PU
                        ? errorPu(flow, group)
                        : -NUDGE * heldTangent[2 * groups.get(group).node + 1]);
        double[] tangent = heldTangent.clone();
        for (int group = 0; group < moves.length; group++) {
            for (int k = 0; k < tangent.length; k++) {
                tangent[k] += moves[group] / NUDGE * responses[group][k];
            }
        }
        return tangent;
    }

    /** By the regulated node, in a regulated flow. */
    public Map<Integer, Hold> holds(Newton flow) {
        Map<Integer, Hold> holds = new HashMap<>();
        for (int index = 0; index < groups.size(); index++) {
            RegulatorGroup group = groups.get(index);
            double setting = group.setting(flow.grid);
            holds.put(
                    group.node,
                    new Hold(
                            targetsPu[index],
                            new Range(setting / group.reach.max(), setting / group.reach.min()),
                            group.tapsTheHeldSide(),
                            Math.abs(errorPu(flow, index)) <= AT_TARGET_PU));
        }
        return holds;
    }
}
