package windroom.io.series;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.resource.Hourly;
import windroom.resource.Quantity;
import windroom.resource.Series;
import windroom.testing.Cases;
import windroom.testing.Grids;
import windroom.testing.ProfileFiles;
import windroom.testing.WindFiles;

/** Synthetic tables whose steps, stamps or units are easily misread. */
class UnevenTablesTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 20, 0, 0);

    @TempDir
    Path folder;

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(row)
                .filter(text -> !text.isEmpty())
                .collect(joining("\n", "\n", "\n"));
    }

    private static String hourly(String cell) {
        return rows(24, hour -> START.plusHours(hour) + "," + cell);
    }

    private static double[] values(Hourly read, int count) {
        assertThat(read.firstHour()).isEqualTo(START.toEpochSecond(ZoneOffset.UTC) / 3600);
        return IntStream.range(0, count)
                .mapToDouble(hour -> read.at(read.firstHour() + hour))
                .toArray();
    }

    private Series series(String text, Map<Guess, String> answers) {
        var guesses = new Guesses(answers);
        Series read =
                WindFiles.read(Cases.write(folder, "load.csv", text), guesses).series();
        assertThat(guesses.doubts()).isEmpty();
        return read;
    }

    private double[] hours(String text, int count) {
        return values(Hourly.of(series(text, Map.of())), count);
    }

    private List<Guess> doubts(String text) {
        var guesses = new Guesses(Map.of());
        WindFiles.read(Cases.write(folder, "load.csv", text), guesses);
        return guesses.doubts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Time,load 1 (x10 kWh),load 2 (kWh)", "Unit: x10 kWh\n\nTime,load 1,load 2 (kWh)"})
    void eachProfileHasItsOwnStepAndMultiplier(String header) {
        Path file = Cases.write(
                folder,
                "profiles.csv",
                header
                        + rows(
                                96,
                                quarter ->
                                        START.plusMinutes(15L * quarter) + ",25," + (quarter % 4 == 0 ? "1000" : "")));
        assertThat(ProfileFiles.read(
                                file,
                                new Grids(2, 0.9, 1.1)
                                        .line(1, 2, 0.1, 0.1, 0)
                                        .load(1, 1, 0)
                                        .load(2, 2, 1)
                                        .build())
                        .columns())
                .hasSize(2)
                .allSatisfy(
                        column -> assertThat(values(column.hours(), 24)).containsOnly(new double[] {1}, within(1e-9)));
    }

    @Test
    void eachDayOfPeriodsHasItsOwnStepUnlessItIsCutShort() {
        String text = "Date,Period,Load (MWh)"
                + rows(24, hour -> "2025-01-20," + (hour + 1) + ",4")
                + rows(96, quarter -> "2025-01-21," + (quarter + 1) + ",1")
                + rows(24, quarter -> "2025-01-22," + (quarter + 1) + ",1");
        assertThat(hours(text, 54)).containsOnly(4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void midnightAsTheLastRowOfItsDateEndsThatDay(boolean newestFirst) {
        String text = "Date,Time,Load (MW)"
                + rows(48, row -> {
                    int hour = newestFirst ? 47 - row : row;
                    return START.plusHours(hour).toLocalDate() + ","
                            + START.plusHours(hour + 1L).toLocalTime() + "," + hour;
                });
        assertThat(hours(text, 48))
                .containsExactly(IntStream.range(0, 48).asDoubleStream().toArray());
    }

    @Test
    void theSecondThirdHourIsKept() {
        String rest = IntStream.rangeClosed(4, 24).mapToObj(hour -> "," + hour).collect(joining());
        Series read = series(
                "Load in MW\nDay,Hour 1,Hour 2,Hour 3A,Hour 3B" + rest.replace(",", ",Hour ") + "\n2025-10-25,1,2,3,-"
                        + rest + "\n2025-10-26,1,2,3,3.5" + rest,
                Map.of(Guess.QUANTITY, Quantity.LOAD.label));
        long first = Instant.parse("2025-10-24T22:00:00Z").getEpochSecond();
        assertThat(IntStream.range(0, read.size()).mapToLong(read::epochSecond).toArray())
                .containsExactly(
                        LongStream.range(0, 49).map(hour -> first + 3600 * hour).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Load (万kW)|0.3",
                "Load (x10 kW)|300",
                "Load ('000 kWh)|3",
                "Load (0.1 MW)|30",
                "Load in 1000 kW|3",
                "Load (10^3 kW)|3",
                "Load (thousand kWh)|3",
                "Load bus 10 kW|3000",
                "Load (MW)|$3.00",
                "Load (MW)|3 €"
            })
    void multipliersAndCurrencySignsAreRead(String heading, String cell) {
        assertThat(hours("Time," + heading + hourly(cell), 24)).containsOnly(new double[] {3}, within(1e-9));
    }

    @Test
    void aNumberThatMayBeARatingIsAskedAbout() {
        String text = "Time,Load (100 kW)" + hourly("30");
        assertThat(doubts(text)).containsExactly(Guess.MULTIPLIER);
        assertThat(values(Hourly.of(series(text, Map.of(Guess.MULTIPLIER, "100"))), 24))
                .containsOnly(new double[] {3}, within(1e-9));
    }

    @Test
    void aRatingInTheTitleIsNoUnit() {
        assertThat(hours("All values in kW\nTransformer 20 MVA\nTime,Demand" + hourly("3000"), 24))
                .containsOnly(3);
        assertThat(doubts("Agreed capacity: 5000 kVA\nTime,Demand" + hourly("3000")))
                .containsExactly(Guess.UNIT);
    }

    @Test
    void aFewLongerGapsAreMissingRowsUnlessTheEnergiesGrow() {
        for (int energy : new int[] {500, 1000}) {
            String text = "Time,Load (kWh)"
                    + rows(
                            48,
                            half -> half < 10 || half >= 22
                                    ? START.plusMinutes(30L * half) + ",500"
                                    : half % 2 == 0 ? START.plusMinutes(30L * half) + "," + energy : "");
            assertThat(series(text, Map.of()).known().toArray()).containsOnly(new double[] {1}, within(1e-9));
        }
    }

    @Test
    void timesThatLeaveTheStepInDoubtAreAskedAbout() {
        assertThat(doubts("Time,Load (MW)" + rows(70, half -> START.plusMinutes(30L * half + 30) + ",3")))
                .containsExactly(Guess.STAMPS);
        assertThat(doubts("Date,Settlement Period,Load (MWh)" + rows(24, half -> "2025-01-20," + (half + 1) + ",3")))
                .containsExactly(Guess.STEP);
        String quarters = "Date,Hour,Load (kWh)" + rows(96, quarter -> "2025-01-20," + quarter / 4 + ",250");
        assertThat(doubts(quarters)).containsExactly(Guess.STEP);
        assertThat(values(Hourly.of(series(quarters, Map.of(Guess.STEP, "15"))), 24))
                .containsOnly(1);
    }

    @Test
    void aCommaIsAskedAboutWhereTheFileSpeaksAgainstItsSeparator() {
        assertThat(doubts("Zeit,Last (MW)" + hourly("\"3,000\""))).containsExactly(Guess.DECIMAL);
        assertThat(doubts("Time;Load (kW)" + rows(24, hour -> "01/20/2025 " + hour + ":00;3,000")))
                .containsExactly(Guess.DECIMAL);
        assertThat(hours("Time,Load (kW)" + hourly("\"3,000\""), 24)).containsOnly(3);
    }
}
