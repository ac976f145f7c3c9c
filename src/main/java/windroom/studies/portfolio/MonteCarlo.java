package windroom.studies.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import org.jspecify.annotations.Nullable;
import windroom.grid.Element;
import windroom.operation.Criteria;
import windroom.operation.FlowOutcome;
import windroom.operation.Operator;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.search.Pareto;

/** How often a mix really breaks each constraint, by AC power flows. Every mix meets the same draws. */
final class MonteCarlo {
    /** For voltage and loading, the share of draws at the bus or branch where it is highest. */
    record Checked(Mix mix, Map<Risk, Double> rates, List<Risk> broken) implements Pareto.Point {
        @Override
        public double cost() {
            return mix.cost();
        }

        @Override
        public double gain() {
            return mix.gain();
        }
    }

    /** Where a risk is counted: at a bus, on a branch, or for the whole network. */
    private record Place(@Nullable Risk risk, @Nullable Element element) {}

    /** Counts against every bus and branch. */
    private static final Place NO_POWER_FLOW = new Place(null, null);
    /** Draws are shared among the threads in runs of so many. */
    private static final int RUN = 100;

    private final Siting siting;
    private final List<Situation> draws;

    MonteCarlo(Siting siting, long seed) {
        this.siting = siting;
        var random = new RandomDataGenerator(seed);
        List<double[]> outputs = Stream.generate(() -> siting.weather.draw(random))
                .limit(siting.terms.whole(PortfolioTerm.DRAWS))
                .toList();
        draws = outputs.stream()
                .map(weather -> Siting.draw(
                        weather,
                        Math.max(0, 1 + siting.terms.share(PortfolioTerm.LOAD_SPREAD) * random.nextGaussian())))
                .toList();
    }

    List<Checked> check(List<Mix> mixes, Progress progress) {
        List<List<Map<Place, Integer>>> runs = progress.inParallel(
                "Checking the front",
                IntStream.iterate(0, first -> first < draws.size(), first -> first + RUN)
                        .boxed()
                        .toList(),
                (first, inner) -> count(mixes, draws.subList(first, Math.min(draws.size(), first + RUN)), inner));
        return IntStream.range(0, mixes.size())
                .mapToObj(mix -> {
                    Map<Place, Integer> counts = new HashMap<>();
                    runs.forEach(
                            run -> run.get(mix).forEach((place, count) -> counts.merge(place, count, Integer::sum)));
                    Map<Risk, Double> rates = Arrays.stream(Risk.values())
                            .collect(Collectors.toMap(
                                    risk -> risk,
                                    risk -> (double) (counts.entrySet().stream()
                                                            .filter(place -> place.getKey().risk == risk)
                                                            .mapToInt(Map.Entry::getValue)
                                                            .max()
                                                            .orElse(0)
                                                    + (risk == Risk.LOSS_OF_LOAD
                                                            ? 0
                                                            : counts.getOrDefault(NO_POWER_FLOW, 0)))
                                            / draws.size()));
                    return new Checked(
                            mixes.get(mix),
                            rates,
                            Arrays.stream(Risk.values())
                                    .filter(risk -> requireNonNull(rates.get(risk)) > siting.terms.share(risk.limit))
                                    .toList());
                })
                .toList();
    }

    /** For each mix, how many of the draws break a limit at each place. */
    private List<Map<Place, Integer>> count(List<Mix> mixes, List<Situation> some, Progress progress) {
        List<Optional<Operator>> operators = some.stream().map(siting::operator).toList();
        return mixes.stream()
                .map(mix -> {
                    List<Siting.Placed> units = siting.units(mix.genes());
                    double[] installedMw = siting.installedMw(units);
                    Map<Place, Integer> counts = new HashMap<>();
                    for (int draw = 0; draw < some.size(); draw++) {
                        progress.checkCancelled();
                        counts.merge(
                                new Place(Risk.LOSS_OF_LOAD, null),
                                siting.surplusMw(installedMw, some.get(draw)) < 0 ? 1 : 0,
                                Integer::sum);
                        siting.flow(operators.get(draw), units, some.get(draw))
                                .map(MonteCarlo::broken)
                                .orElse(Set.of(NO_POWER_FLOW))
                                .forEach(place -> counts.merge(place, 1, Integer::sum));
                    }
                    return counts;
                })
                .toList();
    }

    private static Set<Place> broken(FlowOutcome flow) {
        Criteria criteria = flow.criteria;
        return IntStream.range(0, criteria.size())
                .filter(limit -> flow.value(limit) > criteria.bound(limit))
                .mapToObj(limit -> new Place(Risk.of(criteria.kind(limit)), criteria.element(limit)))
                .collect(Collectors.toSet());
    }
}
