package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.List;
import windroom.input.Require;
import windroom.io.table.ResultJson;
import windroom.project.Run;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Result;
import windroom.study.Table;
import windroom.study.Value;

/** The stored shape of a study's last result. */
final class ResultShape {
    private ResultShape() {}

    static Entry write(Run run) {
        Result result = run.result();
        var assumptions = new Entry();
        run.assumptions().forEach(assumptions::put);
        return new Entry()
                .put("inputHash", run.inputHash())
                .put("methodRevision", run.methodRevision())
                .put("assumptions", assumptions)
                .unless(true, "solved", result.solved())
                .put("headline", result.headline())
                .objects(
                        "figures",
                        result.figures(),
                        figure -> write(figure.field()).put("value", ResultJson.node(figure.value())))
                .objects("tables", result.tables(), ResultShape::write)
                .objects("charts", result.charts(), ResultShape::write)
                .texts("warnings", result.warnings());
    }

    static Run read(Stored in) {
        return new Run(
                in.text("inputHash"),
                in.get("assumptions").map(Stored::text),
                new Result(
                        in.flag("solved", true),
                        in.text("headline"),
                        in.objects(
                                "figures",
                                figure -> new Figure(
                                        readField(figure),
                                        figure.optional("value", ResultShape::readValue)
                                                .orElse(Value.none()))),
                        in.objects("tables", ResultShape::readTable),
                        in.objects("charts", ResultShape::readChart),
                        in.texts("warnings")),
                in.whole("methodRevision"));
    }

    private static Entry write(Field field) {
        return new Entry()
                .put("key", field.key())
                .put("label", field.label())
                .unlessEmpty("unit", field.unit())
                .put("decimals", field.decimals())
                .put("audience", field.audience());
    }

    private static Field readField(Stored in) {
        return new Field(
                in.text("key"),
                in.text("label"),
                in.textOrEmpty("unit"),
                in.whole("decimals"),
                in.choice("audience", Field.Audience.values()));
    }

    private static JsonNode write(Value value) {
        if (value instanceof Value.Grid grid) {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * grid.values().length);
            bytes.asFloatBuffer().put(grid.values());
            return new Entry()
                    .texts("keys", grid.keys())
                    .put("width", grid.width())
                    .put("floats", Base64.getEncoder().encodeToString(bytes.array()))
                    .node;
        }
        return value instanceof Value.Named named
                ? new Entry().put("id", named.id()).put("name", named.name()).node
                : ResultJson.node(value);
    }

    private static Value readGrid(Stored in) {
        try {
            FloatBuffer stored = ByteBuffer.wrap(Base64.getDecoder().decode(in.text("floats")))
                    .asFloatBuffer();
            var values = new float[stored.remaining()];
            stored.get(values);
            List<String> keys = in.texts("keys");
            int width = in.whole("width");
            Require.that(
                    width > 0 && values.length % width == 0 && (keys.isEmpty() || keys.size() == width),
                    "",
                    "the numbers do not fill rows of " + width);
            return new Value.Grid(keys, width, values);
        } catch (IllegalArgumentException damaged) {
            throw in.get("floats").fault("the packed numbers are damaged");
        }
    }

    private static Value readValue(Stored in) {
        if (in.node.has("floats")) {
            return in.object(ResultShape::readGrid);
        }
        if (in.node.isObject()) {
            return in.object(named -> Value.named(named.text("id"), named.text("name")));
        }
        if (in.node.isNull()) {
            return Value.none();
        }
        return Value.of(
                in.node.isBoolean()
                        ? (Object) in.node.booleanValue()
                        : in.node.isNumber() ? (Object) in.number() : in.text());
    }

    private static Entry write(Table table) {
        return new Entry()
                .put("key", table.key())
                .put("title", table.title())
                .objects("columns", table.columns(), ResultShape::write)
                .put("rows", Entry.array(table.rows(), row -> Entry.array(row, ResultShape::write)));
    }

    private static Table readTable(Stored in) {
        return new Table(
                in.text("key"),
                in.text("title"),
                in.objects("columns", ResultShape::readField),
                in.get("rows").list(row -> row.list(ResultShape::readValue)));
    }

    private static Entry write(ChartSpec chart) {
        return new Entry()
                .put("key", chart.key())
                .put("title", chart.title())
                .put("subtitle", chart.subtitle())
                .put("style", chart.style())
                .put("table", chart.table())
                .put("x", chart.x())
                .texts("values", chart.values())
                .unlessEmpty("splitBy", chart.splitBy())
                .unlessEmpty("barLabel", chart.barLabel())
                .put("axisLabel", chart.axisLabel())
                .objectsIfAny(
                        "limits",
                        chart.guides(),
                        guide -> new Entry()
                                .put("label", guide.label())
                                .unlessEmpty("column", guide.column())
                                .unless(0, "value", guide.value()));
    }

    private static ChartSpec readChart(Stored in) {
        return new ChartSpec(
                in.text("key"),
                in.text("title"),
                in.text("subtitle"),
                in.choice("style", ChartSpec.Style.values()),
                in.text("table"),
                in.text("x"),
                in.texts("values"),
                in.textOrEmpty("splitBy"),
                in.textOrEmpty("barLabel"),
                in.text("axisLabel"),
                in.objectsIfAny(
                        "limits",
                        guide -> new ChartSpec.Guide(
                                guide.text("label"), guide.textOrEmpty("column"), guide.number("value", 0))),
                List.of());
    }
}
