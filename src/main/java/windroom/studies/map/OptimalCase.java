package windroom.studies.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfOutcome;
import windroom.solver.opf.OptimalPowerFlow;

/** One state of the network, with an OPF moving the generators to make room. */
final class OptimalCase implements CaseSolver {
    private final OptimalPowerFlow opf;
    private final OpfCase withWind;
    private final MapRules.Optimal rules;
    private final Function<String, WindMachine> machineAt;
    private final OpfOutcome withoutWind;

    OptimalCase(
            CompiledGrid grid,
            double loadScale,
            Function<String, WindMachine> machineAt,
            MapRules.Optimal rules,
            double mostExportMw,
            Progress progress) {
        this.machineAt = machineAt;
        this.rules = rules;
        opf = new OptimalPowerFlow(grid);
        withoutWind = opf.solve(question(OpfCase.Goal.MOST_USEFUL_WIND, loadScale, rules, mostExportMw), progress);
        withWind = question(
                rules.netOfLosses() ? OpfCase.Goal.MOST_USEFUL_WIND : OpfCase.Goal.MOST_WIND,
                loadScale,
                rules,
                mostExportMw);
    }

    private OpfCase question(OpfCase.Goal goal, double loadScale, MapRules.Optimal rules, double mostExportMw) {
        return new OpfCase(
                goal, loadScale, List.of(), List.of(), rules.reservePercent() / 100, mostExportMw / grid().baseMva);
    }

    @Override
    public CompiledGrid grid() {
        return opf.grid();
    }

    @Override
    public Optional<String> trouble() {
        return withoutWind instanceof OpfOutcome.Optimal
                ? Optional.empty()
                : Optional.of("even without wind, " + withoutWind.trouble());
    }

    @Override
    public List<Limit> brokenWithoutWind() {
        return List.of();
    }

    @Override
    public CaseSolver afterOutage(int branchRow, Progress progress) {
        Network network = grid().topology.network();
        return new OptimalCase(
                CompiledGrid.keepingRatings(
                        network.withBranchOut(network.branches().get(branchRow))),
                withWind.loadScale(),
                machineAt,
                rules,
                withWind.mostExportPu() * grid().baseMva,
                progress);
    }

    /** The problem is not convex, so it is tried again with each of the largest farms held to half its output. */
    OpfOutcome together(List<Bus> buses, Progress progress) {
        OpfOutcome first = solve(buses, farm -> Double.POSITIVE_INFINITY, progress);
        if (!(first instanceof OpfOutcome.Optimal found)) {
            return first;
        }
        double[] windPu = found.dispatch().windPu;
        return IntStream.range(0, windPu.length)
                .boxed()
                .sorted(Comparator.comparingDouble(farm -> -windPu[farm]))
                .limit(3)
                .map(held -> solve(buses, farm -> farm == held ? windPu[farm] / 2 : Double.POSITIVE_INFINITY, progress))
                .flatMap(outcome -> outcome instanceof OpfOutcome.Optimal other ? Stream.of(other) : Stream.empty())
                .reduce(
                        found,
                        (best, other) -> other.dispatch().totalWindPu()
                                        > (1 + 1e-6) * best.dispatch().totalWindPu()
                                ? other
                                : best);
    }

    private OpfOutcome solve(List<Bus> buses, IntToDoubleFunction availablePu, Progress progress) {
        return opf.solve(
                withWind.withWind(
                        buses.stream()
                                .map(bus -> Farm.sizedToOutput(grid().node(bus.id()), machineAt.apply(bus.id())))
                                .toList(),
                        IntStream.range(0, buses.size())
                                .mapToDouble(availablePu)
                                .boxed()
                                .toList()),
                progress);
    }

    @Override
    public Room roomAt(Bus bus, double enoughPu, Progress progress) {
        int node = grid().node(bus.id());
        OpfOutcome outcome = solve(List.of(bus), farm -> Double.POSITIVE_INFINITY, progress);
        if (outcome instanceof OpfOutcome.Optimal optimal) {
            Branch unrated = grid().unratedBranchesAt(node).stream().findFirst().orElse(null);
            return new Room(
                    optimal.dispatch().totalWindPu(), optimal.mainLimit(), unrated, optimal.dispatch().windQPerP[0]);
        }
        return Room.unsolved(outcome.trouble());
    }
}
