package windroom.io.series;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import windroom.input.Require;
import windroom.io.sheet.DateOrder;
import windroom.io.sheet.Stamp;
import windroom.resource.Series;
import windroom.resource.WallClock;
import windroom.text.Words;

/** Turns the stamps of all rows into instants in order: one date order, one zone, and daylight saving undone. */
final class Timeline {
    /** Has no 29 February. */
    private static final int COMMON_YEAR = 2001;

    private final RawRows rows;
    private final Guesses guesses;

    private Timeline(RawRows rows, Guesses guesses) {
        this.rows = rows;
        this.guesses = guesses;
    }

    /** Leaves epoch seconds in place of the rows' stamps, and returns their zone. */
    static ZoneId resolve(RawRows rows, TimeSource time, Survey survey, Guesses guesses) {
        var timeline = new Timeline(rows, guesses);
        Optional<ZoneId> named = Zones.named(time, survey);
        ZoneId zone;
        if (time.columns().isEmpty()) {
            timeline.number(time.equals(TimeSource.HOURLY) ? 3600 : 600);
            zone = timeline.localise(named);
        } else if (Arrays.stream(rows.stamps).allMatch(Stamp::hasOffset)) {
            zone = timeline.applyOffsets(timeline.dateOrder());
        } else {
            timeline.toLocalSeconds(timeline.dateOrder());
            zone = timeline.localise(named);
        }
        timeline.sort(zone);
        return zone;
    }

    private void number(int stepSeconds) {
        boolean leap = (long) rows.size * stepSeconds == 366L * Stamp.DAY_SECONDS;
        long start = LocalDate.of(leap ? COMMON_YEAR - 1 : COMMON_YEAR, 1, 1).toEpochDay() * Stamp.DAY_SECONDS;
        Require.that(
                (long) rows.size * stepSeconds < 3.7e9,
                "",
                "without time stamps the rows would reach past the year 2120");
        Arrays.setAll(rows.stamps, row -> start + (long) row * stepSeconds);
    }

    /** The order that reads every row; of several, the one with the evenest step. */
    private DateOrder dateOrder() {
        if (Arrays.stream(rows.stamps).allMatch(stamp -> Stamp.first(stamp) >= 100)) {
            return DateOrder.YMD;
        }
        List<DateOrder> possible = Arrays.stream(DateOrder.values())
                .filter(order -> rows.daysImpossible(order) == 0)
                .toList();
        Map<DateOrder, long[]> local = new EnumMap<>(DateOrder.class);
        possible.stream()
                .filter(order -> possible.size() > 1)
                .forEach(order -> local.put(
                        order,
                        Arrays.stream(rows.stamps)
                                .map(stamp -> localSeconds(order, stamp))
                                .toArray()));
        DateOrder likeliest = local.keySet().stream()
                .min(Comparator.comparingDouble(order -> unevenness(requireNonNull(local.get(order)))))
                .orElseGet(() ->
                        Collections.min(List.of(DateOrder.values()), Comparator.comparingInt(rows::daysImpossible)));
        List<DateOrder> offered = Arrays.stream(DateOrder.values())
                .filter(order -> order != DateOrder.YMD || possible.contains(order) || order == likeliest)
                .toList();
        DateOrder order = guesses.settle(Guess.DATE_ORDER, likeliest, offered, option -> option.label);
        if (!possible.contains(order)) {
            throw rows.refusal(order, guesses);
        }
        if (local.values().stream().anyMatch(other -> !Arrays.equals(other, local.get(order)))) {
            long[] taken = requireNonNull(local.get(order));
            guesses.ask(
                    Guess.DATE_ORDER,
                    "The dates can be read in more than one order. They are taken as " + order.key() + ", running from "
                            + day(taken[0]) + " to " + day(taken[taken.length - 1]) + ".");
        }
        return order;
    }

