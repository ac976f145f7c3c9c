package windroom.resource;

import windroom.input.Require;
import windroom.text.Keyed;

/** One column of a table of profiles. */
public record ProfileColumn(String name, Unit unit, Hourly hours) {
    /** What its values are. */
    public enum Unit implements Keyed {
        /** On an element's stored power. */
        FACTOR("factor"),
        MW("MW"),
        MVAR("Mvar");

        private final String key;

        Unit(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public ProfileColumn {
        Require.that(!name.isBlank(), "profile", "needs a name");
    }

    /** The value that is furthest from zero. */
    public double peak() {
        return hours.peak();
    }
}
