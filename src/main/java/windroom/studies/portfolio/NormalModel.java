package windroom.studies.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import windroom.economics.Finance;
import windroom.solver.CompiledGrid;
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

    NormalModel(Siting siting, Map<Risk, Double> margins) {
        this.siting = siting;
        this.margins = Map.copyOf(margins);
        spread = siting.terms.share(PortfolioTerm.LOAD_SPREAD);
        costMargin =
                new NormalDistribution().inverseCumulativeProbability(siting.terms.share(PortfolioTerm.CONFIDENCE));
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
        double shortMw = margin(Risk.LOSS_OF_LOAD) * Math.sqrt(variance + Math.pow(spread * siting.loadMw(), 2))
                - siting.surplusMw(installedMw, siting.weather.mean, 1);
        Excess worst = Stream.concat(
                        Stream.of(new Excess(
                                shortMw / Math.max(1e-3, Math.abs(siting.loadMw())),
                                () -> "the chance of loss of load")),
                        networkExcesses(units, installedMw))
                .max(Comparator.comparingDouble(Excess::share))
                .orElseThrow();
        return new Mix(genes, Numbers.tidy(cost), Numbers.tidy(tonnes), worst.share, worst.name.get());
    }

    private Stream<Excess> networkExcesses(List<Siting.Placed> units, double[] installedMw) {
        double[] mean = siting.weather.mean;
        Optional<Newton> centre = siting.flow(units, mean, 1);
        // One for each source, and the last for the load.
        List<Optional<Newton>> nudged = IntStream.rangeClosed(0, mean.length)
                .mapToObj(source -> source < mean.length && installedMw[source] == 0
                        ? centre
                        : siting.flow(
                                units,
                                IntStream.range(0, mean.length)
                                        .mapToDouble(other -> mean[other] + (other == source ? NUDGE : 0))
                                        .toArray(),
                                source == mean.length ? 1 + NUDGE : 1))
                .toList();
        if (centre.isEmpty() || nudged.stream().anyMatch(Optional::isEmpty)) {
            return Stream.of(new Excess(1e3, Limit.COLLAPSE::text));
        }
        Newton flow = centre.get();
        Function<ToDoubleFunction<Newton>, double[]> slopes = quantity -> nudged.stream()
                .mapToDouble(
                        other -> (quantity.applyAsDouble(other.orElseThrow()) - quantity.applyAsDouble(flow)) / NUDGE)
                .toArray();
        CompiledGrid grid = flow.grid;
        return Stream.concat(
                IntStream.range(0, grid.nodeCount)
                        .filter(node -> !flow.holdsVoltage(node)
                                || flow.state.vmPu[node] > grid.maxVoltagePu(node)
                                || flow.state.vmPu[node] < grid.minVoltagePu(node))
                        .boxed()
                        .flatMap(node -> {
                            double[] byV = slopes.apply(other -> other.state.vmPu[node]);
                            double reachPu = margin(Risk.VOLTAGE) * Math.sqrt(Math.max(0, covariance(byV, byV)));
                            return Stream.of(
                                    new Excess(
                                            10 * (flow.state.vmPu[node] + reachPu - grid.maxVoltagePu(node)),
                                            () -> Limit.overvoltage(grid.ceilingBus[node])
                                                    .text()),
                                    new Excess(
                                            10 * (grid.minVoltagePu(node) + reachPu - flow.state.vmPu[node]),
                                            () -> Limit.undervoltage(grid.floorBus[node])
                                                    .text()));
                        }),
                Arrays.stream(grid.lines)
                        .filter(Line::isRated)
                        .map(line -> new Excess(
                                loading(flow, line, slopes) - 1,
                                () -> Limit.loading(grid.branch(line)).text())));
    }

    /** The flow swings both ways along its line of regression, since its size has no slope where units cancel the load. */
    private double loading(Newton flow, Line line, Function<ToDoubleFunction<Newton>, double[]> slopes) {
        ToDoubleFunction<Newton> active = other -> other.flowPPu(line.fromEnd(), line.from(), line.to());
        ToDoubleFunction<Newton> reactive = other -> other.flowQPu(line.fromEnd(), line.from(), line.to());
        double[] byP = slopes.apply(active);
        double sigmaP = Math.sqrt(Math.max(1e-24, covariance(byP, byP)));
        double alongQ = covariance(byP, slopes.apply(reactive)) / sigmaP;
        double reach = margin(Risk.LOADING);
        double mostPu = DoubleStream.of(-reach, reach)
                .map(sigmas -> Math.hypot(
                        active.applyAsDouble(flow) + sigmas * sigmaP, reactive.applyAsDouble(flow) + sigmas * alongQ))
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
