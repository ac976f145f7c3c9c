package windroom.io.series;

import java.util.EnumSet;

/** What the reader must work out, and the user may overrule, in the order in which one depends on another. */
public enum Guess {
    SHEET("Sheet"),
    ENCODING("Encoding"),
    SEPARATOR("Separator"),
    FIRST_LINE("Data from line"),
    TIME("Time"),
    QUANTITY("Measures"),
    COLUMN("Column"),
    HEIGHT("Height"),
    UNIT("Unit"),
    DECIMAL("Decimal mark"),
    DIRECTION("Direction"),
    MISSING("Also missing"),
    DATE_ORDER("Date order"),
    ZONE("Time zone");

    public final String label;

    Guess(String label) {
        this.label = label;
    }

    /** Whether an answer to another guess loses its meaning when this one changes. */
    public boolean outdates(Guess other) {
        return switch (this) {
            case SHEET, ENCODING, SEPARATOR, FIRST_LINE ->
                other.compareTo(this) > 0
                        && EnumSet.of(FIRST_LINE, TIME, COLUMN, DIRECTION).contains(other);
            case QUANTITY -> EnumSet.of(COLUMN, HEIGHT, UNIT).contains(other);
            case COLUMN -> other == HEIGHT || other == UNIT;
            default -> false;
        };
    }
}
