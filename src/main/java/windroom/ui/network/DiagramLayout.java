package windroom.ui.network;

import java.util.List;
import java.util.Optional;
import windroom.collect.Lists;
import windroom.edit.NetworkProblem;
import windroom.geo.MisplacedBuses;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.io.tiles.Tiles;
import windroom.operation.rules.Rules;
import windroom.project.Project;
import windroom.report.diagram.Geometry;
import windroom.report.diagram.Layout;

/** Where the network is drawn, on the map or as a schematic. It is made anew only when what it is made from changes. */
final class DiagramLayout {
    private Geometry geometry;
    private List<NetworkProblem> placeProblems = List.of();
    /** What the topology, the layout and the problems were last made from. */
    private List<Object> switched = List.of();

    private List<Object> laidOut = List.of();
    private List<Object> placed = List.of();

    DiagramLayout(Project project) {
        geometry = new Geometry(new Topology(project.network()), project.positions());
    }

    Geometry geometry() {
        return geometry;
    }

    boolean isMap() {
        return geometry.ground.isPresent();
    }

    /** The buses whose coordinates seem wrong. */
    List<NetworkProblem> placeProblems() {
        return placeProblems;
    }

    void update(Project project, Rules rules, Outage switching, boolean prefersMap, Optional<Tiles> tiles) {
        Network network = project.network();
        boolean map = prefersMap && project.geography().hasMap();
        List<Object> switchedNow = List.of(network, rules, switching);
        List<Object> placedNow = List.of(network.buses(), network.branches(), project.geography());
        List<Object> laidOutNow = List.of(placedNow, map ? tiles : project.positions());
        if (!placedNow.equals(placed)) {
            placeProblems = Lists.map(
                    MisplacedBuses.of(network, project.geography()),
                    doubt -> new NetworkProblem(doubt.text(), doubt.bus().orElse(null)));
        }
        Topology topology = switchedNow.equals(switched) ? geometry.topology : topology(network, rules, switching);
        Layout layout = laidOutNow.equals(laidOut)
                ? geometry.layout
                : map ? Layout.of(project, tiles) : Layout.schematic(project.positions());
        if (!topology.equals(geometry.topology) || !layout.equals(geometry.layout)) {
            geometry = new Geometry(topology, layout, Optional.empty());
        }
        switched = switchedNow;
        placed = placedNow;
        laidOut = laidOutNow;
    }

    private static Topology topology(Network drawn, Rules rules, Outage switching) {
        try {
            return new Topology(switching.applyTo(
                    rules.applyTo(drawn).withGenerators(drawn.generators()).withLoads(drawn.loads())));
        } catch (BadInput crossedLimits) {
            // The map meets the same fault, and lists it among the problems.
            return new Topology(drawn);
        }
    }
}
