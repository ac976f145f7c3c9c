package windroom.ui.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import windroom.engine.StudyInputs;
import windroom.setting.Kind;
import windroom.setting.Section;
import windroom.setting.Setting;
import windroom.setting.Settings;
import windroom.studies.capacity.PlanTerm;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** Fields for some settings, under their sections. */
final class SettingsForm implements Editor<Settings> {

    /** One setting's part of the form. */
    record Entry<T>(Setting<T> setting, Editor<T> editor, List<Input> fields) {
        static <T> Entry<T> of(Form form, String id, Setting<T> setting) {
            long before = form.inputs().count();
            Editor<T> editor = SettingFields.of(form, id, setting);
            if (!setting.hint.isEmpty()) {
                form.hint(setting.hint);
            }
            return new Entry<>(setting, editor, form.inputs().skip(before).toList());
        }

        void show(Settings settings, StudyInputs inputs) {
            editor.show(settings.get(setting), inputs);
        }

        Settings readInto(Settings settings, StudyInputs inputs) {
            return settings.with(setting, editor.read(inputs));
        }
    }

    final List<Entry<?>> entries = new ArrayList<>();
    private Settings shown;

    /** The form already has a section for those at the top. */
    SettingsForm(Form form, String idPrefix, Settings declared) {
        shown = declared;
        Map<Section, List<Setting<?>>> bySection = new LinkedHashMap<>();
        // A record brings a heading of its own, so it follows the plain settings.
        declared.keys().stream()
                .sorted(Comparator.comparing(setting -> setting.kind instanceof Kind.Part<?>))
                .forEach(setting -> bySection
                        .computeIfAbsent(setting.section, any -> new ArrayList<>())
                        .add(setting));
        bySection.forEach((section, settings) -> {
            if (section.equals(Section.TOP) ? !entries.isEmpty() : !settings.contains(PlanTerm.MONTHLY_LOAD)) {
                form.section(
                        section.equals(Section.TOP) ? "Turbine and series" : section.title(),
                        section.folded() ? Form.Look.FOLDED : Form.Look.ROWS);
            }
            settings.forEach(setting -> entries.add(Entry.of(form, idPrefix + setting.key, setting)));
        });
    }

    @Override
    public void show(Settings settings, StudyInputs inputs) {
        entries.forEach(entry -> entry.show(settings, inputs));
        settle(settings);
    }

    @Override
    public Settings read(StudyInputs inputs) {
        Settings read = shown;
        for (Entry<?> entry : entries) {
            read = entry.readInto(read, inputs);
        }
        settle(read);
        return read;
    }

    private void settle(Settings settings) {
        shown = settings;
        entries.stream()
                .filter(entry -> entry.fields.size() == 1)
                .forEach(entry -> entry.fields.get(0).shown.set(entry.setting.appliesIn(settings)));
    }
}
