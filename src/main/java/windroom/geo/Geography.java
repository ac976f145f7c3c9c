package windroom.geo;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import windroom.grid.Branch;
import windroom.grid.Element;
import windroom.grid.Ids;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.stored.Key;
import windroom.stored.Usual;

/**
 * Where a project's network lies, and what lies behind it.
 *
 * @param places by bus id
 * @param routes by branch id, running either way
 * @param ownPlaces the buses that the user placed, which an update leaves where they are
 * @param ownRoutes the same for routes
 * @param unconverted a file's coordinates, kept until their system is named
 * @param system the one that the user last named, which the next export is taken to be in; or empty
 * @param sites by the name of a study that was started from a place on the map
 */
@RecordBuilder
public record Geography(
        @Key("buses") Map<String, Place> places,
        Map<String, List<Place>> routes,
        @Key("ownBuses") Set<String> ownPlaces,
        Set<String> ownRoutes,
        @Usual("NONE") Coordinates unconverted,
        @Usual String system,
        @Usual List<Layer> layers,
        @Usual Map<String, Place> sites)
        implements GeographyBuilder.With {
    public static final Geography NONE =
            new Geography(Map.of(), Map.of(), Set.of(), Set.of(), Coordinates.NONE, "", List.of(), Map.of());

    public Geography {
        places = Map.copyOf(places);
        routes = Map.copyOf(routes);
        ownPlaces = Set.copyOf(ownPlaces);
        ownRoutes = Set.copyOf(ownRoutes);
        layers = List.copyOf(layers);
        sites = Map.copyOf(sites);
        Require.distinct("layer", layers, Layer::name);
    }

    public boolean hasMap() {
        return !places.isEmpty();
    }

    /** From the branch's first bus, along its route if it has one, to its second. The buses' places are given. */
    public List<Place> route(Branch branch, Map<String, Place> busPlaces) {
        Place from = Objects.requireNonNull(busPlaces.get(branch.from()));
        Place to = Objects.requireNonNull(busPlaces.get(branch.to()));
        List<Place> way = new ArrayList<>(routes.getOrDefault(branch.id(), List.of()));
        if (!way.isEmpty()) {
            Xy first = way.get(0).xy();
            Xy last = way.get(way.size() - 1).xy();
            if (first.distance(to.xy()) + last.distance(from.xy())
                    < first.distance(from.xy()) + last.distance(to.xy())) {
                Collections.reverse(way);
            }
        }
        way.removeIf(place -> place.equals(from) || place.equals(to));
        way.add(0, from);
        way.add(to);
        return way;
    }

    /** As a file would have them: the places or, without any, the coordinates that wait for their system. */
    public Coordinates coordinates() {
        return !hasMap()
                ? unconverted
                : new Coordinates(
                        CoordinateSystem.WGS84,
                        Ids.changed(places, Place::xy),
                        Ids.changed(
                                routes, route -> route.stream().map(Place::xy).toList()));
    }

    /** With the user's own places and routes, in place of any that those elements had. */
    public Geography corrected(Map<String, Place> buses, Map<String, List<Place>> branches) {
        return with(own -> own.places(Ids.merged(places, Set.of(), buses))
                .routes(Ids.merged(routes, Set.of(), branches))
                .ownPlaces(Ids.union(ownPlaces, buses.keySet()))
                .ownRoutes(Ids.union(ownRoutes, branches.keySet())));
    }

    /** With an export's places and routes, wherever the user has given none. */
    public Geography updated(Geography export) {
        return with(own -> own.places(Ids.merged(places, ownPlaces, export.places))
                .routes(Ids.merged(routes, ownRoutes, export.routes))
                .unconverted(export.unconverted.isEmpty() && !export.hasMap() ? unconverted : export.unconverted));
    }

    /** After elements were renamed or deleted. */
    public Geography following(Function<String, Optional<String>> busId, Function<String, Optional<String>> branchId) {
        return new Geography(
                Ids.renamed(places, busId),
                Ids.renamed(routes, branchId),
                Ids.renamed(ownPlaces, busId),
                Ids.renamed(ownRoutes, branchId),
                unconverted.following(busId, branchId),
                system,
                layers,
                sites);
    }

    public Geography withSite(String study, Place site) {
        return withSites(Ids.merged(sites, Set.of(), Map.of(study, site)));
    }

    public Geography afterRenamingStudy(String oldName, String newName) {
        return !sites.containsKey(oldName) || oldName.equals(newName)
                ? this
                : withSites(Ids.renamed(
                        sites,
                        name -> name.equals(newName)
                                ? Optional.empty()
                                : Optional.of(name.equals(oldName) ? newName : name)));
    }

    /** Without what belongs to elements that the network lacks. */
    public Geography within(Network network) {
        return following(idsOf(network.buses()), idsOf(network.branches()));
    }

    private static Function<String, Optional<String>> idsOf(List<? extends Element> elements) {
        Set<String> ids = elements.stream().map(Element::id).collect(Collectors.toSet());
        return id -> Optional.of(id).filter(ids::contains);
    }
}
