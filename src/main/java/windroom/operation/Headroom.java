package windroom.operation;

import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.solver.Limit;

/**
 * What a bus, or a set of buses, takes in one situation, and what stops more.
 *
 * @param pu NaN where it is unsolved, and infinite where it is known only to be enough
 * @param qPerP the ratio at which a lone farm ran
 */
public record Headroom(double pu, Limit limit, @Nullable Branch unratedCarrier, double qPerP) {
    public static final Headroom ENOUGH =
            new Headroom(Double.POSITIVE_INFINITY, Limit.unsolved("no limit was looked for"), null, 0);

    public static Headroom of(double pu, Limit limit) {
        return new Headroom(pu, limit, null, 0);
    }

    public static Headroom unsolved(String why) {
        return of(Double.NaN, Limit.unsolved(why));
    }

    public Headroom lesser(Headroom other) {
        return other.isLessThan(this) ? other : this;
    }

    /** An unsolved case might be the least, so it counts as less. Of two near equals, neither is less. */
    public boolean isLessThan(Headroom other) {
        return !Double.isNaN(other.pu) && !(pu >= other.pu * (1 - 1e-5));
    }
}
