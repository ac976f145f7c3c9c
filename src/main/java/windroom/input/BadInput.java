package windroom.input;

import java.util.function.Supplier;

/** Input that the user must correct. Each layer it passes adds what it knows of the place. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String reason;

    public BadInput(String place, String reason) {
        super(place.isEmpty() ? reason : place + ": " + reason);
        this.place = place;
        this.reason = reason;
    }

    public String place() {
        return place;
    }

    public String reason() {
        return reason;
    }

    /** The same fault, seen from the file, line or element that holds it. */
    public BadInput inside(String outer) {
        var located = new BadInput(place.isEmpty() ? outer : outer + ", " + place, reason);
        located.initCause(this);
        return located;
    }

    /** Runs the work, and places any refusal inside {@code outer}. */
    public static <T> T inside(String outer, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput fault) {
            throw fault.inside(outer);
        }
    }
}
