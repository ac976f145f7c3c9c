package windroom.io.importing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.input.Require;
import windroom.io.sheet.SheetRow;
import windroom.resource.Quantity;
import windroom.text.Numbers;
import windroom.text.Words;

/** A factor that is written into a unit of power or energy, as in "x10 kW", "'000 kWh" or "万kW". */
public final class Multiplier {
    private static final String UNIT = "[kmg]?wh?(?![a-z])";
    private static final String POWER_OF_TEN = "(?:1[, ]?000|10[, ]?000|100?|0[.,]0{0,2}1)";
    private static final Map<String, Double> WORDS =
            Map.of("万", 1e4, "萬", 1e4, "千", 1e3, "百万", 1e6, "億", 1e8, "亿", 1e8, "million", 1e6, "millions", 1e6);
    private static final Pattern BEFORE = Pattern.compile(
            "(?i)(?:(百万|[万萬千億亿]|['’]000s?|(?<=[(\\[])000s?|\\b(?:thousand|million)s?|\\btsd\\.?)(?: of)?"
                    + "|(?:(?<![a-z0-9])[x×*] ?)?10(?:\\^(\\d)|(³))"
                    + "|(?:(?<![a-z\\d] ?)[x×*] ?|(?<=[a-z] )[x×] ?|(?<=\\bin |unit: ))(" + POWER_OF_TEN + ")"
                    + "|(?<=[(\\[])(1,?000|0[.,]0{0,2}1)) ?(?=" + UNIT + ")");

    /** "(100 kW)" may be a rating, and "kW x 10" may as well mean tenths. */
    private static final Pattern DOUBTFUL = Pattern.compile("(?i)[(\\[]" + POWER_OF_TEN + " ?" + UNIT
            + "|(?<![a-z])[kmg]?wh? ?[x×*/] ?" + POWER_OF_TEN + "(?! ?(min|\\d))");

    private Multiplier() {}

    /** The text with its bare unit. */
    public static String without(String text) {
        return BEFORE.matcher(text).replaceAll("");
    }

    /** Of the first heading or title that names the unit. A unit that the user gave in place of the file's has none. */
    public static double settle(Measure unit, List<String> headings, List<SheetRow> titles, Guesses guesses) {
        return Stream.concat(headings.stream(), titles.stream().map(row -> Measure.withoutRatings(row.text())))
                .filter(text ->
                        unit.quantity == Quantity.LOAD && Measure.namedIn(text).equals(Optional.of(unit)))
                .findFirst()
                .map(text -> settle(text, guesses))
                .orElse(1.0);
    }

    /** By what the values under these words must be multiplied, to be in the bare unit. */
    public static double settle(String text, Guesses guesses) {
        Matcher before = BEFORE.matcher(text);
        boolean stated = before.find();
        if (!stated && !DOUBTFUL.matcher(text).find()) {
            return 1;
        }
        double factor = guesses.number(Guess.MULTIPLIER).orElse(stated ? factor(before) : 1);
        Require.that(factor > 0, Guess.MULTIPLIER.label(), "must be above 0");
        guesses.found(Guess.MULTIPLIER, Numbers.plain(factor), List.of());
        if (stated) {
            guesses.note(
                    "The values under " + Words.quoted(text) + " are multiplied by " + Numbers.plain(factor) + ".");
        } else {
            guesses.ask(
                    Guess.MULTIPLIER,
                    "In " + Words.quoted(text)
                            + " it is not clear whether the number at the unit multiplies the values.");
        }
        return factor;
    }

    private static double factor(Matcher found) {
        if (found.group(1) != null) {
            return WORDS.getOrDefault(found.group(1).toLowerCase(Locale.ROOT), 1e3);
        }
        if (found.group(2) != null || found.group(3) != null) {
            return Math.pow(10, found.group(2) == null ? 3 : Integer.parseInt(found.group(2)));
        }
        String number = Objects.requireNonNullElse(found.group(4), found.group(5));
        return Double.parseDouble(number.startsWith("0") ? number.replace(',', '.') : number.replaceAll("[, ]", ""));
    }
}
