package windroom.io.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import windroom.resource.Quantity;
import windroom.text.Keyed;

/** A unit that a table may come in. The order matters: a longer spelling comes before one that it contains. */
public enum Measure implements Keyed {
    TENTHS_MPS(
            Quantity.WIND,
            "0.1m/s",
            0.1,
            false,
            "(0[.,]1|1/10|tenths of( a)?) ?" + Spelling.MPS + "|dm/s|" + Spelling.MPS + " ?(\\*|x) ?10|" + Spelling.MPS
                    + " et 1/10"),
    CM_PER_S(Quantity.WIND, "cm/s", 0.01, false, "cm/s"),
    KM_PER_H(
            Quantity.WIND,
            "km/h",
            1 / 3.6,
            false,
            "km ?[/_ ] ?(h|hr|hour|t|u|sa|s)|km ?h(-1)?|kmph|kph|kilomet\\w+ (per|/) ?\\w+|км/ч"),
    MPH(Quantity.WIND, "mph", 0.44704, false, "mph|sped|mi/h(r)?|miles?( per |/)h\\w*|mp/h"),
    KNOTS(
            Quantity.WIND,
            "kn",
            1852.0 / 3600,
            false,
            "kn|kts?|knots?|sknt|knoten|knopen|knop|knob|noeuds?|nœuds?|nudos|nodi|nos"),
    FEET_PER_S(Quantity.WIND, "ft/s", 0.3048, false, "ft/s|fps"),
    MPS(Quantity.WIND, "m/s", 1, false, Spelling.MPS),
    J_PER_CM2(Quantity.IRRADIANCE, "J/cm²", 1e4 / 3600, true, "j/cm\\^?2"),
    MJ_PER_M2(Quantity.IRRADIANCE, "MJ/m²", 1e6 / 3600, true, "mj" + Spelling.PER_M2),
    KJ_PER_M2(Quantity.IRRADIANCE, "kJ/m²", 1e3 / 3600, true, "kj" + Spelling.PER_M2),
    J_PER_M2(Quantity.IRRADIANCE, "J/m²", 1.0 / 3600, true, "j" + Spelling.PER_M2),
    KWH_PER_M2(Quantity.IRRADIANCE, "kWh/m²", 1e3, true, "kw-?hr?" + Spelling.PER_M2),
    WH_PER_M2(Quantity.IRRADIANCE, "Wh/m²", 1, true, "wh" + Spelling.PER_M2),
    KW_PER_M2(Quantity.IRRADIANCE, "kW/m²", 1e3, false, "kw" + Spelling.PER_M2),
    W_PER_M2(Quantity.IRRADIANCE, "W/m²", 1, false, "w" + Spelling.PER_M2),
    PER_MWH(Quantity.PRICE, "/MWh", 1, false, Spelling.MONEY + "mwh"),
    CENTS_PER_KWH(Quantity.PRICE, "cent/kWh", 10, false, "(c|ct|cents?|p|pence|ore|øre|rp)" + Spelling.PER + "kwh"),
    PER_KWH(Quantity.PRICE, "/kWh", 1e3, false, Spelling.MONEY + "kwh"),
    MW(Quantity.LOAD, "MW", 1, false, "mw(p|e|s|ac)?|mva|mvar|mwh/h|mega ?watts?"),
    KW(Quantity.LOAD, "kW", 1e-3, false, "k[ _]?w(p|e|ac)?|kva|kvar|kwh/h|kilo ?watts?"),
    GW(Quantity.LOAD, "GW", 1e3, false, "gw"),
    MWH(Quantity.LOAD, "MWh", 1, true, "mwh|mvarh|megawatthours"),
    KWH(Quantity.LOAD, "kWh", 1e-3, true, "kwh|kvarh"),
    WH(Quantity.LOAD, "Wh", 1e-6, true, "wh"),
    W(Quantity.LOAD, "W", 1e-6, false, "(?<=[(\\[_]|^|in |power )w(?=[)\\]]|$)|(?<=[(\\[]|^)var(?=[)\\]]|$)|watts?"),
    FACTOR(
            Quantity.LOAD,
            "factor",
            1,
            false,
            "p\\.? ?u\\.?|per unit|factors?|faktor|normali[sz]ed|(?<=[(\\[])-(?=[)\\]])"),
    PERCENT(Quantity.LOAD, "percent", 0.01, false, "%|percent");

