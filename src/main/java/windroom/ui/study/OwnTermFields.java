package windroom.ui.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import windroom.input.Setting;
import windroom.study.Settings;
import windroom.text.Words;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** Settings that each of several named things may have of its own. One of them is shown at a time. */
final class OwnTermFields<S extends Enum<S> & Setting> {
    private final S[] all;
    private final Input.Choice<String> name;
    private final TermFields<S> fields;
    private Map<String, Settings<S>> byName = Map.of();
    private String currency = "";
    private String shownName = "";

    OwnTermFields(Form form, String id, String label, S[] all) {
        this.all = all;
        form.section(all[0].spec().section(), Form.Look.FOLDED);
        name = form.choice(id, label, List.of(""), own -> own.isEmpty() ? "Pick one" : own);
        fields = new TermFields<>(form, id + "-", all, name.value.isNotEqualTo(""));
        name.value.addListener(changed -> showChosen());
    }

    private String chosen() {
        return Objects.requireNonNullElse(name.value.get(), "");
    }

    private void showChosen() {
        shownName = chosen();
        fields.show(byName.getOrDefault(shownName, Settings.usual(all)), currency);
    }

    void show(Stream<String> names, Map<String, Settings<S>> stored, String inCurrency) {
        byName = stored;
        currency = inCurrency;
        List<String> options = Stream.of(Stream.of(""), names, stored.keySet().stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
        name.show(
                options,
                options.contains(chosen()) && !chosen().isEmpty()
                        ? chosen()
                        : stored.keySet().stream().findFirst().orElse(""));
        name.hint.set(
                stored.isEmpty() ? "" : "With values of their own: " + Words.list(List.copyOf(stored.keySet())) + ".");
        showChosen();
    }

    Map<String, Settings<S>> read() {
        Map<String, Settings<S>> changed = new HashMap<>(byName);
        if (!shownName.isEmpty()) {
            changed.put(shownName, fields.read());
        }
        byName = changed;
        return changed;
    }
}
