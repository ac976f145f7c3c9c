package windroom.io.series;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DateOrder;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Stamp;
import windroom.text.Numbers;

/** Finds the columns that give the time: one stamp, a date beside a time of day, or a column for each part. */
final class TimeColumns {
    /** For dates without a year. It has a 29 February. */
    private static final int LEAP_YEAR = 2000;

    private static final Pattern YEAR =
            named("year|yr|y|yy|yyyy|jahr|annee|an|ano|anno|jaar|ar|aar|rok|vuosi|ev|yil|год|年");
    private static final Pattern MONTH =
            named("month|mo|mon|mm|m|monat|mois|mes|mese|maand|manad|maned|miesiac|mesic|kuukausi|kk|ay|месяц|月");
    private static final Pattern DAY = named("day|dy|da|dd|d|tag|jour|dia|giorno|dag|dzien|den|paiva|pv|gun|день|日");
    private static final Pattern DAY_OF_YEAR = named("doy|jday|yday|julian( day)?|day of year");
    private static final Pattern HOUR = named(
            "hour|hours|hr|hh|h|he|hhmm|hr mn|stunde|heure|hora|ora|uur|timme|time|tid|klo|aika|zeit|uhrzeit|godzina|hodina|saat|час|时|時");
    private static final Pattern MINUTE = named("minute|minutes|minuto|minuut|minut|min|mn|mi|mm|分");
    private static final Pattern SECOND = named("second|seconds|sec|ss|sekunde|秒");
    static final Pattern ANY_TIME =
            Vocabulary.whole("\\w*(time|date|datum|stamp|zeit)\\w*|fecha|data|tijd|tid|epoch|unix|dt|utc|дата|时间|日時");

    private final Survey survey;
    private final List<TimeSource> found = new ArrayList<>();

    private TimeColumns(Survey survey) {
        this.survey = survey;
    }

    private static Pattern named(String words) {
        return Pattern.compile("(" + words + ")( (utc|gmt|lst|local|cet|ending|of day|\\d+))*");
    }

    /** The likeliest first. */
    static List<TimeSource> of(Survey survey) {
        var search = new TimeColumns(survey);
        survey.headings.forEach(search::addStamps);
        search.addParts();
        survey.headings.forEach(search::addCounts);
        // A stamp with its offset leaves nothing to assume.
        search.found.sort(Comparator.comparing(source -> {
            long stamp = source.reader().applyAsLong(survey.sample.get(0));
            return stamp != Stamp.NONE
                            && Stamp.hasOffset(stamp)
                            && CellKind.of(source.text(survey.sample.get(0))) == CellKind.TIME
                    ? 0
                    : Zones.doubt(source, survey);
        }));
        search.found.sort(Comparator.comparingDouble(source -> -Math.rint(2 * search.distinctShare(source))));
        return search.found;
    }

    /** A date that never changes is the day of the export, or half of a stamp. */
    private double distinctShare(TimeSource source) {
        return survey.sample.stream().mapToLong(source.reader()).distinct().count() / (double) survey.sample.size();
    }

    private void add(List<Integer> columns, ToLongFunction<SheetRow> reader) {
        if (10
                        * survey.sample.stream()
                                .filter(row -> reader.applyAsLong(row) != Stamp.NONE)
                                .count()
                >= 6L * survey.sample.size()) {
            found.add(new TimeSource(
                    columns.stream()
                            .map(column -> survey.headings.get(column).label())
                            .collect(joining(" + ")),
                    columns,
                    reader));
        }
    }

    private void addStamps(Heading heading) {
        int column = heading.index();
        if (!survey.mostly(column, cell -> Stamp.hasDate(date(cell)))) {
            return;
        }
        if (survey.mostly(column, cell -> Stamp.secondOfDay(date(cell)) == 0)) {
            addWithClock(List.of(column), row -> date(row.cell(column)));
        } else {
            add(List.of(column), row -> date(row.cell(column)));
        }
    }

    private static long date(String cell) {
        // A spreadsheet writes 2019112700 as 2019112700.0, or as 2.0191127E9.
        double number = cell.length() > 7 && (cell.charAt(1) == '.' || cell.endsWith(".0"))
                ? Cells.number(cell, DecimalMark.POINT)
                : Double.NaN;
        long stamp = Stamp.parse(number == Math.rint(number) ? Numbers.plain(number) : cell);
        return stamp != Stamp.NONE && Stamp.hasDate(stamp) ? stamp : Stamp.NONE;
    }

