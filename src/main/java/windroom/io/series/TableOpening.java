package windroom.io.series;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import windroom.input.Require;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Separator;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Sheets;
import windroom.text.Words;

/** The steps that every reader of a timed table begins with: the sheet, its survey, and the columns of the time. */
final class TableOpening {
    private TableOpening() {}

    /** A wide table may have numbers, such as ids, for the names of its columns. The consumer gets the first rows. */
    static Survey survey(Path file, Guesses guesses, boolean wide, Consumer<List<SheetRow>> head) {
        var sheets = new Sheets(file, SeriesReader.MOST_MEGABYTES);
        Sheet sheet;
        boolean spaced = false;
        if (sheets.isWorkbook()) {
            sheet = SheetChoice.among(sheets.all(), guesses);
        } else {
            List<Charset> encodings = Stream.concat(
                            Stream.of(sheets.encoding()),
                            Stream.of(
                                            "UTF-8",
                                            "UTF-16LE",
                                            "UTF-16BE",
                                            "windows-1252",
                                            "windows-1250",
                                            "windows-1251",
                                            "Shift_JIS",
                                            "GBK")
                                    .filter(Charset::isSupported)
                                    .map(Charset::forName))
                    .distinct()
                    .toList();
            Charset encoding = guesses.settle(Guess.ENCODING, sheets.encoding(), encodings, Charset::name);
            String headText = sheets.headText(encoding);
            Require.that(
                    !headText.contains("<WindTurbineGenerator"),
                    "",
                    "is a WAsP turbine file, and not a series; import it on the Turbines page of the window");
            Separator separator = guesses.settle(
                    Guess.SEPARATOR, Separator.of(headText), List.of(Separator.values()), option -> option.label);
            sheet = sheets.text(encoding, separator);
            spaced = separator == Separator.SPACES;
        }
        return Survey.of(sheet, spaced, wide, guesses, head);
    }

    static TimeSource chooseTime(Survey survey, Guesses guesses) {
        List<TimeSource> options = Stream.concat(
                        TimeColumns.of(survey).stream(), Stream.of(TimeSource.HOURLY, TimeSource.TEN_MINUTES))
                .toList();
        TimeSource time = guesses.settle(Guess.TIME, options.get(0), options, TimeSource::label);
        if (time.columns().isEmpty() && guesses.answer(Guess.TIME).isEmpty()) {
            for (Heading heading : survey.headings) {
                boolean named = TimeColumns.ANY_TIME
                        .matcher(Vocabulary.words(heading.name()))
                        .find();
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
            guesses.ask(Guess.TIME, "The file has no time stamps. Its rows are taken as hours from 1 January on.");
        }
        return time;
    }
}
