package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.ParameterizedType;
import java.util.Optional;
import java.util.stream.DoubleStream;
import windroom.io.table.ResultJson;
import windroom.setting.Kind;
import windroom.setting.Setting;
import windroom.setting.Settings;

/** Settings under their keys. One that is left out keeps its value in the given ones. */
record SettingsShape(Settings declared, Settings absent, Shapes shapes) implements ObjectShape<Settings> {
    /** For what may be left empty. */
    static final String NONE = "none";

    private static <T> Shape<Optional<T>> orNone(Shape<T> shape) {
        return Shape.of(
                in -> in.node.asText().equals(NONE) ? Optional.empty() : Optional.of(shape.read(in)),
                value -> value.map(shape::write).orElse(TextNode.valueOf(NONE)),
                definitions -> {
                    ObjectNode either = Shape.object();
                    either.putArray("anyOf")
                            .add(shape.schema(definitions))
                            .addObject()
                            .put("const", NONE);
                    return either;
                });
    }

    @SuppressWarnings("unchecked") // Each kind has a shape of its own type.
    private <T> Shape<T> of(Setting<T> setting) {
        Kind<T> kind = setting.kind;
        return (Shape<T>)
                (kind instanceof Kind.Amount
                        ? Shapes.NUMBER
                        : kind instanceof Kind.Count
                                ? Shapes.WHOLE
                                : kind instanceof Kind.OptionalAmount
                                        ? orNone(Shapes.NUMBER)
                                        : kind instanceof Kind.Amounts
                                                ? Shapes.NUMBER.list()
                                                : kind instanceof Kind.Flag
                                                        ? Shapes.FLAG
                                                        : kind instanceof Kind.Names
                                                                ? Shapes.TEXT.list()
                                                                : kind instanceof Kind.Choice<?> choice
                                                                        ? shapes.of(choice.type())
                                                                        : kind instanceof Kind.ByName own
                                                                                ? new SettingsShape(
                                                                                                own.usual(),
                                                                                                own.usual(),
                                                                                                shapes)
                                                                                        .map(false)
                                                                                : kind instanceof Kind.Part<T> part
                                                                                        ? ofPart(part)
                                                                                        : Shapes.TEXT);
    }

    private Shape<?> ofPart(Kind.Part<?> part) {
        return part.type() instanceof ParameterizedType type && type.getRawType() == Optional.class
                ? orNone(shapes.of(type.getActualTypeArguments()[0], false))
                : shapes.of(part.type(), false);
    }

    @Override
    public Settings readKeys(Stored in, String suffix) {
        Settings read = absent;
        for (Setting<?> setting : declared.keys()) {
            read = readInto(read, setting, in);
        }
        return read;
    }

    private <T> Settings readInto(Settings settings, Setting<T> setting, Stored in) {
        return in.optional(setting.key)
                .map(value ->
                        value.refusing(() -> settings.with(setting, of(setting).read(value))))
                .orElse(settings);
    }

    /** A hash leaves out what is usual, so that a setting which is added later makes no result stale. */
    @Override
    public void writeKeys(Settings settings, ObjectNode out, String suffix) {
        declared.keys().stream()
                .filter(settings::has)
                .filter(setting -> !absent.has(setting)
                        || !settings.isUsual(setting)
                        || !(shapes.isForHashing() || setting.usual.equals(Optional.empty())))
                .forEach(setting -> out.set(setting.key, write(setting, settings)));
    }

    private <T> JsonNode write(Setting<T> setting, Settings settings) {
        return of(setting).write(settings.get(setting));
    }

    @Override
    public void describeKeys(ObjectNode schema, ObjectNode definitions, String suffix) {
        for (Setting<?> setting : declared.keys()) {
            ObjectNode own = of(setting).schema(definitions);
            if (setting.kind instanceof Kind.Numeric<?> number) {
                Kind.Amount amount = number.amount();
                own.put("title", setting.label + (amount.unit().isEmpty() ? "" : " (" + amount.unit() + ")"));
                DoubleStream.of(amount.least())
                        .filter(Double::isFinite)
                        .forEach(least -> own.set("minimum", ResultJson.number(least)));
                DoubleStream.of(amount.most())
                        .filter(Double::isFinite)
                        .forEach(most -> own.set("maximum", ResultJson.number(most)));
            }
            schema.withObjectProperty("properties")
                    .set(setting.key, absent.has(setting) ? own.set("default", write(setting, absent)) : own);
        }
    }
}
