package windroom.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.turbine.CurveFile;
import windroom.resource.Quantity;
import windroom.testing.Cases;
import windroom.testing.Mutations;
import windroom.testing.WindFiles;

/** Whatever is done to a small series or turbine file, it soon gives a sound result or a message that names it. */
@Tag("slow")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedWindFilesTest {
    private static final int ROUNDS = 300;

    private static final double[] SPEEDS = WindFiles.speeds(7, 8, 2, 8);

    @TempDir
    Path folder;

    private static void readSeries(Path file) {
        var guesses = new Guesses(Map.of(Guess.QUANTITY, Quantity.WIND.label));
        SeriesReader.Reading reading = WindFiles.read(file, guesses);
        assertThat(reading.series().known()).isNotEmpty().allMatch(speedMps -> speedMps >= 0 && speedMps <= 75);
        assertThat(CheckedWind.of(reading, guesses, true).warnings()).noneMatch(warning -> warning.contains("NaN"));
    }

    private static void readCurves(Path file) {
        assertThat(CurveFile.read(file, new Guesses(Map.of())).curves())
                .isNotEmpty()
                .allSatisfy(raw -> assertThat(IntStream.range(0, 80)
                                .mapToDouble(step -> raw.curve().output(step / 2.0)))
                        .allMatch(share -> share >= 0 && share <= 1));
    }

    static Stream<String> series() {
        return Stream.of(
                WindFiles.hourly(
                        "\"DATE\",\"WND\",\"TMP\"",
                        SPEEDS,
                        (time, speed) ->
                                "\"" + time + "\",\"090,1,N,%04d,1\",\"-0012,1\"".formatted(Math.round(10 * speed))),
                WindFiles.hourly(
                        "# Units: stamp in UTC, wall in America/Denver, ws in m/s\nwall,stamp,ws",
                        SPEEDS,
                        (time, speed) -> time.minusHours(7) + "," + time + "," + speed),
                WindFiles.hourly(
                        "Altitude 140 m\nSensor height: 100 ft\n\ntime (-07:00),Time UTC+5.5,speed",
                        SPEEDS,
                        (time, speed) -> time + "," + time + "," + speed),
                WindFiles.hourly("time,u100,v100", SPEEDS, (time, speed) -> time + "," + -speed + "," + speed / 2));
    }

    @ParameterizedTest
    @MethodSource("series")
    void aSeries(String original) throws IOException {
        Mutations.assertSurvives(
                ROUNDS,
                random -> Cases.write(folder, "wind.csv", Cases.damaged(original, random)),
                DamagedWindFilesTest::readSeries);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "speed (m/s),Power (kW)\n3,0\n7,800\n12,2000\n25,2000\n25,0",
                "Type;3;6;9;12;25\nA;0;0,4;1,2;2;2\nB;0;0,6;2;3;3",
                "<W><PerformanceTable AirDensity='1.1'><StartStopStrategy LowSpeedCutIn='3.5' HighSpeedCutOut='24.5'/><DataPoint WindSpeed='3' PowerOutput='10'/><DataPoint WindSpeed='12' PowerOutput='1e6'/><DataPoint WindSpeed='25' PowerOutput='8e5'/></PerformanceTable></W>"
            })
    void aPowerCurve(String original) throws IOException {
        Mutations.assertSurvives(
                ROUNDS,
                random -> Cases.write(folder, "curve.txt", Cases.damaged(original, random)),
                DamagedWindFilesTest::readCurves);
    }

    /** The damage is inside the archive, where no checksum catches it first. */
    @Test
    void aWorkbookOfSeveralSheets() throws IOException {
        Path original = folder.resolve("original.xlsx");
        try (var stream = Files.newOutputStream(original);
                var book = new Workbook(stream, "Test", "1.0")) {
            for (String name : List.of("power (kW)", "speed (m/s)")) {
                Worksheet sheet = book.newWorksheet(name.substring(0, 5));
                sheet.value(0, 0, "time");
                sheet.value(0, 1, name);
                for (int row = 0; row < SPEEDS.length; row++) {
                    sheet.value(row + 1, 0, WindFiles.START.plusHours(row).toString());
                    sheet.value(row + 1, 1, SPEEDS[row]);
                }
            }
        }
        Mutations.assertSurvives(
                ROUNDS, random -> withOnePartDamaged(original, random), DamagedWindFilesTest::readSeries);
    }

    private Path withOnePartDamaged(Path workbook, Random random) throws IOException {
        List<String> parts = List.of(
                "xl/workbook.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml");
        String victim = parts.get(random.nextInt(parts.size()));
        var bytes = new ByteArrayOutputStream();
        try (var source = new ZipFile(workbook.toFile());
                var copy = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : source.stream().toList()) {
                String text = new String(source.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                copy.putNextEntry(new ZipEntry(entry.getName()));
                copy.write((entry.getName().equals(victim) ? Cases.damaged(text, random) : text)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return Files.write(folder.resolve("wind.xlsx"), bytes.toByteArray());
    }
}
