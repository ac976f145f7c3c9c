package windroom.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import windroom.grid.Range;
import windroom.grid.TapChanger;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;

/** The on-load tap changers that regulate, for one run of power flows. Each steps towards its band until it is inside. */
public final class TapControl {
    /** @param raising the change of position that raises the held node's voltage */
    private record Regulator(int line, int node, Range bandPu, int raising, TapChanger taps) {}

    /** A band narrower than a step could never be met, so it is at least this many steps wide. */
    private static final double LEAST_BAND_STEPS = 1.2;

    /** One that turns back this often is fighting another, and is held where it is. */
    private static final int MOST_REVERSALS = 3;

    private static final int NEWTON_STEPS = 30;

    /** Holds every tap where it is. */
    public static final TapControl NONE = new TapControl(List.of());

    private final List<Regulator> regulators;
    private final boolean[] held;

    public TapControl(CompiledGrid grid) {
        regulators = new ArrayList<>();
        for (int index = 0; index < grid.lines.length; index++) {
            Line line = grid.lines[index];
            TapChanger taps = grid.branch(line).taps();
            if (taps != null && taps.regulates() && line.from() != line.to() && line.couplingPu() > 0) {
                double middlePu = (taps.bandPu().min() + taps.bandPu().max()) / 2;
                double halfPu =
                        Math.max(taps.bandPu().max() - middlePu, LEAST_BAND_STEPS * Math.abs(taps.stepPercent()) / 200);
                boolean raisesRatio = (taps.stepPercent() > 0) != taps.onToSide();
                regulators.add(new Regulator(
                        index,
                        taps.holdsFromBus() ? line.from() : line.to(),
                        new Range(middlePu - halfPu, middlePu + halfPu),
                        raisesRatio == taps.holdsFromBus() ? 1 : -1,
                        taps));
            }
        }
        held = new boolean[regulators.size()];
    }

    public TapControl(TapControl other) {
        regulators = other.regulators;
        held = other.held.clone();
    }

    private TapControl(List<Regulator> regulators) {
        this.regulators = regulators;
        held = new boolean[regulators.size()];
    }

    /** The same tap changers for another run, with none of them held. */
    public TapControl released() {
        return new TapControl(regulators);
    }

    /** Two for each tap changer: the top of its band, and the bottom. */
    public int edges() {
        return 2 * regulators.size();
    }

    /** The lines whose taps it moves. */
    public List<Integer> lines() {
        return regulators.stream().map(Regulator::line).toList();
    }

    public int node(int edge) {
        return regulators.get(edge / 2).node;
    }

    /** How far the voltage is past an edge; far below zero where the tap changer could not answer. */
    public double excessPu(Newton flow, int edge) {
        Regulator one = regulators.get(edge / 2);
        int next = position(flow, edge);
        if (held[edge / 2] || next < one.taps.lowest() || next > one.taps.highest() || flow.holdsVoltage(one.node)) {
            return -1e6;
        }
        return edge % 2 == 0
                ? flow.state.vmPu[one.node] - one.bandPu.max()
                : one.bandPu.min() - flow.state.vmPu[one.node];
    }

    /** Where the tap goes when the voltage passes an edge. */
    private int position(Newton flow, int edge) {
        Regulator one = regulators.get(edge / 2);
        return flow.grid.lines[one.line].tap() + (edge % 2 == 0 ? -one.raising : one.raising);
    }

    /** From a solved flow. All that are outside their bands step together. */
    public FlowStatus regulate(Newton flow, boolean reactiveLimits) {
        var lastEdge = new int[regulators.size()];
        var reversals = new int[regulators.size()];
        Arrays.fill(lastEdge, -1);
        while (true) {
            CompiledGrid moved = flow.grid;
            int[] passed = IntStream.range(0, edges())
                    .filter(edge -> excessPu(flow, edge) > 0)
                    .toArray();
            if (passed.length == 0) {
                return FlowStatus.SOLVED;
            }
            for (int edge : passed) {
                int one = edge / 2;
                moved = moved.withTap(regulators.get(one).line, position(flow, edge));
                reversals[one] += lastEdge[one] == (edge ^ 1) ? 1 : 0;
                lastEdge[one] = edge;
                held[one] = reversals[one] >= MOST_REVERSALS;
            }
            flow.moveTo(moved);
            FlowStatus status =
                    reactiveLimits ? flow.solveWithinLimits(NEWTON_STEPS, true) : flow.solve(NEWTON_STEPS, true);
            if (!status.isSolved()) {
                return status;
            }
        }
    }

    /** The lines whose taps stand elsewhere in the second grid, as they are there. */
    public List<Line> moved(CompiledGrid before, CompiledGrid after) {
        return regulators.stream()
                .filter(one -> before.lines[one.line].tap() != after.lines[one.line].tap())
                .map(one -> after.lines[one.line])
                .toList();
    }
}
