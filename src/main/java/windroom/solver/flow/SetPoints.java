package windroom.solver.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Unit;

/** What each node holds in one power flow. Injections are positive into the network. */
public final class SetPoints {
    /** A farm and what it is told to deliver. */
    public static final class Wind {
        public final Farm farm;
        public double pPu;
        public double qPerP;

        public Wind(Farm farm, double pPu, double qPerP) {
            this.farm = farm;
            this.pPu = pPu;
            this.qPerP = qPerP;
        }
    }

    private static final RemoteGroup[] NO_GROUPS = {};

    /** Generation less load, without the plants that follow a reactive law. At a slack, the load and the other units alone. */
    public final double[] pPu;
    /** The same without the units that regulate. */
    public final double[] qPu;
    /** NaN where no unit regulates. */
    public final double[] voltagePu;
    /** The summed limits of the units that regulate. */
    public final double[] qMinPu;

    public final double[] qMaxPu;
    public final double loadScale;
    /** By the grid's units; NaN for one that is off. */
    public final double[] unitPPu;

    /** By the grid's units; it counts only for one at a fixed Q. */
    public final double[] unitQPu;

    public final RemoteGroup[] remoteGroups;

    private final List<Wind> byLaw = new ArrayList<>();

    /** With every generator at its own set points. */
    public SetPoints(CompiledGrid grid, double loadScale) {
        this(grid, loadScale, unit -> grid.units.get(unit).generator().pMw() / grid.baseMva);
    }

    /** With each unit at the given output, or off where that is NaN, and otherwise at its own set points. */
    public SetPoints(CompiledGrid grid, double loadScale, IntToDoubleFunction outputPu) {
        this(grid, loadScale, outputPu, unit -> grid.units.get(unit).generator().qMvar() / grid.baseMva);
    }

    /** The same with the Q of those that do not regulate. */
    public SetPoints(CompiledGrid grid, double loadScale, IntToDoubleFunction outputPu, IntToDoubleFunction unitQPu) {
        this(
                grid,
                loadScale,
                outputPu,
                unitQPu,
                unit -> grid.units.get(unit).generator().voltagePu(),
                Unit::heldNode);
    }

    /** With set points given for each of the grid's units, by its index. Each voltage is that of the unit's own node. */
    public SetPoints(
            CompiledGrid grid,
            double loadScale,
            IntToDoubleFunction outputPu,
            IntToDoubleFunction unitQPu,
            IntToDoubleFunction unitVoltagePu) {
        this(grid, loadScale, outputPu, unitQPu, unitVoltagePu, Unit::node);
    }

    private SetPoints(
            CompiledGrid grid,
            double loadScale,
            IntToDoubleFunction outputPu,
            IntToDoubleFunction unitQPu,
            IntToDoubleFunction unitVoltagePu,
            ToIntFunction<Unit> heldNode) {
        this.loadScale = loadScale;
        pPu = new double[grid.nodeCount];
        qPu = new double[grid.nodeCount];
        Arrays.setAll(pPu, node -> -loadScale * grid.loadPPu[node]);
        Arrays.setAll(qPu, node -> -loadScale * grid.loadQPu[node]);
        unitPPu = new double[grid.units.size()];
        Arrays.setAll(unitPPu, outputPu);
        this.unitQPu = new double[unitPPu.length];
        Arrays.setAll(this.unitQPu, unitQPu);
        voltagePu = new double[grid.nodeCount];
        Arrays.fill(voltagePu, Double.NaN);
        qMinPu = new double[grid.nodeCount];
        qMaxPu = new double[grid.nodeCount];
        Set<Integer> heldFromAfar = new TreeSet<>();
        for (int unit = 0; unit < grid.units.size(); unit++) {
            if (Double.isNaN(unitPPu[unit])) {
                continue;
            }
            Farm law = grid.units.get(unit).law();
            if (law != null) {
                byLaw.add(new Wind(law, unitPPu[unit], 0));
                continue;
            }
            int node = grid.units.get(unit).node();
            Generator generator = grid.units.get(unit).generator();
            boolean slack = generator.control() == Generator.Control.SLACK;
            pPu[node] += slack ? 0 : unitPPu[unit];
            if (generator.control() == Generator.Control.FIXED) {
                qPu[node] += this.unitQPu[unit];
                continue;
            }
            int held = heldNode.applyAsInt(grid.units.get(unit));
            if (held != node) {
                heldFromAfar.add(held);
            }
            // Where units on a node disagree, the last one wins, as in MATPOWER; a slack always does.
            if (slack || !grid.slack[held]) {
                voltagePu[held] = unitVoltagePu.applyAsDouble(unit);
            }
            Range mvar = generator.qLimitsMvarAt(unitPPu[unit] * grid.baseMva);
            qMinPu[held] += mvar.min() / grid.baseMva;
            qMaxPu[held] += mvar.max() / grid.baseMva;
        }
        remoteGroups = heldFromAfar.isEmpty() ? NO_GROUPS : groups(grid, heldFromAfar);
    }

    private RemoteGroup[] groups(CompiledGrid grid, Set<Integer> heldNodes) {
        Map<Integer, List<Integer>> byNode = IntStream.range(0, unitPPu.length)
                .filter(unit -> !Double.isNaN(unitPPu[unit])
                        && grid.units.get(unit).generator().control() != Generator.Control.FIXED)
                .boxed()
                .collect(Collectors.groupingBy(unit -> grid.units.get(unit).heldNode()));
        return heldNodes.stream()
                .map(node -> group(grid, node, requireNonNull(byNode.get(node))))
                .toArray(RemoteGroup[]::new);
    }

    /** The weights are the stated shares, or else the reactive ranges, or else equal. */
    private RemoteGroup group(CompiledGrid grid, int heldNode, List<Integer> units) {
        IntFunction<Range> mvar = unit -> grid.units.get(unit).generator().qLimitsMvarAt(unitPPu[unit] * grid.baseMva);
        IntToDoubleFunction weight = Stream.<IntToDoubleFunction>of(
                        unit -> grid.units.get(unit).generator().remote().sharePercent(),
                        unit -> mvar.apply(unit).max() - mvar.apply(unit).min())
                .filter(way -> units.stream()
                        .mapToDouble(way::applyAsDouble)
                        .allMatch(value -> value > 0 && Double.isFinite(value)))
                .findFirst()
                .orElse(unit -> 1);
        return new RemoteGroup(
                heldNode,
                Lists.map(
                        units,
                        unit -> new RemoteGroup.Member(
                                unit,
                                grid.units.get(unit).node(),
                                weight.applyAsDouble(unit),
                                mvar.apply(unit).min() / grid.baseMva,
                                mvar.apply(unit).max() / grid.baseMva)));
    }

    /** The farms, followed by the existing plants that follow a reactive law. */
    Wind[] withLaws(List<Wind> farms) {
        return (byLaw.isEmpty() ? farms : Lists.joined(farms, byLaw)).toArray(Wind[]::new);
    }

    public boolean regulates(int node) {
        return !Double.isNaN(voltagePu[node]);
    }
}
