package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import windroom.input.Require;
import windroom.operation.Plant;
import windroom.progress.Progress;
import windroom.solver.Farm;

/** The most that each candidate takes on its own in each month, with the farm sized to its output. */
final class BusLimits {
    /** A month's limit at one bus, with the OPF that found it. */
    record MonthLimit(double mw, Dispatcher.Answer answer) {}

    private record Job(String bus, int month) {}

    private static final int STEPS = 12;

    private final PlanProblem problem;
    private final Map<Job, MonthLimit> limits = new HashMap<>();

    BusLimits(PlanProblem problem, Progress progress) {
        this.problem = problem;
        List<Job> jobs = problem.candidates.stream()
                .flatMap(bus -> problem.solvedMonths().stream().map(month -> job(bus, month)))
                .distinct()
                .toList();
        List<MonthLimit> found = progress.inParallel("Monthly limits of the candidates", jobs, this::stepUp);
        IntStream.range(0, jobs.size()).forEach(index -> limits.put(jobs.get(index), found.get(index)));
    }

    /** Months that are alike share the first one's limit. */
    private Job job(String bus, int month) {
        return new Job(bus, problem.months.indexOf(problem.months.get(month)));
    }

    MonthLimit at(String bus, int month) {
        return requireNonNull(limits.get(job(bus, month)));
    }

    double largestMw(String bus) {
        return problem.solvedMonths().stream()
                .mapToDouble(month -> at(bus, month).mw())
                .max()
                .orElseThrow();
    }

    /**
     * The feasible injections can have holes, and a farm cannot jump one on its way up. So the OPF's maximum only sets
     * the length of the steps, and the limit is where the network first stops taking all that it is offered.
     */
    private MonthLimit stepUp(Job job, Progress progress) {
        List<Farm> farm = List.of(
                Plant.sizedToOutput(job.bus, problem.study.machineAt(job.bus)).farm(problem.grid));
        DoubleFunction<Dispatcher.Answer> offer =
                mw -> problem.dispatcher.offer(job.month, farm, new double[] {mw}, progress);
        Dispatcher.Answer most = offer.apply(Double.POSITIVE_INFINITY);
        if (problem.isHeuristic()) {
            return new MonthLimit(most.totalMw(), most);
        }
        double loadMw = Math.abs(problem.grid.totalLoadPu()) * problem.grid.baseMva;
        double stepMw = Math.max(1e-3, most.isSolved() ? most.totalMw() : loadMw) / (STEPS - 0.5);
        double takenMw = 0;
        for (int step = 1; ; step++) {
            double offeredMw = takenMw + Math.max(stepMw, takenMw / STEPS);
            Dispatcher.Answer answer = offer.apply(offeredMw);
            if (!answer.takesAll()) {
                return new MonthLimit(Math.max(takenMw, answer.totalMw()), answer);
            }
            Double mostMw = problem.study.rulesAt(job.bus).mostMw();
            if (mostMw != null && offeredMw >= mostMw) {
                return new MonthLimit(offeredMw, answer);
            }
            Require.that(
                    step < 20 * STEPS,
                    "candidate bus " + job.bus,
                    "takes wind without any limit, so no plan is best; give it a size limit, the slack a minimum output or the branches a rating");
            takenMw = offeredMw;
        }
    }
}
