package windroom.ui.study;

import windroom.studies.map.FaultRules;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The fault levels' part of a study's form. */
final class FaultFields {
    private final Input.Tick switchgear;
    private final Input.Typed ratio;
    private final Input.Tick fullConverter;
    private final Input.Typed current;

    FaultFields(Form form) {
        form.section("Fault levels", Form.Look.ROWS);
        switchgear = form.tick("switchgear", "Stay within the switchgear's ratings");
        ratio = form.number("least-ratio", "Least short-circuit ratio", "");
        form.hint("Empty for no limit.");
        fullConverter = form.tick("full-converter", "A full converter, and no DFIG");
        current = form.number("fault-current", "The farm's fault current", "× rated");
        form.hint("Empty for 3 from a DFIG, 1.2 from a full converter, and 1 over an asynchronous machine's leakage.");
    }

    void show(FaultRules rules) {
        switchgear.value.set(rules.switchgear());
        ratio.set(rules.leastRatio());
        fullConverter.value.set(rules.fullConverter());
        current.set(rules.currentPu());
    }

    FaultRules read() {
        return new FaultRules(
                switchgear.value.get(), ratio.numberOrNull(), fullConverter.value.get(), current.numberOrNull());
    }
}
