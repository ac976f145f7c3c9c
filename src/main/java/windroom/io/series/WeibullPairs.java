package windroom.io.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.importing.Wording;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.Separator;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.TextSheet;
import windroom.resource.Weibull;
import windroom.resource.Year;
import windroom.text.Words;

/** Reads twelve pairs of k and c from pasted text: a row a month, or a column a month. */
public final class WeibullPairs {
    private static final String PLACE = "The pasted text";

    private WeibullPairs() {}

    /** A header says which is which. Without one, k is the smaller. */
    public static List<Weibull> parse(String text) {
        List<List<String>> rows = TextSheet.rows(text, Separator.of(text)).stream()
                .map(SheetRow::cells)
                .toList();
        List<List<String>> columns = IntStream.range(
                        0, rows.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(column -> rows.stream()
                        .map(row -> column < row.size() ? row.get(column) : "")
                        .toList())
                .toList();
        List<List<String>> runs = Stream.of(columns, rows)
                .map(lines -> lines.stream()
                        .filter(line -> numbers(line).length == Year.MONTHS && !countsMonths(numbers(line)))
                        .toList())
                .filter(found -> found.size() >= 2)
                .findFirst()
                .orElseThrow(() ->
                        new BadInput(PLACE, "needs twelve values of k and twelve of c, in two columns or two rows"));
        Optional<List<String>> shape = headed(runs, "k|shape|form");
        Optional<List<String>> scale = headed(runs, "c|a|scale|lambda|λ");
        Require.that(
                runs.size() == 2 || (shape.isPresent() && scale.isPresent()),
                PLACE,
                "has " + runs.size() + " sets of twelve numbers; head two of them k and c");
        boolean firstIsShape = Arrays.stream(numbers(runs.get(0))).sum()
                < Arrays.stream(numbers(runs.get(1))).sum();
        double[] shapes = numbers(shape.orElseGet(
                () -> runs.get(scale.map(found -> 1 - runs.indexOf(found)).orElse(firstIsShape ? 0 : 1))));
        double[] scalesMps = numbers(scale.orElseGet(
                () -> runs.get(shape.map(found -> 1 - runs.indexOf(found)).orElse(firstIsShape ? 1 : 0))));
        return IntStream.range(0, Year.MONTHS)
                .mapToObj(month -> BadInput.inside(
                        PLACE + ", " + Words.month(month), () -> new Weibull(shapes[month], scalesMps[month], 0)))
                .toList();
    }

    private static double[] numbers(List<String> line) {
        DecimalMark mark = DecimalMark.of(line);
        return line.stream()
                .mapToDouble(cell -> Cells.number(cell, mark))
                .filter(Double::isFinite)
                .toArray();
    }

    private static boolean countsMonths(double[] values) {
        return IntStream.range(0, values.length).allMatch(month -> values[month] == month + 1);
    }

    private static Optional<List<String>> headed(List<List<String>> runs, String names) {
        return runs.stream()
                .filter(run -> run.stream().anyMatch(cell -> new Wording(names).isIn(cell)))
                .findFirst();
    }
}
