package windroom.input;

import windroom.text.Numbers;
import windroom.text.Words;

/** One number that a study or the planning rules ask for. An enum of these gives the form, stored keys, checks and sweeps. */
public interface Setting {
    /**
     * All that is said of a setting.
     *
     * @param key its name in project files
     * @param unit where ¤ stands for the project's currency
     * @param usual NaN for a setting that may be left empty
     * @param quiet whether files leave it out at its usual value, so that adding it makes no saved result stale
     */
    record Spec(
            String section,
            String key,
            String label,
            String unit,
            double usual,
            double least,
            double most,
            boolean whole,
            String hint,
            boolean quiet) {
        public static Spec of(
                String section, String key, String label, String unit, double usual, double least, double most) {
            return new Spec(section, key, label, unit, usual, least, most, false, "", false);
        }

        /** A price or a cost. */
        public static Spec money(String section, String key, String label, String unit, double usual) {
            return of(section, key, label, unit, usual, 0, 1e12);
        }

        public static Spec count(
                String section, String key, String label, String unit, int usual, int least, int most) {
            return new Spec(section, key, label, unit, usual, least, most, true, "", false);
        }

        /** Yes or no, as 1 or 0. */
        public static Spec flag(String section, String key, String label, boolean usual) {
            return count(section, key, label, "", usual ? 1 : 0, 0, 1);
        }

        public boolean isFlag() {
            return whole && least == 0 && most == 1;
        }

        public boolean isOptional() {
            return Double.isNaN(usual);
        }

        public void check(double value) {
            boolean fits =
                    Double.isFinite(value) && value >= least && value <= most && (!whole || value == Math.rint(value));
            if (fits || (isOptional() && Double.isNaN(value))) {
                return;
            }
            if (Double.isFinite(most)) {
                Require.between("", Words.quoted(label), value, least, most);
            } else if (least > 0) {
                Require.positive("", Words.quoted(label), value);
            } else if (least == 0) {
                Require.notNegative("", Words.quoted(label), value);
            } else {
                Require.finite("", Words.quoted(label), value);
            }
            Require.that(!whole || value == Math.rint(value), "", Words.quoted(label) + " must be a whole number");
        }

        /** "3 %", "yes" or "none". */
        public String text(double value, String currency) {
            return Double.isNaN(value)
                    ? "none"
                    : isFlag()
                            ? (value == 0 ? "no" : "yes")
                            : ((unit.contains("¤") && value >= 10_000 && value == Math.rint(value)
                                                    ? Numbers.fixed(value, 0)
                                                    : Numbers.significant(value, 6))
                                            + " " + unit.replace("¤", currency))
                                    .strip();
        }

        public Spec explained(String text) {
            return new Spec(section, key, label, unit, usual, least, most, whole, text, quiet);
        }

        public Spec quietly() {
            return new Spec(section, key, label, unit, usual, least, most, whole, hint, true);
        }

        public boolean isStoredAt(double value) {
            return !Double.isNaN(value) && !(quiet && value == usual);
        }
    }

    Spec spec();
}
