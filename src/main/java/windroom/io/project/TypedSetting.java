package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.engine.Common;
import windroom.engine.NetworkStudy;
import windroom.engine.Study;
import windroom.grid.Names;
import windroom.input.Require;
import windroom.io.JsonText;
import windroom.io.table.ResultJson;
import windroom.operation.rules.Overrides;
import windroom.operation.rules.Rules;
import windroom.project.Project;
import windroom.setting.Kind;
import windroom.setting.Referent;
import windroom.setting.Settings;
import windroom.studies.sweep.SweepStudy;
import windroom.text.Numbers;
import windroom.text.Words;

/** A rule or a study's setting as it is typed on the command line: its stored key, "=" and a value. */
public final class TypedSetting {
    private TypedSetting() {}

    /** A rule is set for the project, and no study then overrides it. A setting is set in every study that has it. */
    public static Project applyTo(Project project, String typed) {
        String[] parts = typed.split("=", 2);
        String key = parts[0].strip();
        Require.that(parts.length == 2, "", "needs KEY=VALUE, such as pricePerMwh=90, not " + Words.quoted(typed));
        Settings rules = project.inputs().rules().values();
        var names = new Names(project.network());
        if (rules.find(key).isPresent()) {
            return project.withInputs(project.inputs().withRules(new Rules(set(rules, key, parts[1], names))))
                    .withEachStudy(study -> changed(
                            study,
                            own -> own.with(
                                    Common.OVERRIDES,
                                    new Overrides(own.overrides().values().only(rule -> !rule.key.equals(key))))));
        }
        var found = new AtomicBoolean();
        Project set = project.withEachStudy(study -> changed(study, own -> {
            own.settings().find(key).ifPresent(any -> found.set(true));
            return own.withSettings(set(own.settings(), key, parts[1], names));
        }));
        Require.that(
                found.get(),
                "",
                Words.quoted(key)
                        + " is no planning rule, and no setting of the project's studies; the manual lists their keys");
        return set;
    }

    private static Study changed(Study study, UnaryOperator<NetworkStudy> change) {
        return study instanceof SweepStudy sweep
                ? new SweepStudy(changed(sweep.base(), change), sweep.spans(), sweep.points())
                : study instanceof NetworkStudy own ? change.apply(own) : study;
    }

    private static Settings set(Settings settings, String key, String text, Names names) {
        try {
            return settings.find(key)
                    .map(setting -> new SettingsShape(settings, settings, Shapes.FOR_FILES)
                            .read(new Stored(Shape.object().set(key, node(setting.kind, text.strip(), names)))))
                    .orElse(settings);
        } catch (Stored.Fault fault) {
            throw fault.input;
        }
    }

    /** What is not of the kind stays text, which the shape refuses in its own words. */
    private static JsonNode node(Kind<?> kind, String text, Names names) {
        List<String> items = Stream.of(text.split("[,;]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (kind instanceof Kind.Numeric<?>) {
            Require.that(
                    !Numbers.hasAmbiguousComma(text),
                    "",
                    "in " + Words.quoted(text) + " the comma could mark decimals or thousands; write it without");
            return Numbers.parse(text).stream()
                    .mapToObj(ResultJson::number)
                    .findFirst()
                    .orElse(TextNode.valueOf(text));
        }
        if (kind instanceof Kind.Amounts amounts) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(items.stream()
                            .map(item -> node(amounts.each(), item, names))
                            .toList());
        }
        if (kind instanceof Kind.Names list) {
            return Shapes.TEXT
                    .list()
                    .write(
                            list.referent() == Referent.BUS
                                    ? items.stream().map(names::busId).toList()
                                    : items);
        }
        if (kind instanceof Kind.Flag && text.matches("(?i)true|yes|on|1|false|no|off|0")) {
            return BooleanNode.valueOf(text.matches("(?i)true|yes|on|1"));
        }
        return (kind instanceof Kind.Part<?> || kind instanceof Kind.ByName) && !text.equals(SettingsShape.NONE)
                ? JsonText.parse(text)
                : TextNode.valueOf(text);
    }
}
