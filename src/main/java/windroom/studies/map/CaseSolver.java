package windroom.studies.map;

import java.util.List;
import java.util.Optional;
import windroom.grid.Bus;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;

/** Finds the room at any bus in one state of the network. Safe to call from many threads. */
interface CaseSolver {
    CompiledGrid grid();

    /** Why the case has no solution even without wind, if so. */
    Optional<String> trouble();

    List<Limit> brokenWithoutWind();

    /** May answer {@link Room#ENOUGH} once the bus is known to take the given power. */
    Room roomAt(Bus bus, double enoughPu, Progress progress);

    CaseSolver afterOutage(int branchRow, Progress progress);
}
