package windroom.studies.map;

import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Numbers;
import windroom.text.Words;

/** A named level of load. The scale applies to P and Q of every load, and not to generation. */
public record OperatingPoint(String name, double loadScale) {
    public static final OperatingPoint BASE = new OperatingPoint("base", 1);

    public OperatingPoint {
        Require.notNegative("", "the load scale", loadScale);
    }

    /** From "light = 0.3", or from a bare number, which is then its name too. */
    public static OperatingPoint parse(String text) {
        int sign = text.lastIndexOf('=');
        String number = text.substring(sign + 1).strip();
        String name = text.substring(0, Math.max(0, sign)).strip();
        double scale = Numbers.parse(number)
                .orElseThrow(() -> new BadInput(
                        "", "a load level is a number, or a name = a number, not " + Words.quoted(text.strip())));
        return new OperatingPoint(name.isEmpty() ? "load " + Numbers.plain(scale) : name, scale);
    }
}
