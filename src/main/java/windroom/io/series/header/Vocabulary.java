package windroom.io.series.header;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import windroom.io.importing.Measure;
import windroom.io.importing.Wording;

/** The words that headers use, in the languages of the weather services. */
public final class Vocabulary {
    /** What a column holds. The first that matches wins. */
    public enum Role {
        /** Says something of another column, or is plainly none of ours. */
        OTHER(
                "flags?|qc|qn|quality|qualit\\w*|kvalitet|status|avail\\w*|count|samples|records?|id|station\\w*|stn|lat\\w*|lon\\w*|chill|shear|turbulence|ti|ratio|veer|hum\\w*|rh|rain|precip\\w*|dew\\w*|batt\\w*|volt\\w*|density|rough\\w*|cnr|snr|eor|rpm|run|visib\\w*|cloud\\w*|wave|snow|\\w*feuchte|\\w*niederschlag\\w*|(rotor|generator|gen|shaft|tip|current|water|sound) (speed|spd)|speed of sound|\\w*drehzahl|pitch|uncertainty|error|^(year|month|day|hour|period|index|unnamed \\d+)$"),
        PRICE("\\w*(price|preis|prijs)\\w*|(el|spot)?pris\\w*|prix|precio|prezzo|hinta|cena|lmp|lbmp|rrp|hoep|spp"),
        DIRECTION(
                "\\w*dir|dir[eij]\\w*|dir|drct|wd|wdr|dd|d|dv|vane|\\w*richt(ung|ing)\\w*|\\w*r[ie]k?tning\\w*|\\w*suunta|kierunek|smer|\\w*irany|yonu?|направл\\w*|\\w*[风風]向\\w*|풍향|bearing|w d"),
        EASTWARD(
                "u ?\\d{2,3}( m)?|u comp\\w*|u wind|uwnd|ugrd|eastward|zonal|^u$|^\\d{2,3} u$|^(uas?|ux|uwind|x wind)( \\d+( m)?)?$"),
        NORTHWARD(
                "v comp\\w*|v wind|vwnd|vgrd|northward|meridional|^\\d{2,3} v$|^(vas|va \\d+|uy|vwind|y wind)( \\d+)?( m)?$"),
        SPEED(
                "\\w*(speed|spd|geschw|snelheid|hastig|styrk|nopeus|predkosc|rychlost|sebesseg|скорост|швидк|ταχυτητα|[风風]速|풍속|kiirus|greitis|atrums|hitrost|brzina|hradi)\\w*|vel|veloc\\w*|velmedia|vitesse|vitez\\w*|hiz[iı]?|ws|wsp|wdsp|wss?avg|wg|ff|fh|fg|f|vv|sknt|sped|anem\\w*|awnd|fkl|fve|v ?\\d{2,3}|^v( avg| mean)?$|kecepatan|toc do gio"),
        TEMPERATURE("\\w*temp(?!o\\b|s\\b)\\w*|tmp[cf]?|atmp|tair|ta|tt|t|dry bulb|lampotila|\\w*[气気][温]\\w*"),
        PRESSURE("\\w*(press|druck|druk|tryck|trykk?|paine)\\w*|pres|presion|prs|baro\\w*|bp|ps|sp|hpa|mbar|p \\d+ m"),
        IRRADIANCE(
                "ghi|\\w*(irrad|radia|strahlung|straling|stralning|rayonnement)\\w*|solar rad|ssrd|sw dwn|swgdn|insolation|g [hi]|poa"),
        LOAD(
                "\\w*(load|demand|verbrauch|forbruk|forbrug|verbruik)\\w*|\\w*last|consum\\w*|consommation|charge|carga|carico|kulutus|belasting|zapotrzebowanie|нагрузка|\\w*(负荷|需要)\\w*"),
        /** No wind speed, though it may serve as a load: a power, or a column in some other unit. */
        NOT_WIND(
                "\\w*(power|leistung|energ|erzeugung|einspeisung|produ[ck]t|produc|puissance|potenci|potenza|vermogen|мощност|功率|出力)\\w*|generation|electricity|output|effekt|yield|capacity|cf|pwr|angle"),
        /** "Wind" and no more. */
        WIND("wi?nd|vent|vento|viento|vind|tuuli|wiatr|ветер|ruzgar"),
        UNKNOWN("(?!)");

        @SuppressWarnings("ImmutableEnumChecker") // It never changes.
        private final Wording words;

        Role(String words) {
            this.words = new Wording(words);
        }
    }

    private static final Wording NOT_A_MEAN = new Wording(
            "\\w*(std|stdv|stdev|stddev|sigma|abweichung|gust|gusts|max|maximum|minimum|vspd|vertical)|\\w{0,2}(sd|min)|max\\w*|minim\\w*|dev|σ|rms|ecart type|desvi\\w*|10 fg|fg 10|deviation|disp\\w*|[km]?varh?|reactive|blind\\w*|clear ?sky|variance|peak|gst|vert|vws|fx\\w*|\\w*bo(e|ee|en)|\\w*spitze\\w*|\\w*stoot|rafales?|rachas?|rafagas?|raffica|rajada|\\w*kast|\\w*puuska\\w*|byvind|poryw\\w*|порыв\\w*|\\w*(最大|瞬間|阵风)\\w*|forecast|prognose|prevision|diffuse|dhi|dni|direct|long ?wave|infrared|extraterrestrial");
    private static final Wording STATISTIC =
            new Wording("avg|average|mean|smp|wvc|tot|ts|rn|deg\\w*|[cfk]|atm|h?pa|mbar|mm|m|sec|ft");
    private static final Pattern MINUTES = Pattern.compile("\\d+ ?min\\w*");
    private static final Pattern HEIGHT = Pattern.compile(
            "(\\d+(?:[.,]\\d+)?)[ _-]?(?:(ft|feet)|(?<=\\d)m(?!in|ax|ean|ed|oy|it|m|b)|m(?:et\\w*|agl)?(?![a-z])|米|м(?!ин))");
    private static final Pattern BARE_HEIGHT = Pattern.compile(
            "(?:^| )(?:\\w*(?:speed|spd|dir|direction|wind|geschwindigkeit|vel)|w[sdg]|[uv])(?: at| avg| mean)? ([1-9]\\d{1,2})(?! ?min)(?: |$)");

