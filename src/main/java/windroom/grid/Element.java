package windroom.grid;

import java.util.List;

/** Anything in a network. Its id is unique among its kind. */
public interface Element {
    String id();

    /** For people: "line 12–14". */
    String label();

    /** The ids of the buses it stands at. */
    List<String> buses();
}
