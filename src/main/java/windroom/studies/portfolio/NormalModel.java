package windroom.studies.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import windroom.economics.Finance;
import windroom.operation.Criteria;
import windroom.operation.FlowOutcome;
import windroom.operation.Operator;
import windroom.operation.Situation;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.flow.Newton;
import windroom.text.Numbers;

/** Values a mix, and holds it to the chance constraints as if all were normal, with sensitivities at the mean. */
final class NormalModel {
    /** The step of an output or of the load by which a sensitivity is taken. */
    private static final double NUDGE = 0.01;

    private record Excess(double share, Supplier<String> name) {}

    private final Siting siting;
    private final Map<Risk, Double> margins;
    private final double spread;
    private final double costMargin;
    /** The mean with each source nudged, then with the load nudged, and last as it is. */
    private final List<Situation> draws;

    private final List<Optional<Operator>> operators;

    NormalModel(Siting siting, Map<Risk, Double> margins) {
        this.siting = siting;
        this.margins = Map.copyOf(margins);
        spread = siting.terms.share(PortfolioTerm.LOAD_SPREAD);
        costMargin =
                new NormalDistribution().inverseCumulativeProbability(siting.terms.share(PortfolioTerm.CONFIDENCE));
        double[] mean = siting.weather.mean;
        draws = IntStream.rangeClosed(0, mean.length + 1)
                .mapToObj(nudged -> Siting.draw(
                        IntStream.range(0, mean.length)
                                .mapToDouble(source -> mean[source] + (source == nudged ? NUDGE : 0))
                                .toArray(),
                        nudged == mean.length ? 1 + NUDGE : 1))
                .toList();
        operators = draws.stream().map(siting::operator).toList();
    }

    private double margin(Risk risk) {
        return requireNonNull(margins.get(risk));
    }

    Mix value(List<Integer> genes) {
        List<Siting.Placed> units = siting.units(genes);
        double[] installedMw = siting.installedMw(units);
        double variance = siting.weather.covariance(installedMw, installedMw);
        double tonnesPerMw = Finance.HOURS_PER_YEAR * siting.terms.get(PortfolioTerm.CARBON);
        double tonnes = tonnesPerMw
                * IntStream.range(0, installedMw.length)
                        .mapToDouble(source -> installedMw[source] * siting.weather.mean[source])
                        .sum();
        double cost = units.stream()
                        .mapToDouble(unit -> unit.type().costPerYear())
                        .sorted()
                        .sum()
                + siting.terms.get(PortfolioTerm.CREDIT) * (costMargin * tonnesPerMw * Math.sqrt(variance) - tonnes);
        double[] allMw = IntStream.range(0, installedMw.length)
                .mapToDouble(source -> installedMw[source] + siting.existingMw[source])
                .toArray();
        double shortMw = margin(Risk.LOSS_OF_LOAD)
                        * Math.sqrt(siting.weather.covariance(allMw, allMw) + Math.pow(spread * siting.loadMw(), 2))
                - siting.surplusMw(installedMw, draws.get(draws.size() - 1));
        Excess worst = Stream.concat(
                        Stream.of(new Excess(
                                shortMw / Math.max(1e-3, Math.abs(siting.loadMw())),
                                () -> "the chance of loss of load")),
                        networkExcesses(units, allMw))
                .max(Comparator.comparingDouble(Excess::share))
                .orElseThrow();
        return new Mix(genes, Numbers.tidy(cost), Numbers.tidy(tonnes), worst.share, worst.name.get());
    }

    private Stream<Excess> networkExcesses(List<Siting.Placed> units, double[] allMw) {
        IntFunction<Optional<FlowOutcome>> solve = draw -> siting.flow(operators.get(draw), units, draws.get(draw));
        Optional<FlowOutcome> mean = solve.apply(draws.size() - 1);
        List<Optional<FlowOutcome>> nudged = IntStream.rangeClosed(0, allMw.length)
                .mapToObj(source -> source < allMw.length && allMw[source] == 0 ? mean : solve.apply(source))
                .toList();
        if (mean.isEmpty() || nudged.stream().anyMatch(Optional::isEmpty)) {
            return Stream.of(new Excess(1e3, Limit.COLLAPSE::text));
        }
        FlowOutcome centre = mean.get();
        Function<ToDoubleFunction<FlowOutcome>, double[]> slopes = quantity -> nudged.stream()
                .mapToDouble(
                        other -> (quantity.applyAsDouble(other.orElseThrow()) - quantity.applyAsDouble(centre)) / NUDGE)
                .toArray();
        Criteria criteria = centre.criteria;
        Stream<Excess> others = IntStream.range(0, criteria.size())
                .filter(limit -> criteria.kind(limit) != Limit.Kind.LOADING && Double.isFinite(criteria.bound(limit)))
                .boxed()
                .flatMap(limit -> {
                    double[] by = slopes.apply(other -> other.value(limit));
                    Risk risk = Risk.of(criteria.kind(limit));
                    double reach = margin(risk) * Math.sqrt(Math.max(0, covariance(by, by)));
                    double excess = centre.value(limit) + reach - criteria.bound(limit);
                    // A voltage that a generator holds inside its band is no constraint.
                    return reach == 0 && excess <= 0
                            ? Stream.empty()
                            : Stream.of(new Excess(
                                    excess
                                            * (risk == Risk.VOLTAGE
                                                    ? 10
                                                    : siting.grid.baseMva / Math.max(1e-3, Math.abs(siting.loadMw()))),
                                    () -> criteria.stated(limit).text()));
                });
        return Stream.concat(
                others,
                Arrays.stream(centre.flow.grid.lines)
                        .filter(Line::isRated)
                        .map(line -> new Excess(
                                loading(centre, line, slopes) - 1,
                                () -> Limit.loading(siting.grid.branch(line)).text())));
    }

    /** The flow swings both ways along its line of regression, since its size has no slope where units cancel the load. */
    private double loading(FlowOutcome centre, Line line, Function<ToDoubleFunction<FlowOutcome>, double[]> slopes) {
        Newton flow = centre.flow;
        ToDoubleFunction<FlowOutcome> active = other -> other.flow.flowPPu(line.fromEnd(), line.from(), line.to());
        ToDoubleFunction<FlowOutcome> reactive = other -> other.flow.flowQPu(line.fromEnd(), line.from(), line.to());
        double[] byP = slopes.apply(active);
        double sigmaP = Math.sqrt(Math.max(1e-24, covariance(byP, byP)));
        double alongQ = covariance(byP, slopes.apply(reactive)) / sigmaP;
        double reach = margin(Risk.LOADING);
        double mostPu = DoubleStream.of(-reach, reach)
                .map(sigmas -> Math.hypot(
                        active.applyAsDouble(centre) + sigmas * sigmaP,
                        reactive.applyAsDouble(centre) + sigmas * alongQ))
                .max()
                .orElseThrow();
        return Math.max(
                flow.loading(line),
                mostPu / line.ratingPu() / (line.limitsCurrent() ? flow.state.vmPu[line.from()] : 1));
    }

    private double covariance(double[] one, double[] other) {
        return siting.weather.covariance(one, other) + spread * spread * one[one.length - 1] * other[one.length - 1];
    }
}
