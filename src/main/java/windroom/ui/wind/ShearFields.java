package windroom.ui.wind;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import windroom.resource.Shear;
import windroom.resource.WindSite;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The part of a form that says how a site's wind reaches a hub. */
final class ShearFields {
    final BooleanProperty shown = new SimpleBooleanProperty(true);
    private final Input.Choice<Boolean> logLaw;
    final Input.Typed exponent;
    private final Input.Typed roughness;
    final Input.Typed density;

    ShearFields(Form form, String id) {
        logLaw = form.choice(
                id + "-law", "To hub height by", List.of(false, true), log -> log ? "Log law" : "Power law");
        exponent = form.number(id + "-shear", "Shear exponent", "");
        roughness = form.number(id + "-roughness", "Roughness", "m");
        density = form.number(id + "-density", "Air density", "kg/m³");
        roughness.shown.bind(shown.and(logLaw.value.isEqualTo(true)));
        exponent.shown.bind(shown.and(logLaw.value.isEqualTo(false)));
        logLaw.shown.bind(shown);
        density.shown.bind(shown);
    }

    void show(Shear shear, double densityKgM3) {
        logLaw.value.set(shear instanceof Shear.LogLaw);
        exponent.set(((Shear.PowerLaw) (shear instanceof Shear.PowerLaw ? shear : Shear.OPEN_LAND)).exponent());
        roughness.set(shear instanceof Shear.LogLaw law ? law.roughnessM() : 0.03);
        density.set(densityKgM3);
    }

    Shear shear() {
        return logLaw.value.get() ? new Shear.LogLaw(roughness.number()) : new Shear.PowerLaw(exponent.number());
    }

    void check() {
        requireNonNull(shear());
        WindSite.checkDensity("", density.number());
    }
}
