package windroom.studies.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.TapChanger;
import windroom.grid.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.flow.FlowState;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;

/** One state of the network, with every generator at its set point. */
final class FixedCase implements CaseSolver {
    private static final int RATIO_SAMPLES = 8;
    private static final int RATIO_REFINEMENTS = 20;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    /** An unrated branch carries the answer if its flow grows by this share of the wind. */
    private static final double CARRIED_SHARE = 0.25;

    private final Newton noWind;
    private final Function<String, WindMachine> machineAt;
    private final double loadScale;
    private final MapRules.Fixed rules;
    private final double mostExportMw;
    private final TapControl taps;
    private final @Nullable Watch watch;

    FixedCase(
            CompiledGrid grid,
            double loadScale,
            Function<String, WindMachine> machineAt,
            MapRules.Fixed rules,
            double mostExportMw) {
        this(grid, loadScale, machineAt, rules, mostExportMw, null);
    }

    private FixedCase(
            CompiledGrid grid,
            double loadScale,
            Function<String, WindMachine> machineAt,
            MapRules.Fixed rules,
            double mostExportMw,
            @Nullable FlowState start) {
        this.loadScale = loadScale;
        this.machineAt = machineAt;
        this.rules = rules;
        this.mostExportMw = mostExportMw;
        noWind = new Newton(grid, new SetPoints(grid, loadScale), List.of(), Ramp.TOLERANCE_PU);
        taps = new TapControl(grid);
        boolean solved = (start != null && PowerFlow.solveFrom(noWind, start))
                || PowerFlow.solve(noWind, PowerFlow.Start.STORED, true);
        watch = solved && taps.regulate(noWind, true) && noWind.factor()
                ? new Watch(noWind, rules, mostExportMw)
                : null;
    }

    /** Taps and voltages start from where they stood before the outage. */
    @Override
    public CaseSolver afterOutage(int branchRow, Progress progress) {
        CompiledGrid before = grid();
        CompiledGrid after = before.without(branchRow).orElseGet(() -> recompiledWithout(branchRow));
        var start = new FlowState(after.nodeCount);
        for (int bus = 0; bus < after.nodeOfBus.length; bus++) {
            int node = after.nodeOfBus[bus];
            if (node >= 0) {
                start.vmPu[node] = noWind.state.vmPu[before.nodeOfBus[bus]];
                start.vaRad[node] = noWind.state.vaRad[before.nodeOfBus[bus]];
            }
        }
        return new FixedCase(after, loadScale, machineAt, rules, mostExportMw, watch == null ? null : start);
    }

    private CompiledGrid recompiledWithout(int branchRow) {
        Network network = grid().topology.network();
        List<Branch> branches = new ArrayList<>(network.branches());
        for (Line line : grid().lines) {
            TapChanger own = grid().branch(line).taps();
            if (own != null && line.from() != line.to()) {
                branches.set(line.branch(), grid().branch(line).withTaps(own.withPosition(line.tap())));
            }
        }
        branches.set(branchRow, branches.get(branchRow).withInService(false));
        return CompiledGrid.keepingRatings(network.withBranches(branches));
    }

    /** Only where there is no trouble. A farm that is cut off stands idle at the slack. */
    Ramp ramp(List<Bus> buses, double[] qPerP, double[] shares) {
        int slack = IntStream.range(0, grid().nodeCount)
                .filter(node -> grid().slack[node])
                .findFirst()
                .orElseThrow();
        int[] nodes = buses.stream().mapToInt(bus -> grid().node(bus.id())).toArray();
        return new Ramp(
                noWind,
                requireNonNull(watch),
                taps,
                IntStream.range(0, nodes.length)
                        .mapToObj(farm -> new SetPoints.Wind(
                                Farm.sizedToOutput(
                                        nodes[farm] < 0 ? slack : nodes[farm],
                                        machineAt.apply(buses.get(farm).id())),
                                0,
                                qPerP[farm]))
                        .toList(),
                IntStream.range(0, nodes.length)
                        .mapToDouble(farm -> nodes[farm] < 0 ? 0 : shares[farm])
                        .toArray());
    }

