package windroom.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Writes and reads numbers the same way on every machine, whatever its locale. */
public final class Numbers {
    private static final Pattern TYPED = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern MAYBE_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** With thousands separators and a fixed number of decimals: 1,101.50. */
    public static String fixed(double value, int decimals) {
        if (decimals == 0 && Math.abs(value) < 1000 && value == Math.rint(value)) {
            // Most are counts, and a formatter is slow.
            return Long.toString((long) value);
        }
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return text.matches("-[0.]+") ? text.substring(1) : text;
    }

    /** To about four significant digits, without trailing zeros: 110.1, 0.0523, 1,101. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return plain(value);
        }
        int decimals = value == 0 ? 0 : Math.max(0, Math.min(6, 3 - (int) Math.floor(Math.log10(Math.abs(value)))));
        return Math.abs(value) >= 999.9
                ? fixed(value, 0)
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** As one would type it: no separators, no exponent, no binary noise. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** An amount in millions or thousands where that reads better: 24.29 M$. */
    public static String money(double amount, String currency) {
        String gap = currency.length() > 1 ? " " : "";
        if (Math.abs(amount) >= 1e6) {
            return fixed(amount / 1e6, 2) + " M" + gap + currency;
        }
        return Math.abs(amount) >= 1e4
                ? fixed(amount / 1e3, 1) + " k" + gap + currency
                : fixed(amount, 0) + " " + currency;
    }

    /** Reads a typed number, with a decimal point or a decimal comma. Spaces may group digits. */
    public static OptionalDouble parse(String typed) {
        String text =
                typed.replaceAll("[\\s\\u00a0\\u202f]", "").replace('−', '-').replace(',', '.');
        return TYPED.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    /** "0.94; 0.98". */
    public static String list(List<Double> values) {
        return values.stream().map(Numbers::plain).collect(joining("; "));
    }

    /** Reads numbers parted by semicolons or spaces. One that is no number is NaN, which every check refuses. */
    public static List<Double> parseList(String typed) {
        return Arrays.stream(typed.split(",?[;\\s]+"))
                .filter(part -> !part.isEmpty())
                .map(part -> parse(part).orElse(Double.NaN))
                .toList();
    }

    /** Whether the comma in a text such as "1,250" could as well group thousands. */
    public static boolean hasAmbiguousComma(String typed) {
        return MAYBE_GROUPED.matcher(typed.strip()).matches();
    }

    /** Drops the last binary digits that a change of unit leaves, so that 0.0922 Ω stays 0.0922. */
    public static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(14)).doubleValue() : value;
    }

    /** Plain, to so many digits; whole numbers keep all theirs. */
    public static String significant(double value, int digits) {
        return plain(
                Math.abs(value) < Math.pow(10, digits)
                        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
                        : value);
    }
}
