package windroom.report.diagram;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import windroom.collect.Lists;
import windroom.geo.Geography;
import windroom.geo.Place;
import windroom.geo.Placement;
import windroom.geo.Xy;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.Substation;
import windroom.grid.Topology;
import windroom.io.tiles.Tiles;
import windroom.project.Position;
import windroom.project.Project;

/**
 * Where a network's buses and routes lie on the plane, on the schematic or on a map.
 *
 * @param bends by branch id, from its first bus to its second
 * @param strays buses so far from the rest that a fitted view leaves them out
 * @param guessed buses that have no place, and are drawn near their neighbours
 */
public record Layout(
        Map<String, Position> positions,
        Map<String, List<Xy>> bends,
        Set<String> strays,
        Set<String> guessed,
        Optional<Ground> ground) {
    /** Buses of one substation that lie this close to its busbar are drawn with it. */
    private static final double SAME_SITE_KM = 0.1;

    public static Layout schematic(Map<String, Position> positions) {
        return new Layout(positions, Map.of(), Set.of(), Set.of(), Optional.empty());
    }

    /** The map if the project has one, and otherwise the schematic. */
    public static Layout of(Project project, Optional<Tiles> tiles) {
        return project.geography().hasMap()
                ? map(project.network(), project.geography(), tiles)
                : schematic(project.positions());
    }

    private static Layout map(Network network, Geography geography, Optional<Tiles> tiles) {
        Placement placement = Placement.of(network, geography);
        Map<String, Place> places = new HashMap<>(placement.places());
        for (Substation station : Substation.allIn(new Topology(network))) {
            Place site = requireNonNull(
                    places.get(network.buses().get(station.busbar()).id()));
            station.buses()
                    .forEach(bus -> places.computeIfPresent(
                            network.buses().get(bus).id(), (id, own) -> own.kmTo(site) < SAME_SITE_KM ? site : own));
        }
        var ground = new Ground(network, places, geography.layers(), tiles);
        Map<String, Position> positions = new HashMap<>();
        places.forEach((bus, place) -> {
            Xy at = ground.projection.onPlane(place);
            positions.put(bus, new Position(at.x(), at.y()));
        });
        Map<String, List<Xy>> bends = new HashMap<>();
        for (Branch branch : network.branches()) {
            List<Place> route = geography.route(branch, places);
            if (route.size() > 2) {
                bends.put(branch.id(), Lists.map(route.subList(1, route.size() - 1), ground.projection::onPlane));
            }
        }
        return new Layout(positions, bends, placement.strays(), placement.guessed(), Optional.of(ground));
    }
}
