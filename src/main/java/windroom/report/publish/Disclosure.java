package windroom.report.publish;

import java.math.BigDecimal;
import java.math.RoundingMode;
import windroom.input.Require;

/**
 * How much of the network the public sees.
 *
 * @param stepMw figures are rounded down to a multiple of it
 */
public record Disclosure(boolean substationsOnly, boolean routes, double stepMw) {
    public static final Disclosure USUAL = new Disclosure(false, true, 0.1);

    public Disclosure {
        Require.between("", "the rounding step (MW)", stepMw, 0.001, 1000);
    }

    /** In decimals, since 0.3 / 0.1 is below 3 in binary. */
    double roundedDown(double mw) {
        var step = BigDecimal.valueOf(stepMw);
        return Double.isFinite(mw)
                ? BigDecimal.valueOf(Math.max(0, mw))
                        .divide(step, 0, RoundingMode.FLOOR)
                        .multiply(step)
                        .doubleValue()
                : Double.NaN;
    }

    int decimals() {
        return Math.max(0, BigDecimal.valueOf(stepMw).stripTrailingZeros().scale());
    }
}
