package windroom.studies.capacity;

import windroom.text.Keyed;

/** How the network's own generators answer a plan's wind. */
public enum OtherGenerators implements Keyed {
    USUAL("As usual for the network"),
    FIXED("Keep their output"),
    OPTIMAL("Are redispatched by OPF");

    final String label;

    OtherGenerators(String label) {
        this.label = label;
    }
}