    private int find(Pattern name, List<Integer> taken) {
        return survey.headings.stream()
                .filter(heading -> !taken.contains(heading.index())
                        && name.matcher(Vocabulary.words(heading.name())).matches())
                .mapToInt(Heading::index)
                .findFirst()
                .orElse(-1);
    }

    private boolean isWhole(int column, int least, int most) {
        return column >= 0
                && column < survey.headings.size()
                && survey.mostly(column, cell -> whole(cell) >= least && whole(cell) <= most);
    }

    /** -1 if it is no whole number. */
    private static int whole(String cell) {
        double number = Cells.number(
                cell.endsWith("UTC") ? cell.substring(0, cell.length() - 3).strip() : cell, DecimalMark.POINT);
        return number == Math.rint(number) && number >= 0 && number < 1e6 ? (int) number : -1;
    }

    private void addParts() {
        int year = find(YEAR, List.of());
        int month = find(MONTH, List.of());
        int day = find(DAY, List.of());
        int dayOfYear = find(DAY_OF_YEAR, List.of());
        if (isWhole(month, 1, 12) && isWhole(day, 1, 31)) {
            addDateParts(year, month, day);
        } else if (isWhole(year, 1900, 2120) && isWhole(Math.max(dayOfYear, day), 1, 366)) {
            int ordinal = dayOfYear >= 0 ? dayOfYear : day;
            addWithClock(List.of(year, ordinal), row -> {
                int count = whole(row.cell(ordinal));
                return whole(row.cell(year)) < 1900 || count < 1 || count > 366
                        ? Stamp.NONE
                        : Stamp.of(LocalDate.of(whole(row.cell(year)), 1, 1)
                                .plusDays(count - 1L)
                                .atStartOfDay());
            });
        } else {
            IntStream.range(0, survey.headings.size())
                    .filter(column ->
                            isWhole(column, 1900, 2120) && isWhole(column + 1, 1, 12) && isWhole(column + 2, 1, 31))
                    .limit(1)
                    .forEach(column -> addDateParts(column, column + 1, column + 2));
        }
    }

    private void addDateParts(int year, int month, int day) {
        addWithClock(year < 0 ? List.of(month, day) : List.of(year, month, day), row -> {
            int number = year < 0 ? LEAP_YEAR : whole(row.cell(year));
            long stamp = number < 0
                    ? Stamp.NONE
                    : Stamp.of(DateOrder.fullYear(number), whole(row.cell(month)), whole(row.cell(day)), 0);
            return stamp == Stamp.NONE || DateOrder.YMD.epochDay(stamp) == DateOrder.NO_DAY ? Stamp.NONE : stamp;
        });
    }

    /** The time of day is a clock, a column named as the hour or, where dates repeat, the column after them. */
    private void addWithClock(List<Integer> dateColumns, ToLongFunction<SheetRow> date) {
        int next = Collections.max(dateColumns) + 1;
        boolean repeats = survey.sample.stream().mapToLong(date).distinct().count() < 0.6 * survey.sample.size();
        int named = find(HOUR, dateColumns);
        int hour = named >= 0 ? named : repeats && isWhole(next, 0, 2400) && countsUp(next) ? next : -1;
        int clock = IntStream.concat(IntStream.range(next, survey.headings.size()), IntStream.range(0, next))
                .filter(column -> survey.mostly(
                        column, cell -> Stamp.parse(cell) != Stamp.NONE && !Stamp.hasDate(Stamp.parse(cell))))
                .boxed()
                .min(Comparator.comparing(column ->
                        !Zones.belongTogether(survey.headings.get(dateColumns.get(0)), survey.headings.get(column))))
                .orElse(-1);
        if (clock >= 0) {
            add(with(dateColumns, clock), row -> Stamp.at(date.applyAsLong(row), Stamp.parse(row.cell(clock))));
        } else if (isWhole(hour, 0, 2400)
                && Arrays.stream(survey.numbers(hour)).allMatch(value -> value == Math.rint(value))) {
            addWithHour(dateColumns, date, hour);
        } else if (hour >= 0 && survey.numbers(hour).length > 0) {
            double unitSeconds =
                    Arrays.stream(survey.numbers(hour)).max().orElseThrow() <= 1 ? Stamp.DAY_SECONDS : 3600;
            add(with(dateColumns, hour), row -> {
                double part = Cells.number(row.cell(hour), DecimalMark.POINT);
                return Double.isNaN(part)
                        ? Stamp.NONE
                        : Stamp.at(
                                date.applyAsLong(row),
                                Stamp.of(0, 0, 0, 60 * (int) Math.round(part * unitSeconds / 60)));
            });
        } else {
            add(dateColumns, date);
        }
    }

