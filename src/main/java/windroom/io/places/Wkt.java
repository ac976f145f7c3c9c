package windroom.io.places;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.geo.Xy;
import windroom.input.BadInput;
import windroom.text.Numbers;
import windroom.text.Words;

/** Points and lines as well-known text, which every GIS reads from a table and writes to one. */
public final class Wkt {
    private static final Pattern GEOMETRY =
            Pattern.compile("(?is)(?:SRID=\\d+;)? *(?:MULTI)?(POINT|LINESTRING) *(?:Z|M|ZM)? *(\\(.*\\))");

    private Wkt() {}

    static boolean isOne(String text) {
        return GEOMETRY.matcher(text).matches();
    }

    public static String line(List<Xy> points) {
        return points.stream()
                .map(point -> Numbers.plain(point.x()) + " " + Numbers.plain(point.y()))
                .collect(Collectors.joining(", ", "LINESTRING (", ")"));
    }

    /** Empty for a blank text. */
    public static List<Xy> points(String text) {
        if (text.isBlank() || text.toUpperCase(Locale.ROOT).endsWith("EMPTY")) {
            return List.of();
        }
        var fault = new BadInput(
                "", "a geometry must be written as POINT (x y) or LINESTRING (x y, x y), not " + Words.quoted(text));
        var whole = GEOMETRY.matcher(text);
        if (!whole.matches()) {
            throw fault;
        }
        return Stream.of(whole.group(2).replaceAll("[()]", " ").split(",", -1))
                .map(Numbers::parseList)
                .map(figures -> Optional.of(figures)
                        .filter(pair -> pair.size() > 1)
                        .flatMap(pair -> Xy.of(pair.get(0), pair.get(1)))
                        .orElseThrow(() -> fault))
                .toList();
    }
}
