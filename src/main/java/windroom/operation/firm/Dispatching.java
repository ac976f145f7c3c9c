package windroom.operation.firm;

import windroom.text.Keyed;

/** How the rest of the network answers new wind. */
public enum Dispatching implements Keyed {
    /** Generators keep their set points, and the slack takes the difference. */
    FIXED,
    /** An OPF moves the generators inside their limits to make the most room. */
    OPTIMAL;
}
