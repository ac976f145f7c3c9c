package windroom.io.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Base64;
import java.util.List;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.table.ResultJson;
import windroom.result.Value;

/** The stored shape of a result's cell. */
final class ValueShape {
    /** The numbers are big-endian floats in Base64. */
    private record Packed(List<String> keys, int width, String floats) {
        static Packed of(Value.Grid grid) {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * grid.values().length);
            bytes.asFloatBuffer().put(grid.values());
            return new Packed(grid.keys(), grid.width(), Base64.getEncoder().encodeToString(bytes.array()));
        }

        Value grid() {
            try {
                FloatBuffer stored =
                        ByteBuffer.wrap(Base64.getDecoder().decode(floats)).asFloatBuffer();
                var values = new float[stored.remaining()];
                stored.get(values);
                Require.that(
                        width > 0 && values.length % width == 0 && (keys.isEmpty() || keys.size() == width),
                        "",
                        "the numbers do not fill rows of " + width);
                return new Value.Grid(keys, width, values);
            } catch (IllegalArgumentException damaged) {
                throw new BadInput("", "the packed numbers are damaged");
            }
        }
    }

    private ValueShape() {}

    static Shape<Value> in(Shapes shapes) {
        Shape<Value> grid = shapes.of(Packed.class).as(Packed::grid, value -> Packed.of((Value.Grid) value));
        Shape<Value.Named> named = shapes.of(Value.Named.class);
        return Shape.of(
                in -> in.node.has("floats")
                        ? grid.read(in)
                        : in.node.isObject()
                                ? named.read(in)
                                : in.node.isNull()
                                        ? Value.none()
                                        : Value.of(
                                                in.node.isBoolean()
                                                        ? (Object) in.flag()
                                                        : in.node.isNumber() ? (Object) in.number() : in.text()),
                value -> value instanceof Value.Grid
                        ? grid.write(value)
                        : value instanceof Value.Named own ? named.write(own) : ResultJson.node(value),
                definitions -> {
                    ObjectNode any = Shape.object();
                    any.putArray("anyOf")
                            .add(grid.schema(definitions))
                            .add(named.schema(definitions))
                            .addObject()
                            .set("type", Shapes.TEXT.list().write(List.of("number", "string", "boolean", "null")));
                    return any;
                });
    }
}
