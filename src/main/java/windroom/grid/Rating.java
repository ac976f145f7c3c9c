package windroom.grid;

import windroom.input.Require;
import windroom.text.Numbers;

/**
 * What a branch may carry, at both ends.
 *
 * @param value 0 means unlimited
 * @param inAmperes a limit on the current, which carries less power as the voltage sags; otherwise MVA
 */
public record Rating(double value, boolean inAmperes) {
    public static final Rating NONE = mva(0);

    public Rating {
        Require.notNegative("", "the rating", value);
    }

    public static Rating mva(double value) {
        return new Rating(value, false);
    }

    public static Rating amperes(double value) {
        return new Rating(value, true);
    }

    public boolean limits() {
        return value > 0;
    }

    /** At nominal voltage. */
    public double inMva(double nominalKv) {
        return inAmperes ? Math.sqrt(3) * nominalKv * value / 1000 : value;
    }

    public String unit() {
        return inAmperes ? "A" : "MVA";
    }

    public String text() {
        return Numbers.brief(value) + " " + unit();
    }
}
