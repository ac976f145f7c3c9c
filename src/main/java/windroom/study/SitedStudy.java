package windroom.study;

import java.util.Comparator;
import java.util.List;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.input.Require;
import windroom.operation.MapSettings;
import windroom.operation.Rule;

/** A study of candidate buses, which are picked on the diagram. Unless it says otherwise, it adds up energy over a year. */
public interface SitedStudy extends NetworkStudy {
    List<String> candidates();

    SitedStudy at(List<String> buses);

    /** The same, where what is added is to be called after its bus. */
    default SitedStudy at(List<String> buses, Names names) {
        return at(buses);
    }

    @Override
    default MapSettings liveMap(Network network) {
        return MapSettings.USUAL.withMachine(machine());
    }

    @Override
    default boolean runsCases() {
        return false;
    }

    @Override
    default String whyNot(Rule rule, Network network) {
        return switch (rule) {
            case OUTAGES, RESTORE ->
                "a year's energy is counted with the network intact; a map or a request checks the outages";
            case SWITCHGEAR, SHORT_CIRCUIT_RATIO ->
                "fault levels do not follow the output hour by hour; a map or a request checks them";
            default -> "";
        };
    }

    @Override
    default Study afterRenaming(BusRenaming renaming) {
        return at(renaming.all(candidates()));
    }

    /** Whether it has somewhere to put wind, and so can run. */
    default boolean hasSites() {
        return !candidates().isEmpty();
    }

    /** In the network's order, so that the order of the clicks cannot change the answer. */
    default List<String> checkedCandidates(Network network) {
        var topology = new Topology(network);
        topology.requireSlack();
        Require.that(!candidates().isEmpty(), "", "there is no candidate bus; pick at least one");
        candidates()
                .forEach(bus -> Require.that(
                        topology.isEnergised(topology.busRow(bus)),
                        "candidate " + topology.names().busLabel(bus),
                        "is de-energised"));
        return candidates().stream()
                .sorted(Comparator.comparingInt(topology::busRow))
                .toList();
    }
}
