package windroom.operation.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.grid.NamedCase;
import windroom.grid.Outage;
import windroom.solver.flow.BandPoint;

/**
 * One state that the network is asked to hold in: a case, perhaps with an outage, or an hour, a bin of hours or a draw.
 *
 * @param named the demand, season and switching, and the output of the plants that follow no weather
 * @param weather each source's output as a share of rating; empty for a case
 *
 * @param metered where loads and plants follow profiles
 * @param edge where the regulators rest in a case; an hour is run at each edge in turn
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing writes to it, and it is compared by value.
public record Situation(NamedCase named, Outage outage, double[] weather, Metered metered, BandPoint edge) {
    /**
     * The hours of the profiles whose mean it stands for.
     *
     * @param epochHours empty without profiles
     * @param loadShare all the loads together, as a multiple of the network's
     * @param plantShare the plants that follow a profile, as a share of their highest output
     */
    @SuppressWarnings("ArrayRecordComponent") // Nothing writes to it, and it is compared by value.
    public record Metered(int[] epochHours, double loadShare, double plantShare) {
        public static final Metered NONE = new Metered(new int[0], 0, 0);

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Metered that
                    && Arrays.equals(epochHours, that.epochHours)
                    && loadShare == that.loadShare;
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(epochHours);
        }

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
                            Lists.mean(all, Metered::loadShare),
                            Lists.mean(all, Metered::plantShare));
        }
    }

    /** The case of a network that names none. */
    public static final NamedCase BASE = NamedCase.atLoad("base", 1);

    private static final double[] NO_WEATHER = {};

    public static Situation of(NamedCase named, BandPoint edge) {
        return new Situation(named, Outage.NONE, NO_WEATHER, Metered.NONE, edge);
    }

    public static Situation ofHour(double demand, boolean winter, double[] weather) {
        return new Situation(
                BASE.with(hour -> hour.loadScale(demand).winter(winter)),
                Outage.NONE,
                weather,
                Metered.NONE,
                BandPoint.UPPER);
    }

    /** Of hours, with the season of the first. */
    public static Situation mean(List<Situation> hours) {
        var weather = new double[hours.get(0).weather.length];
        double demand = 0;
        for (Situation hour : hours) {
            demand += hour.demand() / hours.size();
            Arrays.setAll(weather, source -> weather[source] + hour.weather[source] / hours.size());
        }
        return ofHour(demand, hours.get(0).named.winter(), weather)
                .following(Metered.mean(Lists.map(hours, Situation::metered)));
    }

    public Situation after(Outage failed) {
        return new Situation(named, failed, weather, metered, edge);
    }

    public Situation following(Metered profiles) {
        return new Situation(named, outage, weather, profiles, edge);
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Situation that
                && named.equals(that.named)
                && outage.equals(that.outage)
                && Arrays.equals(weather, that.weather)
                && metered.equals(that.metered)
                && edge == that.edge;
    }

    @Override
    public int hashCode() {
        return Objects.hash(named.id(), demand(), outage, Arrays.hashCode(weather), metered, edge.name());
    }
}
