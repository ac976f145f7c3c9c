package windroom.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import windroom.grid.TapChanger;
import windroom.solver.Bank;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;
import windroom.text.Numbers;
import windroom.text.Words;

/** The on-load tap changers and switched shunts that regulate, for one run of power flows. Each steps towards its band until it is inside. */
public final class TapControl {
    /** One that turns back this often is fighting another, and is held where it is. */
    private static final int MOST_REVERSALS = 3;

    private static final int NEWTON_STEPS = 30;

    /** Holds every tap where it is. */
    public static final TapControl NONE = new TapControl(List.of());

    private final List<Regulator> regulators;
    private final boolean[] held;

    public TapControl(CompiledGrid grid) {
        this(regulatorsOf(grid));
    }

    public TapControl(TapControl other) {
        regulators = other.regulators;
        held = other.held.clone();
    }

    private TapControl(List<Regulator> regulators) {
        this.regulators = regulators;
        held = new boolean[regulators.size()];
    }

    private static List<Regulator> regulatorsOf(CompiledGrid grid) {
        List<Regulator> found = new ArrayList<>();
        for (int index = 0; index < grid.lines.length; index++) {
            Line line = grid.lines[index];
            TapChanger taps = grid.branch(line).taps();
            if (taps != null
                    && taps.regulates()
                    && taps.stepPercent() != 0
                    && line.from() != line.to()
                    && line.couplingPu() > 0) {
                found.add(Regulator.Tap.of(grid, index, taps));
            }
        }
        for (int index = 0; index < grid.banks.size(); index++) {
            Bank bank = grid.banks.get(index);
            found.add(
                    new Regulator.Switched(index, bank.heldNode(), bank.steps().bandPu()));
        }
        return found;
    }

    /** The same regulators for another run, with none of them held. */
    public TapControl released() {
        return new TapControl(regulators);
    }

    /** Hears of a regulator: the nodes that it joins, which are one for a shunt, and the node that it holds. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int own, int other, int held);
    }

    public static void forEach(CompiledGrid grid, Visitor visitor) {
        for (Regulator one : regulatorsOf(grid)) {
            if (one instanceof Regulator.Tap tap) {
                visitor.visit(grid.lines[tap.line()].from(), grid.lines[tap.line()].to(), tap.node());
            } else if (one instanceof Regulator.Switched shunt) {
                visitor.visit(
                        grid.banks.get(shunt.bank()).node(),
                        grid.banks.get(shunt.bank()).node(),
                        shunt.node());
            }
        }
    }

    public boolean holdsAny() {
        return IntStream.range(0, held.length).anyMatch(one -> held[one]);
    }

    /**
     * The grid once the voltage has passed one edge, which moves all the taps that share it. Empty where more may follow
     * that only a power flow can tell: a switched shunt, or a narrow band at one of the nearby nodes.
     */
    public Optional<CompiledGrid> stepped(Newton flow, int edge, IntPredicate nearby) {
        CompiledGrid moved = flow.grid;
        for (int other = edge % 2; other < edges(); other += 2) {
            Regulator one = regulators.get(other / 2);
            boolean steps = one.node() == node(edge) && Math.abs(excessPu(flow, other) - excessPu(flow, edge)) < 1e-9;
            if (steps ? one instanceof Regulator.Switched : one.mayStopShort() && nearby.test(one.node())) {
                return Optional.empty();
            }
            moved = steps ? one.step(moved, edge % 2 == 1) : moved;
        }
        return Optional.of(moved);
    }

    /** Two for each regulator: the top of its band, and the bottom. */
    public int edges() {
        return 2 * regulators.size();
    }

    /** The lines whose taps it moves. */
    public List<Integer> lines() {
        return regulators.stream()
                .filter(Regulator.Tap.class::isInstance)
                .map(one -> ((Regulator.Tap) one).line())
                .toList();
    }

    public int node(int edge) {
        return regulators.get(edge / 2).node();
    }

    /** How far the voltage is past an edge; far below zero where the regulator could not answer. */
    public double excessPu(Newton flow, int edge) {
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
        regulators.stream().filter(Regulator::mayStopShort).forEach(one -> takeNearerStep(flow, one, reactiveLimits));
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
    private void takeNearerStep(Newton flow, Regulator one, boolean reactiveLimits) {
        double outsidePu = outsidePu(flow, one);
        if (outsidePu == 0 || !one.canStep(flow.grid, outsidePu < 0)) {
            return;
        }
        CompiledGrid before = flow.grid;
        FlowState state = flow.state.copy();
        if (!solve(flow, one.step(before, outsidePu < 0), reactiveLimits).isSolved()
                || Math.abs(outsidePu(flow, one)) >= Math.abs(outsidePu)
                || passedEdges(flow).length > 0) {
            flow.moveTo(before);
            flow.state.copyFrom(state);
            flow.updateMismatch();
        }
    }

    /** A sentence for each regulator that a regulated flow leaves outside its band. */
    public List<String> warnings(Newton flow) {
        return regulators.stream()
                .filter(one -> outsidePu(flow, one) != 0)
                .map(one -> Words.capitalised(one.describe(flow.grid)) + " leaves "
                        + flow.grid.names().of(flow.grid.startBus[one.node()])
                        + " at " + Numbers.fixed(flow.state.vmPu[one.node()], 4) + " pu, outside its band of "
                        + Numbers.brief(one.bandPu().min()) + " to "
                        + Numbers.brief(one.bandPu().max()) + " pu: "
                        + (!one.canStep(flow.grid, outsidePu(flow, one) < 0)
                                ? "it has no further step."
                                : one.mayStopShort()
                                        ? "the band is narrower than a step, and this is the nearest."
                                        : "it works against another regulator, and is held."))
                .toList();
    }

    /** The lines whose taps stand elsewhere in the second grid, as they are there. */
    public List<Line> moved(CompiledGrid before, CompiledGrid after) {
        return lines().stream()
                .filter(line -> before.lines[line].tap() != after.lines[line].tap())
                .map(line -> after.lines[line])
                .toList();
    }
}
