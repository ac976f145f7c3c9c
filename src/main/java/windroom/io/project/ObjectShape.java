package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;

/** A value that is stored as keys, which may share an object with others. Each key then gets a suffix. */
interface ObjectShape<T> extends Shape<T> {
    T readKeys(Stored in, String suffix);

    void writeKeys(T value, ObjectNode out, String suffix);

    void describeKeys(ObjectNode schema, ObjectNode definitions, String suffix);

    @Override
    default T read(Stored in) {
        return in.object(whole -> readKeys(whole, ""));
    }

    @Override
    default JsonNode write(T value) {
        ObjectNode out = Shape.object();
        writeKeys(value, out, "");
        return out;
    }

    @Override
    default ObjectNode schema(ObjectNode definitions) {
        ObjectNode schema = Shape.ofType("object");
        describeKeys(schema, definitions, "");
        return schema.put("unevaluatedProperties", false);
    }

    @Override
    default <R> ObjectShape<R> as(Function<T, R> reading, Function<R, T> writing) {
        ObjectShape<T> stored = this;
        return new ObjectShape<>() {
            @Override
            public R readKeys(Stored in, String suffix) {
                return reading.apply(stored.readKeys(in, suffix));
            }

            @Override
            public void writeKeys(R value, ObjectNode out, String suffix) {
                stored.writeKeys(writing.apply(value), out, suffix);
            }

            @Override
            public void describeKeys(ObjectNode schema, ObjectNode definitions, String suffix) {
                stored.describeKeys(schema, definitions, suffix);
            }
        };
    }
}
