package windroom.ui.study;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import windroom.input.Setting;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.study.Adopted;
import windroom.study.FrontStudy;
import windroom.study.NetworkStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** A study's own form, and below it the planning rules that it may override. An empty field follows the project. */
final class RuledForm implements SettingsForm {
    private static final String NO_LIMIT = "none";

    private final SettingsForm own;

    /** Set on the Results page. */
    private @Nullable Adopted adopted;

    private final Map<Rule, Input.Typed> numbers = new EnumMap<>(Rule.class);
    private final Map<Rule, Input.Choice<Optional<Boolean>>> choices = new EnumMap<>(Rule.class);

    RuledForm(Form form, Function<Form, SettingsForm> ownFields) {
        own = ownFields.apply(form);
        form.explainedIn("rules.md").section("Override the planning rules", Form.Look.FOLDED);
        for (Rule rule : Rule.values()) {
            Setting.Spec spec = rule.spec();
            if (spec.isFlag()) {
                choices.put(
                        rule,
                        form.choice(
                                "override-" + spec.key(),
                                spec.label(),
                                List.of(Optional.empty(), Optional.of(true), Optional.of(false)),
                                choice -> choice.map(yes -> yes ? "Yes" : "No").orElse("As the project")));
            } else {
                numbers.put(rule, form.number("override-" + spec.key(), spec.label(), spec.unit()));
            }
        }
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        own.show(study, inputs);
        adopted = study instanceof FrontStudy front ? front.adopted() : null;
        Map<Rule, Double> overrides = ((NetworkStudy) study).overrides().values();
        choices.forEach((rule, field) ->
                field.value.set(Optional.ofNullable(overrides.get(rule)).map(value -> value != 0)));
        numbers.forEach((rule, field) -> {
            Double value = overrides.get(rule);
            field.unit.set(rule.spec().unit().replace("¤", inputs.currency()));
            field.set(value == null || value.isNaN() ? null : value);
            if (value != null && value.isNaN()) {
                field.text.set(NO_LIMIT);
            }
        });
        explain((NetworkStudy) study, inputs);
    }

    private void explain(NetworkStudy study, StudyInputs inputs) {
        BiConsumer<Rule, Input> explain = (rule, field) -> {
            String project = rule.spec().isFlag()
                    ? (inputs.rules().has(rule) ? "this on" : "this off")
                    : rule.spec().text(inputs.rules().get(rule), inputs.currency());
            String whyNot = study.whyNot(rule, inputs.network());
            boolean overridden = study.overrides().values().containsKey(rule);
            field.shown.set(overridden || study.concerns(rule));
            field.hint.set(
                    !whyNot.isEmpty()
                            ? "Not applied: " + whyNot + "."
                            : (overridden ? "Overrides the project, which has " : "The project has ") + project + "."
                                    + (!overridden
                                                    && rule.spec().isOptional()
                                                    && inputs.rules().has(rule)
                                            ? " Type none to turn it off."
                                            : ""));
        };
        numbers.forEach(explain);
        choices.forEach(explain);
    }

    @Override
    public Study read(StudyInputs inputs) {
        Map<Rule, Double> overrides = new EnumMap<>(Rule.class);
        choices.forEach((rule, field) -> field.value.get().ifPresent(yes -> overrides.put(rule, yes ? 1.0 : 0.0)));
        numbers.forEach((rule, field) -> Optional.ofNullable(
                        rule.spec().isOptional() && field.words().equalsIgnoreCase(NO_LIMIT)
                                ? (Double) Double.NaN
                                : field.numberOrNull())
                .ifPresent(value -> overrides.put(rule, value)));
        Study read = own.read(inputs);
        NetworkStudy study = (read instanceof FrontStudy front ? front.adopting(adopted) : (NetworkStudy) read)
                .overriding(new Overrides(overrides));
        // The project's voltage limits and the study's must not cross.
        requireNonNull(study.ruled(inputs));
        explain(study, inputs);
        return study;
    }
}
