package windroom.setting;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some settings, in order, each with a value that it allows. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    private final Map<Setting<?>, Object> values;

    private Settings(Map<Setting<?>, Object> values) {
        this.values = values;
    }

    /** At their usual values. */
    public static Settings of(Setting<?>... settings) {
        return NONE.and(settings);
    }

    public Settings and(Setting<?>... more) {
        Map<Setting<?>, Object> all = new LinkedHashMap<>(values);
        Stream.of(more).forEach(setting -> all.put(setting, setting.usual));
        return new Settings(all);
    }

    /** With every setting that a class declares, in that order. */
    public Settings and(Class<?> declaring) {
        List<Setting<?>> declared = new ArrayList<>();
        for (Field field : declaring.getFields()) {
            try {
                if (field.get(null) instanceof Setting<?> setting) {
                    declared.add(setting);
                }
            } catch (IllegalAccessException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
        return and(declared.toArray(Setting<?>[]::new));
    }

    public Set<Setting<?>> keys() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    public Optional<Setting<?>> find(String key) {
        return keys().stream().filter(setting -> setting.key.equals(key)).findFirst();
    }

    /** One that is not among these has its usual value. */
    @SuppressWarnings("unchecked") // Only with() puts a value in.
    public <T> T get(Setting<T> setting) {
        return (T) values.getOrDefault(setting, setting.usual);
    }

    /** Of a setting in per cent. */
    public double share(Setting<Double> setting) {
        return get(setting) / 100;
    }

    public boolean isUsual(Setting<?> setting) {
        return get(setting).equals(setting.usual);
    }

    public <T> Settings with(Setting<T> setting, T value) {
        setting.kind.check(setting.label, value);
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(setting, value instanceof List<?> list ? List.copyOf(list) : value);
        return new Settings(changed);
    }

    public Settings with(Settings others) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.putAll(others.values);
        return new Settings(changed);
    }

    public Settings only(Predicate<Setting<?>> kept) {
        Map<Setting<?>, Object> some = new LinkedHashMap<>(values);
        some.keySet().removeIf(kept.negate());
        return new Settings(some);
    }

    public Settings renamed(Renaming renaming) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.replaceAll((setting, old) -> renamed(setting, renaming));
        return new Settings(changed);
    }

    private <T> T renamed(Setting<T> setting, Renaming renaming) {
        return setting.kind.renamed(get(setting), renaming);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
