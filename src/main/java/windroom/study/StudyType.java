package windroom.study;

import java.util.Arrays;
import windroom.text.Keyed;

/**
 * Every kind of study. Its reader and writer are chosen by a switch with no default, so a new kind does not compile until it has them.
 */
public enum StudyType implements Keyed {
    CAPACITY("capacity", 2),
    MAP("map", 2),
    HOSTING("hosting", 2),
    MARKET("market", 2),
    PORTFOLIO("portfolio", 2),
    CONNECTION("connection", 2),
    REGISTER("requests", 2),
    YEAR("year", 2),
    HOURLY_MAP("hourly-map", 2),
    SWEEP("sweep", 1),
    POWER_FLOW("powerflow", 1),
    OPF("opf", 1),
    FAULTS("faults", 1),
    /** From a later version's project. It keeps the name that the file gave it. */
    UNKNOWN("", 1);

    /** Raised whenever the same inputs can give another answer, which makes the stored results stale. */
    public final int methodRevision;

    private final String key;

    StudyType(String key, int methodRevision) {
        this.key = key;
        this.methodRevision = methodRevision;
    }

    /** By its exact name in a project file. */
    public static StudyType of(String key) {
        return Arrays.stream(values())
                .filter(type -> type.key.equals(key))
                .findFirst()
                .orElse(UNKNOWN);
    }

    @Override
    public String key() {
        return key;
    }
}
