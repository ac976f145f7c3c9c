package windroom.io.series;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.places.PlaceFile;
import windroom.io.register.RegisterReader;
import windroom.io.series.profile.ProfileReader;
import windroom.io.turbine.CurveFile;
import windroom.progress.Progress;
import windroom.resource.Hourly;
import windroom.resource.ProfileTable;
import windroom.resource.Quantity;
import windroom.resource.Series;
import windroom.testing.Cases;
import windroom.testing.Grids;
import windroom.testing.ProfileFiles;
import windroom.testing.WindFiles;
import windroom.text.Words;

/** One synthetic load, written as operators write theirs, gives the same hours. */
class LayoutsTest {
    private static final Network NETWORK = new Grids(2, 0.9, 1.1)
            .line(1, 2, 0.1, 0.1, 0)
            .load(1, 1, 0)
            .load(2, 2, 1)
            .build();
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 20, 0, 0);
    private static final int HOURS = 72;

    enum Layout {
        STARTS,
        ENDS,
        ENDS_UNSAID,
        HOURS_TO_24,
        HOUR_RANGES,
        PERIODS,
        HOURS_AND_INTERVALS,
        CHANGING_STEP,
        CHANGING_STEP_AT_ENDS,
        TOTALS,
        STATIONS,
        STATIONS_IN_BLOCKS,
        DAYS_BY_CLOCK,
        DAYS_BY_NUMBER,
        ZONE_COLUMN,
        NEWEST_FIRST
    }

    /** A separator, with the signs for decimals and for thousands. */
    private record Style(String separator, String decimal, String thousands) {
        static final List<Style> ALL = List.of(
                new Style(",", ".", ""),
                new Style(",", ".", ","),
                new Style(";", ",", ""),
                new Style(";", ",", "."),
                new Style(";", ".", "'"),
                new Style("\t", ",", " "),
                new Style("\t", ".", ","),
                new Style("|", ".", ""));

        String number(double value) {
            String text = String.format(Locale.ROOT, "%,.4f", value)
                    .replaceFirst("\\.?0+$", "")
                    .replace(",", "#")
                    .replace(".", decimal)
                    .replace("#", thousands);
            return text.contains(separator) ? '"' + text + '"' : text;
        }
    }

    @TempDir
    Path folder;

    private static String at(int minute, String pattern) {
        return WindFiles.time(START.plusMinutes(minute), pattern);
    }

    private static String stamp(int minute) {
        return at(minute, "yyyy-MM-dd HH:mm");
    }

    private static String date(int minute) {
        return at(minute, "yyyy-MM-dd");
    }

    private static String rows(int step, IntFunction<String> row) {
        return IntStream.range(0, 60 * HOURS / step)
                .mapToObj(place -> "\n" + row.apply(place * step))
                .collect(joining());
    }

    /** With ~ for the separator. */
    private static String table(Layout layout, double[] mw, String unit, Style style) {
        double perMw = unit.startsWith("k") ? 1000 : 1;
        BiFunction<Integer, Integer, String> value =
                (minute, step) -> style.number(mw[minute / 60] * perMw * (unit.endsWith("h") ? step / 60.0 : 1));
        String name = "load 2 (" + unit + ")";
        int change = 24 * 60;
        IntFunction<String> mixed = minute -> value.apply(minute, minute < change ? 60 : 15);
        return switch (layout) {
            case STARTS ->
                "time~load 2 [" + unit + "] measured"
                        + rows(15, minute -> stamp(minute) + "~" + value.apply(minute, 15));
            case ENDS -> "Hour Ending~" + name + rows(60, minute -> stamp(minute + 60) + "~" + value.apply(minute, 60));
            case ENDS_UNSAID -> "time~" + name + rows(30, minute -> stamp(minute + 30) + "~" + value.apply(minute, 30));
            case HOURS_TO_24 ->
                "Date~Hour~" + name
                        + rows(
                                60,
                                minute -> date(minute) + "~" + (minute / 60 % 24 + 1) + "~" + value.apply(minute, 60));
            case HOUR_RANGES ->
                "Date~Hours~" + name
                        + rows(
                                60,
                                minute -> date(minute) + "~" + at(minute, "HH") + " - " + at(minute + 60, "HH") + "~"
                                        + value.apply(minute, 60));
            case PERIODS ->
                "SETTLEMENT_DATE~SETTLEMENT_PERIOD~" + name
                        + rows(
                                30,
                                minute -> date(minute) + "~" + (minute / 30 % 48 + 1) + "~" + value.apply(minute, 30));
            case HOURS_AND_INTERVALS ->
                "Delivery Date~Delivery Hour~Delivery Interval~" + name
                        + rows(
                                15,
                                minute -> date(minute) + "~" + (minute / 60 % 24 + 1) + "~" + (minute / 15 % 4 + 1)
                                        + "~" + value.apply(minute, 15));
            case CHANGING_STEP ->
                "time~" + name
                        + rows(
                                15,
                                minute -> minute < change && minute % 60 != 0
                                        ? ""
                                        : stamp(minute) + "~" + mixed.apply(minute));
            case CHANGING_STEP_AT_ENDS ->
                "Interval end~" + name
                        + rows(
                                15,
                                minute -> minute < change && minute % 60 != 0
                                        ? ""
                                        : stamp(minute + (minute < change ? 60 : 15)) + "~" + mixed.apply(minute));
            case TOTALS ->
                "time~load 2 (" + unit.substring(0, 2) + "h)"
                        + IntStream.rangeClosed(0, HOURS)
                                .mapToObj(hour -> "\n" + stamp(60 * hour) + "~"
                                        + style.number(perMw
                                                * (500
                                                        + Arrays.stream(mw, 0, hour)
                                                                .sum())))
                                .collect(joining());
            case STATIONS ->
                "time~Substation~" + unit
                        + rows(
                                30,
                                minute -> stamp(minute)
                                        + (minute == 90 ? "~NORTH.~7\n" : "~North~7\n")
                                        + stamp(minute)
                                        + (minute == 60 ? "~Load 2~" : "~load 2~")
                                        + value.apply(minute, 30));
            case STATIONS_IN_BLOCKS ->
                "Meter~time~Value~Unit" + rows(5, minute -> "North~" + stamp(minute) + "~7~" + unit)
                        + rows(60, minute -> "load 2~" + stamp(minute) + "~" + value.apply(minute, 60) + "~" + unit);
            case DAYS_BY_CLOCK ->
                "Year~Substation~Date~Unit"
                        + IntStream.rangeClosed(1, 48)
                                .mapToObj(slot -> "~" + at(30 * slot, "HH:mm"))
                                .collect(joining())
                        + rows(
                                1440,
                                day -> "2025~load 2~" + date(day) + "~" + unit
                                        + IntStream.range(0, 48)
                                                .mapToObj(slot -> "~" + value.apply(day + 30 * slot, 30))
                                                .collect(joining()));
            case DAYS_BY_NUMBER ->
                "Load in " + unit + "\nSite~Date"
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(slot -> "~HE" + slot)
                                .collect(joining()) + "~Total"
                        + rows(
                                1440,
                                day -> "load 2~" + date(day)
                                        + IntStream.range(0, 24)
                                                .mapToObj(slot -> "~" + value.apply(day + 60 * slot, 60))
                                                .collect(joining())
                                        + "~77");
            case ZONE_COLUMN ->
                "Time Stamp~Time Zone~" + name
                        + rows(60, minute -> stamp(minute - 300) + "~EST~" + value.apply(minute, 60));
            case NEWEST_FIRST ->
                "Interval end~" + name
                        + rows(
                                60,
                                minute -> stamp(60 * HOURS - minute) + "~" + value.apply(60 * HOURS - 60 - minute, 60));
        };
    }

    private static double[] hours(Hourly read) {
        long first = START.toEpochSecond(ZoneOffset.UTC) / 3600;
        assertThat(read.firstHour()).isEqualTo(first);
        return IntStream.range(0, HOURS)
                .mapToDouble(hour -> read.at(first + hour))
                .toArray();
    }

    private static double[] load(long seed) {
        return new Random(seed)
                .ints(HOURS, 100, 700)
                .mapToDouble(steps -> steps * 0.004)
                .toArray();
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void everyLayoutUnitAndStyleGivesTheSameHours(Layout layout) {
        double[] mw = load(layout.name().hashCode());
        for (String unit : List.of("MW", "kW", "MWh", "kWh")) {
            for (Style style : Style.ALL) {
                String text = table(layout, mw, unit, style).replace("~", style.separator);
                Path file = Cases.write(folder, "load.csv", text);
                var guesses = new Guesses(Map.of(Guess.QUANTITY, Quantity.LOAD.label, Guess.STATION, "load 2"));
                // Readings such as 500.676 kWh are all in doubt, and must be asked about.
                Map<String, String> answers = layout == Layout.TOTALS
                                && unit.startsWith("k")
                                && style.thousands.matches("[.,]")
                                && !style.separator.equals(",")
                        ? Map.of("decimal", style.decimal.equals(",") ? "comma" : "point")
                        : Map.of();
                if (!answers.isEmpty()) {
                    var unanswered = new Guesses(Map.of());
                    WindFiles.read(file, unanswered);
                    assertThat(unanswered.doubts()).containsExactly(Guess.DECIMAL);
                }
                guesses.answering(answers);
                assertThat(hours(Hourly.of(WindFiles.read(file, guesses).series())))
                        .as(Words.cut(text, 300))
                        .containsExactly(mw, within(1e-9));
                assertThat(guesses.doubts()).as(Words.cut(text, 300)).isEmpty();
                guesses = new Guesses(Map.of()).answering(answers);
                ProfileTable table =
                        new ProfileReader(file, guesses).read(NETWORK, Optional.empty(), Progress.silent());
                assertThat(table.loads()).as(Words.cut(text, 300)).containsKey("2");
                assertThat(hours(table.column(table.loads().get("2").active())
                                .orElseThrow()
                                .hours()))
                        .as(Words.cut(text, 300))
                        .containsExactly(mw, within(1e-9));
                assertThat(guesses.doubts()).as(Words.cut(text, 300)).isEmpty();
            }
        }
    }

    @Test
    @Tag("slow")
    void seededDamageToAnyTableGivesAResultOrAMessage() {
        var random = new Random(27);
        List<String> originals = Stream.concat(
                        Arrays.stream(Layout.values())
                                .map(layout -> table(layout, load(1), "kWh", Style.ALL.get(3))
                                        .replace('~', ';')
                                        .lines()
                                        .limit(110)
                                        .collect(joining("\n"))),
                        Stream.of(
                                "Ref,Site,Export (MW),Import (kW),Fuel,Status,Date,Year,km\n,,MW\nA,2,\"1,250\",30,WND,open,01/02/2025,2027,1.5\nA,Hill,2,,BAT,Accepted,45671,Q3 2028,\n",
                                "Bus;Easting;Northing\n1;385.000;495.000\n2;388.500;499.000\n",
                                "Speed (m/s),Power (kW)\n3,0\n6,333\n9,\"1,238\"\n25,\"2,000\"\n"))
                .toList();
        int read = 0;
        for (int round = 0; round < 1200; round++) {
            int which =
                    round % 2 == 0 ? random.nextInt(Layout.values().length) : originals.size() - 1 - random.nextInt(3);
            Path file = Cases.write(folder, "table.csv", Cases.damaged(originals.get(which), random));
            var guesses = new Guesses(Map.of());
            try {
                assertThat(
                                switch (originals.size() - which) {
                                    case 1 ->
                                        CurveFile.read(file, guesses).curves().size();
                                    case 2 ->
                                        PlaceFile.read(file, NETWORK, guesses)
                                                .summary()
                                                .length();
                                    case 3 ->
                                        RegisterReader.read(file, NETWORK, guesses)
                                                .requests()
                                                .size();
                                    default ->
                                        round % 4 == 0
                                                ? WindFiles.read(file, guesses)
                                                        .series()
                                                        .records()
                                                : ProfileFiles.read(file, NETWORK)
                                                        .epochHours()
                                                        .length;
                                })
                        .isPositive();
                read++;
            } catch (BadInput fault) {
                assertThat(fault).hasMessageContaining("table.csv");
            }
        }
        assertThat(read).isBetween(400, 1199);
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/London,30,2025-03-29",
        "Europe/London,30,2025-10-25",
        "Europe/Berlin,15,2025-10-25",
        "Europe/Berlin,60,2025-10-25",
        "America/New_York,60,2025-03-08"
    })
    void numberedStepsAndEndsKeepTheirInstantsWhenTheClocksChange(ZoneId zone, int step, LocalDate day) {
        ZonedDateTime start = day.atStartOfDay(zone);
        List<ZonedDateTime> times = Stream.iterate(
                        start, time -> time.isBefore(start.plusDays(3)), time -> time.plusMinutes(step))
                .toList();
        Map<String, Function<ZonedDateTime, String>> ways = Map.of(
                "Date," + (step == 60 ? "Hour" : "Period"),
                        time -> time.toLocalDate() + ","
                                + (Duration.between(time.toLocalDate().atStartOfDay(zone), time)
                                                        .toMinutes()
                                                / step
                                        + 1),
                "End (" + zone + ")",
                        time -> time.plusMinutes(step).toLocalDateTime().toString(),
                "Ending (" + zone + ")",
                        time -> time.toLocalDateTime().plusMinutes(step).toString());
        ways.forEach((header, cells) -> {
            Series read = WindFiles.read(
                            Cases.write(
                                    folder,
                                    "load.csv",
                                    header + ",Load (MW)\n"
                                            + times.stream()
                                                    .map(time -> cells.apply(time) + "," + time.getHour() % 7)
                                                    .collect(joining("\n"))),
                            new Guesses(Map.of()))
                    .series();
            assertThat(IntStream.range(0, read.size()).mapToObj(read::epochSecond))
                    .as(header)
                    .containsExactlyElementsOf(
                            times.stream().map(ZonedDateTime::toEpochSecond).toList());
        });
    }
}
