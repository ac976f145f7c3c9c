package windroom.io.network.pandapower;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.JsonText;
import windroom.io.sheet.Cells;
import windroom.text.Numbers;
import windroom.text.Words;

/** One of the network's data frames, in pandas' "split" layout. */
final class Frame {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** One element. A value that is absent, null or NaN takes its default. */
    final class Row {
        final String index;
        private final JsonNode cells;

        private Row(String index, JsonNode cells) {
            this.index = index;
            this.cells = cells;
        }

        JsonNode cell(String column) {
            return cells.path(columns.indexOf(column));
        }

        boolean hasColumn(String column) {
            return columns.contains(column);
        }

        double number(String column, double absent) {
            JsonNode cell = cell(column);
            Require.that(
                    !cell.isTextual()
                            || Cells.saysMissing(cell.asText())
                            || Numbers.parse(cell.asText()).isPresent(),
                    "",
                    column + " must be a number, not " + Words.quoted(cell.asText()));
            double value = cell.isNumber()
                    ? cell.doubleValue()
                    : cell.isTextual() ? Numbers.parse(cell.asText()).orElse(Double.NaN) : Double.NaN;
            return Double.isNaN(value) ? absent : value;
        }

        double number(String column) {
            double value = number(column, Double.NaN);
            Require.that(!Double.isNaN(value), "", column + " is missing");
            return value;
        }

        String id(String column) {
            return Numbers.plain(number(column));
        }

        String text(String column) {
            return cell(column).isNull() ? "" : cell(column).asText();
        }

        boolean flag(String column, boolean absent) {
            return cell(column).isNull() ? absent : cell(column).asBoolean(absent);
        }

        boolean inService() {
            return flag("in_service", true);
        }

        String label() {
            return name + " " + index;
        }
    }

    private final String name;
    private final List<String> columns;
    final List<Row> rows;

    Frame(JsonNode net, String name) {
        this.name = name;
        JsonNode table = BadInput.inside("table " + name, () -> unwrap(net.path(name)));
        columns = table.path("columns").valueStream().map(JsonNode::asText).toList();
        Require.that(
                table.path("data").size() == table.path("index").size() && (table.isEmpty() || table.has("columns")),
                "table " + name,
                "is not in the layout that pandapower's to_json writes");
        rows = IntStream.range(0, table.path("data").size())
                .mapToObj(row -> new Row(
                        table.path("index").path(row).asText(),
                        table.path("data").path(row)))
                .toList();
    }

    /** An object's content stands under "_object", often as JSON within a string. */
    static JsonNode unwrap(JsonNode node) {
        JsonNode inner = node.has("_object") ? node.path("_object") : node;
        return inner.isTextual() ? parse(inner.asText()) : inner;
    }

    static JsonNode parse(String text) {
        return JsonText.parse(MAPPER, text);
    }

    void forEach(Consumer<Row> reader) {
        for (Row row : rows) {
            try {
                reader.accept(row);
            } catch (BadInput fault) {
                throw fault.inside("table " + name + ", index " + row.index);
            }
        }
    }
}
