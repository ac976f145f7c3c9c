package windroom.io.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import windroom.resource.ProfileColumn;
import windroom.text.Keyed;

/** A unit that a profile may come in. Each power stands for its reactive twin too. */
public enum ProfileUnit implements Keyed {
    FACTOR("factor", "p\\.? ?u\\.?|factors?|faktor", 1, false),
    PERCENT("percent", "%|percent", 0.01, false),
    MW("MW", "mw|mvar", 1, false),
    KW("kW", "kw|kvar", 1e-3, false),
    W("W", "w|var", 1e-6, false),
    MWH("MWh", "mwh|mvarh", 1, true),
    KWH("kWh", "kwh|kvarh", 1e-3, true);

    private final String key;
    private final Pattern spelling;
    private final double factor;

    /** An energy in each step, where we keep a power. */
    private final boolean perStep;

    ProfileUnit(String key, String spelling, double factor, boolean perStep) {
        this.key = key;
        this.spelling = Pattern.compile("(?i)[(\\[]?(" + spelling + ")[)\\]]?");
        this.factor = factor;
        this.perStep = perStep;
    }

    @Override
    public String key() {
        return key;
    }

    static Optional<ProfileUnit> spelt(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit.spelling.matcher(text.strip()).matches())
                .findFirst();
    }

    double factor(int stepSeconds) {
        return perStep ? factor * 3600 / stepSeconds : factor;
    }

    ProfileColumn.Unit kept(boolean reactive) {
        return this == FACTOR || this == PERCENT
                ? ProfileColumn.Unit.FACTOR
                : reactive ? ProfileColumn.Unit.MVAR : ProfileColumn.Unit.MW;
    }
}
