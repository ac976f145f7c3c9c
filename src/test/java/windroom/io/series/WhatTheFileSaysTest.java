package windroom.io.series;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.resource.Quantity;
import windroom.testing.Cases;
import windroom.testing.Terminal;
import windroom.testing.WindFiles;

/** The reader believes what a file says of each column, and of nothing else. */
class WhatTheFileSaysTest {
    /** Two days, with a mean of 6 m/s. */
    private static final double[] SPEEDS = IntStream.range(0, 48)
            .mapToDouble(hour -> new double[] {3, 9, 4.5, 7.5, 2, 10}[hour % 6])
            .toArray();

    @TempDir
    Path folder;

    private final Guesses guesses = new Guesses(Map.of(Guess.QUANTITY, Quantity.WIND.label));

    /** A bar in the header stands for a new line. */
    private Path write(String header, BiFunction<LocalDateTime, Double, String> line) {
        return Cases.write(folder, "wind.csv", WindFiles.hourly(header.replace('|', '\n'), SPEEDS, line));
    }

    private SeriesReader.Reading read(String header, BiFunction<LocalDateTime, Double, String> line) {
        return WindFiles.read(write(header, line), guesses);
    }

    private static double mean(SeriesReader.Reading reading) {
        return reading.series().known().average().orElseThrow();
    }

    private void assertStartsAtMidnightUtc(SeriesReader.Reading reading) {
        assertThat(Instant.ofEpochSecond(reading.series().epochSecond(0))).isEqualTo("2021-01-01T00:00:00Z");
        assertThat(guesses.questions()).doesNotContainKey(Guess.ZONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "local,time_gmt",
                "local,Time (Z)",
                "local,DateTimeUTC",
                "# Time zone: America/Denver|local,zulu",
                "# Time zone: America/Denver|local_time,time",
                "# Units: stamp in UTC, wall in America/Denver, ws in m/s|wall,stamp",
                "# wall: America/Denver|# stamp: UTC|wall,stamp"
            })
    void aUtcColumnBesideALocalOneKeepsItsOwnZone(String header) {
        assertStartsAtMidnightUtc(read(header + ",ws", (time, speed) -> time.minusHours(7) + "," + time + "," + speed));
    }

    @ParameterizedTest
    @CsvSource({
        "time (-07:00),-420",
        "Time (GMT−7),-420",
        "time_utc+0530,330",
        "Time UTC+5.5,330",
        "Time (MST),-420",
        "time (Asia/Tokyo),540"
    })
    void aZoneInTheColumnsNameBeatsTheFiles(String name, int minutes) {
        assertStartsAtMidnightUtc(read(
                "# Time zone: Europe/Berlin|" + name + ",ws",
                (time, speed) -> time.plusMinutes(minutes) + "," + speed));
    }

    @Test
    void aDateIsJoinedToTheClockOfItsOwnZone() {
        assertStartsAtMidnightUtc(read(
                "Time local,Date local,Time UTC,Date UTC,ws",
                (time, speed) -> WindFiles.time(time.minusHours(7), "HH:mm,yyyy-MM-dd,")
                        + WindFiles.time(time, "HH:mm,yyyy-MM-dd,")
                        + speed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Height: 140 m||time,speed",
                "Height above sea level: 140 m||time,speed",
                "Mast height above sea level: 140 m||time,speed",
                "speed: hourly mean at the station (140 m a.s.l.)||time,speed",
                "time,Speed (elevation 140 m)",
                "time,speed|height above sea level,140"
            })
    void anElevationIsNoMeasuringHeight(String header) {
        assertThat(read(header, (time, speed) -> time + "," + speed).mast().heightM())
                .isNaN();
        assertThat(guesses.questions()).containsKey(Guess.HEIGHT);
        assertThat(Terminal.run("wind", folder.resolve("wind.csv")).out()).contains("Height: unknown");
    }

    @ParameterizedTest
    @CsvSource({
        "Altitude 140 m|Anemometer height: 10 m,10",
        "Height: 80 m above ground,80",
        "Sensor height: 100 ft,30.48"
    })
    void aHeightAboveTheGroundIsTaken(String preamble, double metres) {
        assertThat(read(preamble + "||time,speed", (time, speed) -> time + "," + speed)
                        .mast()
                        .heightM())
                .isCloseTo(metres, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wind direction",
                "wind power",
                "Windleistung",
                "wind_generation",
                "Wind (%)",
                "value (°C)",
                "value (deg)",
                "speed|,rpm",
                "rotor speed",
                "wind direction (m/s)",
                "gust (m/s)",
                "i10fg",
                "ws_stdv",
                "eastward wind"
            })
    void whatTheHeaderCallsSomethingElseIsNoSpeed(String name) {
        assertThatThrownBy(() -> read("time," + name, (time, speed) -> time + "," + speed))
                .hasMessageContaining("no column seems to hold a mean wind speed");
    }

    @Test
    void aColumnThatIsAskedForIsReadWithAWarning() {
        Path file = write("time,wind power,wind speed", (time, speed) -> time + "," + 2 * speed + "," + speed);
        assertThat(Terminal.json("wind", file, "--column", "wind")
                        .get("meanSpeed")
                        .asDouble())
                .isEqualTo(6);
        assertThat(Terminal.run("wind", file, "--column", "wind power").err())
                .contains("does not seem to be a mean wind speed");
    }

    @Test
    void aTurbineFileIsNamedAsOne() {
        Path file = Cases.write(folder, "type.wtg", "<WindTurbineGenerator></WindTurbineGenerator>");
        assertThat(Terminal.run("wind", file).err()).contains("type.wtg", "is a WAsP turbine file");
    }

    @Test
    void aPowerMayStillBeALoad() {
        Path file = write("time,power", (time, speed) -> time + "," + speed);
        assertThat(mean(WindFiles.read(file, new Guesses(Map.of(Guess.QUANTITY, Quantity.LOAD.label)))))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u100,v100",
                "U50M,V50M",
                "eastward_wind,northward_wind",
                "100u,100v",
                "uas,vas",
                "wind_u,wind_v",
                "x_wind_10m,y_wind_10m",
                "east wind (m/s),north wind (m/s)"
            })
    void twoComponentsGiveTheSpeedAndTheDirection(String names) {
        SeriesReader.Reading reading =
                read("time," + names, (time, speed) -> time + "," + -3 * speed / 5 + "," + 4 * speed / 5);
        assertThat(mean(reading)).isCloseTo(6, within(1e-9));
        // It blows towards the north-west, and so from the south-east.
        assertThat(requireNonNull(reading.mast().directionsDeg()).value(0)).isCloseTo(143.130102, within(1e-6));
    }

