package windroom.io.turbine;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import windroom.io.series.Vocabulary;

/** The unit of a curve's power. */
public enum PowerUnit {
    KW("kW", 1e-3, "k[ _]?w|kilo ?watts?"),
    MW("MW", 1, "mw|(?<![\\d ])m[ _]w|mega ?watts?"),
    W("W", 1e-6, "w|watts?"),
    /** Per unit or per cent: the rated power must be given. */
    SHARE("Share of rated power", Double.NaN, "p\\.?u\\.?|per unit|normali[sz]ed|%|(?<=[(\\[])-(?=[)\\]])");

    public final String label;
    public final double toMw;
    private final Pattern spelling;

    PowerUnit(String label, double toMw, String spelling) {
        this.label = label;
        this.toMw = toMw;
        this.spelling = Pattern.compile("(?<![a-z])(" + spelling + ")(?![a-z])");
    }

    static Optional<PowerUnit> namedIn(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.spelling.matcher(Vocabulary.plain(text)).find())
                .findFirst();
    }

    /** Turbines are built up to about 25 MW. */
    static PowerUnit bySize(double peak) {
        return peak > 0.98 && peak < 1.02 ? SHARE : peak <= 25 ? MW : peak <= 25_000 ? KW : W;
    }
}
