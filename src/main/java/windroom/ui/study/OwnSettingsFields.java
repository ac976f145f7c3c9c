package windroom.ui.study;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.engine.StudyInputs;
import windroom.setting.Kind;
import windroom.setting.Settings;
import windroom.text.Words;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** Settings that each of several named things may have of its own. One of them is shown at a time. */
final class OwnSettingsFields implements Editor<Map<String, Settings>> {
    /** Names that the project does not hold, such as those of a study's solar units. */
    List<String> further = List.of();

    private final Kind.ByName kind;
    private final Input.Choice<String> name;
    private final List<SettingsForm.Entry<?>> entries;
    private Map<String, Settings> byName = Map.of();
    private @Nullable StudyInputs shownFor;
    private String shownName = "";

    OwnSettingsFields(Form form, String id, String label, Kind.ByName kind) {
        this.kind = kind;
        name = form.choice(id, label, List.of(""), own -> own.isEmpty() ? "Pick one" : own);
        entries = kind.usual().keys().stream()
                .<SettingsForm.Entry<?>>map(setting -> SettingsForm.Entry.of(form, id + "-" + setting.key, setting))
                .toList();
        entries.forEach(entry -> entry.fields().get(0).shown.bind(name.value.isNotEqualTo("")));
        name.value.addListener(changed -> showChosen());
    }

    private void showChosen() {
        shownName = Objects.requireNonNullElse(name.value.get(), "");
        entries.forEach(entry -> entry.show(byName.getOrDefault(shownName, kind.usual()), requireNonNull(shownFor)));
    }

    @Override
    public void show(Map<String, Settings> stored, StudyInputs inputs) {
        byName = stored;
        shownFor = inputs;

        List<String> options = SettingFields.offered(
                Stream.concat(inputs.namesOf(kind.referent()).stream(), further.stream()), stored.keySet().stream());
        List<String> own = stored.keySet().stream().sorted().toList();
        name.show(
                options,
                options.contains(shownName) && !shownName.isEmpty()
                        ? shownName
                        : own.stream().findFirst().orElse(""));
        name.hint.set(own.isEmpty() ? "" : "With values of their own: " + Words.list(own) + ".");
        showChosen();
    }

    @Override
    public Map<String, Settings> read(StudyInputs inputs) {
        Settings own = kind.usual();
        for (SettingsForm.Entry<?> entry : entries) {
            own = entry.readInto(own, inputs);
        }
        byName = new HashMap<>(byName);
        byName.put(shownName, own);
        byName.values().removeIf(kind.usual()::equals);
        return Map.copyOf(byName);
    }
}
