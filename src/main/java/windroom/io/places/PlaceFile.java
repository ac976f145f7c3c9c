package windroom.io.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.geo.CoordinateSystem;
import windroom.geo.Coordinates;
import windroom.geo.Geography;
import windroom.geo.Layer;
import windroom.geo.Located;
import windroom.geo.Place;
import windroom.geo.Xy;
import windroom.grid.Network;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.series.Vocabulary;
import windroom.io.sheet.CellKind;
import windroom.io.sheet.DecimalMark;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Sheets;
import windroom.io.table.TableText;
import windroom.progress.Progress;
import windroom.text.Numbers;

/**
 * A table or a GeoJSON file of positions and routes, joined to a network by id or name.
 *
 * @param summary how much was matched, and by which column
 */
public record PlaceFile(Coordinates coordinates, String summary, List<String> warnings) {
    private static final int MOST_ROWS = 500_000;

    public static boolean recognises(Sheets sheets) {
        // A wind file may state its mast's place, but it has times too.
        return table(sheets)
                .filter(sheet -> sheet.head(Sheets.HEADER_WITHIN + 5).stream()
                                .flatMap(row -> row.cells().stream())
                                .filter(cell -> CellKind.of(cell) == CellKind.TIME)
                                .count()
                        < 2)
                .filter(sheet -> sheet.head(Sheets.HEADER_WITHIN).stream()
                        .filter(PlaceFile::isHeader)
                        .limit(1)
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell ->
                                Vocabulary.squeezed(cell).matches(".*(bus|node|substation|line|branch).*|id|name")))
                .filter(sheet -> sheet.head(Sheets.HEADER_WITHIN).stream()
                        .noneMatch(
                                row -> Vocabulary.words(row.text()).matches(".*\\b(speed|year|hour|elevation)\\b.*")))
                .isPresent();
    }

    private static Optional<Sheet> table(Sheets sheets) {
        return sheets.withHeader(PlaceFile::isHeader);
    }

    private static boolean isHeader(SheetRow row) {
        return row.width > 1 && !PlaceColumns.of(row).isEmpty();
    }

    public static PlaceFile read(Path file, Network network) {
        return BadInput.inside(
                file.toString(),
                () -> GeoJson.recognises(file)
                        ? ofFeatures(new GeoJson(file), network)
                        : ofTable(new Sheets(file, GeoJson.MOST_MEGABYTES), network));
    }

    private static PlaceFile ofFeatures(GeoJson file, Network network) {
        var join = new Join(network);
        for (GeoJson.Feature feature : file.features) {
            List<Xy> points = feature.parts().stream().flatMap(List::stream).toList();
            join.add(
                    feature.properties(),
                    feature.kind() == Layer.Kind.LINE
                            ? points
                            : Xy.middleOf(points).stream().toList());
        }
        return join.finish(file.system.isEmpty() ? CoordinateSystem.WGS84 : file.system, file.withoutGeometry);
    }

    private static PlaceFile ofTable(Sheets sheets, Network network) {
        Sheet sheet = table(sheets)
                .orElseThrow(() -> new BadInput(
                        "", "has no header with Longitude and Latitude, Easting and Northing, X and Y, or WKT"));
        List<SheetRow> all = new ArrayList<>();
        sheet.read(new BitSet(), row -> all.add(row) && all.size() <= MOST_ROWS, Progress.silent());
        Require.that(
                all.size() <= MOST_ROWS, "", "has more than the limit of " + Numbers.fixed(MOST_ROWS, 0) + " rows");
        SheetRow header = all.stream().filter(PlaceFile::isHeader).findFirst().orElseThrow();
        List<SheetRow> rows = all.stream()
                .filter(row -> row.line > header.line && !row.cells().equals(header.cells()))
                .toList();
        PlaceColumns columns = PlaceColumns.of(header);
        DecimalMark mark = DecimalMark.of(rows.stream()
                .limit(300)
                .flatMap(row -> Stream.of(row.cell(columns.x()), row.cell(columns.y())))
                .toList());
        var join = new Join(network);
        List<String> blank = new ArrayList<>();
        for (SheetRow row : rows) {
            List<Xy> points = BadInput.inside(sheet.place(row.line), () -> columns.read(row, mark));
            Map<String, String> keys = new LinkedHashMap<>();
            IntStream.range(0, header.width)
                    .filter(column -> !columns.holds(column))
                    .forEach(column -> keys.putIfAbsent(header.cell(column), TableText.unguarded(row.cell(column))));
            if (points.isEmpty()) {
                blank.add(sheet.place(row.line));
            } else {
                join.add(keys, points);
            }
        }
        return join.finish(columns.inDegrees() ? CoordinateSystem.WGS84 : "", blank);
    }

    /** Whether the user must name its coordinate system. */
    public boolean needsSystem(Network network) {
        return !Located.of(coordinates, network).geography().hasMap();
    }

    /**
     * The project's geography with these as the user's own.
     *
     * @param system empty for the file's own
     */
    public Located addTo(Geography known, Optional<CoordinateSystem> system, boolean swapped, Network network) {
        Located found = system.map(named -> Located.in(coordinates, named, swapped, network))
                .orElseGet(() -> Located.of(swapped ? coordinates.swapped() : coordinates, network));
        // The end of a route says less of a bus than a place that it already has.
        Map<String, Place> places = new HashMap<>(found.geography().places());
        places.keySet()
                .removeIf(bus ->
                        known.places().containsKey(bus) && !coordinates.buses().containsKey(bus));
        return new Located(
                known.corrected(places, found.geography().routes())
                        .withSystem(system.filter(named -> !swapped && !named.isInDegrees())
                                .map(CoordinateSystem::code)
                                .orElse(known.system())),
                Stream.concat(warnings.stream(), found.warnings().stream()).toList());
    }
}
