package windroom.io.places;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import windroom.geo.CoordinateSystem;
import windroom.geo.Coordinates;
import windroom.geo.Layer;
import windroom.geo.Place;
import windroom.geo.Xy;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.JsonText;
import windroom.io.SourceFiles;
import windroom.text.Numbers;
import windroom.text.Words;

/** A GeoJSON file's features. */
public final class GeoJson {
    public static final int MOST_MEGABYTES = 50;

    private static final int MOST_LAYER_POINTS = 500_000;
    private static final Pattern SIGNATURE = Pattern.compile("\"type\"\\s*:\\s*\"(FeatureCollection|Feature)\"");

    /** One geometry, with the properties of its feature as texts. */
    record Feature(Map<String, String> properties, Layer.Kind kind, List<List<Xy>> parts) {}

    /** Empty where the file names none. */
    final String system;

    final List<Feature> features = new ArrayList<>();
    final List<String> withoutGeometry = new ArrayList<>();

    GeoJson(Path file) {
        JsonNode root = JsonText.parse(SourceFiles.readText(file, MOST_MEGABYTES));
        Require.that(root.has("type"), "", "is JSON, but not GeoJSON: it has no \"type\"");
        system = root.at("/crs/properties/name")
                .asText(root.at("/crs/properties/code").asText(""));
        int number = 0;
        for (JsonNode feature : root.has("features") ? root.path("features") : List.of(root)) {
            Map<String, String> properties = new LinkedHashMap<>();
            feature.path("properties")
                    .properties()
                    .forEach(entry -> properties.put(
                            entry.getKey(), entry.getValue().asText("").strip()));
            if (feature.hasNonNull("id")) {
                properties.putIfAbsent("id", feature.path("id").asText());
            }
            String place = "feature " + ++number;
            List<Feature> found = BadInput.inside(
                    place, () -> shapes(feature.has("geometry") ? feature.path("geometry") : feature, properties));
            features.addAll(found);
            if (found.isEmpty()) {
                withoutGeometry.add(place);
            }
        }
    }

    public static boolean recognises(Path file) {
        String head = SourceFiles.decode(SourceFiles.head(file, 20_000));
        return head.stripLeading().startsWith("{")
                && (SIGNATURE.matcher(head).find()
                        || file.toString().toLowerCase(Locale.ROOT).endsWith(".geojson"));
    }

    private List<Feature> shapes(JsonNode geometry, Map<String, String> properties) {
        String type = geometry.path("type").asText("");
        if (type.equals("GeometryCollection")) {
            return geometry.path("geometries")
                    .valueStream()
                    .flatMap(part -> shapes(part, properties).stream())
                    .toList();
        }
        List<List<Xy>> parts = parts(geometry.path("coordinates"));
        if (parts.isEmpty()) {

            return List.of();
        }
        Require.that(
                type.matches("(Multi)?(Point|LineString|Polygon)"), "", Words.quoted(type) + " is no kind of geometry");
        return List.of(new Feature(
                properties,
                type.endsWith("Point")
                        ? Layer.Kind.POINT
                        : type.endsWith("Polygon") ? Layer.Kind.AREA : Layer.Kind.LINE,
                parts));
    }

    /** The innermost lists of points. */
    private static List<List<Xy>> parts(JsonNode nested) {
        if (nested.path(0).path(0).isArray()) {
            return nested.valueStream().flatMap(inner -> parts(inner).stream()).toList();
        }
        List<Xy> points = points(nested);
        Require.that(
                points.size() == (nested.path(0).isArray() ? nested.size() : Math.min(1, nested.size())),
                "",
                "a point must be a pair of numbers");
        return points.isEmpty() ? List.of() : List.of(points);
    }

    /** All the points of a geometry's coordinates, however deeply they are nested. */
    public static List<Xy> points(JsonNode nested) {
        return nested.path(0).isContainerNode()
                ? nested.valueStream()
                        .flatMap(inner -> points(inner.has("_object") ? inner.path("_object") : inner).stream())
                        .toList()
                : Xy.of(nested.path(0).asDouble(Double.NaN), nested.path(1).asDouble(Double.NaN)).stream()
                        .toList();
    }

    /**
     * The file as a background.
     *
     * @param grid the system of a file that names none and is not in degrees; or empty
     */
    public static Layer layer(Path file, String grid, Consumer<String> warn) {
        return BadInput.inside(file.toString(), () -> new GeoJson(file).asLayer(SourceFiles.stem(file), grid, warn));
    }

    private Layer asLayer(String name, String grid, Consumer<String> warn) {
        Require.that(!features.isEmpty(), "", "holds no point, line or area");
        Require.that(
                features.stream()
                                .flatMap(feature -> feature.parts.stream())
                                .mapToLong(List::size)
                                .sum()
                        <= MOST_LAYER_POINTS,
                "",
                "has more than the limit of " + Numbers.fixed(MOST_LAYER_POINTS, 0)
                        + " points; simplify it, or cut it to the network's area");
        boolean borrows = system.isEmpty()
                && !grid.isEmpty()
                && new Coordinates(
                                "", Map.of(), Map.of("", features.get(0).parts.get(0)))
                        .seemsAGrid();
        CoordinateSystem own =
                CoordinateSystem.named(borrows ? grid : system.isEmpty() ? CoordinateSystem.WGS84 : system);
        if (borrows) {
            warn.accept(
                    name + " names no coordinate system, and is taken to be in the project's, " + own.title() + ".");
        }
        if (!withoutGeometry.isEmpty()) {
            warn.accept(name + " has no geometry in " + Words.list(withoutGeometry) + ".");
        }
        Function<Xy, Place> place = point -> own.place(point)
                .orElseThrow(() -> new BadInput(
                        "",
                        "the point " + Numbers.plain(point.x()) + ", " + Numbers.plain(point.y())
                                + " is out of the range of " + own.title() + "; export the layer in WGS 84"));
        return new Layer(
                name,
                "",
                features.stream()
                        .map(feature -> new Layer.Feature(
                                feature.kind,
                                feature.properties.entrySet().stream()
                                        .filter(property -> property.getKey().equalsIgnoreCase("name"))
                                        .map(Map.Entry::getValue)
                                        .findFirst()
                                        .orElse(""),
                                feature.parts.stream()
                                        .map(part -> part.stream().map(place).toList())
                                        .toList()))
                        .toList());
    }
}
