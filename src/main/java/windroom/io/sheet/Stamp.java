package windroom.io.sheet;

import java.time.LocalDateTime;

/**
 * A date and time as written, packed in a long so that millions can wait for the file's date order to be known. The
 * three parts of the date stay in the order of the text, unless a month's name settles them as year, month, day.
 */
public final class Stamp {
    public static final long NONE = -1;
    public static final int DAY_SECONDS = 86_400;
    private static final int NO_OFFSET = 0;
    private static final int OFFSET_BIAS = 2048;

    private Stamp() {}

    /** A date of 0, 0, 0 stands for none. */
    public static long of(int first, int second, int third, int secondOfDay) {
        boolean fits = first >= 0
                && first < 4096
                && second >= 0
                && second < 64
                && third >= 0
                && third < 4096
                && secondOfDay >= 0
                && secondOfDay <= DAY_SECONDS;
        return fits ? (long) first << 47 | (long) second << 41 | (long) third << 29 | (long) secondOfDay << 12 : NONE;
    }

    /** A time counted from midnight, which passes 24 hours on the day that the clocks go back. */
    public static long counted(int seconds) {
        return seconds >= 0 && seconds <= DAY_SECONDS + 3600 ? (long) seconds << 12 : NONE;
    }

    public static long of(LocalDateTime time) {
        return of(
                time.getYear(),
                time.getMonthValue(),
                time.getDayOfMonth(),
                time.toLocalTime().toSecondOfDay());
    }

    public static long withOffset(long stamp, int minutes) {
        return stamp == NONE || Math.abs(minutes) > 18 * 60 ? NONE : (stamp & ~4095L) | (minutes + OFFSET_BIAS);
    }

    /** The date of one with the time and any offset of another. */
    public static long at(long date, long clock) {
        return date == NONE || clock == NONE ? NONE : (date >> 29 << 29) | (clock & ((1 << 29) - 1));
    }

    public static int first(long stamp) {
        return (int) (stamp >> 47);
    }

    public static int second(long stamp) {
        return (int) (stamp >> 41) & 63;
    }

    public static int third(long stamp) {
        return (int) (stamp >> 29) & 4095;
    }

    public static boolean hasDate(long stamp) {
        return stamp >> 29 > 0;
    }

    public static int secondOfDay(long stamp) {
        return (int) (stamp >> 12) & ((1 << 17) - 1);
    }

    public static boolean hasOffset(long stamp) {
        return (stamp & 4095) != NO_OFFSET;
    }

    public static int offsetSeconds(long stamp) {
        return 60 * ((int) (stamp & 4095) - OFFSET_BIAS);
    }

    /** Of an interval, its start. {@link #NONE} if the text is neither a date nor a time of day. */
    public static long parse(String text) {
        return text.length() < 3 || text.length() > 70 ? NONE : new StampScanner(text).scan();
    }
}