    private static String day(long localSeconds) {
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(localSeconds, Stamp.DAY_SECONDS));
        return date.getDayOfMonth() + " " + Words.month(date.getMonthValue() - 1) + " " + date.getYear();
    }

    private static long localSeconds(DateOrder order, long stamp) {
        return order.epochDay(stamp) * Stamp.DAY_SECONDS + Stamp.secondOfDay(stamp);
    }

    /** The number of odd steps and, to part equals, a little for the length of the whole path. */
    private static double unevenness(long[] seconds) {
        int usual = Series.commonestStep(seconds);
        return IntStream.range(1, seconds.length)
                .mapToLong(row -> Math.abs(seconds[row] - seconds[row - 1]))
                .mapToDouble(step -> (step == usual ? 0 : 1) + step * 1e-12)
                .sum();
    }

    private ZoneId applyOffsets(DateOrder order) {
        SortedMap<Long, Integer> offsets = new TreeMap<>();
        int last = Integer.MIN_VALUE;
        for (int row = 0; row < rows.size; row++) {
            int offset = Stamp.offsetSeconds(rows.stamps[row]);
            rows.stamps[row] = localSeconds(order, rows.stamps[row]) - offset;
            if (offset != last && offsets.size() < 200) {
                offsets.put(rows.stamps[row], offset);
            }
            last = offset;
        }
        ZoneId zone = Zones.withOffsets(offsets);
        guesses.found(Guess.ZONE, Zones.label(zone), List.of(Zones.label(zone)));
        return zone;
    }

    private void toLocalSeconds(DateOrder order) {
        boolean countsToEnd =
                Arrays.stream(rows.stamps).anyMatch(stamp -> Stamp.secondOfDay(stamp) == Stamp.DAY_SECONDS)
                        && Arrays.stream(rows.stamps).allMatch(stamp -> Stamp.secondOfDay(stamp) > 0);
        gatherTypicalYear(order);
        Arrays.setAll(rows.stamps, row -> localSeconds(order, rows.stamps[row]));
        if (countsToEnd) {
            // Hours 1 to 24 name the end of each step, and we keep its start.
            int step = Math.min(3 * 3600, Series.commonestStep(rows.stamps));
            Arrays.setAll(rows.stamps, row -> rows.stamps[row] - step);
        }
        if (2
                        * IntStream.range(1, rows.size)
                                .filter(row -> rows.stamps[row] < rows.stamps[row - 1])
                                .count()
                > rows.size) {
            rows.keep(IntStream.range(0, rows.size)
                    .map(row -> rows.size - 1 - row)
                    .toArray());
        }
    }

    /** A typical year takes each month from another real year. Its months are put into one. */
    private void gatherTypicalYear(DateOrder order) {
        if (rows.size > 366 * 24 * 12) {
            return;
        }
        List<LocalDate> dates = Arrays.stream(rows.stamps)
                .mapToObj(stamp -> LocalDate.ofEpochDay(order.epochDay(stamp)))
                .toList();
        boolean oneYear = IntStream.range(1, rows.size)
                .allMatch(row -> dates.get(row).getMonthValue()
                                == dates.get(row - 1).getMonthValue()
                        ? dates.get(row).getYear() == dates.get(row - 1).getYear()
                        : dates.get(row).getMonthValue() == dates.get(row - 1).getMonthValue() + 1);
        if (oneYear && dates.stream().map(LocalDate::getYear).distinct().count() > 1) {
            int year = dates.stream().anyMatch(date -> date.getMonthValue() == 2 && date.getDayOfMonth() == 29)
                    ? COMMON_YEAR - 1
                    : COMMON_YEAR;
            Arrays.setAll(
                    rows.stamps,
                    row -> Stamp.at(Stamp.of(dates.get(row).withYear(year).atStartOfDay()), rows.stamps[row]));
            guesses.note("The months come from different years, as in a typical year. They are put together as " + year
                    + ".");
        }
    }

    private ZoneId localise(Optional<ZoneId> named) {
        long[] local = rows.stamps;
        // A clock that goes back doubles one hour a year. More doubles than that are something else.
        int[] back = IntStream.range(1, rows.size)
                .filter(row -> local[row] <= local[row - 1] && local[row - 1] - local[row] < 3600)
                .limit(500)
                .toArray();
        Optional<ZoneId> changing = back.length == 500
                        || named.filter(zone -> !(zone instanceof ZoneOffset) || zone.equals(ZoneOffset.UTC))
                                .isPresent()
                ? Optional.empty()
                : Arrays.stream(back)
                        .boxed()
                        .flatMap(row -> Zones.doubling(local[row]).stream())
                        .findFirst();
        ZoneId detected = changing.or(() -> named).orElse(ZoneOffset.UTC);
        ZoneId zone = guesses.settle(Guess.ZONE, detected, Zones.choices(detected), Zones::label);
        if (changing.isPresent()) {
            guesses.ask(
                    Guess.ZONE,
                    "The clock goes back in autumn as it does in " + detected + ", so that zone is assumed.");
        } else if (named.isEmpty()) {
            guesses.ask(
                    Guess.ZONE,
                    "The file names no time zone, so UTC is assumed. It matters only when this series is joined to another.");
        }
        toInstants(zone);
        return zone;
    }

    /** Both autumn hours are kept. A blank row for the spring hour, which never was, is no missing data. */
    private void toInstants(ZoneId zone) {
        ZoneRules rules = zone.getRules();
        var neverWas = new BitSet();
        var clock = new WallClock(zone);
        for (int row = 0; row < rows.size; row++) {
            long local = rows.stamps[row];
            int offset = clock.at(local - Stamp.DAY_SECONDS).offsetSeconds();
            if (offset != clock.at(local + Stamp.DAY_SECONDS).offsetSeconds()) {
                List<ZoneOffset> valid = rules.getValidOffsets(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC));
                neverWas.set(row, valid.isEmpty() && Double.isNaN(rows.values[0][row]));
                boolean secondTime =
                        valid.size() == 2 && row > 0 && local - valid.get(0).getTotalSeconds() <= rows.stamps[row - 1];
                offset =
                        valid.isEmpty() ? offset : valid.get(secondTime ? 1 : 0).getTotalSeconds();
            }
            rows.stamps[row] = local - offset;
        }
        if (!neverWas.isEmpty()) {
            rows.keep(IntStream.range(0, rows.size)
                    .filter(row -> !neverWas.get(row))
                    .toArray());
        }
    }

    private void sort(ZoneId zone) {
        long[] unsorted = rows.stamps;
        if (IntStream.range(1, rows.size).anyMatch(row -> unsorted[row] < unsorted[row - 1])) {
            // The row's number rides in the low bits, so that one sort of plain numbers gives the order.
            rows.keep(IntStream.range(0, rows.size)
                    .mapToLong(row -> unsorted[row] << 25 | row)
                    .sorted()
                    .mapToInt(key -> (int) (key & ((1 << 25) - 1)))
                    .toArray());
        }
        long[] seconds = rows.stamps;
        IntSummaryStatistics doubled = IntStream.range(1, rows.size)
                .filter(row -> seconds[row] == seconds[row - 1])
                .summaryStatistics();
        if (doubled.getCount() > 0) {
            guesses.note(
                    Words.count(doubled.getCount(), "row repeats", "rows repeat") + " the time of another, first at "
                            + new WallClock(zone).at(seconds[doubled.getMin()]).text() + ". All are counted"
                            + (doubled.getCount() > rows.size / 3
                                    ? "; does the file hold several stations or quantities?"
                                    : "."));
        }
    }
}
