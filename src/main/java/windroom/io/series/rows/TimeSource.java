package windroom.io.series.rows;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.ToLongFunction;
import windroom.io.importing.Guesses;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Stamp;

/**
 * One way to get each row's time.
 *
 * @param columns empty where the file has no time at all
 * @param reader gives a {@link Stamp}
 */
public record TimeSource(String label, List<Integer> columns, ToLongFunction<SheetRow> reader, Clock clock) {
    /** How the time of day is given. */
    enum Clock {
        STAMP,
        /** By the number of its hour. */
        HOURS,
        /** By the number of its period, which the reader turns into the period's start. */
        PERIODS
    }

    public static final TimeSource NONE = new TimeSource(Guesses.NONE, List.of(), row -> Stamp.NONE, Clock.STAMP);

    String text(SheetRow row) {
        return columns.stream().map(row::cell).collect(joining(" ")).strip();
    }
}
