package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.geo.Coordinates;
import windroom.geo.Geography;
import windroom.geo.Layer;
import windroom.geo.Place;
import windroom.geo.Xy;
import windroom.io.table.ResultJson;

/** A project's places, routes and layers as they are stored. A list of points runs x, y, x, y and so on. */
final class GeographyShape {
    private GeographyShape() {}

    static Entry write(Geography geography) {
        var out = new Entry().unlessEmpty("system", geography.system());
        add(geography.places(), geography.routes(), Place::xy, out);
        if (!geography.sites().isEmpty()) {
            out.put("sites", byKey(geography.sites(), Place::xy));
        }
        return out.texts("ownBuses", geography.ownPlaces().stream().sorted().toList())
                .texts("ownRoutes", geography.ownRoutes().stream().sorted().toList())
                .unless(
                        Coordinates.NONE,
                        "unconverted",
                        geography.unconverted(),
                        raw -> add(raw.buses(), raw.routes(), point -> point, new Entry()))
                .objectsIfAny(
                        "layers",
                        geography.layers(),
                        layer -> new Entry()
                                .put("name", layer.name())
                                .unlessEmpty("attribution", layer.attribution())
                                .objects(
                                        "features",
                                        layer.features(),
                                        feature -> new Entry()
                                                .put("kind", feature.kind())
                                                .unlessEmpty("label", feature.label())
                                                .put(
                                                        "parts",
                                                        Entry.array(feature.parts(), part -> flat(part, Place::xy)))));
    }

    private static <P> Entry byKey(Map<String, P> all, Function<P, Xy> xy) {
        var points = new Entry();
        new TreeMap<>(all).forEach((key, point) -> points.put(key, flat(List.of(point), xy)));
        return points;
    }

    private static <P> Entry add(Map<String, P> buses, Map<String, List<P>> routes, Function<P, Xy> xy, Entry out) {
        var lines = new Entry();
        new TreeMap<>(routes).forEach((id, route) -> lines.put(id, flat(route, xy)));
        return out.put("buses", byKey(buses, xy)).put("routes", lines);
    }

    private static <P> JsonNode flat(List<P> points, Function<P, Xy> xy) {
        return Entry.array(
                points.stream()
                        .map(xy)
                        .flatMap(point -> Stream.of(point.x(), point.y()))
                        .toList(),
                ResultJson::number);
    }

    static Geography read(Stored in) {
        return new Geography(
                in.get("buses").map(bus -> point(bus, Place::new)),
                in.get("routes").map(route -> points(route, Place::new)),
                Set.copyOf(in.texts("ownBuses")),
                Set.copyOf(in.texts("ownRoutes")),
                in.objectOr(
                        Coordinates.NONE,
                        "unconverted",
                        raw -> new Coordinates(
                                "",
                                raw.get("buses").map(bus -> point(bus, Xy::new)),
                                raw.get("routes").map(route -> points(route, Xy::new)))),
                in.textOrEmpty("system"),
                in.objectsIfAny(
                        "layers",
                        layer -> new Layer(
                                layer.text("name"),
                                layer.textOrEmpty("attribution"),
                                layer.objects(
                                        "features",
                                        feature -> new Layer.Feature(
                                                feature.choice("kind", Layer.Kind.values()),
                                                feature.textOrEmpty("label"),
                                                feature.get("parts").list(part -> points(part, Place::new)))))),
                in.optional("sites", all -> all.map(site -> point(site, Place::new)))
                        .orElse(Map.of()));
    }

    static <P> P point(Stored in, BiFunction<Double, Double, P> maker) {
        List<P> points = in.node.size() == 2 ? points(in, maker) : List.of();
        if (points.isEmpty()) {
            throw in.fault("must be a pair [x, y]");
        }
        return points.get(0);
    }

    private static <P> List<P> points(Stored in, BiFunction<Double, Double, P> maker) {
        List<Double> figures = in.list(Stored::number);
        if (figures.isEmpty() || figures.size() % 2 != 0) {
            throw in.fault("must hold pairs of x and y");
        }
        return in.refusing(() -> IntStream.range(0, figures.size() / 2)
                .mapToObj(at -> maker.apply(figures.get(2 * at), figures.get(2 * at + 1)))
                .toList());
    }
}
