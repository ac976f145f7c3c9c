package windroom.resource;

import java.time.Month;

/** A year of 365 days, in which months weigh by their length. */
public final class Year {
    public static final int MONTHS = 12;

    private Year() {}

    /** The share of the year's hours in a month counted from 0. */
    public static double share(int month) {
        return Month.of(month + 1).length(false) / 365.0;
    }
}
