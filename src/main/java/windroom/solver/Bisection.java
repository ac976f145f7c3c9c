package windroom.solver;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** The search for where something stops holding. */
public final class Bisection {
    /** So that poor secants cannot stall the search. */
    private static final int BISECT_EVERY = 6;

    private Bisection() {}

    /** Between 0, where it is taken to hold, and 1, where it is taken not to. */
    public static double greatestShare(DoublePredicate holds, double resolution) {
        double share = 0;
        for (double step = 0.5; step > resolution; step /= 2) {
            share += holds.test(share + step) ? step : 0;
        }
        return share;
    }

    /**
     * The same for an excess that is smooth, by secants inside a bracket. The share that it returns holds.
     *
     * @param excess above 0 where it does not hold; may be infinite
     */
    public static double greatestShare(DoubleUnaryOperator excess, double atZero, double atOne, double resolution) {
        double good = 0;
        double bad = 1;
        double earlier = 0;
        double earlierExcess = atZero;
        double last = 1;
        double lastExcess = atOne;
        for (int round = 1; bad - good > resolution; round++) {
            double root = last - lastExcess * (last - earlier) / (lastExcess - earlierExcess);
            if (round > 1
                    && last == good
                    && root >= good
                    && root - good < resolution
                    && Double.isFinite(earlierExcess)) {
                break;
            }
            double aim = root - resolution / 2;
            earlier = last;
            earlierExcess = lastExcess;
            last = aim > good && root < bad && round % BISECT_EVERY != 0 ? aim : (good + bad) / 2;
            lastExcess = excess.applyAsDouble(last);
            good = lastExcess <= 0 ? last : good;
            bad = lastExcess <= 0 ? bad : last;
        }
        return good;
    }
}
