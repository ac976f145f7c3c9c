package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** How the values of one type stand in a project file. */
interface Shape<T> {
    T read(Stored in);

    JsonNode write(T value);

    /** In JSON Schema. It adds what it refers to to the definitions. */
    ObjectNode schema(ObjectNode definitions);

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode ofType(String type) {
        return object().put("type", type);
    }

    static <T> Shape<T> of(Function<Stored, T> reader, Function<T, JsonNode> writer, UnaryOperator<ObjectNode> schema) {
        return new Shape<>() {
            @Override
            public T read(Stored in) {
                return reader.apply(in);
            }

            @Override
            public JsonNode write(T value) {
                return writer.apply(value);
            }

            @Override
            public ObjectNode schema(ObjectNode definitions) {
                return schema.apply(definitions);
            }
        };
    }

    /** For another type that is stored as this one. */
    default <R> Shape<R> as(Function<T, R> reading, Function<R, T> writing) {
        return of(in -> in.refusing(() -> reading.apply(read(in))), value -> write(writing.apply(value)), this::schema);
    }

    default Shape<List<T>> list() {
        return of(
                in -> in.list(this::read),
                items -> JsonNodeFactory.instance
                        .arrayNode()
                        .addAll(items.stream().map(this::write).toList()),
                definitions -> ofType("array").set("items", schema(definitions)));
    }

    default Shape<Map<String, T>> map(boolean ordered) {
        return of(
                in -> in.map(this::read),
                items -> {
                    ObjectNode out = object();
                    (ordered ? items : new TreeMap<>(items)).forEach((key, item) -> out.set(key, write(item)));
                    return out;
                },
                definitions -> ofType("object").set("additionalProperties", schema(definitions)));
    }

    /** A reference to a type's definition, which may refer to itself. */
    static ObjectNode defined(Class<?> type, ObjectNode definitions, Supplier<ObjectNode> schema) {
        String name =
                type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
        if (!definitions.has(name)) {
            definitions.putObject(name).setAll(schema.get());
        }
        return object().put("$ref", "#/$defs/" + name);
    }
}
