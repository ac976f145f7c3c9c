package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Element;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.input.Setting;
import windroom.study.Settings;
import windroom.text.Keyed;
import windroom.text.Words;

/**
 * A value in a project file, which knows its own place. Reading through it names the place of any fault, and refuses a
 * key that nothing read: a misspelt one would otherwise be dropped in silence.
 */
final class Stored {
    /** A fault with the place to look for its line. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final String pointer;
        final BadInput input;

        Fault(String pointer, BadInput input) {
            super(input);
            this.pointer = pointer;
            this.input = input;
        }
    }

    final JsonNode node;

    private final String pointer;
    private final Set<String> keysRead = new HashSet<>();

    Stored(JsonNode node, String pointer) {
        this.node = node;
        this.pointer = pointer;
    }

    private Stored child(String key) {
        return new Stored(node.path(key), pointer + "/" + key.replace("~", "~0").replace("/", "~1"));
    }

    /** Another value in the same place. */
    Stored replacedBy(JsonNode other) {
        return new Stored(other, pointer);
    }

    Stored get(String key) {
        keysRead.add(key);
        if (!node.hasNonNull(key)) {
            throw fault("\"" + key + "\" is missing");
        }
        return child(key);
    }

    <T> Optional<T> optional(String key, Function<Stored, T> reader) {
        keysRead.add(key);
        return node.hasNonNull(key) ? Optional.of(reader.apply(child(key))) : Optional.empty();
    }

    /** Reads an object, all of it. */
    <T> T object(Function<Stored, T> reader) {
        require(node.isObject(), "an object in { }");
        T value = refusing(() -> reader.apply(this));
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            if (!keysRead.contains(entry.getKey())) {
                throw child(entry.getKey()).fault("is not a key that this version of Windroom knows");
            }
        }
        return value;
    }

    /** Places any refusal from the work here. */
    <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput fault) {
            String name = node.path("name").asText(node.path("id").asText());
            throw new Fault(
                    pointer, fault.place().isEmpty() && !name.isEmpty() ? fault.inside(Words.quoted(name)) : fault);
        }
    }

    /** Takes the object as it is, for keeping. */
    String verbatim() {
        node.fieldNames().forEachRemaining(keysRead::add);
        return node.toString();
    }

    <T> List<T> list(Function<Stored, T> reader) {
        require(node.isArray(), "a list in [ ]");
        return IntStream.range(0, node.size())
                .mapToObj(index -> reader.apply(new Stored(node.get(index), pointer + "/" + index)))
                .toList();
    }

    <T> List<T> objects(String key, Function<Stored, T> reader) {
        return get(key).list(item -> item.object(reader));
    }

    <T> List<T> objectsIfAny(String key, Function<Stored, T> reader) {
        return optional(key, items -> items.list(item -> item.object(reader))).orElse(List.of());
    }

    <T> @Nullable T objectOrNull(String key, Function<Stored, T> reader) {
        return optional(key, value -> value.object(reader)).orElse(null);
    }

    <T> T objectOr(T absent, String key, Function<Stored, T> reader) {
        return optional(key, value -> value.object(reader)).orElse(absent);
    }

    /** A list of elements, which refuses the second one with an id, on its own line. */
    <T extends Element> List<T> elements(String key, String noun, Function<Stored, T> reader) {
        Set<String> ids = new HashSet<>();
        return objects(key, item -> {
            T element = reader.apply(item);
            Require.that(ids.add(element.id()), noun + " " + element.id(), "appears twice");
            return element;
        });
    }

    <T> Map<String, T> map(Function<Stored, T> reader) {
        require(node.isObject(), "an object in { }");
        Map<String, T> values = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(key -> values.put(key, reader.apply(child(key))));
        return values;
    }

    double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
        return node.doubleValue();
    }

    double number(String key) {
        return get(key).number();
    }

    double number(String key, double absent) {
        return optional(key, Stored::number).orElse(absent);
    }

    @Nullable
    Double numberOrNull(String key) {
        return optional(key, Stored::number).orElse(null);
    }

    <S extends Enum<S> & Setting> Settings<S> settings(S[] all) {
        return settings(all, Set.of());
    }

    /** Those that are not stored have their usual values. */
    <S extends Enum<S> & Setting> Settings<S> settings(S[] all, Set<S> notStored) {
        return Settings.of(
                all,
                setting -> notStored.contains(setting)
                        ? setting.spec().usual()
                        : setting.spec().isFlag()
                                ? (flag(setting.spec().key(), setting.spec().usual() != 0) ? 1 : 0)
                                : setting.spec().isOptional() || setting.spec().quiet()
                                        ? number(
                                                setting.spec().key(),
                                                setting.spec().usual())
                                        : number(setting.spec().key()));
    }

    List<Double> numbers(String key) {
        return get(key).list(Stored::number);
    }

    List<Double> numbersIfAny(String key) {
        return optional(key, values -> values.list(Stored::number)).orElse(List.of());
    }

    int whole(String key) {
        Stored value = get(key);
        value.require(value.node.canConvertToExactIntegral() && value.node.canConvertToInt(), "a whole number");
        return value.node.intValue();
    }

    String text() {
        require(node.isTextual(), "a text in quotes");
        return node.textValue();
    }

    String text(String key) {
        return get(key).text();
    }

    String textOrEmpty(String key) {
        return optional(key, Stored::text).orElse("");
    }

    List<String> texts(String key) {
        return get(key).list(Stored::text);
    }

    boolean flag(String key, boolean absent) {
        return optional(key, value -> {
                    value.require(value.node.isBoolean(), "true or false");
                    return value.node.booleanValue();
                })
                .orElse(absent);
    }

    <T extends Keyed> T choice(String key, T[] choices) {
        return get(key).choice(choices);
    }

    <T extends Keyed> T choice(T[] choices) {
        return Keyed.find(choices, text())
                .orElseThrow(() -> fault("must be one of " + Keyed.keys(choices) + ", not " + Words.quoted(text())));
    }

    <T extends Keyed> T choice(String key, T[] choices, T absent) {
        return optional(key, value -> choice(key, choices)).orElse(absent);
    }

    <T> Map<String, T> mapIfAny(String key, Function<Stored, T> reader) {
        return optional(key, items -> items.map(item -> item.object(reader))).orElse(Map.of());
    }

    private void require(boolean holds, String wanted) {
        if (!holds) {
            throw fault("must be " + wanted + ", not "
                    + (node.isContainerNode() ? node.isArray() ? "a list" : "an object" : Words.quoted(node.asText())));
        }
    }

    Fault fault(String reason) {
        return new Fault(pointer, new BadInput(pointer.isEmpty() ? "" : pointer.substring(1), reason));
    }
}