    private static final String SEA_LEVEL =
            "(?<![a-z])(a\\.?m?\\.?s\\.?l|m[a]?sl|m\\.?o\\.?h|s\\.?n\\.?m|nh?n|nap|sea[ _-]level|meer\\w*|havet)(?![a-z])";
    private static final String ELEVATION =
            "(?<![a-z])(elev(ation)?|alt(itude?)?|station[ _]?height|stationshohe)(?![a-z])";
    private static final Pattern OF_THE_GROUND = Pattern.compile(SEA_LEVEL + "|" + ELEVATION);
    private static final Pattern GROUND_HEIGHT = Pattern.compile("(" + ELEVATION + "|" + SEA_LEVEL
            + "(?=[)\\]]?[:=]))[^\\d,;]{0,12}[\\d.]+ ?(m|ft)?|[\\d.]+[ _]?(m|ft|met\\w+)?[ _(]*((above|over|uber|u\\.)[ _]?(mean |dem )?)?"
            + SEA_LEVEL);
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "(.*[(\\[_ ])?(° ?[cf]|deg ?[cf]|celsius|kelvin|%|percent|[hk]?pa|mbar|rpm|1/min|hz|[gt]wh|kg/m\\^?3|p\\.?u\\.?)[)\\]]?|.*[(\\[]([cfk]|rad)[)\\]]");
    private static final Pattern DEGREES =
            Pattern.compile(".*[(\\[](°|deg\\w*|gr\\w*)[)\\]].*|(.*[_ ])?(°|deg(rees|t)?)");

    private Vocabulary() {}

    private static String withoutUnit(String text) {
        return Wording.words(text.replaceAll("(?i)[(\\[][^()\\[\\]]{1,6}[)\\]]", " "))
                .replaceAll(" (m s|km h|mph|kn|kts?)$", "");
    }

    /** Whether the text has one of the role's words, whichever role wins. */
    public static boolean mentions(String text, Role role) {
        return role.words.isIn(withoutUnit(text));
    }

    public static Role role(String text) {
        String words = withoutUnit(text);
        return Arrays.stream(Role.values())
                .filter(role -> role.words.isIn(words))
                .findFirst()
                .orElse(Role.UNKNOWN);
    }

    /** A gust, a spread, a forecast or a part, where a plain mean is wanted. */
    static boolean isNoMean(String text) {
        return NOT_A_MEAN.isIn(MINUTES.matcher(Wording.words(text)).replaceAll(""));
    }

    /** Whether a header cell only qualifies a name: a unit, or a word such as "Avg". */
    static boolean isQualifier(String cell) {
        String rest = Wording.words(Measure.withoutSpeedUnit(Wording.plain(cell)));
        return rest.isEmpty() || STATISTIC.names(rest) || rest.matches("std|max|min");
    }

    static boolean isInDegrees(String text) {
        return DEGREES.matcher(Wording.plain(text)).matches();
    }

    /** Whether it ends in a unit that no speed has, and that is not one of {@link Measure}. */
    static boolean isInOtherUnit(String text) {
        return OTHER_UNIT.matcher(Wording.plain(text)).matches();
    }

    /** Whether it speaks of a height above the sea, which says nothing of the mast. */
    public static boolean namesElevation(String text) {
        return OF_THE_GROUND.matcher(Wording.plain(text)).find();
    }

    /** A plain text with each height above the sea taken out. */
    public static String withoutElevations(String text) {
        return GROUND_HEIGHT.matcher(Wording.plain(text)).replaceAll(" ");
    }

    /** In metres above the ground; empty if the text names none. */
    static Optional<Double> heightM(String written) {
        String text = namesElevation(written) ? withoutElevations(written) : written;
        Matcher stated = HEIGHT.matcher(Measure.withoutSpeedUnit(Wording.plain(text)));
        if (stated.find()) {
            return Optional.of(Double.parseDouble(stated.group(1).replace(',', '.'))
                            * (stated.group(2) == null ? 1 : 0.3048))
                    .filter(Vocabulary::isHeight);
        }
        // ECMWF's short names put the height first: 100u.
        Matcher bare = BARE_HEIGHT.matcher(Wording.words(text).replaceFirst("^(\\d+) ([uv])$", "$2 $1"));
        return bare.find()
                ? Optional.of(Double.parseDouble(bare.group(1))).filter(Vocabulary::isHeight)
                : Optional.empty();
    }

    public static boolean isHeight(double metres) {
        return metres >= 1 && metres <= 500;
    }
}
