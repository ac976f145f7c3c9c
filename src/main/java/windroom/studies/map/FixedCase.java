package windroom.studies.map;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Range;
import windroom.grid.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;

/** One state of the network, with every generator at its set point. */
final class FixedCase implements CaseSolver {
    private static final int RATIO_SAMPLES = 8;
    private static final int RATIO_REFINEMENTS = 20;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
    /** An unrated branch carries the answer if its flow grows by this share of the wind. */
    private static final double CARRIED_SHARE = 0.25;

    private final Newton noWind;
    private final Function<String, WindMachine> machineAt;
    private final @Nullable Watch watch;

    FixedCase(
            CompiledGrid grid,
            double loadScale,
            Function<String, WindMachine> machineAt,
            MapRules.Fixed rules,
            double mostExportMw) {
        this.machineAt = machineAt;
        noWind = new Newton(grid, new SetPoints(grid, loadScale), List.of(), Ramp.TOLERANCE_PU);
        watch = PowerFlow.solve(noWind, PowerFlow.Start.STORED, true) ? new Watch(noWind, rules, mostExportMw) : null;
    }

    @Override
    public CompiledGrid grid() {
        return noWind.grid;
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
    public Room roomAt(Bus bus, Progress progress) {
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
            var ramp = new Ramp(noWind, limits, bus, farm, qPerP);
            Room room = ramp.run(progress);
            return new Room(room.pu(), room.limit(), unratedCarrier(ramp.flow(), room.pu()));
        };
        Range ratios = farm.qPerP();
        return ratios.min() == ratios.max() ? roomAtRatio.apply(ratios.min()) : atBestRatio(ratios, roomAtRatio);
    }

    /** Scans the range of Q over P, and narrows in on the best by golden section. */
    private static Room atBestRatio(Range ratios, DoubleFunction<Room> roomAtRatio) {
        double width = (ratios.max() - ratios.min()) / RATIO_SAMPLES;
        double bestRatio = 0;
        Room best = roomAtRatio.apply(bestRatio);
        for (int sample = 0; sample <= RATIO_SAMPLES; sample++) {
            double ratio = ratios.min() + sample * width;
            Room room = roomAtRatio.apply(ratio);
            if (room.pu() > best.pu()) {
                best = room;
                bestRatio = ratio;
            }
        }
        double low = Math.max(ratios.min(), bestRatio - width);
        double high = Math.min(ratios.max(), bestRatio + width);
        for (int round = 0; round < RATIO_REFINEMENTS; round++) {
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
        for (Line line : grid().lines) {
            double growthPu = line.isRated() || grid().branch(line).kind() == Branch.Kind.SWITCH
                    ? 0
                    : atLimit.apparentPu(line) - noWind.apparentPu(line);
            if (growthPu > mostGrowthPu) {
                mostGrowthPu = growthPu;
                carrier = grid().branch(line);
            }
        }
        return carrier;
    }
}
