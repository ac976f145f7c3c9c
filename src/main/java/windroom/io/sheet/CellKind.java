package windroom.io.sheet;

/** What a cell looks like. */
public enum CellKind {
    /** Empty, or one of the usual words for no value. */
    BLANK,
    NUMBER,
    /** A date, a time of day, or both. */
    TIME,
    TEXT;

    public static CellKind of(String cell) {
        if (Cells.saysMissing(cell)) {
            return BLANK;
        }
        if (!Double.isNaN(Cells.number(cell, DecimalMark.POINT))) {
            return NUMBER;
        }
        return Stamp.parse(cell) == Stamp.NONE ? TEXT : TIME;
    }

    public boolean isValue() {
        return this == NUMBER || this == TIME;
    }
}
