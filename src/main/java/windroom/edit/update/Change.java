package windroom.edit.update;

import java.util.Optional;
import windroom.grid.Element;
import windroom.text.Keyed;

/**
 * One line of what an update does.
 *
 * @param name the element, as people know it
 * @param question where the user may choose
 */
public record Change(Kind kind, Element element, String name, String text, Optional<Question> question) {
    /** What needs a look comes first. */
    public enum Kind implements Keyed {
        CONFLICT,
        /** The export has lost it, and the project still needs it. */
        KEPT,
        /** A queued plant or a planned work that the export now has. */
        BUILT,
        ADDED,
        REMOVED,
        CHANGED
    }

    /**
     * A choice between the project's version and the export's.
     *
     * @param key the same whatever is chosen
     * @param followsExport as it stands now
     */
    public record Question(String key, boolean followsExport) {}
}
