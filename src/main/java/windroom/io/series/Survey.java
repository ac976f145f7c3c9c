package windroom.io.series;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import windroom.input.Require;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;

/** What the first rows of a sheet show: where its data starts, and what its columns are. */
final class Survey {
    static final int SAMPLE_ROWS = 400;
    private static final int HEAD_ROWS = 1500;

    final Sheet sheet;
    /** The first rows of data. */
    final List<SheetRow> sample;

    final boolean spaced;
    final Header header;
    final List<Heading> headings;

    /** The last argument gets the first rows, even of a sheet that is then refused. */
    static Survey of(Sheet written, boolean spaced, boolean wide, Guesses guesses, Consumer<List<SheetRow>> preview) {
        List<SheetRow> asWritten = written.head(HEAD_ROWS);
        Optional<IsdSheet> unpacked = IsdSheet.of(written, asWritten);
        List<SheetRow> head = unpacked.map(sheet -> sheet.head(HEAD_ROWS)).orElse(asWritten);
        preview.accept(head);
        return new Survey(unpacked.isPresent() ? unpacked.get() : written, head, spaced, wide, guesses);
    }

    private Survey(Sheet sheet, List<SheetRow> head, boolean spaced, boolean wide, Guesses guesses) {
        this.sheet = sheet;
        this.spaced = spaced;
        Require.that(!head.isEmpty(), "", "the file is empty");
        guesses.found(Guess.FIRST_LINE, guesses.answer(Guess.FIRST_LINE).orElse(""), List.of());
        OptionalInt start = guesses.number(Guess.FIRST_LINE)
                .map(line -> IntStream.range(0, head.size())
                        .filter(row -> head.get(row).line >= line)
                        .findFirst())
                .orElseGet(() -> new DataStart(head).find());
        if (start.isEmpty()) {
            throw guesses.refuse(
                    Guess.FIRST_LINE,
                    sheet.place(head.get(head.size() - 1).line),
                    "no row of numbers was found up to here");
        }
        List<SheetRow> data = head.subList(start.getAsInt(), head.size());
        guesses.found(Guess.FIRST_LINE, String.valueOf(data.get(0).line), List.of());
        sample = data.stream()
                .filter(row -> row.line == data.get(0).line
                        || row.cells().stream()
                                .anyMatch(cell -> CellKind.of(cell).isValue()))
                .limit(SAMPLE_ROWS)
                .toList();
        header = new Header(head.subList(0, start.getAsInt()), sample, spaced, wide);
        headings = header.headings();
    }

    /** The cells of the sample that do not say "missing". */
    List<String> cells(int column) {
        return sample.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Cells.saysMissing(cell))
                .toList();
    }

    /** Whether most of a column's cells pass a test, so that a damaged one does not hide what it is. */
    boolean mostly(int column, Predicate<String> test) {
        List<String> cells = cells(column);
        return !cells.isEmpty() && 10 * cells.stream().filter(test).count() >= 6L * cells.size();
    }

    double[] numbers(int column) {
        List<String> cells = cells(column);
        DecimalMark mark = DecimalMark.of(cells);
        return cells.stream()
                .mapToDouble(cell -> Cells.number(cell, mark))
                .filter(Double::isFinite)
                .toArray();
    }

    String firstPlace() {
        return sheet.place(sample.get(0).line);
    }
}
