package windroom.io.network.pandapower;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import windroom.input.BadInput;
import windroom.io.JsonText;
import windroom.io.network.Ledger;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;
import windroom.text.Numbers;

/** Enters a pandapower file's data frames in a ledger, in the names and units of today's version. */
final class Frames {
    /** The table that holds the network's own settings. */
    static final String NET = "net";

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** Version 1 counts in kW, kvar and kVA, and has generation below zero. */
    private static final Pattern IN_KILO = Pattern.compile("(?!pfe_|c[pq]\\d)(.*_)k(w|var|va)");

    private Frames() {}

    static JsonNode parse(String text) {
        return JsonText.parse(MAPPER, text);
    }

    /** An object's content stands under "_object", often as JSON within a string. */
    static JsonNode unwrap(JsonNode node) {
        JsonNode inner = node.has("_object") ? node.path("_object") : node;
        return inner.isTextual() && inner.asText().startsWith("{") ? parse(inner.asText()) : inner;
    }

    static void enter(JsonNode net, Ledger ledger) {
        SourceRow settings = ledger.table(NET).add("0", 0);
        for (Map.Entry<String, JsonNode> field : net.properties()) {
            String name = field.getKey();
            // Names that begin with an underscore are pandapower's own working copies.
            if (name.startsWith("_")) {
                continue;
            }
            JsonNode content = BadInput.inside("table " + name, () -> unwrap(field.getValue()));
            if (name.equals("parameters")) {
                (content.has("parameter") ? content.path("parameter") : content)
                        .properties().stream()
                                .filter(entry -> entry.getValue().isValueNode())
                                .forEach(entry -> settings.put(entry.getKey(), text(entry.getValue())));
            } else if (!content.isContainerNode()) {
                settings.put(name, text(content));
            } else if (content.has("columns") || content.has("data")) {
                enterSplit(content, ledger.table(name));
            } else if (content.isObject()
                    && content.valueStream().allMatch(JsonNode::isObject)
                    && !name.endsWith("std_types")) {
                enterByColumn(content, ledger.table(name));
            } else if (!content.isEmpty()) {
                SourceRow only = ledger.table(name).add("0", 0);
                content.properties()
                        .forEach(entry -> only.put(
                                entry.getKey(), entry.getValue().isValueNode() ? text(entry.getValue()) : "..."));
            }
        }
    }

    private static String text(JsonNode cell) {
        JsonNode value =
                cell.path("_object").isValueNode() && !cell.path("_object").isTextual() ? cell.path("_object") : cell;
        return SourceRow.text(value);
    }

    private static void enterSplit(JsonNode frame, SourceTable table) {
        if (!frame.has("columns")
                || !frame.path("data").isArray()
                || frame.path("data").size() != frame.path("index").size()) {
            table.markUnreadable("is not in the layout that pandapower's to_json writes");
            return;
        }
        List<BiConsumer<SourceRow, JsonNode>> columns = frame.path("columns")
                .valueStream()
                .map(column -> column(table, column.asText()))
                .toList();
        for (int index = 0; index < frame.path("data").size(); index++) {
            SourceRow row = table.add(text(frame.path("index").path(index)), 0);
            for (int column = 0; column < columns.size(); column++) {
                columns.get(column).accept(row, frame.path("data").path(index).path(column));
            }
        }
    }

    /** The oldest files list each column by index, and sort the indices as texts. */
    private static void enterByColumn(JsonNode frame, SourceTable table) {
        Map<String, SourceRow> rows = new HashMap<>();
        frame.valueStream()
                .flatMap(column -> column.properties().stream())
                .map(Map.Entry::getKey)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(index -> rows.put(index, table.add(index, 0)));
        frame.properties().forEach(column -> {
            BiConsumer<SourceRow, JsonNode> writer = column(table, column.getKey());
            column.getValue()
                    .properties()
                    .forEach(cell -> writer.accept(requireNonNull(rows.get(cell.getKey())), cell.getValue()));
        });
    }

    private static BiConsumer<SourceRow, JsonNode> column(SourceTable table, String stored) {
        Matcher kilo = IN_KILO.matcher(stored);
        if (!kilo.matches()) {
            String name = stored.matches("(tp_|vsc).*")
                    ? stored.replace("tp_", "tap_")
                            .replace("_st_", "_step_")
                            .replace("_mid", "_neutral")
                            .replace("vsc", "vk")
                    : stored.replace("imax_ka", "max_i_ka").replace("_curve_characteristic", "_characteristic");
            table.declare(name);
            return (row, cell) -> row.put(name, text(cell));
        }
        boolean turned = List.of("gen", "sgen", "ext_grid").contains(table.name) && !stored.startsWith("sn_");
        String mega = kilo.group(1) + "m" + kilo.group(2);
        String name =
                !turned ? mega : mega.startsWith("min_") ? mega.replace("min_", "max_") : mega.replace("max_", "min_");
        return (row, cell) -> row.put(
                name,
                cell.isNumber()
                        ? Double.toString(Numbers.tidy(cell.doubleValue() / (turned ? -1000 : 1000)) + 0.0)
                        : text(cell));
    }

    /** An index that a cell points to. */
    static String id(SourceRow row, String column) {
        return Numbers.plain(row.number(column));
    }

    /** Loads and static generators go by their bare index, as their time series do. The rest have their table before it. */
    static String elementId(SourceRow row) {
        return row.table.name.matches("load|sgen") ? row.id : row.table.name + "-" + row.id;
    }

    static boolean inService(SourceRow row) {
        return row.flag("in_service", true);
    }

    /** A cell that holds an object of pandapower's, such as a controller. */
    static JsonNode object(SourceRow row, String column) {
        return row.text(column).startsWith("{") ? parse(row.text(column)) : JsonNodeFactory.instance.objectNode();
    }

    /** The rows of a table of steps or points, by the curve that they belong to. */
    static Map<String, List<SourceRow>> curves(SourceTable table, String column) {
        Map<String, List<SourceRow>> curves = new HashMap<>();
        table.forEach(row -> curves.computeIfAbsent(id(row, column), unused -> new ArrayList<>())
                .add(row));
        return curves;
    }
}
