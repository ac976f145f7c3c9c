package windroom.study;

import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.text.Keyed;

/**
 * Describes a figure, or a column of a table.
 *
 * @param key its name in JSON, where a dot nests: {@code limitedBy.kind}
 * @param decimals how many people see; files get them all
 */
public record Field(String key, String label, String unit, int decimals, Audience audience) {
    /** In place of a number of decimals, for a column of mixed quantities: about four significant digits. */
    public static final int BRIEF = -1;

    /** Ends the key of a text whose lines scripts get as a list. */
    public static final String LIST = "[]";

    /** Whatever scripts see is promised to them for good, so it is offered sparingly. */
    public enum Audience implements Keyed {
        PEOPLE("people"),
        SCRIPTS("scripts"),
        BOTH("both"),
        VIEWS("views");

        private final String key;

        Audience(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public Field {
        Require.between(key, "the number of decimals", decimals, BRIEF, 15);
    }

    public static Field text(String key, String label) {
        return number(key, label, "", 0);
    }

    public static Field number(String key, String label, String unit, int decimals) {
        return new Field(key, label, unit, decimals, Audience.PEOPLE);
    }

    /** In {@code --json} as well. */
    public Field published() {
        return new Field(key, label, unit, decimals, Audience.BOTH);
    }

    /** Kept with the result for a view to draw, and offered to no one. */
    public Field hidden() {
        return new Field(key, label, unit, decimals, Audience.VIEWS);
    }

    /** In {@code --json} alone. */
    public Field forScriptsOnly() {
        return new Field(key, label, unit, decimals, Audience.SCRIPTS);
    }

    public Field forPeopleOnly() {
        return new Field(key, label, unit, decimals, Audience.PEOPLE);
    }

    /** Whether it is a column of bus ids. */
    public boolean namesBuses() {
        return label.equals("Bus") || label.equals("At bus");
    }

    public boolean isForPeople() {
        return audience == Audience.PEOPLE || audience == Audience.BOTH;
    }

    public boolean isForScripts() {
        return audience == Audience.SCRIPTS || audience == Audience.BOTH;
    }

    public String heading() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    public Figure is(@Nullable Object value) {
        return new Figure(this, Value.of(value));
    }
}
