package windroom.operation;

import windroom.grid.NamedCase;
import windroom.grid.Outage;

/**
 * One state that the network is asked to hold in: a case, perhaps with an outage, or an hour, a bin of hours or a draw.
 *
 * @param named the demand, season and switching, and the output of the plants that follow no weather
 * @param weather each source's output as a share of rating; empty for a case
 * @param weight its share of the year
 */
@SuppressWarnings("ArrayRecordComponent") // Cases share one empty array, and each hour stands for itself.
public record Situation(NamedCase named, Outage outage, double[] weather, double weight) {
    /** The case of a network that names none. */
    public static final NamedCase BASE = NamedCase.atLoad("base", 1);

    private static final double[] NO_WEATHER = {};

    public static Situation of(NamedCase named) {
        return new Situation(named, Outage.NONE, NO_WEATHER, 1);
    }

    public static Situation ofHour(double demand, boolean winter, double[] weather, double weight) {
        return new Situation(BASE.with(hour -> hour.loadScale(demand).winter(winter)), Outage.NONE, weather, weight);
    }

    public Situation after(Outage failed) {
        return new Situation(named, failed, weather, weight);
    }

    /** As a multiple of the network's load. */
    public double demand() {
        return named.loadScale();
    }

    public boolean isIntact() {
        return outage.branches().isEmpty();
    }
}
