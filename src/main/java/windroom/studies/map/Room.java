package windroom.studies.map;

import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.solver.Limit;

/**
 * What a bus, or a set of buses, takes in one case.
 *
 * @param pu NaN where it is unsolved, and infinite where it is known only to be enough
 * @param qPerP the ratio at which a lone farm ran
 */
record Room(double pu, Limit limit, @Nullable Branch unratedCarrier, double qPerP) {
    static final Room ENOUGH = new Room(Double.POSITIVE_INFINITY, Limit.unsolved("no limit was looked for"), null, 0);

    static Room of(double pu, Limit limit) {
        return new Room(pu, limit, null, 0);
    }

    static Room unsolved(String why) {
        return of(Double.NaN, Limit.unsolved(why));
    }

    /** An unsolved case might be the least, so it counts as less. Of two near equals, neither is less. */
    boolean isLessThan(Room other) {
        return !Double.isNaN(other.pu) && !(pu >= other.pu * (1 - 1e-5));
    }
}
