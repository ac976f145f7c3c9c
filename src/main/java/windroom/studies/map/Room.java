package windroom.studies.map;

import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.solver.Limit;

/**
 * What one bus takes in one case.
 *
 * @param pu NaN where it is unsolved
 */
record Room(double pu, Limit limit, @Nullable Branch unratedCarrier) {
    static Room unsolved(String why) {
        return new Room(Double.NaN, Limit.unsolved(why), null);
    }
}
