package windroom.operation.rules;

import java.util.Optional;
import windroom.input.Require;
import windroom.setting.Setting;
import windroom.setting.Settings;

/** The rules that one study sets for itself, in place of the project's. */
public record Overrides(Settings values) {
    public static final Overrides NONE = new Overrides(Settings.NONE);

    public Overrides {
        check(values);
    }

    static void check(Settings values) {
        Require.that(
                values.get(Rule.MIN_VOLTAGE).orElse(0.0)
                        <= values.get(Rule.MAX_VOLTAGE).orElse(Double.POSITIVE_INFINITY),
                "",
                "the lowest voltage is above the highest");
    }

    public boolean has(Setting<?> rule) {
        return values.has(rule);
    }

    public <T> Overrides with(Setting<T> rule, T value) {
        return new Overrides(values.with(rule, value));
    }

    public Overrides with(Setting<Optional<Double>> limit, double value) {
        return with(limit, Optional.of(value));
    }
}
