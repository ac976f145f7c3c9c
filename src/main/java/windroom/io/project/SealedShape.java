package windroom.io.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import windroom.stored.Marked;

/** One of the records of a sealed interface. */
final class SealedShape implements ObjectShape<Object> {
    private final Map<Class<?>, RecordShape<Object>> variants = new LinkedHashMap<>();
    private final Class<?> type;

    @SuppressWarnings("unchecked") // Each is given only values of its own class.
    SealedShape(Class<?> type, Shapes shapes) {
        this.type = type;

        // A marked one may have the key that tells an unmarked one.
        Stream.of(type.getPermittedSubclasses())
                .sorted(Comparator.comparing((Class<?> variant) -> !variant.isAnnotationPresent(Marked.class))
                        .thenComparing(Class::getName))
                .forEach(variant -> variants.put(variant, new RecordShape<>((Class<Object>) variant, shapes)));
    }

    @Override
    public Object readKeys(Stored in, String suffix) {
        return variants.values().stream()
                .filter(variant -> variant.isIn(in))
                .findFirst()
                .orElseThrow(() -> in.fault("must have "
                        + variants.values().stream().map(RecordShape::sign).collect(joining(" or "))))
                .readKeys(in, suffix);
    }

    @Override
    public void writeKeys(Object value, ObjectNode out, String suffix) {
        requireNonNull(variants.get(value.getClass())).writeKeys(value, out, suffix);
    }

    @Override
    public void describeKeys(ObjectNode schema, ObjectNode definitions, String suffix) {
        variants.values()
                .forEach(variant ->
                        variant.describeKeys(schema.withArrayProperty("oneOf").addObject(), definitions, suffix));
    }

    @Override
    public ObjectNode schema(ObjectNode definitions) {
        return Shape.defined(type, definitions, () -> ObjectShape.super.schema(definitions));
    }
}
