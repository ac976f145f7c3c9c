package windroom.ui.wind;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.resource.PowerCurve;
import windroom.resource.Turbine;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The form of a turbine type. */
final class TurbineForm {
    final Form form = new Form().explainedIn("turbines.md#a-turbine-type").section("", Form.Look.ROWS);
    private final Input.Typed name = form.text("turbine-name", "Name");
    private final Input.Typed rated = form.number("turbine-rated", "Rated power", "MW");
    private final Input.Typed hub = form.number("turbine-hub", "Hub height", "m");
    private final Input.Typed capital = form.number("turbine-capital", "Capital cost", "/MW");
    private final Input.Typed upkeep = form.number("turbine-upkeep", "Yearly upkeep", "/MW");
    /** Empty for a maker's table. */
    private final Input.Choice<Optional<PowerCurve.Rise>> rise = form.choice(
            "turbine-curve",
            "Power curve",
            List.of(Optional.empty()),
            choice -> choice.map(formula -> switch (formula) {
                        case CUBIC -> "Cubic from cut-in";
                        case LINEAR -> "Linear";
                        case PURE_CUBIC -> "Pure cubic";
                    })
                    .orElse("The maker's table"));

    private final Input.Typed cutIn = form.number("turbine-cut-in", "Cut-in speed", "m/s");
    private final Input.Typed ratedSpeed = form.number("turbine-rated-speed", "Rated speed", "m/s");
    private final Input.Typed cutOut = form.number("turbine-cut-out", "Cut-out speed", "m/s");
    /** The table as it was shown, so that trying a formula or a lower cut-out does not lose it. */
    private Optional<PowerCurve.Points> table = Optional.empty();

    private Turbine.Origin origin = Turbine.Origin.UNKNOWN;

    TurbineForm() {
        Stream.of(cutIn, ratedSpeed).forEach(field -> field.shown.bind(rise.value.map(Optional::isPresent)));
    }

    void show(Turbine turbine, String currency) {
        PowerCurve curve = turbine.curve();
        table = Optional.of(curve).filter(PowerCurve.Points.class::isInstance).map(PowerCurve.Points.class::cast);
        origin = turbine.origin();
        name.text.set(turbine.name());
        name.hint.set(origin.text());
        rated.set(turbine.ratedMw());
        rated.hint.set(table.isPresent() ? "The peak of the table, which is scaled to it." : "");
        hub.set(turbine.hubHeightM());
        Stream.of(capital, upkeep).forEach(field -> field.unit.set(currency + "/MW"));
        capital.set(turbine.capitalPerMw());
        upkeep.set(turbine.upkeepPerMwYear());
        rise.show(
                Stream.concat(
                                table.stream().map(points -> Optional.<PowerCurve.Rise>empty()),
                                Arrays.stream(PowerCurve.Rise.values()).map(Optional::of))
                        .toList(),
                curve instanceof PowerCurve.Formula formula ? Optional.of(formula.rise()) : Optional.empty());
        cutIn.set(curve.cutInMps());
        ratedSpeed.set(curve.ratedMps());
        cutOut.set(curve.cutOutMps());
    }

    Turbine read() {
        PowerCurve curve = rise.value
                .get()
                .<PowerCurve>map(formula ->
                        new PowerCurve.Formula(formula, cutIn.number(), ratedSpeed.number(), cutOut.number()))
                .orElseGet(() -> table.orElseThrow().withCutOut(cutOut.number()));
        return new Turbine(
                name.words(), rated.number(), hub.number(), curve, capital.number(), upkeep.number(), origin);
    }
}
