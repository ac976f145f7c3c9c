package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.progress.Progress;
import windroom.search.EmotionalSearch;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.Unit;
import windroom.solver.opf.Dispatch;
import windroom.solver.opf.DispatchCheck;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfOutcome;

/** The paper's inner search: SEOA over generators' P and V and the wind taken, with a power flow and penalties. */
final class EmotionalDispatch {
    private static final int POPULATION = 24;
    private static final int ITERATIONS = 500;
    /** Per unit of wind, for each per unit or share by which limits are passed. */
    private static final double PENALTY = 30;

    private final CompiledGrid grid;
    private final OpfCase question;
    /** The range that each axis of the unit cube spans: P and then V or Q of each unit, then P and Q/P of each farm. */
    private final List<Range> axes = new ArrayList<>();

    private final DoubleStream.Builder start = DoubleStream.builder();
    private @Nullable Dispatch bestFeasible;
    private double bestFeasibleCost = Double.POSITIVE_INFINITY;
    private Limit lastBroken = Limit.COLLAPSE;

    private EmotionalDispatch(CompiledGrid grid, OpfCase question) {
        this.grid = grid;
        this.question = question;
        double reachPu = 3 * Math.max(1, Math.abs(grid.totalLoadPu()));
        for (Unit unit : grid.units) {
            Generator own = unit.generator();
            addAxis(
                    own.pLimitsMw().min() / grid.baseMva,
                    own.pLimitsMw().max() / grid.baseMva,
                    reachPu,
                    question.loadScale() * own.pMw() / grid.baseMva);
            if (own.control() == Generator.Control.FIXED) {
                addAxis(
                        own.qLimitsMvar().min() / grid.baseMva,
                        own.qLimitsMvar().max() / grid.baseMva,
                        reachPu,
                        own.qMvar() / grid.baseMva);
            } else {
                boolean held = own.plant() == Generator.Plant.EXTERNAL_GRID;
                addAxis(
                        held ? own.voltagePu() : grid.minVoltagePu(unit.node()),
                        held ? own.voltagePu() : grid.maxVoltagePu(unit.node()),
                        1.2,
                        own.voltagePu());
            }
        }
        for (int farm = 0; farm < question.farms().size(); farm++) {
            int node = question.farms().get(farm).node();
            double outletPu = Arrays.stream(grid.lines)
                            .filter(line -> line.from() == node || line.to() == node)
                            .mapToDouble(Line::ratingPu)
                            .sum()
                    + Math.abs(question.loadScale() * grid.loadPPu[node]);
            addAxis(0, Math.min(outletPu, question.availablePu().get(farm)), reachPu, 0);
            addAxis(
                    question.farms().get(farm).qPerP().min(),
                    question.farms().get(farm).qPerP().max(),
                    10,
                    0);
        }
    }

    private void addAxis(double least, double most, double reach, double wish) {
        var range = new Range(Double.isFinite(least) ? least : -reach, Double.isFinite(most) ? most : reach);
        axes.add(range);
        start.add(
                range.max() > range.min()
                        ? Math.max(0, Math.min(1, (wish - range.min()) / (range.max() - range.min())))
                        : 0);
    }

    /** Only a dispatch that keeps every limit counts. The random numbers depend on the seed and the question alone. */
    static OpfOutcome solve(CompiledGrid grid, OpfCase question, long seed, Progress progress) {
        var search = new EmotionalDispatch(grid, question);
        long own = 31 * seed + Objects.hash(question.loadScale(), question.farms(), question.availablePu());
        requireNonNull(new EmotionalSearch(search.start.build().toArray(), POPULATION, own)
                .minimise(search::cost, ITERATIONS, progress));
        return search.bestFeasible == null
                ? new OpfOutcome.NotConverged(ITERATIONS)
                : new OpfOutcome.Optimal(
                        ITERATIONS,
                        search.bestFeasible,
                        Collections.nCopies(question.farms().size(), 0.0),
                        List.of(search.lastBroken));
    }

    private double cost(double[] point) {
        int units = grid.units.size();
        IntToDoubleFunction value = axis -> axes.get(axis).min()
                + point[axis] * (axes.get(axis).max() - axes.get(axis).min());
        Optional<DispatchCheck.Balanced> solved = DispatchCheck.balance(
                grid,
                question,
                IntStream.range(0, 2 * units).mapToDouble(value).toArray(),
                IntStream.range(2 * units, axes.size()).mapToDouble(value).toArray());
        if (solved.isEmpty()) {
            return Double.MAX_VALUE;
        }
        Dispatch dispatch = solved.get().dispatch();
        DispatchCheck check = solved.get().check();
        double cost = 1.001 * dispatch.lossesPu(grid, question) - dispatch.totalWindPu();
        if (check.worstExcess() <= DispatchCheck.TOLERANCE / 10 && cost < bestFeasibleCost) {
            bestFeasible = dispatch;
            bestFeasibleCost = cost;
        }
        lastBroken = Objects.requireNonNullElse(check.worstLimit(), lastBroken);
        return cost + PENALTY * check.totalExcess();
    }
}
