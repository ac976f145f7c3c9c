package windroom.ui.wind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.io.series.CheckedWind;
import windroom.io.series.Guess;
import windroom.io.series.Guesses;
import windroom.io.series.SeriesReader;
import windroom.io.sheet.SheetRow;
import windroom.progress.Progress;
import windroom.report.wind.ProfileSummary;
import windroom.report.wind.WindSummary;
import windroom.resource.Quantity;
import windroom.resource.SensorFaults;
import windroom.resource.WindClimate;
import windroom.resource.WindSite;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * One reading of a file, with all that the import view shows of it.
 *
 * @param trouble why there is no reading; or empty
 */
record SeriesImport(
        Guesses guesses,
        Table preview,
        Optional<SeriesReader.Reading> reading,
        Optional<WindClimate> climate,
        int flaggedRows,
        Result summary,
        String trouble) {
    private static final int PREVIEW_ROWS = 14;
    private static final int PREVIEW_COLUMNS = 60;

    static SeriesImport of(
            Path file, Map<Guess, String> answers, boolean leaveOutFlagged, List<WindSite> sites, Progress progress) {
        var guesses = new Guesses(answers);
        var reader = new SeriesReader(file, guesses);
        SeriesReader.Reading reading;
        try {
            reading = reader.read(progress.part(0, 0.85));
        } catch (BadInput fault) {
            return new SeriesImport(
                    guesses,
                    preview(reader, guesses),
                    Optional.empty(),
                    Optional.empty(),
                    0,
                    new ResultParts().result("", List.of()),
                    fault.getMessage() + ".");
        }
        progress.report(0.85, "fitting");
        if (reading.quantity() != Quantity.WIND) {
            return new SeriesImport(
                    guesses,
                    preview(reader, guesses),
                    Optional.of(reading),
                    Optional.empty(),
                    0,
                    ProfileSummary.of(reading.series(), reading.quantity(), sites, guesses.notes()),
                    "");
        }
        CheckedWind wind = CheckedWind.of(reading, guesses, leaveOutFlagged);
        return new SeriesImport(
                guesses,
                preview(reader, guesses),
                Optional.of(reading),
                Optional.of(wind.climate()),
                SensorFaults.rows(wind.faults()).cardinality(),
                WindSummary.full(reading.mast(), wind.climate(), wind.faults(), wind.warnings()),
                "");
    }

    /** The rows around the start of the data, with the columns in use first. */
    private static Table preview(SeriesReader reader, Guesses guesses) {
        double firstLine = Optional.ofNullable(guesses.findings().get(Guess.FIRST_LINE))
                .map(found -> Numbers.parse(found.value()).orElse(1))
                .orElse(1.0);
        long above = reader.head().stream().filter(row -> row.line < firstLine).count();
        List<SheetRow> rows = reader.head().stream()
                .skip(Math.max(0, above - 4))
                .limit(PREVIEW_ROWS)
                .toList();
        List<Integer> columns = IntStream.range(
                        0, rows.stream().mapToInt(row -> row.width).max().orElse(0))
                .boxed()
                .sorted(Comparator.comparing(column -> !reader.uses().containsKey(column)))
                .limit(PREVIEW_COLUMNS)
                .toList();
        List<Table.Column<SheetRow>> shown =
                new ArrayList<>(List.of(Field.number("line", "Line", "", 0).of(row -> row.line)));
        for (int column : columns) {
            String use = Optional.ofNullable(reader.uses().get(column))
                    .map(name -> ": " + name)
                    .orElse("");
            shown.add(Field.text("c" + column, (column + 1) + use).of(row -> Words.cut(row.cell(column), 36)));
        }
        return Table.of("preview", "The file", rows, shown);
    }
}
