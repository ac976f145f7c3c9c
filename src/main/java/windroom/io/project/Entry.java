package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import windroom.input.Setting;
import windroom.io.table.ResultJson;
import windroom.study.Settings;
import windroom.text.Keyed;

/** An object being written to a project file, with its keys in the order given. Usual values are left out. */
final class Entry {
    final ObjectNode node = JsonNodeFactory.instance.objectNode();

    /** An absent, empty or infinite number is left out. */
    Entry put(String key, @Nullable Double value) {
        return value == null || !Double.isFinite(value) ? this : put(key, ResultJson.number(value));
    }

    Entry put(String key, int value) {
        return put(key, IntNode.valueOf(value));
    }

    Entry put(String key, String text) {
        return put(key, TextNode.valueOf(text));
    }

    Entry put(String key, Keyed choice) {
        return put(key, choice.key());
    }

    Entry put(String key, Entry entry) {
        return put(key, entry.node);
    }

    Entry put(String key, JsonNode value) {
        node.set(key, value);
        return this;
    }

    Entry unless(double usual, String key, double value) {
        return value == usual ? this : put(key, value);
    }

    Entry unless(boolean usual, String key, boolean value) {
        return value == usual ? this : put(key, BooleanNode.valueOf(value));
    }

    Entry unless(Keyed usual, String key, Keyed choice) {
        return choice.equals(usual) ? this : put(key, choice);
    }

    <T> Entry unless(T usual, String key, T value, Function<T, Entry> writer) {
        return value.equals(usual) ? this : put(key, writer.apply(value));
    }

    <T> Entry mapIfAny(String key, Map<String, T> items, Function<T, Entry> writer) {
        var all = new Entry();
        items.forEach((name, item) -> all.put(name, writer.apply(item)));
        return items.isEmpty() ? this : put(key, all);
    }

    Entry unlessEmpty(String key, String text) {
        return text.isEmpty() ? this : put(key, text);
    }

    <T> Entry unlessNull(String key, @Nullable T value, Function<T, Entry> writer) {
        return value == null ? this : put(key, writer.apply(value));
    }

    <S extends Enum<S> & Setting> Entry putAll(Settings<S> settings) {
        settings.values().forEach((setting, value) -> {
            Setting.Spec spec = setting.spec();
            if (spec.isFlag()) {
                unless(spec.usual() != 0, spec.key(), value != 0);
            } else {
                put(spec.key(), spec.isStoredAt(value) ? value : null);
            }
        });
        return this;
    }

    Entry numbers(String key, List<Double> values) {
        return put(key, array(values, ResultJson::number));
    }

    Entry putIfAny(String key, List<Double> values) {
        return values.isEmpty() ? this : numbers(key, values);
    }

    Entry texts(String key, List<String> values) {
        return put(key, array(values, TextNode::valueOf));
    }

    <T> Entry objects(String key, List<T> items, Function<T, Entry> writer) {
        return put(key, array(items, item -> writer.apply(item).node));
    }

    <T> Entry objectsIfAny(String key, List<T> items, Function<T, Entry> writer) {
        return items.isEmpty() ? this : objects(key, items, writer);
    }

    static <T> JsonNode array(List<T> items, Function<T, JsonNode> writer) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(items.stream().map(writer).toList());
    }
}
