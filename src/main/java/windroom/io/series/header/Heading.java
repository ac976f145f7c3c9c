package windroom.io.series.header;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.io.importing.Measure;
import windroom.io.importing.Wording;
import windroom.resource.Quantity;

/**
 * A column, as its header describes it.
 *
 * @param label unique in its table
 * @param texts its name, then what the other header rows and the legend say of it
 * @param heightM NaN where none is stated
 * @param mean false for a gust, a spread, a forecast and the like
 */
public record Heading(
        int index,
        String name,
        String label,
        List<String> texts,
        Vocabulary.Role role,
        @Nullable Measure unit,
        double heightM,
        boolean mean) {
    /**
     * The details are what the other header rows and the legend say of it, the nearest first.
     */
    public static Heading of(int index, String name, List<String> details, double statedHeightM) {
        List<String> texts = Stream.concat(Stream.of(name), details.stream()).toList();
        Measure unit = texts.stream()
                .flatMap(text -> Measure.namedIn(text).stream())
                .findFirst()
                .orElse(null);
        // A code such as "F" or "DD" says less than a legend does.
        Stream<String> byWeight = name.length() <= 2
                ? Stream.concat(details.stream().filter(text -> text.length() > 12), Stream.of(name))
                : texts.stream().filter(text -> text.equals(name) || !Vocabulary.isQualifier(text));
        Vocabulary.Role role = byWeight.map(Vocabulary::role)
                .filter(found -> found != Vocabulary.Role.UNKNOWN)
                .findFirst()
                .orElse(Vocabulary.Role.UNKNOWN);
        role = unit != null ? byUnit(role, unit.quantity, name) : withoutKnownUnit(role, texts);
        double heightM = Double.isNaN(statedHeightM)
                ? texts.stream()
                        .flatMap(text -> Vocabulary.heightM(text).stream())
                        .findFirst()
                        .orElse(Double.NaN)
                : statedHeightM;
        return new Heading(
                index, name, name, texts, role, unit, heightM, texts.stream().noneMatch(Vocabulary::isNoMean));
    }

    private static Vocabulary.Role withoutKnownUnit(Vocabulary.Role named, List<String> texts) {
        boolean wind = named == Vocabulary.Role.WIND || named == Vocabulary.Role.SPEED;
        if (!wind && named != Vocabulary.Role.UNKNOWN) {
            return named;
        }
        if (texts.stream().anyMatch(Vocabulary::isInOtherUnit)) {
            return Vocabulary.Role.NOT_WIND;
        }
        if (texts.stream().anyMatch(Vocabulary::isInDegrees)) {
            return wind ? Vocabulary.Role.DIRECTION : Vocabulary.Role.NOT_WIND;
        }
        return wind ? Vocabulary.Role.SPEED : named;
    }

    /** A unit says more than a code such as "D" does, but not more than a name that is spelt out. */
    private static Vocabulary.Role byUnit(Vocabulary.Role named, Quantity quantity, String name) {
        return switch (quantity) {
            case WIND ->
                named == Vocabulary.Role.EASTWARD
                                || named == Vocabulary.Role.NORTHWARD
                                || (named == Vocabulary.Role.OTHER && Vocabulary.role(name) == named)
                                || (Wording.words(name).matches(".*(direction|temperature|power)( m s)?")
                                        && !Vocabulary.mentions(name, Vocabulary.Role.SPEED))
                        ? named
                        : Vocabulary.Role.SPEED;
            case IRRADIANCE -> Vocabulary.Role.IRRADIANCE;
            case LOAD -> named == Vocabulary.Role.PRICE ? named : Vocabulary.Role.LOAD;
            case PRICE -> Vocabulary.Role.PRICE;
        };
    }

    Heading labelled(String unique) {
        return new Heading(index, name, unique, texts, role, unit, heightM, mean);
    }

    public boolean isAt(double metres) {
        return Math.abs(heightM - metres) <= 0.051 || (Math.round(heightM) == metres && heightM > 0);
    }
}
