package windroom.io.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.importing.Guesses;
import windroom.resource.Series;
import windroom.testing.Cases;
import windroom.testing.WindFiles;
import windroom.text.Numbers;

/** However a file is saved, it gives the rows that were put into it. */
@Tag("slow")
class SpellingsTest {
    private static final double[] SPEEDS = WindFiles.speeds(1, 24 * 40, 2, 8);

    @TempDir
    Path folder;

    private void assertReadsBack(Path file, double tolerance) {
        Series series = WindFiles.read(file, new Guesses(Map.of())).series();
        assertThat(series.known().toArray()).containsExactly(SPEEDS, within(tolerance));
        assertThat(IntStream.range(0, series.size()).mapToObj(series::timeText))
                .containsExactlyElementsOf(IntStream.range(0, SPEEDS.length)
                        .mapToObj(hour -> WindFiles.time(WindFiles.START.plusHours(hour), "yyyy-MM-dd HH:mm"))
                        .toList());
    }

    private Path write(String text) {
        return Cases.write(folder, "wind.csv", text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
                "yyyy/M/d H:mm",
                "dd.MM.yyyy HH.mm",
                "M/d/yy h:mm a",
                "dd-MMM-yyyy HH:mm",
                "MMM d yyyy HH:mm",
                "EEE MMM dd HH:mm:ss yyyy",
                "yyyyMMddHH",
                "yyyyMMdd:HHmm",
                "yyyyMMdd'T'HHmmss",
                "yy-MM-dd HH:mm",
                "yyyy'年'M'月'd'日'H'時'",
                "yyyy-MM-dd HH:mm'+05:30'",
                "dd/MM/yyyy HH'h'mm",
                "d MMMM yyyy HH:mm 'UTC'"
            })
    void aStamp(String pattern) {
        assertReadsBack(
                write(WindFiles.hourly(
                        "when,speed (m/s)", SPEEDS, (time, speed) -> WindFiles.time(time, pattern) + "," + speed)),
                0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Datum;Tid (UTC);Vindhastighet | yyyy-MM-dd;HH:mm:ss;
            Fecha;Hora;Velocidad del viento (m/s) | dd/MM/yyyy;H;
            Data;Hora UTC;VENTO, VELOCIDADE HORARIA (m/s) | yyyy/MM/dd;HHmm' UTC';
            Vuosi,Kk,Pv,Klo,Tuulen nopeus (m/s) | yyyy,M,d,HH:mm,
            #YY  MM DD hh mm WSPD | `yyyy MM dd HH mm  `
            date time ws [m/s] | `yyyy-MM-dd HH:mm   `
            year,doy,hhmm,WS_Avg | yyyy,D,Hmm,
            a,b,c,d,e | yyyy,M,d,H,
            `` | yyyy-MM-dd HH:mm,
            station,Время,Скорость ветра | 'Mill Lane',dd.MM.yyyy HH:mm,
            """)
    void aTimeInParts(String header, String pattern) {
        assertReadsBack(
                write(WindFiles.hourly(header, SPEEDS, (time, speed) -> WindFiles.time(time, pattern) + speed)), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void semicolonsDecimalCommasATitleAndEmptyRows(String encoding) throws IOException {
        String text = "Messmast Süd, Export vom 12.03.2022\r\nHöhe; 80\r\n\r\n"
                + WindFiles.hourly(
                        "Zeit;Temperatur (°C);Böe (m/s);Windgeschwindigkeit (m/s)",
                        SPEEDS,
                        (time, speed) -> (time.getHour() == 5 ? ";;;\n \n" : "")
                                + WindFiles.time(time, "dd.MM.yyyy HH:mm")
                                + (";-1.5;30;" + speed).replace('.', ','))
                + "Summe;;;7\n";
        assertReadsBack(Files.write(folder.resolve("wind.txt"), text.getBytes(Charset.forName(encoding))), 0);
    }

    @ParameterizedTest
    @CsvSource({"km/h,3.6", "knots,1.943844", "mph,2.236936", "0.1 m/s,10", "m s-1,1"})
    void aUnitInItsOwnRow(String unit, double perMps) {
        assertReadsBack(
                write(WindFiles.hourly("time\tv\n\t" + unit, SPEEDS, (time, speed) -> time + "\t" + speed * perMps)),
                1e-4);
    }

    @Test
    void countsOfSecondsOrDays() {
        assertReadsBack(
                write(WindFiles.hourly(
                        "t,ws", SPEEDS, (time, speed) -> time.toEpochSecond(ZoneOffset.UTC) + "000," + speed)),
                0);
        assertReadsBack(
                write(WindFiles.hourly(
                        "ws,date",
                        SPEEDS,
                        (time, speed) -> speed + ","
                                + Numbers.fixed(time.toEpochSecond(ZoneOffset.UTC) / 86_400.0 + 25_569, 5)
                                        .replace(",", ""))),
                0);
    }

    @Test
    void hoursFromOneToTwentyFour() {
        assertReadsBack(
                write(WindFiles.hourly(
                        "date,hour,ws",
                        SPEEDS,
                        (time, speed) -> time.toLocalDate() + "," + (time.getHour() + 1) + "," + speed)),
                0);
    }

    @Test
    void thePartsOfAVector() {
        assertReadsBack(
                write(WindFiles.hourly(
                        "valid_time,u100,v100",
                        SPEEDS,
                        (time, speed) -> time + "," + -0.6 * speed + "," + 0.8 * speed)),
                1e-9);
    }

    @Test
    void newestFirstOrShuffled() {
        List<String> lines = new ArrayList<>(WindFiles.hourly("", SPEEDS, (time, speed) -> time + "," + speed)
                .strip()
                .lines()
                .toList());
        Collections.reverse(lines);
        assertReadsBack(write("time,speed\n" + String.join("\n", lines)), 0);
        Collections.shuffle(lines, new Random(1));
        assertReadsBack(write("time,speed\n" + String.join("\n", lines)), 0);
    }

    @Test
    void aLaterSheetOfAWorkbook() throws IOException {
        Path file = folder.resolve("wind.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Synthetic");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 1, "Time");
            sheet.value(2, 2, "Wind speed 80 m");
            for (int hour = 0; hour < SPEEDS.length; hour++) {
                sheet.value(3 + hour, 1, WindFiles.START.plusHours(hour));
                sheet.style(3 + hour, 1).format("dd/mm/yy hh:mm").set();
                sheet.value(3 + hour, 2, SPEEDS[hour]);
            }
        }
        assertReadsBack(file, 0);
    }
}
