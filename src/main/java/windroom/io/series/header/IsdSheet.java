package windroom.io.series.header;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.progress.Progress;
import windroom.text.Words;

/**
 * A file of NOAA's Integrated Surface Database, seen as a plain table. Its times are UTC. Its WND field packs the
 * direction, its quality, the kind of report, the speed in 0.1 m/s and its quality: "200,1,N,0040,1".
 */
public final class IsdSheet implements Sheet {
    private static final Pattern WIND = Pattern.compile(
            "(?<direction>\\d{3}),(?<directionQuality>\\w),(?<kind>\\w),(?<speed>\\d{4}),(?<speedQuality>\\w)");
    private static final Pattern TEMPERATURE = Pattern.compile("(?<tenths>[+-]\\d{4}),(?<quality>\\w)");

    /** The quality codes for suspect and for erroneous. */
    private static final String REJECTED = "2367";

    private static final String NO_SPEED = "9999";
    private static final List<String> NAMES = List.of("DATE (UTC)", "WND (m/s)", "WND direction (deg)", "TMP (°C)");

    private final Sheet packed;
    private final SheetRow names;
    private final int date;
    private final int wind;
    private final int temperature;
    private int rejected;

    private IsdSheet(Sheet packed, SheetRow names) {
        this.packed = packed;
        this.names = names;
        List<String> upper = names.cells().stream()
                .map(name -> name.toUpperCase(Locale.ROOT))
                .toList();
        date = upper.indexOf("DATE");
        wind = upper.indexOf("WND");
        temperature = upper.indexOf("TMP");
    }

    /** Empty for any other file. */
    static Optional<IsdSheet> of(Sheet sheet, List<SheetRow> head) {
        return head.stream()
                .filter(row -> row.cells().stream().anyMatch("WND"::equalsIgnoreCase))
                .findFirst()
                .map(names -> new IsdSheet(sheet, names))
                .filter(isd -> isd.date >= 0
                        && head.stream()
                                .anyMatch(
                                        row -> WIND.matcher(row.cell(isd.wind)).matches()));
    }

    @Override
    public String name() {
        return packed.name();
    }

    @Override
    public void read(BitSet wanted, Predicate<SheetRow> visitor, Progress progress) {
        rejected = 0;
        packed.read(
                new BitSet(),
                row -> row.line < names.line || visitor.test(SheetRow.of(row.line, unpacked(row))),
                progress);
    }

    private List<String> unpacked(SheetRow row) {
        if (row.cell(wind).equals(names.cell(wind))) {
            return NAMES;
        }
        Matcher air = TEMPERATURE.matcher(row.cell(temperature));
        String celsius = air.matches() && !REJECTED.contains(air.group("quality")) ? tenths(air.group("tenths")) : "";
        Matcher field = WIND.matcher(row.cell(wind));
        if (!field.matches()) {
            // With its name before it, a damaged field cannot pass for a number.
            return List.of(row.cell(date), row.cell(wind).isEmpty() ? "" : "WND " + row.cell(wind), "", celsius);
        }
        String direction = REJECTED.contains(field.group("directionQuality")) ? "" : field.group("direction");
        return List.of(row.cell(date), speed(field), direction, celsius);
    }

    private String speed(Matcher field) {
        if (REJECTED.contains(field.group("speedQuality"))) {
            rejected++;
            return "";
        }
        if (field.group("speed").equals(NO_SPEED)) {
            return field.group("kind").equals("C") ? "0" : NO_SPEED;
        }
        return tenths(field.group("speed"));
    }

    private static String tenths(String digits) {
        return Double.toString(Integer.parseInt(digits) / 10.0);
    }

    /** What the last reading left out. */
    public Optional<String> remark() {
        return rejected == 0
                ? Optional.empty()
                : Optional.of(Words.count(rejected, "speed is", "speeds are")
                        + " suspect or erroneous by the file's quality code, and counted as missing.");
    }
}
