package windroom.study;

import java.util.Arrays;
import windroom.text.Keyed;

/**
 * Every kind of study. Its reader and writer are chosen by a switch with no default, so a new kind does not compile until it has them.
 */
public enum StudyType implements Keyed {
    CAPACITY("capacity"),
    MAP("map"),
    HOSTING("hosting"),
    MARKET("market"),
    PORTFOLIO("portfolio"),
    CONNECTION("connection"),
    REGISTER("requests"),
    YEAR("year"),
    HOURLY_MAP("hourly-map"),
    SWEEP("sweep"),
    POWER_FLOW("powerflow"),
    OPF("opf"),
    FAULTS("faults"),
    /** From a later version's project. It keeps the name that the file gave it. */
    UNKNOWN("");

    private final String key;

    StudyType(String key) {
        this.key = key;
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
