package windroom.solver.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.solver.CompiledGrid;
import windroom.text.Notice;
import windroom.text.Numbers;

/** The on-load tap changers and switched shunts that regulate, for one run of power flows. Each steps towards its band until it is inside. */
public final class TapControl {
    /** One that turns back this often is fighting another, and is held where it is. */
    private static final int MOST_REVERSALS = 3;

    private static final int NEWTON_STEPS = 30;

    private final List<Regulator> regulators;
    private final boolean[] held;

    /** Holds every tap where it is. */
    public static final TapControl NONE = new TapControl(List.of());

    public TapControl(CompiledGrid grid) {
        this(Regulator.of(grid));
    }

    private TapControl(List<Regulator> regulators) {
        this.regulators = regulators;
        held = new boolean[regulators.size()];
    }

    /** Two for each regulator: the top of its band, and the bottom. */
    private int edges() {
        return 2 * regulators.size();
    }

    /** The lines whose taps it moves. */
    public List<Integer> lines() {
        return regulators.stream()
                .filter(Regulator.Tap.class::isInstance)
                .map(one -> ((Regulator.Tap) one).line())
                .toList();
    }

    /** How far the voltage is past an edge; far below zero where the regulator could not answer. */
    private double excessPu(Newton flow, int edge) {
        Regulator one = regulators.get(edge / 2);
        if (held[edge / 2] || !one.canStep(flow.grid, edge % 2 == 1) || flow.holdsVoltage(one.node())) {
            return -1e6;
        }
        double voltagePu = flow.state.vmPu[one.node()];
        return edge % 2 == 0
                ? voltagePu - one.steppingBandPu().max()
                : one.steppingBandPu().min() - voltagePu;
    }

    private int[] passedEdges(Newton flow) {
        return IntStream.range(0, edges())
                .filter(edge -> excessPu(flow, edge) > 0)
                .toArray();
    }

    /** From a solved flow. All that are outside their bands step together. */
    public FlowStatus regulate(Newton flow, boolean reactiveLimits) {
        var lastEdge = new int[regulators.size()];
        var reversals = new int[regulators.size()];
        Arrays.fill(lastEdge, -1);
        for (int[] passed = passedEdges(flow); passed.length > 0; passed = passedEdges(flow)) {
            CompiledGrid moved = flow.grid;
            for (int edge : passed) {
                int one = edge / 2;
                moved = regulators.get(one).step(moved, edge % 2 == 1);
                reversals[one] += lastEdge[one] == (edge ^ 1) ? 1 : 0;
                lastEdge[one] = edge;
                held[one] = reversals[one] >= MOST_REVERSALS;
            }
            FlowStatus status = solve(flow, moved, reactiveLimits);
            if (!status.isSolved()) {
                return status;
            }
        }
        regulators.stream()
                .filter(Regulator::mayStopShort)
                .collect(Collectors.groupingBy(
                        one -> List.of(one.node(), one.getClass()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(parallel -> takeNearerStep(flow, parallel, reactiveLimits));
        return FlowStatus.SOLVED;
    }

    private static FlowStatus solve(Newton flow, CompiledGrid moved, boolean reactiveLimits) {
        flow.moveTo(moved);
        return reactiveLimits ? flow.solveWithinLimits(NEWTON_STEPS, true) : flow.solve(NEWTON_STEPS, true);
    }

    /** Above 0 over its own band, and below 0 under it. */
    private static double outsidePu(Newton flow, Regulator one) {
        double voltagePu = flow.state.vmPu[one.node()];
        return flow.holdsVoltage(one.node())
                ? 0
                : voltagePu - Math.max(one.bandPu().min(), Math.min(one.bandPu().max(), voltagePu));
    }

    /** Where the band lies between two steps, the nearer one is taken, so that the start does not decide. */
    private void takeNearerStep(Newton flow, List<Regulator> parallel, boolean reactiveLimits) {
        Regulator one = parallel.get(0);
        double outsidePu = outsidePu(flow, one);
        if (outsidePu == 0 || !one.canStep(flow.grid, outsidePu < 0)) {
            return;
        }
        CompiledGrid before = flow.grid;
        FlowState state = flow.state.copy();
        CompiledGrid moved = before;
        for (Regulator twin : parallel) {
            moved = twin.canStep(moved, outsidePu < 0) ? twin.step(moved, outsidePu < 0) : moved;
        }
        if (!solve(flow, moved, reactiveLimits).isSolved()
                || Math.abs(outsidePu(flow, one)) >= Math.abs(outsidePu)
                || passedEdges(flow).length > 0) {
            flow.moveTo(before);
            flow.state.copyFrom(state);
            flow.updateMismatch();
        }
    }

    /** A sentence for each regulator that a regulated flow leaves outside its band. */
    public List<Notice> warnings(Newton flow) {
        return regulators.stream()
                .filter(one -> outsidePu(flow, one) != 0)
                .map(one -> Notice.normal(
                        "outsideBand",
                        one.describe(flow.grid),
                        flow.grid.names().of(flow.grid.startBus[one.node()]),
                        Numbers.fixed(flow.state.vmPu[one.node()], 4),
                        Numbers.brief(one.bandPu().min()),
                        Numbers.brief(one.bandPu().max()),
                        !one.canStep(flow.grid, outsidePu(flow, one) < 0)
                                ? "it has no further step"
                                : one.mayStopShort()
                                        ? "the band is narrower than a step, and this is the nearest"
                                        : "it works against another regulator, and is held"))
                .toList();
    }
}
