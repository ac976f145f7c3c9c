package windroom.io.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import windroom.grid.Branch;
import windroom.grid.equipment.Rating;
import windroom.text.Numbers;

/** Makes a branch's one rating from the several that a file may give it. */
public final class Ratings {
    private Ratings() {}

    /** From numbered sets in MVA, as MATPOWER and PSS/E have them: normal, short-term, emergency, and any others. */
    public static Rating ofSets(NetworkDraft draft, String branch, double... stated) {
        double[] sets = Arrays.stream(stated).map(NotGiven::orZero).toArray();
        double lowest = Arrays.stream(sets).filter(mva -> mva > 0).min().orElse(0);
        if (sets[0] == 0 && lowest > 0) {
            draft.remarks.assumed("Branches without a first rating take the lowest of their others", branch);
        } else if (lowest < sets[0]) {
            draft.remarks.assumed(
                    "The first rating is taken, although a later one is lower and may be that of another season",
                    branch);
        }
        return Rating.mva(sets[0] == 0 ? lowest : sets[0]).withEmergency(sets[2] > 0 ? sets[2] : sets[1]);
    }

    /** What keeps within all of them, in each season and after a fault. Amperes are those at the given voltage. */
    public static Rating tightest(List<Rating> ratings, double kv) {
        List<Rating> stated = ratings.stream().filter(Rating::limits).toList();
        Rating lowest = stated.stream()
                .min(Comparator.comparingDouble(rating -> rating.inMva(kv)))
                .orElse(Rating.NONE);
        if (stated.size() < 2) {
            return lowest;
        }
        BiFunction<Boolean, Boolean, Double> higher = (winter, afterFault) -> {
            double value = Numbers.tidy(stated.stream()
                    .map(rating -> rating.applying(winter, afterFault))
                    .mapToDouble(rating -> rating.inAmperes() == lowest.inAmperes()
                            ? rating.value()
                            : rating.inMva(kv) / lowest.withValue(1).inMva(kv))
                    .min()
                    .orElse(0));
            return value > lowest.value() ? value : 0;
        };
        return lowest.withWinter(higher.apply(true, false)).withPostFault(higher.apply(false, true));
    }

    /**
     * A limit at one end of a transformer, as a rating of the whole. A rating is checked against the greater of the two
     * currents in per unit, so a limit on the lesser one is raised by the ratio.
     *
     * @param kv the nominal voltage of the bus at that end
     */
    public static Rating atEnd(Branch transformer, boolean atFrom, Rating limit, double kv) {
        double ratio = atFrom ? transformer.tappedRatio() : 1 / transformer.tappedRatio();
        return limit.limitsCurrent()
                ? limit.times(limit.withValue(1).inMva(kv) * Math.max(1, ratio))
                        .withInAmperes(false)
                        .withAsCurrent(true)
                : limit;
    }
}
