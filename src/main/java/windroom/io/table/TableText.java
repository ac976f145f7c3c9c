package windroom.io.table;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.result.Field;
import windroom.result.Table;
import windroom.result.Value;

/** A table as CSV, for the clipboard, or aligned for a terminal. */
public final class TableText {
    private TableText() {}

    /** UTF-8 with a byte order mark, which spreadsheets need to read the units rightly. */
    public static String csv(Table table) {
        return csv(table, CsvDialect.PLAIN);
    }

    public static String csv(Table table, CsvDialect dialect) {
        return "\uFEFF" + delimited(withNamesLast(table), dialect);
    }

    /** Scripts find ids where they always stood, and names in further columns. */
    private static Table withNamesLast(Table table) {
        return parted(
                table,
                Value::id,
                cell -> cell.display(0),
                field -> field.label() + (field.namesBuses() ? " name" : ", by name"));
    }

    /** People find names in place, and the ids of buses in further columns. */
    public static Table withIdsLast(Table table) {
        return parted(
                table.mapping(
                        column -> !table.columns().get(column).namesBuses(),
                        cell -> cell instanceof Value.Named named ? Value.of(named.name()) : cell),
                cell -> cell.display(0),
                Value::id,
                field -> field.label() + " id");
    }

    private static Table parted(
            Table table,
            Function<Value, String> inPlace,
            Function<Value, String> last,
            Function<Field, String> lastLabel) {
        int[] named = IntStream.range(0, table.columns().size())
                .filter(column -> table.rows().stream().anyMatch(row -> row.get(column) instanceof Value.Named))
                .toArray();
        return new Table(
                table.key(),
                table.title(),
                Stream.concat(
                                table.columns().stream(),
                                Arrays.stream(named)
                                        .mapToObj(table.columns()::get)
                                        .map(field -> Field.text(field.key() + "Last", lastLabel.apply(field))))
                        .toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(
                                        row.stream()
                                                .map(cell -> cell instanceof Value.Named
                                                        ? Value.of(inPlace.apply(cell))
                                                        : cell),
                                        Arrays.stream(named).mapToObj(column -> Value.of(last.apply(row.get(column)))))
                                .toList())
                        .toList());
    }

    /** With the user's decimal mark: Excel in German takes a pasted 1.5 for the first of May. */
    public static String tabbed(Table table) {
        return delimited(table, CsvDialect.ofUser().tabbed());
    }

    private static String delimited(Table table, CsvDialect dialect) {
        var text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().fieldSeparator(dialect.separator()).build(text)) {
            writer.writeRecord(table.columns().stream()
                    .map(column -> inert(column.heading()))
                    .toList());
            table.rows()
                    .forEach(row -> writer.writeRecord(
                            row.stream().map(value -> cell(value, dialect)).toList()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static String cell(Value value, CsvDialect dialect) {
        return value instanceof Value.Amount amount
                ? dialect.number(amount.value())
                : value instanceof Value.None ? "" : inert(value.display(0));
    }

    /** A spreadsheet would run a text that starts like a formula. */
    private static String inert(String text) {
        return text.matches("(?s)(\\s*[=+\\-@]|[\\t\\r]).*") ? "'" + text : text;
    }

    public static String aligned(Table table) {
        List<Field> columns = table.columns();
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Field::heading).toList());
        table.rows()
                .forEach(row -> lines.add(IntStream.range(0, row.size())
                        .mapToObj(column ->
                                row.get(column).display(columns.get(column).decimals()))
                        .toList()));
        List<String> formats = IntStream.range(0, columns.size())
                .mapToObj(column -> (table.isNumeric(column) ? "%" : "%-")
                        + Math.max(
                                1,
                                lines.stream()
                                        .mapToInt(line -> line.get(column).length())
                                        .max()
                                        .orElseThrow()) + "s")
                .toList();
        String format = String.join("  ", formats);
        return lines.stream()
                .map(line -> String.format(Locale.ROOT, format, line.toArray()).stripTrailing())
                .collect(joining(System.lineSeparator()));
    }

    /** Takes off the quote that guards a text which starts like a formula. */
    public static String unguarded(String cell) {
        return cell.matches("(?s)'\\s*[=+\\-@].*") ? cell.substring(1) : cell;
    }
}
