package windroom.grid.equipment;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.hipparchus.complex.Complex;
import windroom.input.Require;
import windroom.stored.Usual;
import windroom.text.Numbers;

/** Admittances that sit at one end of a branch and go out of service with it, given by their power at nominal voltage. */
@RecordBuilder
public record EndShunts(
        @Usual double fromDrawnMw,
        @Usual double fromInjectedMvar,
        @Usual double toDrawnMw,
        @Usual double toInjectedMvar)
        implements EndShuntsBuilder.With {
    public static final EndShunts NONE = new EndShunts(0, 0, 0, 0);

    public EndShunts {
        Require.finite("", "the shunt at a branch's end", fromDrawnMw + fromInjectedMvar + toDrawnMw + toInjectedMvar);
        // Minus zero would not equal NONE.
        fromDrawnMw += 0.0;
        fromInjectedMvar += 0.0;
        toDrawnMw += 0.0;
        toInjectedMvar += 0.0;
    }

    /** Each as MW drawn + j Mvar injected. */
    public static EndShunts of(Complex from, Complex to) {
        return new EndShunts(
                Numbers.tidy(from.getReal()),
                Numbers.tidy(from.getImaginary()),
                Numbers.tidy(to.getReal()),
                Numbers.tidy(to.getImaginary()));
    }

    public Complex atFrom() {
        return new Complex(fromDrawnMw, fromInjectedMvar);
    }

    public Complex atTo() {
        return new Complex(toDrawnMw, toInjectedMvar);
    }
}
