package windroom.io.series;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.ToLongFunction;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Stamp;

/**
 * One way to get each row's time.
 *
 * @param columns empty where the file has no time at all
 * @param reader gives a {@link Stamp}
 */
record TimeSource(String label, List<Integer> columns, ToLongFunction<SheetRow> reader) {
    static final TimeSource HOURLY = new TimeSource("None: a row an hour", List.of(), row -> Stamp.NONE);
    static final TimeSource TEN_MINUTES = new TimeSource("None: a row every 10 min", List.of(), row -> Stamp.NONE);

    String text(SheetRow row) {
        return columns.stream().map(row::cell).collect(joining(" ")).strip();
    }
}
