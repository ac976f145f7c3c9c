package windroom.resource;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The wind of any site in the joined hours. One wind leads. Whatever was not measured together with it takes its ranks
 * within each month, so that all wind peaks together and each keeps its own energy.
 */
public final class JoinedWind {
    /** Of a synthetic lead, between one hour and the next; weather is forgotten in about a day. */
    private static final double PERSISTENCE = 0.96;

    private final JoinedHours joined;
    private final Hourly leadClock;
    private final int[] months;
    private final double[] lead;

    /**
     * @param leadClock the joined series whose instants the lead has
     * @param lead by the joined hour, anything that rises with the wind
     */
    public JoinedWind(JoinedHours joined, Hourly leadClock, double[] lead) {
        this.joined = joined;
        this.leadClock = leadClock;
        this.lead = lead;
        months = joined.local(WallClock::month);
    }

    /** A lead that persists from hour to hour as real wind does. */
    public static double[] synthetic(int hours, long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        return DoubleStream.iterate(
                        random.nextGaussian(),
                        last -> PERSISTENCE * last + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian())
                .limit(hours)
                .toArray();
    }

    /** Of the lead's instants, those at which another series has a value. */
    public double shareInCommon(Hourly other) {
        return joined.shareInCommon(leadClock, other);
    }

    public boolean wasMeasuredWith(Hourly other) {
        return shareInCommon(other) > 0.5;
    }

    /** A series at the lead's instants, as {@link JoinedHours#valuesAlong} gives it. */
    public double[] along(Hourly other) {
        return joined.valuesAlong(leadClock, other);
    }

    /** For each hour, the hour whose value has the lead's rank in that month. */
    public int[] inStep(double[] values) {
        int[] leading = ranked(lead);
        int[] own = ranked(values);
        var from = new int[own.length];
        for (int rank = 0; rank < own.length; rank++) {
            from[leading[rank]] = own[rank];
        }
        return from;
    }

    /** The hours by month, and within it by rising value. */
    private int[] ranked(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(hour -> months[hour])
                        .thenComparingDouble(hour -> values[hour]))
                .mapToInt(hour -> hour)
                .toArray();
    }

    /**
     * A site's record must be among the joined series. A site with fits alone gets evenly spaced quantiles of each month.
     *
     * @param together whether other wind blows beside it; alone, a record keeps its own order
     */
    public double[] speedsMps(WindSite site, boolean together) {
        Hourly record = site.record();
        if (record != null) {
            double[] own = joined.valuesAlong(record, requireNonNull(site.hours()));
            return !together || wasMeasuredWith(record)
                    ? own
                    : Arrays.stream(inStep(own)).mapToDouble(hour -> own[hour]).toArray();
        }
        var hoursOfMonth = new int[Year.MONTHS];
        Arrays.stream(months).forEach(month -> hoursOfMonth[month]++);
        var calmer = new int[Year.MONTHS];
        var speedsMps = new double[months.length];
        for (int hour : ranked(lead)) {
            int month = months[hour];
            speedsMps[hour] =
                    site.months().get(month).speedExceededMps(1 - (calmer[month]++ + 0.5) / hoursOfMonth[month]);
        }
        return speedsMps;
    }
}
