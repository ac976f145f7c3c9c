package windroom.studies.market;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.grid.Generator;
import windroom.operation.Fleet;
import windroom.operation.Headroom;
import windroom.operation.Operator;
import windroom.operation.Plant;
import windroom.operation.Ramp;
import windroom.operation.Rule;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/** What the network takes from the farms and draws from the substation in each of the year's situations, by AC power flow. */
final class Feeder {
    /**
     * For one split of the farms in one situation. Between its four power flows, the import is a cubic in the injection.
     *
     * @param importsMw at none, a third, two thirds and all of the most
     * @param loadMw the situation's
     * @param othersMw what other generators deliver; the utility buys it at wholesale
     */
    record Curve(double mostMw, Limit limit, List<Double> importsMw, double loadMw, double othersMw) {
        double importMw(double injectedMw) {
            double t = mostMw > 0 ? 3 * injectedMw / mostMw : 0;
            return (t - 2) * (t - 3) * (t * importsMw.get(1) / 2 - (t - 1) * importsMw.get(0) / 6)
                    + t * (t - 1) * ((t - 2) * importsMw.get(3) / 6 - (t - 3) * importsMw.get(2) / 2);
        }

        /** Whether the farms then serve the whole load, and the substation sells nothing. */
        boolean displacesSubstation(double injectedMw, double importMw) {
            return (injectedMw >= mostMw && limit.kind() == Limit.Kind.REVERSE_FLOW) || importMw < 0;
        }
    }

    /** Existing wind plants follow the slot's wind, rounded to so many steps. */
    private static final int WIND_STEPS = 10;

    final double loadMw;
    /** For each of the year's levels, one for each step of the wind. */
    final List<Situation> situations;

    final List<Operator> operators;
    private final Fleet fleet;
    private final List<Plant> plants;
    private final int windSteps;
    private final Map<List<Double>, List<Curve>> curves = new ConcurrentHashMap<>();

    Feeder(MarketStudy study, StudyInputs inputs, MarketYear year, List<String> buses, Progress progress) {
        fleet = new Fleet(
                inputs.network(),
                inputs.rules(),
                inputs.profileTable(),
                unit -> !study.followsWeather(unit) && !inputs.rules().has(Rule.TYPICAL_YEAR)
                        ? Fleet.NO_SOURCE
                        : unit.plant() == Generator.Plant.WIND ? 0 : 1);
        plants = buses.stream()
                .map(bus -> Plant.sizedToOutput(bus, study.machine()))
                .toList();
        loadMw = fleet.grid.totalLoadPu() * fleet.grid.baseMva;
        windSteps = Fleet.plantsOf(inputs.network(), Generator.Plant.WIND).isEmpty() ? 0 : WIND_STEPS;
        situations = IntStream.range(0, year.levels.size())
                .boxed()
                .flatMap(level -> IntStream.rangeClosed(0, windSteps)
                        .mapToObj(step -> year.situation(level, (double) step / WIND_STEPS)))
                .toList();
        operators = progress.quiet().inParallel("", situations, (situation, inner) -> fleet.operator(situation));
    }

    /** The index of the situation at a level and a wind, as a share of the rating. */
    int at(int level, double wind) {
        return level * (windSteps + 1) + (int) Math.round(Math.min(1, wind) * windSteps);
    }

    /** Says at which loads the network has no power flow even without wind, and what would give one. */
    Optional<String> trouble() {
        Map<Boolean, DoubleSummaryStatistics> percents = IntStream.range(0, operators.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        index -> operators.get(index).trouble().isPresent(),
                        Collectors.summarizingDouble(
                                index -> 100 * situations.get(index).loadShare())));
        DoubleSummaryStatistics failing = requireNonNull(percents.get(true));
        DoubleSummaryStatistics solved = requireNonNull(percents.get(false));
        Function<DoubleSummaryStatistics, String> span = loads -> Numbers.fixed(loads.getMin(), 0)
                + (loads.getMax() > loads.getMin() ? " to " + Numbers.fixed(loads.getMax(), 0) : "") + " %";
        return operators.stream()
                .flatMap(operator -> operator.trouble().stream())
                .findFirst()
                .map(why -> "At " + span.apply(failing) + " of the network's load, " + why + ". "
                        + (solved.getCount() == 0
                                ? "No level has a solution, so start with a power flow study."
                                : "It has one at " + span.apply(solved)
                                        + (failing.getMin() < solved.getMin()
                                                ? ". The light load fails: raise it, or add a case in which the other plants follow the demand."
                                                : ". The heavy load fails: lower it, or reinforce.")));
    }

    static double[] shares(List<Integer> weights) {
        double sum = weights.stream().mapToInt(weight -> weight).sum();
        return weights.stream()
                .mapToDouble(weight -> sum == 0 ? 1.0 / weights.size() : weight / sum)
                .toArray();
    }

    private Ramp ramp(int situation, double[] shares) {
        return operators.get(situation).ramp(plants, Plant.usualRatios(plants), shares);
    }

    /** What the substation delivers at an injection; NaN where that lies beyond a limit. */
    double importMw(int situation, double[] shares, double injectedMw, Progress progress) {
        Ramp ramp = ramp(situation, shares);
        return ramp.run(injectedMw / fleet.grid.baseMva, progress).equals(Headroom.ENOUGH)
                ? ramp.flow().slacksPPu() * fleet.grid.baseMva
                : Double.NaN;
    }

    /** By situation. */
    List<Curve> curves(List<Integer> weights, Progress progress) {
        double[] shares = shares(weights);
        return curves.computeIfAbsent(
                Arrays.stream(shares).boxed().toList(),
                unused -> IntStream.range(0, situations.size())
                        .mapToObj(index -> {
                            Headroom most = ramp(index, shares).run(Double.POSITIVE_INFINITY, progress);
                            double mostMw = most.pu() * fleet.grid.baseMva;
                            // Just inside the limit, so that every power flow here keeps it.
                            double mw = mostMw > 1e-4 ? mostMw * (1 - 1e-5) : 0;
                            return new Curve(
                                    mw,
                                    most.limit(),
                                    IntStream.range(0, 4)
                                            .mapToObj(third -> importMw(index, shares, mw * third / 3, progress))
                                            .toList(),
                                    loadMw * situations.get(index).loadShare(),
                                    fleet.generationMw(situations.get(index)));
                        })
                        .toList());
    }
}
