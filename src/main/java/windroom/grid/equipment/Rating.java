package windroom.grid.equipment;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.text.Numbers;

/**
 * What a branch may carry, at both ends.
 *
 * @param value 0 means unlimited
 * @param inAmperes a limit on the current, which carries less power as the voltage sags; otherwise MVA
 * @param winter in the same unit; 0 where it is the same all year
 * @param postFault what it may carry for a while after another branch's outage; 0 where that is no more
 * @param asCurrent whether its MVA stand for the current that they make at nominal voltage
 */
@RecordBuilder
public record Rating(double value, boolean inAmperes, double winter, double postFault, boolean asCurrent)
        implements RatingBuilder.With {
    public static final Rating NONE = mva(0);

    public Rating {
        Require.notNegative("", "the rating", value);
        Require.notNegative("", "the winter rating", winter);
        Require.notNegative("", "the post-fault rating", postFault);
    }

    public Rating(double value, boolean inAmperes, double winter, double postFault) {
        this(value, inAmperes, winter, postFault, false);
    }

    public static Rating mva(double value) {
        return new Rating(value, false, 0, 0);
    }

    public static Rating amperes(double value) {
        return new Rating(value, true, 0, 0);
    }

    /** For formats that hold an emergency rating, and repeat the normal one or write 0 where there is none. */
    public Rating withEmergency(double emergency) {
        return limits() && emergency > value && Double.isFinite(emergency) ? withPostFault(emergency) : this;
    }

    /** The one that holds in a season, before or after a fault. */
    public Rating applying(boolean inWinter, boolean afterFault) {
        double seasonal = inWinter && winter > 0 ? winter : value;
        double holding = afterFault ? Math.max(seasonal, postFault) : seasonal;
        return holding == value || !limits() ? this : withValue(holding);
    }

    public Rating times(double factor) {
        return new Rating(
                Numbers.tidy(factor * value),
                inAmperes,
                Numbers.tidy(factor * winter),
                Numbers.tidy(factor * postFault),
                asCurrent);
    }

    public boolean limits() {
        return value > 0;
    }

    public boolean limitsCurrent() {
        return inAmperes || asCurrent;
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
