package windroom.operation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.operation.limits.Baselines;
import windroom.operation.limits.ExportCriterion;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.setting.Setting;
import windroom.solver.Bisection;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.BandControl;
import windroom.solver.flow.BandPoint;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;
import windroom.solver.opf.DispatchCheck;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfLimits;
import windroom.solver.opf.OpfOutcome;
import windroom.solver.opf.OptimalPowerFlow;

/** One situation in which an OPF moves the generators to make room. Taps are held, and there is no allowance. */
public final class Redispatch implements CaseSolver {
    private static final double LEAST_TRANSMISSION_KV = 60;
    private static final double RESOLUTION = 1e-4;

    private final OptimalPowerFlow opf;
    private final OpfCase question;

    /** With the voltage step and rise alone, where the OPF cannot hold them itself because it moves what they are measured from. */
    private final Optional<Rules> afterwards;

    public Redispatch(OptimalPowerFlow opf, double demand, Rules rules, double reservePercent, boolean netOfLosses) {
        this.opf = opf;
        CompiledGrid grid = opf.grid();
        OpfLimits limits = OpfLimits.of(grid);
        var export = new ExportCriterion(grid, rules);
        IntStream.range(0, export.places())
                .forEach(place -> export.restrict(
                        limits.namedBy(export::limit), place, export.bound(place), Baselines.UNUSED, place));
        boolean limitsChanges = rules.has(Rule.VOLTAGE_STEP) || rules.has(Rule.VOLTAGE_RISE);
        afterwards = Optional.of(rules).filter(any -> limitsChanges && canMove(grid.topology.network()));
        if (limitsChanges && afterwards.isEmpty()) {
            var held =
                    Operator.of(grid, new SetPoints(grid, demand), BandControl.NONE, rules, Operator.Precision.HOURLY);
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
    private static boolean canMove(Network network) {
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

    /**
     * Whether a year is run by OPF unless a study says otherwise: a meshed grid above medium voltage, whose own generators
     * hold its voltage and which has no external grid.
     */
    public static boolean isUsualFor(Network network) {
        List<Generator> units =
                network.generators().stream().filter(Generator::inService).toList();
        double highestKv =
                network.buses().stream().mapToDouble(Bus::nominalKv).max().orElse(0);
        return units.stream().noneMatch(unit -> unit.plant() == Generator.Plant.EXTERNAL_GRID)
                && units.stream()
                        .anyMatch(unit -> unit.control() == Generator.Control.VOLTAGE && !unit.followsWeather())
                && network.branches().stream().filter(Branch::inService).count()
                        >= network.buses().size()
                // Files that state no voltage have 0 or 1 kV.
                && !(highestKv > 1 && highestKv < LEAST_TRANSMISSION_KV);
    }

    /** With the ratios that put the regulators at an edge of their bands, where the generators' set points have a solution. */
    public static CompiledGrid atEdge(CompiledGrid grid, double demand, BandPoint edge) {
        return BandPoint.edgesOf(grid).size() == 1
                ? grid
                : Optional.of(Operator.of(grid, demand, Rules.AS_STORED, edge))
                        .filter(operator -> operator.trouble().isEmpty())
                        .map(Operator::grid)
                        .orElse(grid);
    }

    /** Why an OPF that moves generators cannot honour a rule; empty if it can. */
    public static String whyNot(Setting<?> rule) {
        return rule.equals(Rule.ALLOWANCE) ? "an OPF must keep every limit, broken already or not" : "";
    }

    @Override
    public CompiledGrid grid() {
        return opf.grid();
    }

    /** What the OPF is asked for the given farms and offers. */
    public OpfCase question(List<Farm> farms, List<Double> offeredPu) {
        return question.withWind(farms, offeredPu);
    }

    /** Where the optimum would pass the voltage step or rise, all the farms are offered less until it does not. */
    public OpfOutcome solve(OpfCase asked, Progress progress) {
        OpfOutcome free = opf.solve(asked, progress);
        DispatchCheck broken = voltageChange(asked, free);
        if (!(free instanceof OpfOutcome.Optimal full) || broken.worstExcess() <= RESOLUTION / 100) {
            return free;
        }
        Map<Double, OpfOutcome> tried = new HashMap<>();
        DoubleFunction<OpfOutcome> at = share -> tried.computeIfAbsent(
                share,
                any -> opf.solve(
                        asked.withWind(
                                asked.farms(),
                                Arrays.stream(full.dispatch().windPu)
                                        .mapToObj(pu -> share * pu)
                                        .toList()),
                        progress));
        Rules rules = afterwards.orElseThrow();
        double share = Bisection.greatestShare(
                trial -> at.apply(trial) instanceof OpfOutcome.Optimal
                        ? voltageChange(asked, at.apply(trial)).worstExcess()
                        : Double.POSITIVE_INFINITY,
                -rules.limit(rules.has(Rule.VOLTAGE_STEP) ? Rule.VOLTAGE_STEP : Rule.VOLTAGE_RISE) / 100,
                broken.worstExcess(),
                RESOLUTION);
        return at.apply(share) instanceof OpfOutcome.Optimal less
                ? new OpfOutcome.Optimal(
                        less.iterations(),
                        less.dispatch(),
                        Collections.nCopies(asked.farms().size(), 0.0),
                        Stream.ofNullable(broken.worstLimit()).toList())
                : at.apply(share);
    }

    /** The worst one when the farms trip: the generators keep their dispatch, and the slack takes the difference. */
    private DispatchCheck voltageChange(OpfCase asked, OpfOutcome outcome) {
        if (afterwards.isEmpty() || asked.farms().isEmpty() || !(outcome instanceof OpfOutcome.Optimal optimal)) {
            return DispatchCheck.CLEAN;
        }
        return DispatchCheck.flow(grid(), asked, optimal.dispatch())
                .flatMap(flow -> Operator.tripped(flow, afterwards.get()).judge(flow))
                .flatMap(judged -> IntStream.range(0, judged.criteria.size())
                        .filter(limit -> judged.criteria.kind(limit).isVoltageChange())
                        .boxed()
                        .max(Comparator.comparingDouble(judged::excess))
                        .map(limit -> new DispatchCheck(judged.excess(limit), judged.criteria.stated(limit), 0)))
                .orElse(new DispatchCheck(Double.POSITIVE_INFINITY, Limit.COLLAPSE.noting("on a trip"), 0));
    }

    @Override
    public Optional<String> trouble(Progress progress) {
        OpfOutcome bare = opf.solve(question.withGoal(OpfCase.Goal.MOST_USEFUL_WIND), progress);
        return bare instanceof OpfOutcome.Optimal
                ? Optional.empty()
                : Optional.of("even without wind, " + bare.trouble());
    }

    private OpfCase ask(List<StudiedPlant> plants, IntToDoubleFunction offeredPu) {
        return question(
                plants.stream().map(plant -> plant.farm(grid())).toList(),
                IntStream.range(0, plants.size()).mapToDouble(offeredPu).boxed().toList());
    }

    /** The most that the plants take together. The problem is not convex, so each of the largest is also tried at half its output. */
    public OpfOutcome together(List<StudiedPlant> plants, Progress progress) {
        OpfOutcome first = solve(ask(plants, plant -> Double.POSITIVE_INFINITY), progress);
        if (!(first instanceof OpfOutcome.Optimal found)) {
            return first;
        }
        double[] windPu = found.dispatch().windPu;
        return IntStream.range(0, windPu.length)
                .boxed()
                .sorted(Comparator.comparingDouble(plant -> -windPu[plant]))
                .limit(3)
                .map(held -> solve(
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
    public Headroom headroom(StudiedPlant plant, double enoughPu, Progress progress) {
        OpfOutcome outcome = solve(ask(List.of(plant), any -> Double.POSITIVE_INFINITY), progress);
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
    public Optional<Newton> flowWith(StudiedPlant plant, double outputPu, Progress progress) {
        OpfCase asked = ask(List.of(plant), any -> outputPu);
        return solve(asked, progress) instanceof OpfOutcome.Optimal optimal
                ? DispatchCheck.flow(grid(), asked, optimal.dispatch())
                : Optional.empty();
    }
}
