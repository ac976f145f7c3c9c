package windroom.resource;

import java.time.LocalDate;

/** A synthetic year of load and sun at about 50° north, for a project that has no series yet. Hours count from 1 January. */
public final class TypicalYear {
    public static final int HOURS = 8760;

    /** Of the peak, for a network whose cases do not say. */
    public static final double LEAST_DEMAND = 0.4;

    private static final double[] DAY = {
        0.15, 0.06, 0.02, 0, 0.02, 0.1, 0.32, 0.56, 0.68, 0.7, 0.7, 0.72, 0.72, 0.68, 0.65, 0.66, 0.76, 0.92, 1, 0.96,
        0.84, 0.7, 0.5, 0.3
    };
    private static final double SEASONS_SHARE = 0.35;

    /** How much of the sun gets through, day after day. */
    private static final double[] CLEARNESS = {0.95, 0.3, 0.7, 0.2, 0.85};

    private static final double LATITUDE = Math.toRadians(50);

    private TypicalYear() {}

    /** A leap year's last day counts with the one before. */
    public static int hourOf(WallClock clock) {
        return 24 * Math.min(364, clock.date().getDayOfYear() - 1) + clock.hour();
    }

    public static int monthOf(int hour) {
        return LocalDate.ofYearDay(2021, 1 + hour / 24).getMonthValue() - 1;
    }

    /** From 0 on a night in July to 1 on an evening in January. */
    public static double demandShape(int hour) {
        return SEASONS_SHARE * (1 + Math.cos(2 * Math.PI * monthOf(hour) / Year.MONTHS)) / 2
                + (1 - SEASONS_SHARE) * DAY[hour % 24];
    }

    /** What a solar plant delivers, as a share of its rating. */
    public static double sun(int hour) {
        int day = hour / 24;
        double declination = Math.toRadians(-23.44) * Math.cos(2 * Math.PI * (day + 10) / 365);
        return CLEARNESS[day % CLEARNESS.length]
                * Math.max(
                        0,
                        Math.sin(LATITUDE) * Math.sin(declination)
                                - Math.cos(LATITUDE)
                                        * Math.cos(declination)
                                        * Math.cos(2 * Math.PI * (hour % 24 + 0.5) / 24));
    }
}
