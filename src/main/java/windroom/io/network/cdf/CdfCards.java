package windroom.io.network.cdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import windroom.input.BadInput;
import windroom.io.network.Ledger;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;

/** The cards of an IEEE common format file, entered in a ledger section by section. */
final class CdfCards {
    /** The names of a card's fields, and the column at which each ends. */
    private record Layout(int start, List<String> names, List<Integer> ends) {}

    private static final Map<String, Layout> LAYOUTS = Map.of(
            "bus",
                    new Layout(
                            18,
                            List.of(
                                    "area",
                                    "zone",
                                    "type",
                                    "volts",
                                    "angle",
                                    "load_MW",
                                    "load_Mvar",
                                    "generation_MW",
                                    "generation_Mvar",
                                    "base_kV",
                                    "desired_volts",
                                    "maximum",
                                    "minimum",
                                    "G",
                                    "B",
                                    "remote_bus"),
                            List.of(20, 23, 26, 33, 40, 49, 58, 67, 75, 83, 90, 98, 106, 114, 122, 127)),
            "branch",
                    new Layout(
                            0,
                            List.of(
                                    "tap_bus",
                                    "Z_bus",
                                    "area",
                                    "zone",
                                    "circuit",
                                    "type",
                                    "R",
                                    "X",
                                    "B",
                                    "rating_1",
                                    "rating_2",
                                    "rating_3",
                                    "control_bus",
                                    "side",
                                    "ratio",
                                    "angle",
                                    "least_tap",
                                    "greatest_tap",
                                    "step",
                                    "minimum",
                                    "maximum"),
                            List.of(
                                    4, 9, 12, 15, 17, 19, 29, 39, 49, 55, 61, 67, 72, 74, 82, 90, 97, 104, 111, 118,
                                    126)));
    private static final Pattern SECTION = Pattern.compile("(?i)\\s*([a-z][a-z ]*?) +(?:DATA +)?FOLLOWS?\\b.*");

    /** Wide figures run into each other, and then only a sign or a second point parts them. */
    private static final Pattern FIGURE = Pattern.compile("[+-]?[^\\s+-]+(?:(?<=[eE])[+-]\\d+)?");

    private CdfCards() {}

    static void enter(List<String> lines, Ledger ledger) {
        SourceTable open = null;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            Matcher section = SECTION.matcher(line);
            if (line.length() < 200 && section.matches()) {
                open = ledger.table(section.group(1).toLowerCase(Locale.ROOT));
            } else if (line.strip().matches("-9+\\b.*|(?i)END OF DATA.*")) {
                open = null;
            } else if (open != null && !line.isBlank()) {
                enter(line, open.add("line " + number, number));
            }
        }
        if (open != null && LAYOUTS.containsKey(open.name)) {
            throw new BadInput(
                    "line " + lines.size(), "the file ends in the " + open.name + " data; it seems to be cut short");
        }
    }

    private static String columns(String line, int from, int to) {
        return line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
    }

    /** Few files keep the columns exactly, so those decide only where fields are blank or run together. */
    private static List<String> fields(String line, Layout layout) {
        int count = layout.names.size();
        List<MatchResult> figures = FIGURE.matcher(line)
                .region(Math.min(layout.start, line.length()), line.length())
                .results()
                .toList();
        var placed = new ArrayList<>(Collections.nCopies(count + 1, ""));
        boolean apart = true;
        for (MatchResult figure : figures) {
            IntUnaryOperator fieldAt = column ->
                    (int) layout.ends.stream().filter(end -> end <= column).count();
            int field = fieldAt.applyAsInt((figure.start() + figure.end() - 1) / 2);
            if (figure.group().indexOf('.') == figure.group().lastIndexOf('.')) {
                apart &= placed.set(field, figure.group()).isEmpty();
                continue;
            }
            for (int column = figure.start(); column < figure.end(); column++) {
                placed.set(fieldAt.applyAsInt(column), placed.get(fieldAt.applyAsInt(column)) + line.charAt(column));
            }
        }
        boolean complete = figures.size() > count
                || (figures.size() == count && placed.get(count).isEmpty());
        return apart && !complete
                ? placed
                : figures.stream().map(MatchResult::group).toList();
    }

    private static void enter(String line, SourceRow row) {
        Layout layout = LAYOUTS.get(row.table.name);
        if (layout == null) {
            return;
        }
        if (layout.start > 0) {
            row.put("number", columns(line, 0, 5));
            row.put("name", columns(line, 5, layout.start));
        }
        int count = layout.names.size();
        List<String> fields = fields(line, layout);
        for (int field = 0; field < fields.size(); field++) {
            boolean sequence = field == count && fields.get(field).matches("\\d*");
            row.put(
                    field < count
                            ? layout.names.get(field)
                            : sequence ? "sequence" : "field " + (field + 1) + " of the figures",
                    fields.get(field));
        }
    }
}
