package windroom.io.network.dgs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.JsonText;
import windroom.io.network.Ledger;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;
import windroom.text.Words;

/** A DGS file's objects, with the folders that hold them and the pointers between them. */
public final class DgsFile {
    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\s*\\$\\$(General|ElmTerm|ElmNet);");

    private static final Pattern JSON_SIGNATURE =
            Pattern.compile("\"(General|Elm\\w+)\"\\s*:\\s*\\{\\s*\"(Attributes|Values)\"\\s*:");

    /** Exports write these kinds in either letter case. */
    private static final List<String> SPELLINGS =
            List.of(("ElmTerm ElmLnesec ElmLodlvp " + DgsInjections.KINDS + " " + DgsBranches.KINDS).split(" ", -1));

    /** What lies in one of these is out of service with it. */
    private static final Set<String> FOLDERS =
            Set.of("ElmNet", "ElmSubstat", "ElmTrfstat", "ElmSite", "ElmBranch", "ElmBay");

    final Ledger ledger = new Ledger("dgs");

    private final Map<String, SourceRow> byKey = new HashMap<>();
    private final List<SourceRow> objects = new ArrayList<>();
    private final Map<SourceRow, List<SourceRow>> children = new HashMap<>();
    private final Map<String, List<SourceRow>> byKind = new HashMap<>();

    /** From version 6 a vector or matrix may stand in a table of its own, a row for each figure. */
    private final Map<String, List<SourceRow>> figures = new HashMap<>();

    DgsFile(String text) {
        if (text.stripLeading().startsWith("{")) {
            JsonText.parse(text).properties().forEach(table -> enterJson(table.getKey(), table.getValue()));
        } else {
            enterText(text);
        }
        order();
    }

