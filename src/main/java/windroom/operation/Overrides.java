package windroom.operation;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;

/** The rules that one study sets for itself, in place of the project's. NaN turns a limit off. */
public record Overrides(Map<Rule, Double> values) {
    public static final Overrides NONE = new Overrides(Map.of());

    public Overrides {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        values.forEach((rule, value) -> rule.spec().check(value));
        Require.that(
                !(values.getOrDefault(Rule.MIN_VOLTAGE, 0.0) > values.getOrDefault(Rule.MAX_VOLTAGE, Double.NaN)),
                "",
                "the lowest voltage is above the highest");
    }

    /** Null leaves the rule to the project. */
    public Overrides with(Rule rule, @Nullable Double value) {
        Map<Rule, Double> changed = new HashMap<>(values);
        changed.compute(
                rule,
                (same, before) -> value == null ? null : (Double) (rule.spec().whole() ? Math.rint(value) : value));
        return new Overrides(changed);
    }
}
