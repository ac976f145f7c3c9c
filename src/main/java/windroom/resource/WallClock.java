package windroom.resource;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/** Tells the local time of instants. It is quick when they come in order, and serves one thread. */
public final class WallClock {
    private static final int DAY_SECONDS = 86_400;

    private final ZoneRules rules;
    private long offsetFrom = Long.MAX_VALUE;
    private long offsetUntil;
    private int offsetSeconds;
    private long localSeconds;
    private long day;
    private LocalDate date = LocalDate.EPOCH;

    public WallClock(ZoneId zone) {
        rules = zone.getRules();
    }

    public WallClock at(long epochSecond) {
        if (epochSecond < offsetFrom || epochSecond >= offsetUntil) {
            Instant instant = Instant.ofEpochSecond(epochSecond);
            ZoneOffsetTransition last = rules.previousTransition(instant.plusSeconds(1));
            ZoneOffsetTransition next = rules.nextTransition(instant);
            offsetFrom = last == null ? Long.MIN_VALUE : last.toEpochSecond();
            offsetUntil = next == null ? Long.MAX_VALUE : next.toEpochSecond();
            offsetSeconds = rules.getOffset(instant).getTotalSeconds();
        }
        localSeconds = epochSecond + offsetSeconds;
        return this;
    }

    public int offsetSeconds() {
        return offsetSeconds;
    }

    public LocalDate date() {
        if (Math.floorDiv(localSeconds, DAY_SECONDS) != day) {
            day = Math.floorDiv(localSeconds, DAY_SECONDS);
            date = LocalDate.ofEpochDay(day);
        }
        return date;
    }

    /** Counted from 0. */
    public int month() {
        return date().getMonthValue() - 1;
    }

    public int hour() {
        return Math.floorMod(localSeconds, DAY_SECONDS) / 3600;
    }

    /** "2019-03-31 14:10". */
    public String text() {
        return date() + " " + LocalTime.of(hour(), Math.floorMod(localSeconds, 3600) / 60);
    }
}
