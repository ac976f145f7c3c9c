package windroom.solver.opf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;

/** Solves AC OPFs on one grid, from any thread. An answer depends on its question alone. */
public final class OptimalPowerFlow {
    /** An elastic optimum that misses the balances by more than this, in all, counts as infeasible. */
    private static final double INFEASIBLE_PU = 1e-5;

    private static final int MOST_LAYOUTS = 16;

    /** What decides the pattern of the KKT matrix. */
    private record Structure(
            int nodes,
            int dependentLoads,
            boolean costs,
            boolean reserve,
            List<Integer> farmNodes,
            boolean held,
            List<Integer> freeTaps) {}

    private final CompiledGrid grid;
    private final Map<Structure, KktLayout> layouts;

    public OptimalPowerFlow(CompiledGrid grid) {
        this(grid, new ConcurrentHashMap<>());
    }

    private OptimalPowerFlow(CompiledGrid grid, Map<Structure, KktLayout> layouts) {
        this.grid = grid;
        this.layouts = layouts;
    }

    /** For the same grid with its taps elsewhere or other loads, or for one part of it. */
    public OptimalPowerFlow on(CompiledGrid sibling) {
        return new OptimalPowerFlow(sibling, layouts);
    }

    /** For callers that have a way out, and need not know why there is no optimum. */
    public Optional<OpfOutcome.Optimal> solveOnce(OpfCase question, Progress progress) {
        return PieceSearch.isNeeded(question)
                ? pieceSearch(question, progress).run()
                : solveSmoothOnce(question, progress);
    }

    private PieceSearch pieceSearch(OpfCase question, Progress progress) {
        HeldDispatch held = question.held();
        Optional<double[]> voltagesPu = held != null
                ? Optional.of(held.flow().state.vmPu)
                : solveSmoothOnce(question.withWind(List.of(), List.of()), progress)
                        .map(optimal -> optimal.dispatch().voltagesPu);
        return new PieceSearch(
                question,
                node -> voltagesPu.map(all -> all[node]).orElse(1.0),
                smooth -> solveSmoothOnce(smooth, progress));
    }

    private Optional<OpfOutcome.Optimal> solveSmoothOnce(OpfCase question, Progress progress) {
        progress.checkCancelled();
        return ReducedSearch.solve(grid, question)
                .map(found -> Optional.of(found)
                        .filter(OpfOutcome.Optimal.class::isInstance)
                        .map(OpfOutcome.Optimal.class::cast))
                .orElseGet(() -> byInteriorPoint(question, progress));
    }

    Optional<OpfOutcome.Optimal> byInteriorPoint(OpfCase question, Progress progress) {
        var program = new AcProgram(grid, question);
        if (program.variables.boundsCross()) {
            return Optional.empty();
        }
        double[] start = program.variables.start();
        var solver = new InteriorPoint(program, layout(question, program, start), start);
        return solver.run(InteriorPoint.Pace.MEHROTRA, progress)
                ? Optional.of(optimal(question, program, solver, solver.iterations()))
                : Optional.empty();
    }

    public CompiledGrid grid() {
        return grid;
    }

    public OpfOutcome solve(OpfCase question, Progress progress) {
        if (!PieceSearch.isNeeded(question)) {
            return solveSmooth(question, progress);
        }
        PieceSearch search = pieceSearch(question, progress);
        Optional<OpfOutcome.Optimal> found = search.run();
        if (found.isPresent()) {
            return found.get();
        }
        // An optimum that only the patient solve finds may lie at the end of its piece, and so be too low.
        OpfOutcome diagnosed = solveSmooth(search.atTheStart(), progress);
        return diagnosed instanceof OpfOutcome.Optimal
                ? new OpfOutcome.NotConverged(diagnosed.iterations())
                : diagnosed;
    }

    private OpfOutcome solveSmooth(OpfCase question, Progress progress) {
        var program = new AcProgram(grid, question);
        if (program.variables.boundsCross()) {
            return new OpfOutcome.Infeasible(0, program.variables.crossedLimits());
        }
        double[] start = program.variables.start();
        KktLayout layout = layout(question, program, start);
        int iterations = 0;
        for (InteriorPoint.Pace pace : InteriorPoint.Pace.values()) {
            var solver = new InteriorPoint(program, layout, start);
            boolean solved = solver.run(pace, progress);
            iterations += solver.iterations();
            if (solved) {
                return optimal(question, program, solver, iterations);
            }
        }
        return diagnose(question, program, layout, iterations, progress);
    }

    private KktLayout layout(OpfCase question, AcProgram program, double[] start) {
        if (layouts.size() > MOST_LAYOUTS) {
            layouts.clear();
        }
        var structure = new Structure(
                grid.nodeCount,
                grid.dependentLoads.length,
                question.goal() == OpfCase.Goal.LEAST_COST,
                question.reserveShare() > 0,
                question.farms().stream().map(Farm::node).toList(),
                question.held() != null,
                question.freeTaps());
        return layouts.computeIfAbsent(structure, unused -> new KktLayout(program, start));
    }

    /** The elastic solve shows a conflict, or gives a feasible point to try again from. */
    private OpfOutcome diagnose(OpfCase question, AcProgram program, KktLayout layout, int spent, Progress progress) {
        int iterations = spent;
        var elastic = new ElasticProgram(program);
        double[] elasticStart = elastic.start(program.variables.start());
        var elasticLayout = new KktLayout(elastic, elasticStart);
        for (InteriorPoint.Pace pace : InteriorPoint.Pace.values()) {
            var search = new InteriorPoint(elastic, elasticLayout, elasticStart);
            boolean settled = search.run(pace, progress);
            iterations += search.iterations();
            if (settled && search.objective() > INFEASIBLE_PU) {
                return new OpfOutcome.Infeasible(iterations, program.binding(search));
            }
            if (search.objective() <= INFEASIBLE_PU) {
                var start = new double[program.variables()];
                Arrays.setAll(
                        start, i -> InteriorPoint.inside(search.x[i], program.lower()[i], program.upper()[i], 1e-3));
                var solver = new InteriorPoint(program, layout, start);
                boolean solved = solver.run(pace, progress);
                iterations += solver.iterations();
                if (solved) {
                    return optimal(question, program, solver, iterations);
                }
            }
        }
        return new OpfOutcome.NotConverged(iterations);
    }

    private OpfOutcome.Optimal optimal(OpfCase question, AcProgram program, InteriorPoint solver, int iterations) {
        int farms = question.farms().size();
        double[] slopes = farms == 0
                ? new double[0]
                : solver.slopesOfSum(
                        IntStream.range(0, farms).map(program.variables::farmP).toArray());
        return new OpfOutcome.Optimal(
                iterations,
                new Dispatch(grid, farms, program.variables, solver.x),
                Arrays.stream(slopes).boxed().toList(),
                program.binding(solver));
    }
}
