package windroom.io.series;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import windroom.input.Require;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.importing.TableFile;
import windroom.io.series.header.Heading;
import windroom.io.series.header.Survey;
import windroom.io.series.rows.TimeColumns;
import windroom.io.series.rows.TimeSource;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Separator;
import windroom.io.sheet.Sheets;
import windroom.text.Words;

/** The steps that every reader of a timed table begins with: the sheet, its survey, and the columns of the time. */
public final class TableOpening {
    private TableOpening() {}

    /** A wide table may have numbers, such as ids, for the names of its columns. */
    public static Survey survey(Path file, Guesses guesses, boolean wide) {
        var sheets = new Sheets(file, Sheets.MOST_MEGABYTES);
        Require.that(
                sheets.isWorkbook() || !sheets.headText(sheets.encoding()).contains("<WindTurbineGenerator"),
                "",
                "is a WAsP turbine file, and not a series; import it on the Turbines page of the window");
        return Survey.of(
                sheets.isWorkbook()
                        ? SheetChoice.among(sheets.all(), guesses)
                        : TableFile.text(sheets, Separator::of, guesses),
                wide,
                guesses);
    }

    public static TimeSource chooseTime(Survey survey, Guesses guesses) {
        List<TimeSource> options = Stream.concat(TimeColumns.of(survey, guesses).stream(), Stream.of(TimeSource.NONE))
                .toList();
        TimeSource time = guesses.settle(Guess.TIME, options.get(0), options, TimeSource::label);
        if (time.columns().isEmpty() && guesses.answer(Guess.TIME).isEmpty()) {
            for (Heading heading : survey.headings) {
                boolean named = TimeColumns.ANY_TIME.isIn(heading.name());
                if (survey.mostly(
                        heading.index(),
                        cell -> CellKind.of(cell) != CellKind.NUMBER && (named || cell.matches("\\d+[-/:]\\d.*")))) {
                    throw guesses.refuse(
                            Guess.TIME,
                            survey.firstPlace(),
                            Words.quoted(survey.cells(heading.index()).get(0))
                                    + " is not a date and time that can be read; write it as 2024-01-31 14:30");
                }
            }
        }
        time.columns().forEach(column -> guesses.use(column, "Time"));
        return time;
    }
}
