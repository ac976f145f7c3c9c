package windroom.studies.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import windroom.grid.Branch;
import windroom.grid.Bus;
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
    public Room roomAt(Bus bus, Progress progress) {
        int node = grid().node(bus.id());
        OpfOutcome outcome = opf.solve(
                withWind.withWind(
                        List.of(Farm.sizedToOutput(node, machineAt.apply(bus.id()))),
                        List.of(Double.POSITIVE_INFINITY)),
                progress);
        if (outcome instanceof OpfOutcome.Optimal optimal) {
            Branch unrated = grid().unratedBranchesAt(node).stream().findFirst().orElse(null);
            return new Room(optimal.dispatch().totalWindPu(), optimal.mainLimit(), unrated);
        }
        return Room.unsolved(outcome.trouble());
    }
}
