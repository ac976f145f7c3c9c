package windroom.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import windroom.operation.limits.Baselines;
import windroom.operation.limits.Criterion;
import windroom.operation.limits.FoldedCriterion;
import windroom.solver.CompiledGrid;
import windroom.solver.DependentLoad;
import windroom.solver.Limit;
import windroom.solver.Loads;
import windroom.solver.feeder.Bounds;
import windroom.solver.feeder.Equivalents;
import windroom.solver.feeder.Span;
import windroom.solver.flow.SetPoints;

/** Some nodes of a solved situation, with all the trees that hang on them as their equivalents. */
final class ReducedGrid {
    private ReducedGrid() {}

    /**
     * Empty where the equivalents do not leave the part where the whole grid was.
     *
     * @param kept the core, and with any other node its parent
     * @param families by a kind of limit: the equivalents under the limits that are measured from the same baseline
     * @param names of the causes in their spans
     */
    static Optional<Operator> of(
            Operator whole, IntPredicate kept, Map<Limit.Kind, Equivalents> families, IntFunction<Limit> names) {
        CompiledGrid grid = whole.grid();
        int[] nodes = IntStream.range(0, grid.nodeCount).filter(kept).toArray();
        var nodeInPart = new int[grid.nodeCount];
        Arrays.fill(nodeInPart, -1);
        SetPoints setPoints = whole.before.setPoints;
        Equivalents any = families.values().iterator().next();
        var pPu = new double[nodes.length];
        var qPu = new double[nodes.length];
        List<DependentLoad> dependent = new ArrayList<>();
        for (int own = 0; own < nodes.length; own++) {
            nodeInPart[nodes[own]] = own;
            Equivalents.Folded folded = any.folded(nodes[own], kept, own);
            pPu[own] = setPoints.loadScale * grid.loadPPu[nodes[own]] + folded.pPu();
            qPu[own] = setPoints.loadScale * grid.loadQPu[nodes[own]] + folded.qPu();
            if (!folded.span().equals(Span.ANY)) {
                dependent.add(folded.dependence());
            }
        }
        Arrays.stream(grid.dependentLoads)
                .filter(load -> kept.test(load.node()))
                .forEach(load -> dependent.add(load.scaledAt(nodeInPart[load.node()], setPoints.loadScale)));
        CompiledGrid part = grid.part(nodes, nodeInPart, new Loads(pPu, qPu, dependent.toArray(DependentLoad[]::new)));
        int[] units = IntStream.range(0, grid.units.size())
                .filter(unit -> kept.test(grid.units.get(unit).node()))
                .toArray();
        List<Criterion> outside = new ArrayList<>();
        families.forEach((kind, trees) ->
                outside.add(new FoldedCriterion(part, kind, edges(whole, nodes, kept, kind, trees), names)));
        Operator operator = whole.on(
                part,
                new SetPoints(part, 1, unit -> setPoints.unitPPu[units[unit]], unit -> setPoints.unitQPu[units[unit]]),
                nodes,
                outside);
        return Optional.of(operator)
                .filter(small -> small.trouble().isEmpty()
                        && IntStream.range(0, nodes.length)
                                .allMatch(own ->
                                        Math.abs(small.before.state.vmPu[own] - whole.before.state.vmPu[nodes[own]])
                                                < 1e-6));
    }

    private static List<FoldedCriterion.Edge> edges(
            Operator whole, int[] nodes, IntPredicate kept, Limit.Kind kind, Equivalents trees) {
        Baselines baselines = whole.baselines(whole.before, List.of()).orElseThrow();
        List<FoldedCriterion.Edge> edges = new ArrayList<>();
        for (int own = 0; own < nodes.length; own++) {
            Span span = trees.folded(nodes[own], kept, own).span();
            double fromPu = baselines.of(kind, nodes[own]);
            // Where an equivalent ends is no change of voltage, and the plain family has that.
            if (!span.equals(Span.ANY) && !(kind.isVoltageChange() && span.highestCause() == Bounds.UNKNOWN)) {
                edges.add(new FoldedCriterion.Edge(own, 1, span.highestPu() - fromPu, span.highestCause()));
            }
            if (!span.equals(Span.ANY) && !(kind.isVoltageChange() && span.lowestCause() == Bounds.UNKNOWN)) {
                edges.add(new FoldedCriterion.Edge(own, -1, span.lowestPu() - fromPu, span.lowestCause()));
            }
        }
        return edges;
    }
}