    @Test
    void oneComponentAloneIsNoSpeed() {
        assertThatThrownBy(() -> read("time,v10", (time, speed) -> time + "," + (speed - 5.5)))
                .hasMessageContaining("no column seems");
    }

    @Test
    void thePackedWindOfNoaaIsUnpacked() {
        Path file = Cases.write(folder, "isd.csv", """
                "STATION","DATE","ELEVATION","WND","TMP"
                "1","2021-01-01T00:00:00","140.0","090,1,N,0031,1","-0012,1"
                "1","2021-01-01T01:00:00","140.0","999,9,C,0000,1","+9999,9"
                "1","2021-01-01T01:17:00","140.0","999,9,C,9999,9","+0010,1"
                "1","2021-01-01T02:00:00","140.0","999,9,9,9999,9","+0010,1"
                "1","2021-01-01T03:00:00","140.0","100,1,N,0400,3","+0010,1"
                "1","2021-01-01T04:00:00","140.0","999,9,V,0015,5","+0010,1"
                "1","2021-01-01T05:00:00","140.0","120,1,N,0124,1","+0010,1"
                """);
        SeriesReader.Reading reading = WindFiles.read(file, guesses);
        assertThat(reading.series().known().toArray()).containsExactly(3.1, 0, 0, 1.5, 12.4);
        assertThat(reading.mast().heightM()).isNaN();
        assertThat(requireNonNull(reading.mast().directionsDeg()).known().toArray())
                .containsExactly(90, 100, 120);
        assertStartsAtMidnightUtc(reading);
        assertThat(Terminal.run("wind", file).err())
                .contains("1 speed is suspect or erroneous", "1 value is 9999", "irregular times");
    }

    @Test
    void theCommandLineGivesTheWindowsCautions() {
        Path file = write(
                "date,speed m/s",
                (time, speed) -> WindFiles.START.plusDays(ChronoUnit.HOURS.between(WindFiles.START, time)) + ","
                        + (speed == 2 ? -999 : speed));
        List<String> shown =
                CheckedWind.of(WindFiles.read(file, guesses), guesses, false).warnings();
        assertThat(String.join(" ", shown))
                .contains("8 values are -999", "longer than six hours", "under three days of March");
        assertThat(Terminal.json("wind", file).get("warnings").valueStream().map(JsonNode::asText))
                .containsExactlyElementsOf(shown);
    }

    @Test
    void aWorkbookOpensAtTheSheetThatHoldsASeries() throws IOException {
        Path file = folder.resolve("site.xlsx");
        try (OutputStream stream = Files.newOutputStream(file);
                var book = new Workbook(stream, "Test", "1.0")) {
            for (String name : List.of("Curve", "Output", "Gusts", "Data")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, name.equals("Curve") ? "wind speed (m/s)" : "time");
                sheet.value(
                        0,
                        1,
                        name.equals("Data") ? "value" : name.equals("Gusts") ? "max wind speed (m/s)" : "power (kW)");
                for (int row = 0; row < SPEEDS.length; row++) {
                    sheet.value(
                            row + 1,
                            0,
                            name.equals("Curve")
                                    ? String.valueOf(row)
                                    : WindFiles.START.plusHours(row).toString());
                    sheet.value(row + 1, 1, SPEEDS[row] * (name.equals("Data") ? 1 : 2));
                }
            }
        }
        assertThat(mean(WindFiles.read(file, guesses))).isEqualTo(6);
        assertThat(guesses.questions()).doesNotContainKey(Guess.SHEET);
    }
}