    private boolean countsUp(int column) {
        double[] values = survey.numbers(column);
        return IntStream.range(1, values.length)
                        .filter(row -> values[row] < values[row - 1])
                        .count()
                <= values.length / 4;
    }

    private void addWithHour(List<Integer> dateColumns, ToLongFunction<SheetRow> date, int hour) {
        boolean withMinutes =
                survey.cells(hour).stream().anyMatch(cell -> whole(cell) >= 100 || cell.matches("0\\d{3}.*"));
        int namedMinute = find(MINUTE, with(dateColumns, hour));
        boolean repeats = survey.sample.stream()
                        .map(row -> date.applyAsLong(row) + row.cell(hour))
                        .distinct()
                        .count()
                < 0.6 * survey.sample.size();
        int minute = withMinutes
                ? -1
                : isWhole(namedMinute, 0, 60) ? namedMinute : repeats && isWhole(hour + 1, 0, 60) ? hour + 1 : -1;
        int second = minute < 0 ? -1 : find(SECOND, List.of());
        // EnergyPlus counts both hours and minutes to their end.
        boolean minutesEnd = minute >= 0 && survey.cells(minute).stream().anyMatch(cell -> whole(cell) == 60);
        add(
                Stream.concat(
                                dateColumns.stream(),
                                Stream.of(hour, minute, second).filter(column -> column >= 0))
                        .toList(),
                row -> {
                    int hours = whole(row.cell(hour));
                    int minutes = minute >= 0 ? whole(row.cell(minute)) : withMinutes ? hours % 100 : 0;
                    int seconds = second >= 0 ? whole(row.cell(second)) : 0;
                    return hours < 0 || minutes < 0 || minutes > 60 || seconds < 0
                            ? Stamp.NONE
                            : Stamp.at(
                                    date.applyAsLong(row),
                                    Stamp.of(
                                            0,
                                            0,
                                            0,
                                            3600 * ((withMinutes ? hours / 100 : hours) - (minutesEnd ? 1 : 0))
                                                    + 60 * minutes
                                                    + seconds));
                });
    }

    private static List<Integer> with(List<Integer> columns, int another) {
        return Stream.concat(columns.stream(), Stream.of(another)).toList();
    }

    /** Seconds or milliseconds since 1970, or a spreadsheet's days since 1899: large numbers that move one way in small steps. */
    private void addCounts(Heading heading) {
        int column = heading.index();
        double[] values = survey.numbers(column);
        boolean named = ANY_TIME.matcher(Vocabulary.words(heading.name())).find();
        if (values.length < 2
                || (!named
                        && (heading.role() == Vocabulary.Role.LOAD
                                || (values[0] < 1e8 && (column > 0 || heading.role() != Vocabulary.Role.UNKNOWN))))
                || found.stream().anyMatch(source -> source.columns().contains(column))) {
            return;
        }
        double direction = Math.signum(values[values.length - 1] - values[0]);
        boolean oneWay = IntStream.range(1, values.length)
                        .filter(row -> (values[row] - values[row - 1]) * direction < 0)
                        .count()
                <= values.length / 20;
        if (oneWay && values[0] >= 1e8 && direction != 0) {
            double perSecond = values[0] > 1e17 ? 1e9 : values[0] > 1e14 ? 1e6 : values[0] > 1e11 ? 1e3 : 1;
            add(
                    List.of(column),
                    row -> Stamp.withOffset(
                            since1970(Cells.number(row.cell(column), DecimalMark.POINT) / perSecond), 0));
        } else if (oneWay && values[0] > 15_000 && values[0] < 75_000 && (named || direction != 0)) {
            DecimalMark mark = DecimalMark.of(survey.cells(column));
            // Few decimals of a day miss the minute by some seconds.
            ToLongFunction<SheetRow> serial =
                    row -> since1970(60 * Math.rint((Cells.number(row.cell(column), mark) - 25_569) * 1440));
            if (Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
                addWithClock(List.of(column), serial);
            } else {
                add(List.of(column), serial);
            }
        }
    }

    private static long since1970(double seconds) {
        return seconds > -2.2e9 && seconds < 4.7e9
                ? Stamp.of(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC))
                : Stamp.NONE;
    }
}
