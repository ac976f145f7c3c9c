package windroom.ui.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import windroom.input.Setting;
import windroom.study.Settings;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** A field for each of an enum's settings, under their sections. */
final class TermFields<S extends Enum<S> & Setting> {
    private final Map<S, Input> fields = new LinkedHashMap<>();

    TermFields(Form form, S[] all) {
        this(form, List.of(all));
    }

    TermFields(Form form, List<S> first) {
        add(form, first);
    }

    /** Inside the section that is open, and only while a condition holds. */
    TermFields(Form form, String idPrefix, S[] all, ObservableValue<Boolean> shown) {
        for (S setting : all) {
            Input field = field(form, idPrefix + setting.spec().key(), setting.spec());
            field.shown.bind(shown);
            fields.put(setting, field);
        }
    }

    /** For a form that has other fields between its settings. */
    void add(Form form, List<S> all) {
        String section = "";
        for (S setting : all) {
            Setting.Spec spec = setting.spec();
            if (!spec.section().equals(section)) {
                section = spec.section();
                form.section(section, section.equals("Solver") ? Form.Look.FOLDED : Form.Look.ROWS);
            }
            fields.put(setting, field(form, spec.key(), spec));
        }
    }

    static Input field(Form form, String id, Setting.Spec spec) {
        Input field = spec.isFlag() ? form.tick(id, spec.label()) : form.number(id, spec.label(), spec.unit());
        form.hint(spec.hint());
        return field;
    }

    static void show(Input field, Setting.Spec spec, double value, String currency) {
        if (field instanceof Input.Typed typed) {
            typed.unit.set(spec.unit().replace("¤", currency));
            typed.set(Double.isNaN(value) ? null : (Double) value);
        } else {
            ((Input.Tick) field).value.set(value != 0);
        }
    }

    static double read(Input field, Setting.Spec spec) {
        return field instanceof Input.Typed typed ? typed.setting(spec) : ((Input.Tick) field).value.get() ? 1 : 0;
    }

    void show(Settings<S> settings, String currency) {
        fields.forEach((setting, field) -> show(field, setting.spec(), settings.get(setting), currency));
    }

    /** Those that have no field keep their usual values. */
    Settings<S> read() {
        return Settings.of(
                fields.keySet().iterator().next().getDeclaringClass().getEnumConstants(),
                setting -> Optional.ofNullable(fields.get(setting))
                        .map(field -> read(field, setting.spec()))
                        .orElse(setting.spec().usual()));
    }
}
