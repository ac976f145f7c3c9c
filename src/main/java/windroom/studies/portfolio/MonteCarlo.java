package windroom.studies.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.grid.Element;
import windroom.operation.Operator;
import windroom.operation.limits.Criteria;
import windroom.operation.limits.FlowOutcome;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.search.Pareto;
import windroom.solver.Limit;

/** How often a mix really breaks each constraint, by AC power flows. Every mix meets the same draws, once. */
final class MonteCarlo {
    /**
     * For voltage and loading, the share of draws at the bus or branch where it is highest.
     *
     * @param nearest the limit whose rate is highest for its accepted chance
     */
    record Checked(Mix mix, Map<Risk, Double> rates, List<Risk> broken, String nearest) implements Pareto.Point {
        @Override
        public double cost() {
            return mix.cost();
        }

        @Override
        public double gain() {
            return mix.gain();
        }

        boolean holds() {
            return broken.isEmpty();
        }
    }

    /** Where a risk is counted: at a bus, on a branch, or for the whole network. */
    private record Place(@Nullable Risk risk, @Nullable Element element) {}

    /** In how many draws a place breaks a limit, with the first such limit. */
    private record Count(int draws, String limit) {
        Count plus(Count other) {
            return new Count(draws + other.draws, limit);
        }
    }

    static final String SWITCHGEAR = "the rating of the switchgear";

    /** Counts against every bus and branch. */
    private static final Place NO_POWER_FLOW = new Place(null, null);
    /** Draws are shared among the threads in runs of so many. */
    private static final int RUN = 100;
    /** A first look takes so many draws. */
    private static final int GLANCE = 300;

    private final Siting siting;
    private final List<Situation> draws;
    private final Map<List<Integer>, Checked> known = new HashMap<>();

    MonteCarlo(Siting siting, long seed) {
        this.siting = siting;
        draws = siting.weather.draws(siting.terms.get(PortfolioTerm.DRAWS), seed);
    }

    List<Checked> check(List<Mix> mixes, Progress progress) {
        check(Lists.filter(mixes, mix -> !known.containsKey(mix.genes())), draws, progress)
                .forEach(point -> known.put(point.mix.genes(), point));
        return Lists.map(mixes, mix -> requireNonNull(known.get(mix.genes())));
    }

    /** Those that a first look does not put clearly over a limit: by two standard errors. */
    List<Mix> plausible(List<Mix> mixes, Progress progress) {
        int count = Math.min(GLANCE, draws.size());
        return check(mixes, draws.subList(0, count), progress).stream()
                .filter(point -> point.broken.stream().allMatch(risk -> {
                    double chance = siting.terms.share(risk.limit);
                    return requireNonNull(point.rates.get(risk))
                            <= chance + 2 * Math.sqrt(chance * (1 - chance) / count);
                }))
                .map(Checked::mix)
                .toList();
    }

    private List<Checked> check(List<Mix> mixes, List<Situation> some, Progress progress) {
        if (mixes.isEmpty()) {
            return List.of();
        }
        List<List<Map<Place, Count>>> runs = progress.inParallel(
                "Checking the front",
                IntStream.iterate(0, first -> first < some.size(), first -> first + RUN)
                        .boxed()
                        .toList(),
                (first, inner) -> count(mixes, some.subList(first, Math.min(some.size(), first + RUN)), inner));
        return Lists.byIndex(mixes.size(), mix -> {
            Map<Place, Count> counts = new LinkedHashMap<>();
            runs.forEach(run -> run.get(mix).forEach((place, count) -> counts.merge(place, count, Count::plus)));
            return judged(mixes.get(mix), counts, some.size());
        });
    }

    private Checked judged(Mix mix, Map<Place, Count> counts, int drawn) {
        Count collapsed = counts.getOrDefault(NO_POWER_FLOW, new Count(0, ""));
        Function<Risk, Count> worst = risk -> {
            Count own = counts.entrySet().stream()
                    .filter(place -> place.getKey().risk == risk)
                    .map(Map.Entry::getValue)
                    .max(Comparator.comparingInt(Count::draws))
                    .orElse(new Count(0, ""));
            return risk == Risk.LOSS_OF_LOAD
                    ? own
                    : own.draws >= collapsed.draws ? own.plus(collapsed) : collapsed.plus(own);
        };
        Map<Risk, Double> rates = Arrays.stream(Risk.values())
                .collect(Collectors.toMap(risk -> risk, risk -> (double) worst.apply(risk).draws / drawn));
        ToDoubleFunction<Risk> used = risk -> requireNonNull(rates.get(risk)) / siting.terms.share(risk.limit);
        Count nearest = worst.apply(Collections.max(List.of(Risk.values()), Comparator.comparingDouble(used)));
        return new Checked(
                mix,
                rates,
                Arrays.stream(Risk.values())
                        .filter(risk -> requireNonNull(rates.get(risk)) > siting.terms.share(risk.limit))
                        .toList(),
                nearest.draws == 0 ? "none is broken in any draw" : nearest.limit);
    }

    /** For each mix, how many of the draws break a limit at each place. */
    private List<Map<Place, Count>> count(List<Mix> mixes, List<Situation> some, Progress progress) {
        List<List<Optional<Operator>>> operators =
                Lists.map(some, draw -> Lists.byIndex(siting.edges(), edge -> siting.operator(draw, edge)));
        return mixes.stream()
                .map(mix -> {
                    List<Siting.Placed> units = siting.units(mix.genes());
                    double[] installedMw = siting.installedMw(units);
                    Map<Place, Count> counts = new LinkedHashMap<>();
                    if (!siting.faultLevelsAllow(units)) {
                        counts.put(new Place(Risk.LOADING, null), new Count(some.size(), SWITCHGEAR));
                        return counts;
                    }
                    for (int draw = 0; draw < some.size(); draw++) {
                        progress.checkCancelled();
                        if (siting.surplusMw(installedMw, some.get(draw)) < 0) {
                            add(counts, new Place(Risk.LOSS_OF_LOAD, null), () -> "the chance of loss of load");
                        }
                        // A draw counts once at a place, whichever edge breaks it.
                        Set<Place> seen = new HashSet<>();
                        for (Optional<Operator> edge : operators.get(draw)) {
                            Optional<FlowOutcome> flow = siting.flow(edge, units, some.get(draw));
                            flow.ifPresent(solved -> addBroken(counts, solved, seen));
                            if (flow.isEmpty() && seen.add(NO_POWER_FLOW)) {
                                add(counts, NO_POWER_FLOW, Limit.COLLAPSE::text);
                            }
                        }
                    }
                    return counts;
                })
                .toList();
    }

    private static void add(Map<Place, Count> counts, Place place, Supplier<String> limit) {
        counts.compute(
                place,
                (any, count) -> count == null ? new Count(1, limit.get()) : new Count(count.draws + 1, count.limit));
    }

    private void addBroken(Map<Place, Count> counts, FlowOutcome flow, Set<Place> seen) {
        Criteria criteria = flow.criteria;
        boolean allowsBroken = siting.terms.get(PortfolioTerm.ALLOWS_BROKEN);
        for (int index = 0; index < criteria.size(); index++) {
            int limit = index;
            if (allowsBroken ? flow.excess(limit) > 0 : flow.value(limit) > criteria.bound(limit)) {
                var place = new Place(Risk.of(criteria.kind(limit)), criteria.element(limit));
                if (seen.add(place)) {
                    add(counts, place, () -> criteria.stated(limit).text());
                }
            }
        }
    }
}