    /** What a profile or a power curve may be in. */
    public static final List<Measure> POWERS_AND_SHARES = Arrays.stream(values())
            .filter(unit -> unit.quantity == Quantity.LOAD)
            .toList();

    private static final class Spelling {
        static final String MPS =
                "((m ?/ ?|(?<!\\d)m_)s(ec|n|eg)?|m[ .·*]?s ?(\\^|\\*\\*)?[-−]1|mps|(?<!\\d)ms|met(er|re|ro)s?( ?/ ?| per | pro | par | por )se[ckg]\\w*|м/с|米/秒)";
        static final String PER = "( ?/ ?|[ _]per[ _]|_)";
        static final String MONEY = "([a-z]{0,4} ?/ ?|per[ _]|(eur|usd|gbp|[dns][eko]k|chf|pln)_)";
        static final String PER_M2 = "( ?/ ?(m\\^?2|sqm)| ?m(\\^|\\*\\*)?[-−]2|_?m2)";
    }

    /** A power after its number, unless that is a year or a multiplier, or before it as in "Capacity (kVA): 500". */
    private static final Pattern RATING = Pattern.compile(
            "(?i)(?<![\\d.,'’^]|\\bin |unit: |(?<!\\d ?)(?<![a-z])[x×*] ?)(?!20[1-3]\\d\\b)\\d(?:[\\d.,]{0,12}\\d)?[ -]?[kmg](?:w[hpe]?|va|var)(?![a-z])"
                    + "|(?<![a-z])[kmg](?:w[pe]?|va)[)\\]]?\\h*[:=]\\h*\\d[\\d.,]*\\h*$");

    public final Quantity quantity;
    private final String key;
    private final double factor;
    /** An energy in each step, where we keep a power. */
    public final boolean perStep;

    private final Pattern spelling;

    Measure(Quantity quantity, String key, double factor, boolean perStep, String spelling) {
        this.quantity = quantity;
        this.key = key;
        this.factor = factor;
        this.perStep = perStep;
        this.spelling = Pattern.compile("(?<![a-z])(" + spelling + ")(?![a-z])");
    }

    @Override
    public String key() {
        return key;
    }

    /** To the unit that we keep the quantity in. */
    public double factor(int stepSeconds) {
        return perStep ? factor * 3600 / stepSeconds : factor;
    }

    public static List<Measure> of(Quantity quantity) {
        return Arrays.stream(values())
                .filter(unit -> unit.quantity == quantity && !unit.isShare())
                .sorted(Comparator.comparing(unit -> !unit.key.equals(quantity.unit)))
                .toList();
    }

    /** Of a rating, or of a stored power. */
    public boolean isShare() {
        return this == FACTOR || this == PERCENT;
    }

    /** Any but a share. */
    public static Optional<Measure> namedIn(String text) {
        return namedIn(text, List.of(values())).filter(unit -> !unit.isShare());
    }

    public static Optional<Measure> namedIn(String text, List<Measure> among) {
        String plain = Wording.plain(text);
        return among.stream()
                .sorted()
                .filter(unit -> unit.spelling.matcher(plain).find())
                .findFirst();
    }

    /** A line above a table, less the ratings in it, whose units are not those of the data. */
    public static String withoutRatings(String title) {
        return RATING.matcher(title).replaceAll(" ");
    }

    /** The power or share that a text is, but for its brackets. */
    public static Optional<Measure> spelt(String text) {
        String plain = Wording.plain(text).replaceAll("^[(\\[]\\s*(in )?|\\s*[)\\]]$", "");
        return POWERS_AND_SHARES.stream()
                .filter(unit -> unit.spelling.matcher(plain).matches())
                .findFirst();
    }

    /** A plain text with its speed unit taken out. */
    public static String withoutSpeedUnit(String plain) {
        return namedIn(plain)
                .filter(unit -> unit.quantity == Quantity.WIND)
                .map(unit -> unit.spelling.matcher(plain).replaceAll(" "))
                .orElse(plain);
    }
}
