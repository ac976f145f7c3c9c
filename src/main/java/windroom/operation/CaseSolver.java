package windroom.operation;

import java.util.Optional;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.Newton;

/** Finds the headroom at any bus in one situation, with fixed or with optimal dispatch. Safe to call from many threads. */
public interface CaseSolver {
    CompiledGrid grid();

    /** Why the situation has no solution even without a new plant, if so. */
    Optional<String> trouble(Progress progress);

    /** May answer {@link Headroom#ENOUGH} once the plant is known to reach the given output. */
    Headroom headroom(StudiedPlant plant, double enoughPu, Progress progress);

    /** The network with the plant at the given output, whether or not that breaks a limit. Empty without a solution. */
    Optional<Newton> flowWith(StudiedPlant plant, double outputPu, Progress progress);
}