    private SourceTable table(String name) {
        return ledger.table(
                SPELLINGS.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name));
    }

    private void enterJson(String name, JsonNode stored) {
        Require.that(
                stored.path("Attributes").isArray() && stored.path("Values").isArray(),
                "table " + name,
                "needs a list of Attributes and a list of Values");
        List<String> columns =
                stored.path("Attributes").valueStream().map(JsonNode::asText).toList();
        for (JsonNode values : stored.path("Values")) {
            Require.that(
                    values.isArray() && !values.isEmpty(),
                    "table " + name,
                    "each of its Values must be a list that starts with an id");
            enter(
                    table(name),
                    columns,
                    values.valueStream().map(SourceRow::text).toList(),
                    0);
        }
    }

    private void enterText(String text) {
        SourceTable table = null;
        List<String> columns = List.of();
        int number = 0;
        for (String line : (Iterable<String>) text.lines().map(String::strip)::iterator) {
            number++;
            if (line.startsWith("$$")) {
                List<String> heads = fields(line.substring(2));
                table = table(heads.get(0));
                columns = heads.stream()
                        .skip(1)
                        .map(head -> head.replaceFirst("\\(.*", ""))
                        .toList();
            } else if (table != null && !line.startsWith("*") && line.chars().anyMatch(sign -> sign != ';')) {
                enter(table, columns, fields(line), number);
            }
        }
    }

    public static boolean recognises(String head) {
        return (head.stripLeading().startsWith("{") ? JSON_SIGNATURE : SIGNATURE)
                .matcher(head)
                .find();
    }

    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        for (int at = 0; at <= line.length(); ) {
            int closing = line.startsWith("\"", at) ? (line + ";").indexOf("\";", at + 1) : -1;
            int end = closing >= 0 ? closing + 1 : line.indexOf(';', at) < 0 ? line.length() : line.indexOf(';', at);
            fields.add(
                    closing >= 0
                            ? line.substring(at + 1, closing).replace("\"\"", "\"")
                            : line.substring(at, end).strip());
            at = end + 1;
        }
        return fields;
    }

    private void enter(SourceTable table, List<String> columns, List<String> cells, int line) {
        SourceRow row = table.add(cells.get(0), line);
        IntStream.range(0, cells.size())
                .forEach(cell ->
                        row.put(cell < columns.size() ? columns.get(cell) : "field " + (cell + 1), cells.get(cell)));
        if (table.name.matches("Matrix|Vec[A-Z]\\w*")) {
            figures.computeIfAbsent(row.id, unused -> new ArrayList<>()).add(row);
        } else if (!table.name.matches("General|GPS")) {
            Require.that(
                    byKey.put(row.id, row) == null,
                    row.place(),
                    "the id " + Words.quoted(row.id) + " is taken by another object");
            byKey.putIfAbsent("##" + row.peek("for_name"), row);
            row.call(row.peek("loc_name"));
            objects.add(row);
        }
    }

    /** Grid by grid and folder by folder, which is the order that ids are given in. External grids come last in theirs. */
    private void order() {
        objects.stream()
                .sorted(Comparator.comparing(object -> is(object, "ElmXnet")))
                .forEach(object -> parent(object)
                        .ifPresent(folder -> children.computeIfAbsent(folder, unused -> new ArrayList<>())
                                .add(object)));
        Set<SourceRow> ordered = new LinkedHashSet<>();
        Deque<SourceRow> waiting = new ArrayDeque<>(Stream.concat(
                        objects.stream().filter(object -> is(object, "ElmNet")), objects.stream())
                .toList());
        while (!waiting.isEmpty()) {
            SourceRow next = waiting.pop();
            List<SourceRow> inside = ordered.add(next) ? children.getOrDefault(next, List.of()) : List.of();
            if (FOLDERS.contains(next.table.name) && !BadInput.inside(next.place(), () -> inService(next))) {
                inside.stream()
                        .filter(child -> child.table.name.startsWith("Elm"))
                        .forEach(child -> child.put("outserv", "1"));
            }
            for (int child = inside.size() - 1; child >= 0; child--) {
                waiting.push(inside.get(child));
            }
        }
        objects.clear();
        objects.addAll(ordered);
    }

    static boolean is(SourceRow object, String kind) {
        return object.table.name.equals(kind);
    }

    /** Its foreign key, which lasts from one export to the next, or else its id in this one. */
    static String ownId(SourceRow object) {
        return object.peek("for_name").isEmpty() ? object.id : object.peek("for_name");
    }

    /** A switch is open if either attribute says so. */
    static boolean isClosed(SourceRow device) {
        return Stream.of("on_off", "isclosed")
                        .filter(state -> !device.flag(state, true))
                        .count()
                == 0;
    }

    /** A factor that the load flow command puts on all loads, motors or plants. */
    double commandScaling(String percent) {
        List<Double> factors = all("ComLdf").stream()
                .map(command -> command.number(percent, 100) / 100)
                .distinct()
                .toList();
        Require.that(
                factors.size() < 2,
                "",
                "the file has load flow commands (ComLdf) that differ in " + percent + "; export one study case");
        return factors.isEmpty() ? 1 : factors.get(0);
    }

    static boolean inService(SourceRow object) {
        return !object.flag("outserv", false);
    }

    /** @param kinds parted by spaces */
    List<SourceRow> all(String kinds) {
        List<String> wanted = List.of(kinds.split(" ", -1));
        return byKind.computeIfAbsent(
                kinds,
                unused -> objects.stream()
                        .filter(object -> wanted.contains(object.table.name))
                        .toList());
    }

    void forEach(String kinds, Consumer<SourceRow> reader) {
        all(kinds).forEach(object -> {
            object.table.asUsed();
            object.readWith(reader);
        });
    }

    Optional<SourceRow> parent(SourceRow object) {
        return find(object.peek("fold_id"));
    }

    List<SourceRow> children(SourceRow folder, String kind) {
        return children.getOrDefault(folder, List.of()).stream()
                .filter(child -> is(child, kind))
                .toList();
    }

    Optional<SourceRow> find(String key) {
        return key.isEmpty() || key.equals("##") ? Optional.empty() : Optional.ofNullable(byKey.get(key));
    }

    Optional<SourceRow> pointed(SourceRow object, String attribute) {
        return find(object.text(attribute));
    }

    List<String> vector(SourceRow object, String attribute) {
        List<SourceRow> apart = figures.getOrDefault(object.text(attribute), List.of());
        return apart.isEmpty()
                ? IntStream.range(0, Math.min(10_000, object.code(attribute + ":SIZEROW", 0)))
                        .mapToObj(at -> object.text(attribute + ":" + at))
                        .toList()
                : apart.stream().map(figure -> figure.peek("Val")).toList();
    }

    /** The first two columns of each row, with NaN for a cell that it lacks. */
    List<double[]> pairs(SourceRow object, String attribute) {
        Map<Integer, double[]> rows = new TreeMap<>();
        for (int row = 0; row < Math.min(10_000, object.code(attribute + ":SIZEROW", 0)); row++) {
            rows.put(row, new double[] {cell(object, attribute, row, 0), cell(object, attribute, row, 1)});
        }
        for (SourceRow figure : figures.getOrDefault(object.text(attribute), List.of())) {
            int column = figure.code("MatColumn", 0);
            if (column == 0 || column == 1) {
                rows.computeIfAbsent(figure.code("MatRow", 0), any -> new double[] {Double.NaN, Double.NaN})[column] =
                        figure.number("Val", Double.NaN);
            }
        }
        return List.copyOf(rows.values());
    }

    /** NaN where the matrix has no such cell. */
    double cell(SourceRow object, String attribute, int row, int column) {
        return figures.getOrDefault(object.text(attribute), List.of()).stream()
                .filter(figure -> figure.code("MatRow", 0) == row && figure.code("MatColumn", 0) == column)
                .findFirst()
                .map(figure -> figure.number("Val", Double.NaN))
                .orElseGet(() -> row < object.code(attribute + ":SIZEROW", 0)
                        ? object.number(attribute + ":" + row + ":" + column, Double.NaN)
                        : Double.NaN);
    }
}
