package windroom.operation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.DispatchCheck;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfLimits;
import windroom.solver.opf.OpfOutcome;
import windroom.solver.opf.OptimalPowerFlow;

/** One situation in which an OPF moves the generators to make room. Taps stay where they are set, and there is no allowance. */
public final class Redispatch implements CaseSolver {
    private final OptimalPowerFlow opf;
    private final OpfCase question;

    public Redispatch(OptimalPowerFlow opf, double demand, Rules rules, double reservePercent, boolean netOfLosses) {
        this.opf = opf;
        CompiledGrid grid = opf.grid();
        OpfLimits limits = OpfLimits.of(grid);
        var export = new ExportCriterion(grid, rules);
        IntStream.range(0, export.places())
                .forEach(place -> export.restrict(
                        limits.namedBy(export::limit), place, export.bound(place), Baselines.UNUSED, place));
        if ((rules.has(Rule.VOLTAGE_STEP) || rules.has(Rule.VOLTAGE_RISE)) && !canMove(grid.topology.network())) {
            var held =
                    Operator.of(grid, new SetPoints(grid, demand), TapControl.NONE, rules, Operator.Precision.HOURLY);
            held.baselines(held.before, List.of())
                    .ifPresent(baselines -> held.criteria().restrict(limits, baselines, Limit.Kind::isVoltageChange));
        }
        question = new OpfCase(
                netOfLosses ? OpfCase.Goal.MOST_USEFUL_WIND : OpfCase.Goal.MOST_WIND,
                demand,
                List.of(),
                List.of(),
                reservePercent / 100,
                limits,
                null);
    }

    /** Whether the network has a generator whose output or voltage an OPF may change. */
    public static boolean canMove(Network network) {
        var topology = new Topology(network);
        return network.withQueueAtContract().generators().stream()
                .filter(Generator::inService)
                .map(Generator::dispatchable)
                .anyMatch(unit -> switch (unit.control()) {
                    case SLACK ->
                        unit.plant() != Generator.Plant.EXTERNAL_GRID
                                && topology.bus(unit.bus()).voltagePu().isOpen();
                    case VOLTAGE -> true;
                    case FIXED ->
                        unit.pLimitsMw().isOpen() || unit.qLimitsMvar().isOpen();
                });
    }

    /** Why an OPF that moves generators cannot honour a rule; empty if it can. */
    public static String whyNot(Rule rule, Network network) {
        return rule == Rule.ALLOWANCE
                ? "an OPF must keep every limit, broken already or not"
                : (rule == Rule.VOLTAGE_STEP || rule == Rule.VOLTAGE_RISE) && canMove(network)
                        ? "the OPF moves generators, so there is no one voltage to measure the change from"
                        : "";
    }

    @Override
    public CompiledGrid grid() {
        return opf.grid();
    }

    /** What the OPF is asked for the given farms and offers. */
    public OpfCase question(List<Farm> farms, List<Double> offeredPu) {
        return question.withWind(farms, offeredPu);
    }

    public OpfOutcome solve(OpfCase asked, Progress progress) {
        return opf.solve(asked, progress);
    }

    @Override
    public Optional<String> trouble(Progress progress) {
        OpfOutcome bare = opf.solve(question.withGoal(OpfCase.Goal.MOST_USEFUL_WIND), progress);
        return bare instanceof OpfOutcome.Optimal
                ? Optional.empty()
                : Optional.of("even without wind, " + bare.trouble());
    }

    private OpfCase ask(List<Plant> plants, IntToDoubleFunction offeredPu) {
        return question(
                plants.stream().map(plant -> plant.farm(grid())).toList(),
                IntStream.range(0, plants.size()).mapToDouble(offeredPu).boxed().toList());
    }

    /** The most that the plants take together. The problem is not convex, so each of the largest is also tried at half its output. */
    public OpfOutcome together(List<Plant> plants, Progress progress) {
        OpfOutcome first = opf.solve(ask(plants, plant -> Double.POSITIVE_INFINITY), progress);
        if (!(first instanceof OpfOutcome.Optimal found)) {
            return first;
        }
        double[] windPu = found.dispatch().windPu;
        return IntStream.range(0, windPu.length)
                .boxed()
                .sorted(Comparator.comparingDouble(plant -> -windPu[plant]))
                .limit(3)
                .map(held -> opf.solve(
                        ask(plants, plant -> plant == held ? windPu[plant] / 2 : Double.POSITIVE_INFINITY), progress))
                .flatMap(outcome -> outcome instanceof OpfOutcome.Optimal other ? Stream.of(other) : Stream.empty())
                .reduce(
                        found,
                        (best, other) -> other.dispatch().totalWindPu()
                                        > (1 + 1e-6) * best.dispatch().totalWindPu()
                                ? other
                                : best);
    }

    @Override
    public Headroom headroom(Plant plant, double enoughPu, Progress progress) {
        OpfOutcome outcome = opf.solve(ask(List.of(plant), any -> Double.POSITIVE_INFINITY), progress);
        if (outcome instanceof OpfOutcome.Optimal optimal) {
            Branch unrated = grid().unratedBranchesAt(grid().node(plant.bus())).stream()
                    .findFirst()
                    .orElse(null);
            return new Headroom(
                    optimal.dispatch().totalWindPu(), optimal.mainLimit(), unrated, optimal.dispatch().windQPerP[0]);
        }
        return Headroom.unsolved(outcome.trouble());
    }

    /** The OPF curtails what the network cannot take. */
    @Override
    public Optional<Newton> flowWith(Plant plant, double outputPu, Progress progress) {
        OpfCase asked = ask(List.of(plant), any -> outputPu);
        return opf.solve(asked, progress) instanceof OpfOutcome.Optimal optimal
                ? DispatchCheck.flow(grid(), asked, optimal.dispatch())
                : Optional.empty();
    }
}
