package windroom.studies.map;

import java.util.List;
import java.util.Optional;
import windroom.grid.Bus;
import windroom.grid.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;

/** What DFIG farms in fixed shares may inject at one load, with fixed dispatch. Safe to call from many threads. */
public final class Headroom {
    /** The most, and what stops more. It is NaN where no limit was found. */
    public record Most(double mw, Limit limit) {}

    private final FixedCase solver;
    private final List<Bus> buses;

    public Headroom(CompiledGrid grid, double loadScale, List<String> buses, double mostExportMw) {
        solver = new FixedCase(grid, loadScale, bus -> WindMachine.Dfig.UNITY, MapRules.Fixed.USUAL, mostExportMw);
        this.buses = buses.stream().map(grid.topology::bus).toList();
    }

    /** Where there is any, nothing else may be asked. */
    public Optional<String> trouble() {
        return solver.trouble();
    }

    public List<Limit> brokenWithoutWind() {
        return solver.brokenWithoutWind();
    }

    public Most most(double[] shares, Progress progress) {
        Room room = solver.ramp(buses, new double[shares.length], shares).run(Double.POSITIVE_INFINITY, progress);
        return new Most(room.pu() * solver.grid().baseMva, room.limit());
    }

    /** What the slacks deliver at an injection; NaN where that lies beyond a limit. */
    public double importMw(double[] shares, double injectedMw, Progress progress) {
        Ramp ramp = solver.ramp(buses, new double[shares.length], shares);
        CompiledGrid grid = solver.grid();
        return !ramp.run(injectedMw / grid.baseMva, progress).equals(Room.ENOUGH)
                ? Double.NaN
                : ramp.flow().slacksPPu() * grid.baseMva;
    }
}
