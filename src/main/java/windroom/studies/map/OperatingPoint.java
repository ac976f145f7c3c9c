package windroom.studies.map;

import windroom.input.Require;

/** A named level of load. The scale applies to P and Q of every load, and not to generation. */
public record OperatingPoint(String name, double loadScale) {
    public static final OperatingPoint BASE = new OperatingPoint("base", 1);

    public OperatingPoint {
        Require.notNegative("", "the load scale", loadScale);
    }
}
