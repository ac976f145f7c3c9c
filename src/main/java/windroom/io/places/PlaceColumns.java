package windroom.io.places;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.geo.PlaceText;
import windroom.geo.Xy;
import windroom.input.Require;
import windroom.io.series.Vocabulary;
import windroom.io.sheet.Cells;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.SheetRow;
import windroom.text.Words;

/**
 * The columns of a table that say where something is.
 *
 * @param x -1 where there is none, as for y
 * @param geometry of well-known text, which runs on in the later ones where one cell cannot hold it
 * @param inDegrees whether the headings say so
 */
public record PlaceColumns(int x, int y, List<Integer> geometry, boolean inDegrees) {
    private static final String LONGITUDE =
            "(gps|geo|wgs84)?(longitude|longitud|longitudine|long|lon|lng|langengrad|laengengrad|lengtegraad)(deg|degrees|dd|e|wgs84)*";
    private static final String LATITUDE =
            "(gps|geo|wgs84)?(latitude|latitud|latitudine|lat|breitengrad|breedtegraad)(deg|degrees|dd|n|wgs84)*";
    private static final String EASTING =
            "(utm|geo|point|coord|pos)?(x|e|east|eastings?|rechtswert|ostwert)(coord|coordinate|koordinate|position)?(m|ft)?";
    private static final String NORTHING =
            "(utm|geo|point|coord|pos)?(y|n|north|northings?|hochwert|nordwert)(coord|coordinate|koordinate|position)?(m|ft)?";

    public static PlaceColumns of(SheetRow header) {
        List<String> headings =
                header.cells().stream().map(Vocabulary::squeezed).toList();
        Function<String, List<Integer>> all = regex -> IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).matches(regex))
                .boxed()
                .toList();
        boolean inDegrees =
                !all.apply(LONGITUDE).isEmpty() && !all.apply(LATITUDE).isEmpty();
        List<Integer> x = all.apply(inDegrees ? LONGITUDE : EASTING);
        List<Integer> y = all.apply(inDegrees ? LATITUDE : NORTHING);
        boolean both = !x.isEmpty() && !y.isEmpty();
        return new PlaceColumns(
                both ? x.get(0) : -1,
                both ? y.get(0) : -1,
                all.apply("route\\d*|wkt|wktgeom|geometry|geom|thegeom"),
                inDegrees);
    }

    boolean isEmpty() {
        return x < 0 && geometry.isEmpty();
    }

    public boolean holds(int column) {
        return column == x || column == y || geometry.contains(column);
    }

    /** One point, a line, or nothing where the cells are blank. */
    public List<Xy> read(SheetRow row, DecimalMark mark) {
        String text = geometry.stream().map(row::cell).collect(Collectors.joining());
        if (x < 0 || Wkt.isOne(text)) {
            return Wkt.points(text);
        }
        return Cells.saysMissing(row.cell(x)) && Cells.saysMissing(row.cell(y))
                ? List.of()
                : List.of(new Xy(number(row.cell(x), mark), number(row.cell(y), mark)));
    }

    private double number(String cell, DecimalMark mark) {
        // In degrees, "7,850" has no thousands.
        double angle = PlaceText.degrees(cell);
        double value =
                (inDegrees && Math.abs(angle) <= 360) || cell.matches(".*[°NSW].*") ? angle : Cells.number(cell, mark);
        Require.that(
                !Double.isNaN(value),
                "",
                cell.isEmpty()
                        ? "one of the two coordinates is missing"
                        : "a coordinate must be a number, not " + Words.quoted(cell));
        return value;
    }
}
