package windroom.io.project;

import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiPredicate;
import windroom.io.table.ResultJson;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.operation.Rules;

/** The stored shape of the planning rules, and of a study's overrides. */
final class RulesShape {
    /** An override that turns a limit off. */
    private static final String NONE = "none";

    private RulesShape() {}

    /** A rule that is not set is left out. */
    static Entry write(Rules rules) {
        return write(rules.values(), (rule, value) -> rule.spec().isStoredAt(value));
    }

    /** For hashing. It leaves out what a bare network has too, so that a rule added later makes no result stale. */
    static Entry fingerprint(Rules rules) {
        return write(rules.values(), (rule, value) -> !value.equals(Rules.BARE.get(rule)));
    }

    static Entry write(Overrides overrides) {
        return write(overrides.values(), (rule, value) -> true);
    }

    private static Entry write(Map<Rule, Double> values, BiPredicate<Rule, Double> wanted) {
        var out = new Entry();
        values.forEach((rule, value) -> {
            if (wanted.test(rule, value)) {
                out.put(
                        rule.spec().key(),
                        value.isNaN()
                                ? TextNode.valueOf(NONE)
                                : rule.spec().isFlag() ? BooleanNode.valueOf(value != 0) : ResultJson.number(value));
            }
        });
        return out;
    }

    static Rules readRules(Stored in) {
        return new Rules(read(in).values());
    }

    static Overrides readOverrides(Stored settings) {
        return settings.get("overrides").object(RulesShape::read);
    }

    private static Overrides read(Stored in) {
        Map<Rule, Double> values = new EnumMap<>(Rule.class);
        for (Rule rule : Rule.values()) {
            String key = rule.spec().key();
            in.optional(
                            key,
                            value -> rule.spec().isFlag()
                                    ? (in.flag(key, false) ? 1.0 : 0.0)
                                    : rule.spec().isOptional() && NONE.equals(value.node.textValue())
                                            ? Double.NaN
                                            : value.number())
                    .ifPresent(value -> values.put(rule, value));
        }
        return new Overrides(values);
    }
}
