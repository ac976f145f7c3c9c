package windroom.ui.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import windroom.input.Setting;
import windroom.study.Settings;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** A field for each of an enum's settings, under their sections. */
final class TermFields<S extends Enum<S> & Setting> {
    private final Map<S, Input.Typed> fields = new LinkedHashMap<>();

    TermFields(Form form, S[] all) {
        this(form, List.of(all));
    }

    TermFields(Form form, List<S> first) {
        add(form, first);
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
            fields.put(setting, form.number(spec.key(), spec.label(), spec.unit()));
            form.hint(spec.hint());
        }
    }

    void show(Settings<S> settings, String currency) {
        fields.forEach((setting, field) -> {
            field.unit.set(setting.spec().unit().replace("¤", currency));
            field.set(Double.isNaN(settings.get(setting)) ? null : (Double) settings.get(setting));
        });
    }

    Settings<S> read() {
        return new Settings<S>(fields.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        field -> field.getValue().setting(field.getKey().spec()))));
    }
}
