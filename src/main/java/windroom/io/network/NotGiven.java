package windroom.io.network;

import windroom.grid.equipment.Range;

/** The figures that formats write in place of a limit that nobody gave. */
public final class NotGiven {
    private NotGiven() {}

    /** 9999 or 9900, a longer row of nines, the power of ten next to one, or more than any equipment has. */
    public static boolean is(double limit) {
        double size = Math.abs(limit);
        return size >= 1e6
                || size == 9900
                || (size >= 9999 && Math.abs(Math.pow(10, Math.rint(Math.log10(size))) - size) <= 1);
    }

    /** With no limit in place of each such figure. */
    public static Range opened(Range limits) {
        return new Range(
                limits.min() < 0 && is(limits.min()) ? Double.NEGATIVE_INFINITY : limits.min(),
                limits.max() > 0 && is(limits.max()) ? Double.POSITIVE_INFINITY : limits.max());
    }

    /** 0 in place of such a figure. */
    public static double orZero(double rating) {
        return is(rating) ? 0 : rating;
    }
}
