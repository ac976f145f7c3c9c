package windroom.operation;

import java.util.Arrays;
import java.util.List;
import windroom.grid.NamedCase;
import windroom.grid.Outage;

/**
 * One state that the network is asked to hold in: a case, perhaps with an outage, or an hour, a bin of hours or a draw.
 *
 * @param named the demand, season and switching, and the output of the plants that follow no weather
 * @param weather each source's output as a share of rating; empty for a case
 * @param weight its share of the year
 * @param metered where loads and plants follow profiles
 */
@SuppressWarnings("ArrayRecordComponent") // Cases share one empty array, and each hour stands for itself.
public record Situation(NamedCase named, Outage outage, double[] weather, double weight, Metered metered) {
    /**
     * The hours of the profiles whose mean it stands for.
     *
     * @param epochHours empty without profiles
     * @param loadShare all the loads together, as a multiple of the network's
     * @param plantShare the plants that follow a profile, as a share of their highest output
     */
    @SuppressWarnings("ArrayRecordComponent") // Each hour stands for itself.
    public record Metered(int[] epochHours, double loadShare, double plantShare) {
        public static final Metered NONE = new Metered(new int[0], 0, 0);

        public boolean isEmpty() {
            return epochHours.length == 0;
        }

        /** Of situations that stand for equally many hours. */
        public static Metered mean(List<Metered> all) {
            return all.get(0).isEmpty()
                    ? NONE
                    : new Metered(
                            all.stream()
                                    .flatMapToInt(one -> Arrays.stream(one.epochHours))
                                    .toArray(),
                            all.stream()
                                    .mapToDouble(Metered::loadShare)
                                    .average()
                                    .orElseThrow(),
                            all.stream()
                                    .mapToDouble(Metered::plantShare)
                                    .average()
                                    .orElseThrow());
        }
    }

    /** The case of a network that names none. */
    public static final NamedCase BASE = NamedCase.atLoad("base", 1);

    private static final double[] NO_WEATHER = {};

    public static Situation of(NamedCase named) {
        return new Situation(named, Outage.NONE, NO_WEATHER, 1, Metered.NONE);
    }

    public static Situation ofHour(double demand, boolean winter, double[] weather, double weight) {
        return new Situation(
                BASE.with(hour -> hour.loadScale(demand).winter(winter)), Outage.NONE, weather, weight, Metered.NONE);
    }

    public Situation after(Outage failed) {
        return new Situation(named, failed, weather, weight, metered);
    }

    public Situation following(Metered profiles) {
        return new Situation(named, outage, weather, weight, profiles);
    }

    /** All the loads together, as a multiple of the network's. */
    public double loadShare() {
        return metered.isEmpty() ? demand() : metered.loadShare;
    }

    /** Of the loads that follow no profile, as a multiple of what they store. */
    public double demand() {
        return named.loadScale();
    }

    public boolean isIntact() {
        return outage.branches().isEmpty();
    }
}
