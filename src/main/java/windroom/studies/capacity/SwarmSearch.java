package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import windroom.collect.Lists;
import windroom.economics.Finance;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.Turbine;
import windroom.search.Maximiser;
import windroom.search.ParticleSwarm;
import windroom.year.Yield;

/**
 * The paper's outer search. For each farm, a particle has three coordinates: the bus, the type, and the size as a share
 * of what that bus takes.
 */
final class SwarmSearch {
    /**
     * @param plan the best run's
     * @param ownBenefit as the inner search valued it
     * @param runs the steps of each seed
     */
    record Outcome(List<PlannedFarm> plan, double ownBenefit, List<List<Maximiser.Step>> runs) {}

    private static final double SMALLEST_LARGEST_SHARE = 2;

    private final PlanProblem problem;
    private final Valuer valuer;
    private final double largestShare;
    private final Map<List<PlannedFarm>, Double> benefits = new HashMap<>();
    private final Map<String, List<Turbine>> typesByMerit = new HashMap<>();

    SwarmSearch(DirectSearch direct, long seed, Progress progress) {
        problem = direct.problem;
        // Where every scenario needs a search of its own, SEOA can afford only the paper's few.
        boolean few = sites() > 1
                || problem.candidates.stream()
                        .anyMatch(bus -> problem.study.machineAt(bus).dependsOnRating());
        valuer = problem.study.get(PlanTerm.SEARCH) != PlanSearch.PSO_SEOA
                ? direct.valuer
                : new Valuer(
                        problem,
                        PlanYears.heuristic(problem, few ? Binning.PAPER : problem.study.get(PlanTerm.BINNING), seed),
                        progress);
        // Dear energy makes it pay to build far beyond the limit. A farm's sales can never pass its limit's.
        Finance finance = problem.finance;
        double cheapestPerMw = problem.inputs.turbines().stream()
                .mapToDouble(type -> finance.recoveryFactor() * type.capitalPerMw() + type.upkeepPerMwYear())
                .min()
                .orElseThrow();
        largestShare = Math.max(
                SMALLEST_LARGEST_SHARE,
                Math.min(20, 0.4 * StatUtils.mean(problem.year.prices) * Finance.HOURS_PER_YEAR / cheapestPerMw));
    }

    private int sites() {
        return Math.min(problem.study.get(PlanTerm.MOST_SITES), problem.candidates.size());
    }

    /** By what a MW earns uncurtailed, so that a small move along the axis is a small change in worth. */
    private List<Turbine> rankTypes(String bus) {
        return Lists.sortedBy(problem.typesAt(bus), type -> {
            double mwh = type.ratedMw()
                    * Finance.HOURS_PER_YEAR
                    * problem.inputs.windAt(bus).capacityFactor(type)
                    * problem.inputs.rules().yieldShare();
            return problem.value(
                                    List.of(problem.farm(bus, type, 0)),
                                    List.of(new Yield(mwh, mwh, mwh * StatUtils.mean(problem.year.prices))),
                                    null)
                            .netBenefit()
                    / type.ratedMw();
        });
    }

    private static <T> T pick(List<T> options, double coordinate) {
        return options.get(Math.min(options.size() - 1, (int) (coordinate * options.size())));
    }

    /** With several farms, one that rounds to no turbine is not built. */
    private List<PlannedFarm> plan(double[] particle) {
        List<String> free = new ArrayList<>(problem.candidates);
        List<PlannedFarm> farms = new ArrayList<>();
        for (int site = 0; site < sites(); site++) {
            String bus = sites() == problem.candidates.size() ? free.get(0) : pick(free, particle[3 * site]);
            free.remove(bus);
            Turbine type = pick(typesByMerit.computeIfAbsent(bus, this::rankTypes), particle[3 * site + 1]);
            double mw = particle[3 * site + 2] * largestShare * Math.max(type.ratedMw(), valuer.largestMw(bus));
            if (mw >= type.ratedMw() / 2 || (farms.isEmpty() && site == sites() - 1)) {
                farms.add(problem.farm(bus, type, mw));
            }
        }
        return farms.stream()
                .sorted(Comparator.comparingInt(farm -> problem.candidates.indexOf(farm.bus())))
                .toList();
    }

    /** The seeds advance together, and the listener hears of each iteration. */
    Outcome run(long seed, Progress progress, Consumer<List<List<Maximiser.Step>>> listener) {
        int iterations = problem.study.get(PlanTerm.ITERATIONS);
        List<ParticleSwarm> swarms = Lists.byIndex(
                problem.study.get(PlanTerm.SEEDS),
                run -> new ParticleSwarm(3 * sites(), problem.study.get(PlanTerm.PARTICLES), iterations, seed + run));
        for (int iteration = 0; iteration < iterations; iteration++) {
            progress.report(
                    (double) iteration / iterations, "Swarm, iteration " + (iteration + 1) + " of " + iterations);
            swarms.forEach(swarm ->
                    swarm.iterate(particles -> value(Lists.map(particles, this::plan), progress.quiet())));
            listener.accept(Lists.map(swarms, ParticleSwarm::steps));
        }
        List<PlannedFarm> best = swarms.stream()
                .map(swarm -> plan(swarm.best()))
                .max(Comparator.comparingDouble(plan -> benefits.getOrDefault(plan, 0.0)))
                .orElseThrow();
        return new Outcome(best, benefits.getOrDefault(best, 0.0), Lists.map(swarms, ParticleSwarm::steps));
    }

    private List<Double> value(List<List<PlannedFarm>> plans, Progress progress) {
        List<List<PlannedFarm>> fresh = plans.stream()
                .distinct()
                .filter(plan -> !benefits.containsKey(plan))
                .toList();
        List<Double> found = progress.inParallel(
                "", fresh, (plan, inner) -> valuer.value(plan, inner).merit());
        IntStream.range(0, fresh.size()).forEach(index -> benefits.put(fresh.get(index), found.get(index)));
        return Lists.map(plans, plan -> benefits.getOrDefault(plan, 0.0));
    }
}
