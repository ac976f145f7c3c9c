package windroom.grid.equipment;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.stored.Usual;
import windroom.text.Numbers;

/** The shares of a load, at nominal voltage, that draw a constant current or are a constant impedance. The rest is constant power. */
@RecordBuilder
public record VoltageDependence(
        @Usual double currentPPercent,
        @Usual double impedancePPercent,
        @Usual double currentQPercent,
        @Usual double impedanceQPercent)
        implements VoltageDependenceBuilder.With {
    public static final VoltageDependence NONE = new VoltageDependence(0, 0, 0, 0);

    public VoltageDependence {
        Require.finite("", "a load's share of constant current", currentPPercent + currentQPercent);
        Require.finite("", "a load's share of constant impedance", impedancePPercent + impedanceQPercent);
        // Minus zero would not equal NONE.
        currentPPercent += 0.0;
        impedancePPercent += 0.0;
        currentQPercent += 0.0;
        impedanceQPercent += 0.0;
    }

    /** For P·V^a and Q·V^b: exact for exponents of 0, 1 and 2, and otherwise of the same slope and curvature at 1 pu. */
    public static VoltageDependence ofExponents(double ofP, double ofQ) {
        return new VoltageDependence(
                Numbers.tidy(100 * ofP * (2 - ofP)),
                Numbers.tidy(50 * ofP * (ofP - 1)),
                Numbers.tidy(100 * ofQ * (2 - ofQ)),
                Numbers.tidy(50 * ofQ * (ofQ - 1)));
    }

    /** The active power at a voltage, over that at nominal voltage. */
    public double pFactor(double voltagePu) {
        return factor(voltagePu, currentPPercent, impedancePPercent);
    }

    public double qFactor(double voltagePu) {
        return factor(voltagePu, currentQPercent, impedanceQPercent);
    }

    private static double factor(double voltagePu, double currentPercent, double impedancePercent) {
        return 1 + (voltagePu - 1) * (currentPercent + (voltagePu + 1) * impedancePercent) / 100;
    }
}
