package windroom.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import windroom.input.Setting;

/** A value for each of an enum's settings, every one inside its range. */
public record Settings<S extends Enum<S> & Setting>(Map<S, Double> values) {
    public Settings {
        values = Collections.unmodifiableMap(new EnumMap<>(values));
        values.forEach((setting, value) -> setting.spec().check(value));
    }

    public static <S extends Enum<S> & Setting> Settings<S> of(S[] all, ToDoubleFunction<S> value) {
        return new Settings<S>(Arrays.stream(all).collect(Collectors.toMap(setting -> setting, value::applyAsDouble)));
    }

    public static <S extends Enum<S> & Setting> Settings<S> usual(S[] all) {
        return of(all, setting -> setting.spec().usual());
    }

    public double get(S setting) {
        return requireNonNull(values.get(setting));
    }

    public int whole(S setting) {
        return (int) get(setting);
    }

    public boolean isOn(S flag) {
        return get(flag) != 0;
    }

    /** How many amounts of money are other than zero, and as they came. */
    public long unchangedPrices() {
        return values.keySet().stream()
                .filter(setting -> setting.spec().unit().contains("¤")
                        && get(setting) != 0
                        && get(setting) == setting.spec().usual())
                .count();
    }

    /** Of a setting in per cent. */
    public double share(S setting) {
        return get(setting) / 100;
    }

    public Settings<S> with(S setting, double value) {
        Map<S, Double> changed = new EnumMap<>(values);
        changed.put(setting, setting.spec().whole() ? Math.rint(value) : value);
        return new Settings<>(changed);
    }

    /** The argument puts changed settings back into their study. */
    public List<Parameter> parameters(Function<Settings<S>, Study> with) {
        return values.keySet().stream()
                .filter(setting -> !setting.spec().isFlag() || isOn(setting))
                .map(setting -> Parameter.of(setting.spec(), get(setting), value -> with.apply(with(setting, value))))
                .toList();
    }

    /** In the order of their names, and without those that hold only usual values. */
    public static <S extends Enum<S> & Setting> Map<String, Settings<S>> unusual(Map<String, Settings<S>> byName) {
        Map<String, Settings<S>> kept = new TreeMap<>(byName);
        kept.values().removeIf(settings -> settings.changesInWords("").isEmpty());
        return Collections.unmodifiableMap(kept);
    }

    /** Those that differ from their usual values. */
    public String changesInWords(String currency) {
        return values.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(entry.getKey().spec().usual()))
                .map(entry -> entry.getKey().spec().label() + " "
                        + entry.getKey().spec().text(entry.getValue(), currency))
                .collect(joining("; "));
    }
}
