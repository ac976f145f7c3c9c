package windroom.study;

/** One number that a study asks for. An enum of these gives the study's form, stored keys, checks and sweeps. */
public interface Setting {
    /**
     * All that is said of a setting.
     *
     * @param key its name in project files
     * @param unit where ¤ stands for the project's currency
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
            String hint) {
        public static Spec of(
                String section, String key, String label, String unit, double usual, double least, double most) {
            return new Spec(section, key, label, unit, usual, least, most, false, "");
        }

        /** A price or a cost. */
        public static Spec money(String section, String key, String label, String unit, double usual) {
            return of(section, key, label, unit, usual, 0, 1e12);
        }

        public static Spec count(
                String section, String key, String label, String unit, int usual, int least, int most) {
            return new Spec(section, key, label, unit, usual, least, most, true, "");
        }

        public Spec explained(String text) {
            return new Spec(section, key, label, unit, usual, least, most, whole, text);
        }
    }

    Spec spec();
}
