package windroom.ui.study;

import java.util.Objects;
import windroom.grid.Overrides;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** Limits that replace the network's own. */
final class OverrideFields {
    private final Input.Typed minVoltage;
    private final Input.Typed maxVoltage;
    private final Input.Typed rating;
    private final Input.Typed qCut;

    OverrideFields(Form form) {
        form.section("Limits", Form.Look.ROWS);
        minVoltage = form.number("min-voltage", "Lowest voltage", "pu");
        form.hint("Leave a limit empty to use each element's own.");
        maxVoltage = form.number("max-voltage", "Highest voltage", "pu");
        rating = form.number("rating", "Rating of every branch", "MVA");
        qCut = form.number("q-cut", "Cut generators' upper Q limits by", "Mvar");
    }

    void show(Overrides overrides) {
        minVoltage.set(overrides.minVoltagePu());
        maxVoltage.set(overrides.maxVoltagePu());
        rating.set(overrides.ratingMva());
        qCut.set(overrides.upperQCutMvar());
    }

    Overrides read() {
        return new Overrides(
                minVoltage.numberOrNull(),
                maxVoltage.numberOrNull(),
                rating.numberOrNull(),
                Objects.requireNonNullElse(qCut.numberOrNull(), 0.0));
    }
}
