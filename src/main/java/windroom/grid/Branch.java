package windroom.grid;

import windroom.input.Require;
import windroom.text.Keyed;

/**
 * A line or a transformer. The ratio and the phase shift sit on the from side.
 *
 * @param ratingMva holds at both ends; 0 means unlimited
 * @param angleLimitsDeg on the from angle less the to angle; only an OPF holds them
 */
public record Branch(
        String id,
        Kind kind,
        String from,
        String to,
        Impedance impedance,
        double ratio,
        double shiftDeg,
        double ratingMva,
        Range angleLimitsDeg,
        boolean inService) {
    /** Decides the name and the symbol, not the equations. */
    public enum Kind implements Keyed {
        LINE("line"),
        TRANSFORMER("transformer");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public Branch {
        String place = "branch " + id;
        Require.that(!from.equals(to), place, "starts and ends at bus " + from);
        Require.positive(place, "the ratio", ratio);
        Require.finite(place, "the phase shift", shiftDeg);
        Require.notNegative(place, "the rating", ratingMva);
    }

    public Branch withRating(double mva) {
        return new Branch(id, kind, from, to, impedance, ratio, shiftDeg, mva, angleLimitsDeg, inService);
    }

    public Branch withInService(boolean closed) {
        return new Branch(id, kind, from, to, impedance, ratio, shiftDeg, ratingMva, angleLimitsDeg, closed);
    }

    /** Whether it holds its two buses at the same voltage, as a closed switch does. */
    public boolean isCoupler() {
        return impedance.isZero() && ratio == 1 && shiftDeg == 0;
    }

    /** "line 12–14". */
    public String label() {
        return kind.key() + " " + from + "–" + to;
    }
}
