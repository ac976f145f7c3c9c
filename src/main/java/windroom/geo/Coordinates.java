package windroom.geo;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import windroom.grid.Ids;
import windroom.stored.Key;
import windroom.stored.Usual;

/**
 * Positions and routes as a file has them.
 *
 * @param system such as "EPSG:25832"; empty where the file does not say
 * @param buses by id
 * @param routes by branch id
 */
public record Coordinates(@Key(Key.NONE) @Usual String system, Map<String, Xy> buses, Map<String, List<Xy>> routes) {
    public static final Coordinates NONE = new Coordinates("", Map.of(), Map.of());

    /** No drawing is this large, and nearly every national grid is. */
    private static final double GRID_FROM = 10_000;

    public Coordinates {
        buses = Map.copyOf(buses);
        routes = Map.copyOf(routes);
    }

    public boolean isEmpty() {
        return buses.isEmpty() && routes.isEmpty();
    }

    public Coordinates in(String other) {
        return new Coordinates(other, buses, routes);
    }

    Stream<Xy> points() {
        return Stream.concat(buses.values().stream(), routes.values().stream().flatMap(List::stream))
                .filter(point -> !point.isOrigin());
    }

    /** Whether more than half of its points pass. */
    boolean mostly(Predicate<Xy> test) {
        return 2 * points().filter(test).count() > points().count();
    }

    public boolean seemsAGrid() {
        return mostly(point -> Math.abs(point.x()) + Math.abs(point.y()) > GRID_FROM);
    }

    /** One of its points, to show the user. */
    public Optional<Xy> example() {
        return points().min(Comparator.comparingDouble(Xy::x).thenComparingDouble(Xy::y));
    }

    public Coordinates swapped() {
        return new Coordinates(
                system,
                Ids.changed(buses, Xy::swapped),
                Ids.changed(routes, route -> route.stream().map(Xy::swapped).toList()));
    }

    public Coordinates following(
            Function<String, Optional<String>> busId, Function<String, Optional<String>> branchId) {
        return new Coordinates(system, Ids.renamed(buses, busId), Ids.renamed(routes, branchId));
    }
}