    @Override
    public CompiledGrid grid() {
        return noWind.grid;
    }

    Optional<Newton> solvedWithoutWind() {
        return watch == null ? Optional.empty() : Optional.of(noWind);
    }

    @Override
    public Optional<String> trouble() {
        return watch != null
                ? Optional.empty()
                : Optional.of(
                        "the power flow has no solution even without wind (" + PowerFlow.describeFailure(noWind) + ")");
    }

    @Override
    public List<Limit> brokenWithoutWind() {
        return watch == null ? List.of() : watch.brokenWithoutWind();
    }

    @Override
    public Room roomAt(Bus bus, double enoughPu, Progress progress) {
        int node = grid().node(bus.id());
        Watch limits = watch;
        if (limits == null) {
            return Room.unsolved(trouble().orElseThrow());
        }
        if (grid().slack[node]) {
            return Room.unsolved("it is joined to the slack, which takes any injection with fixed dispatch");
        }
        Farm farm = Farm.sizedToOutput(node, machineAt.apply(bus.id()));
        DoubleFunction<Room> roomAtRatio = qPerP -> {
            var ramp = new Ramp(noWind, limits, taps, List.of(new SetPoints.Wind(farm, 0, qPerP)), new double[] {1});
            Room room = ramp.run(enoughPu, progress);
            return room.equals(Room.ENOUGH)
                    ? room
                    : new Room(room.pu(), room.limit(), unratedCarrier(ramp.flow(), room.pu()), qPerP);
        };
        Range ratios = farm.qPerP();
        return ratios.min() == ratios.max() ? roomAtRatio.apply(ratios.min()) : atBestRatio(ratios, roomAtRatio);
    }

    /** Scans the range of Q over P, and narrows in on the best by golden section. */
    private static Room atBestRatio(Range ratios, DoubleFunction<Room> roomAtRatio) {
        double width = (ratios.max() - ratios.min()) / RATIO_SAMPLES;
        double bestRatio = 0;
        Room best = roomAtRatio.apply(bestRatio);
        for (int sample = 0; sample <= RATIO_SAMPLES && !best.equals(Room.ENOUGH); sample++) {
            double ratio = ratios.min() + sample * width;
            Room room = roomAtRatio.apply(ratio);
            if (room.pu() > best.pu()) {
                best = room;
                bestRatio = ratio;
            }
        }
        double low = Math.max(ratios.min(), bestRatio - width);
        double high = Math.min(ratios.max(), bestRatio + width);
        for (int round = 0; round < RATIO_REFINEMENTS && !best.equals(Room.ENOUGH); round++) {
            double ratio =
                    bestRatio + GOLDEN * (high - bestRatio > bestRatio - low ? high - bestRatio : low - bestRatio);
            Room room = roomAtRatio.apply(ratio);
            double loser = ratio;
            if (room.pu() > best.pu()) {
                loser = bestRatio;
                best = room;
                bestRatio = ratio;
            }
            low = loser < bestRatio ? loser : low;
            high = loser > bestRatio ? loser : high;
        }
        return best;
    }

    private @Nullable Branch unratedCarrier(Newton atLimit, double windPu) {
        Branch carrier = null;
        double mostGrowthPu = Math.max(CARRIED_SHARE * windPu, 1e-6);
        for (int index = 0; index < grid().lines.length; index++) {
            Line line = grid().lines[index];
            double growthPu = line.isRated() || grid().branch(line).kind() == Branch.Kind.SWITCH
                    ? 0
                    : atLimit.apparentPu(atLimit.grid.lines[index]) - noWind.apparentPu(line);
            if (growthPu > mostGrowthPu) {
                mostGrowthPu = growthPu;
                carrier = grid().branch(line);
            }
        }
        return carrier;
    }
}
