package windroom.io.sheet;

import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import windroom.text.Keyed;

/** The order of a date's parts. A date that starts with its whole year is year, month, day under any order. */
public enum DateOrder implements Keyed {
    DMY("dmy", "Day first (31/01)"),
    MDY("mdy", "Month first (01/31)"),
    YMD("ymd", "Year first");

    public static final long NO_DAY = Long.MIN_VALUE;

    private final String key;
    public final String label;

    DateOrder(String key, String label) {
        this.key = key;
        this.label = label;
    }

    @Override
    public String key() {
        return key;
    }

    public static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
    }

    static boolean anyReads(long stamp) {
        return DMY.epochDay(stamp) != NO_DAY || MDY.epochDay(stamp) != NO_DAY || YMD.epochDay(stamp) != NO_DAY;
    }

    /** {@link #NO_DAY} if, in this order, there is no such date between 1900 and 2120. */
    public long epochDay(long stamp) {
        boolean yearFirst = this == YMD || Stamp.first(stamp) >= 100;
        int year = fullYear(yearFirst ? Stamp.first(stamp) : Stamp.third(stamp));
        int month = !yearFirst && this == MDY ? Stamp.first(stamp) : Stamp.second(stamp);
        int day = yearFirst ? Stamp.third(stamp) : this == MDY ? Stamp.second(stamp) : Stamp.first(stamp);
        boolean exists = year >= 1900
                && year <= 2120
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(IsoChronology.INSTANCE.isLeapYear(year));
        return exists ? LocalDate.of(year, month, day).toEpochDay() : NO_DAY;
    }
}
