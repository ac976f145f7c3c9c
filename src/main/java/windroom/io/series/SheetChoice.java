package windroom.io.series;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.series.header.Survey;
import windroom.io.series.rows.TimeColumns;
import windroom.io.series.rows.TimeSource;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.Stamp;
import windroom.resource.Quantity;
import windroom.text.Words;

/** Opens a workbook at the sheet that holds a series, and not at a summary, a power curve or another quantity. */
final class SheetChoice {
    /** What speaks for a sheet, the weightiest first. */
    private record Promise(boolean hasColumn, boolean isSeries, boolean isNamed, boolean isWind, boolean isFine) {
        static final Promise NONE = new Promise(false, false, false, false, false);
        static final Comparator<Promise> ORDER = Comparator.comparing(Promise::hasColumn)
                .thenComparing(Promise::isSeries)
                .thenComparing(Promise::isNamed)
                .thenComparing(Promise::isWind)
                .thenComparing(Promise::isFine);
    }

    private SheetChoice() {}

    static Sheet among(List<Sheet> sheets, Guesses guesses) {
        Map<Sheet, Promise> promises = new LinkedHashMap<>();
        sheets.forEach(sheet -> promises.put(sheet, sheets.size() == 1 ? Promise.NONE : promise(sheet, guesses)));
        Map.Entry<Sheet, Promise> best =
                Collections.max(promises.entrySet(), Map.Entry.comparingByValue(Promise.ORDER));
        List<String> rivals = promises.entrySet().stream()
                .filter(other -> other.getValue().hasColumn && other.getValue().isSeries == best.getValue().isSeries)
                .map(other -> other.getKey().name())
                .toList();
        if (rivals.size() > 1 && Collections.frequency(promises.values(), best.getValue()) > 1) {
            guesses.ask(Guess.SHEET, "Several sheets could hold the series: " + Words.list(rivals) + ".");
        } else if (rivals.size() > 1) {
            guesses.assume(
                    Guess.SHEET,
                    "Several sheets hold a series: " + Words.list(rivals) + ". "
                            + Words.quoted(best.getKey().name()) + " fits best, and is taken.");
        }
        return guesses.settle(Guess.SHEET, best.getKey(), sheets, Sheet::name);
    }

    private static Promise promise(Sheet written, Guesses guesses) {
        Map<Guess, String> answers = new HashMap<>();
        Stream.of(Guess.QUANTITY, Guess.COLUMN)
                .forEach(guess -> guesses.answer(guess).ifPresent(answer -> answers.put(guess, answer)));
        var trial = new Guesses(answers);
        try {
            Survey survey = Survey.of(written, false, trial);
            TimeSource time = TimeColumns.of(survey, trial).stream().findFirst().orElse(TimeSource.NONE);
            // Without times, only length tells a series from a power curve or a histogram.
            boolean isLong = survey.sample.size() == Survey.SAMPLE_ROWS;
            boolean isSeries = isLong || (!time.columns().isEmpty() && survey.sample.size() > 2);
            boolean hasHours = survey.sample.stream()
                            .mapToLong(time.reader())
                            .mapToInt(Stamp::secondOfDay)
                            .distinct()
                            .count()
                    > 2;
            var choice = new ColumnChoice(survey, time, trial);
            Quantity quantity = choice.quantity();
            return new Promise(
                    hasColumn(choice, quantity),
                    isSeries,
                    !choice.named(quantity).isEmpty(),
                    quantity == Quantity.WIND,
                    isLong || hasHours);
        } catch (BadInput noTable) {
            return Promise.NONE;
        }
    }

    private static boolean hasColumn(ColumnChoice choice, Quantity quantity) {
        try {
            choice.choose(quantity);
            return true;
        } catch (BadInput none) {
            return false;
        }
    }
}
