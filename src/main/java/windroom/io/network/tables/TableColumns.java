package windroom.io.network.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;
import windroom.edit.Attribute;
import windroom.edit.ElementTable;
import windroom.grid.Branch;
import windroom.grid.Element;
import windroom.input.Require;
import windroom.io.importing.ColumnRole;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.importing.Wording;
import windroom.io.places.PlaceColumns;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.SheetRow;
import windroom.result.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** A header row, matched to the attributes of one kind of element. */
final class TableColumns<E extends Element> {
    /** From a unit that a header may have to ours. */
    private static final Map<List<String>, Double> FACTORS = Map.of(
            List.of("kw", "mw"),
            1e-3,
            List.of("kvar", "mvar"),
            1e-3,
            List.of("kva", "mva"),
            1e-3,
            List.of("m", "km"),
            1e-3,
            List.of("v", "kv"),
            1e-3,
            List.of("%", "pu"),
            1e-2,
            List.of("deg", "°"),
            1.0,
            List.of("%", ""),
            1e-2,
            List.of("w", "mw"),
            1e-6,
            List.of("mw", "kw"),
            1e3);

    /** The key of a branch's rating, whose unit is a column of its own. */
    static final String RATING = "rating";

    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]])?");

    final ElementTable<E> table;
    final SheetRow header;
    private final Map<Attribute<E>, Integer> columns = new LinkedHashMap<>();
    private final Map<Attribute<E>, Double> factors = new HashMap<>();

    private @Nullable PlaceColumns places;

    private TableColumns(ElementTable<E> table, SheetRow header) {
        this.table = table;
        this.header = header;
        for (Attribute<E> attribute : table.attributes()) {
            for (int column = 0; column < header.width && !columns.containsKey(attribute); column++) {
                double factor = factor(attribute, header.cell(column));
                if (factor > 0 && !columns.containsValue(column)) {
                    columns.put(attribute, column);
                    factors.put(attribute, factor);
                }
            }
        }
    }

    /** Empty unless the row names a kind of element and something of it. Other tables name a bus too, so buses come last. */
    static Optional<TableColumns<?>> of(SheetRow row) {
        // Every row of lines says "line", and matching headings is slow: a row of numbers is no header.
        if (row.cells().stream()
                        .filter(cell -> !Double.isNaN(Cells.number(cell, DecimalMark.POINT)))
                        .count()
                > 2) {
            return Optional.empty();
        }

        return ElementTable.ALL.stream()
                .sorted(Comparator.comparing(ElementTable.BUSES::equals))
                .filter(table ->
                        row.cells().stream().anyMatch(cell -> cell.strip().equalsIgnoreCase(table.noun())))
                .<TableColumns<?>>map(table -> new TableColumns<>(table, row))
                .filter(found -> found.columns.size() > 1)
                .findFirst();
    }

    /** With a row of units taken into its headings, and each heading that the user has explained put in our words. */
    TableColumns<E> explained(Optional<SheetRow> units, Guesses guesses) {
        var found = units.map(row -> new TableColumns<>(table, ColumnRole.withUnits(header, row)))
                .orElse(this);
        List<String> cells = new ArrayList<>(found.header.cells());
        List<String> options = Stream.concat(
                        Stream.of(Guesses.NONE),
                        table.attributes().stream()
                                .map(attribute -> attribute.field().heading()))
                .toList();
        for (String heading : found.unknownHeadings()) {
            String ours =
                    guesses.settle(Guess.meaning(table.title(), heading), Guesses.NONE, options, option -> option);
            // The file's own unit stays.
            String unit = heading.replaceFirst("(?s)^[^(\\[]*", "");
            cells.set(
                    found.column(heading),
                    ours.equals(Guesses.NONE)
                            ? heading
                            : unit.isEmpty() ? ours : ours.replaceFirst("\\(.*", "") + unit);
        }
        return new TableColumns<>(table, SheetRow.of(header.line, cells));
    }

    private static String unit(String text) {
        return Wording.plain(text)
                .replace("ohms", "ω")
                .replace("ohm", "ω")
                .replace("us", "μs")
                .replaceAll("[ .]", "");
    }

    /** 0 if the heading is not this attribute's. A unit may be left out only where the name alone says which is meant. */
    private double factor(Attribute<E> attribute, String heading) {
        Matcher parts = HEADING.matcher(
                Normalizer.normalize(heading, Normalizer.Form.NFKC).replaceAll("\\s+", " "));
        String label = attribute.field().label();
        if (!parts.matches() || !Wording.squeezed(parts.group(1)).equals(Wording.squeezed(label))) {
            return Wording.squeezed(heading)
                                    .equals(Wording.squeezed(attribute.field().heading()))
                            && !attribute.field().unit().matches("[%°]")
                    ? 1
                    : 0;
        }
        if (parts.group(2) == null) {
            return attribute.field().unit().isEmpty()
                            || table.attributes().stream()
                                            .filter(other ->
                                                    other.field().label().equals(label))
                                            .count()
                                    == 1
                    ? 1
                    : 0;
        }
        List<String> units =
                List.of(unit(parts.group(2)), unit(attribute.field().unit()));
        return units.get(0).equals(units.get(1))
                        || (attribute.field().key().equals(RATING)
                                && units.get(0).matches("a|mva"))
                ? 1
                : conversion(attribute, units.get(0));
    }

    /** From a unit to the attribute's; 0 where it is not one of its kind. A rating is never a share. */
    private double conversion(Attribute<E> attribute, String from) {
        String own = unit(attribute.field().unit());
        return from.equals(own)
                ? 1
                : attribute.field().key().endsWith(RATING) ? 0 : FACTORS.getOrDefault(List.of(from, own), 0.0);
    }

    /** A bus has a place, and a branch a route. A branch's X is its reactance. */
    PlaceColumns places() {
        if (places == null) {
            PlaceColumns all = PlaceColumns.of(header);
            places = table.equals(ElementTable.BUSES)
                    ? all
                    : new PlaceColumns(
                            -1, -1, table.blank().apply("?") instanceof Branch ? all.geometry() : List.of(), false);
        }
        return places;
    }

    List<String> unknownHeadings() {
        return IntStream.range(0, header.width)
                .filter(column -> !columns.containsValue(column) && !places().holds(column))
                .mapToObj(header::cell)
                .filter(cell -> !cell.isEmpty()
                        && !cell.equalsIgnoreCase(NetworkWorkbook.X)
                        && !cell.equalsIgnoreCase(NetworkWorkbook.Y))
                .toList();
    }

    /** Whether the row has something for any of the attributes with these keys. */
    boolean gives(SheetRow row, String... keys) {
        return Stream.of(keys).anyMatch(key -> !row.cell(columnOf(key)).isEmpty());
    }

    /** Of the attribute with this key; -1 where the header lacks it. */
    int columnOf(String key) {
        return columns.entrySet().stream()
                .filter(column -> column.getKey().field().key().equals(key))
                .mapToInt(Map.Entry::getValue)
                .findFirst()
                .orElse(-1);
    }

    String place(SheetRow row, int column) {
        return "cell " + new CellAddress(row.line - 1, column) + ", under " + Words.quoted(header.cell(column));
    }

    /** A unit in the cell, or its format in per cent, goes before that of the heading. */
    private double number(Attribute<E> attribute, SheetRow row, int column, DecimalMark mark) {
        String cell = row.cell(column);
        double number = Cells.number(cell, mark);
        Require.that(
                !Double.isNaN(number), "", attribute.field().label() + " must be a number, not " + Words.quoted(cell));
        boolean percent = row.mark(column) == SheetRow.Mark.PERCENT;
        String own = percent ? "%" : Cells.unit(cell);
        double factor = own.isEmpty() ? factors.getOrDefault(attribute, 1.0) : conversion(attribute, unit(own));
        Require.that(
                factor > 0 || own.startsWith("°"),
                place(row, column),
                "is in " + own + ", which does not fit its column");
        return percent ? Numbers.tidy(100 * number * factor) : factor > 0 ? number * factor : number;
    }

    boolean hasWordsForFigures(SheetRow row) {
        return columns.entrySet().stream()
                        .anyMatch(column -> column.getKey().numeric()
                                && !row.cell(column.getValue()).isEmpty())
                && header.cells().stream().filter(cell -> !cell.isEmpty()).count()
                        != row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    int column(String heading) {
        return IntStream.range(0, header.width)
                .filter(column -> header.cell(column).equalsIgnoreCase(heading))
                .findFirst()
                .orElse(-1);
    }

    E read(SheetRow row, E blank, DecimalMark mark) {
        E element = blank;
        String ratingUnit = header.cell(columnOf(RATING))
                .replaceFirst("(?is).*?\\b(MVA|A)\\b.*|.*", "$1")
                .toUpperCase(Locale.ROOT);
        for (Map.Entry<Attribute<E>, Integer> column : columns.entrySet()) {
            Attribute<E> attribute = column.getKey();
            String cell = row.cell(column.getValue());
            Require.that(
                    row.mark(column.getValue()) != SheetRow.Mark.UNCALCULATED,
                    place(row, column.getValue()),
                    "has a formula whose value was not saved; open the workbook in a spreadsheet program and save it again");
            if (!cell.isEmpty()) {
                // A spreadsheet turns bus 7 into 7.0.
                element = attribute
                        .writer()
                        .write(
                                element,
                                attribute.numeric()
                                        ? Value.of(number(attribute, row, column.getValue(), mark))
                                        : Value.of(
                                                attribute.role() == Attribute.Role.NAME
                                                        ? cell
                                                        : cell.replaceFirst("^(\\d+)[.,]0+$", "$1")));
                if (attribute.role() == Attribute.Role.RATING && !ratingUnit.isEmpty()) {
                    element = table.attribute(Attribute.Role.RATING_UNIT)
                            .orElseThrow()
                            .writer()
                            .write(element, Value.of(ratingUnit));
                }
            }
        }
        return element;
    }

    boolean holdsNumbers(int column) {
        return places().holds(column)
                || header.cell(column).matches("(?i)diagram [xy]")
                || columns.entrySet().stream()
                        .anyMatch(
                                own -> own.getValue() == column && own.getKey().numeric());
    }
}
