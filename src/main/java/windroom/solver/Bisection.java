package windroom.solver;

import java.util.function.DoublePredicate;

/** The search for where something stops holding. */
public final class Bisection {
    private Bisection() {}

    /** Between 0, where it is taken to hold, and 1, where it is taken not to. */
    public static double greatestShare(DoublePredicate holds, double resolution) {
        double share = 0;
        for (double step = 0.5; step > resolution; step /= 2) {
            share += holds.test(share + step) ? step : 0;
        }
        return share;
    }
}
