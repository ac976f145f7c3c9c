package windroom.io.project;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import windroom.grid.Bus;
import windroom.grid.Desk;
import windroom.grid.Generation;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.grid.Range;
import windroom.grid.Snapshot;

/** The stored shape of a network. */
final class NetworkShape {
    private NetworkShape() {}

    static Entry write(Network network) {
        return new Entry()
                .put("baseMva", network.baseMva())
                .objects("buses", network.buses(), NetworkShape::write)
                .objects("branches", network.branches(), BranchShape::write)
                .objects("generators", network.generators(), GeneratorShape::write)
                .objects("loads", network.loads(), DemandShape::write)
                .objects("shunts", network.shunts(), DemandShape::write)
                .objectsIfAny(
                        "cases",
                        network.cases(),
                        named -> new Entry()
                                .put("id", named.id())
                                .put("loadScale", named.loadScale())
                                .unless(false, "winter", named.winter())
                                .texts("opened", named.opened())
                                .texts("closed", named.closed())
                                .put("minPostFaultPu", named.postFaultPu().min())
                                .put("maxPostFaultPu", named.postFaultPu().max())
                                .put("windPercent", named.generation().windPercent())
                                .put("solarPercent", named.generation().solarPercent())
                                .put("otherPercent", named.generation().otherPercent())
                                .unless(
                                        false,
                                        "othersFollowDemand",
                                        named.generation().othersFollowDemand()))
                .objectsIfAny(
                        "outages",
                        network.outages(),
                        outage -> new Entry()
                                .put("id", outage.id())
                                .texts("branches", outage.branches())
                                .texts("closed", outage.closed()));
    }

    static Network read(Stored in) {
        List<Bus> buses = in.elements("buses", "bus", NetworkShape::readBus);
        Set<String> ids = buses.stream().map(Bus::id).collect(Collectors.toSet());
        return new Network(
                in.number("baseMva"),
                buses,
                in.elements("branches", "branch", branch -> BranchShape.read(branch, ids)),
                in.elements("generators", "generator", unit -> GeneratorShape.read(unit, ids)),
                in.elements("loads", "load", load -> DemandShape.readLoad(load, ids)),
                in.elements("shunts", "shunt", shunt -> DemandShape.readShunt(shunt, ids)),
                in.objectsIfAny(
                        "cases",
                        named -> new NamedCase(
                                named.text("id"),
                                named.number("loadScale"),
                                named.flag("winter", false),
                                named.texts("opened"),
                                named.texts("closed"),
                                range(named, "minPostFaultPu", "maxPostFaultPu"),
                                new Generation(
                                        named.numberOrNull("windPercent"),
                                        named.numberOrNull("solarPercent"),
                                        named.numberOrNull("otherPercent"),
                                        named.flag("othersFollowDemand", false)),
                                Snapshot.NONE)),
                in.objectsIfAny(
                        "outages",
                        outage -> new Outage(outage.text("id"), outage.texts("branches"), outage.texts("closed"))),
                Desk.NONE);
    }

    static Entry at(String id, String name, String bus) {
        return new Entry().put("id", id).unlessEmpty("name", name).put("bus", bus);
    }

    /** Checked here as well as by the network, so that the message has the element's own line. */
    static String bus(Stored in, String key, Set<String> ids) {
        if (!ids.contains(in.text(key))) {
            throw in.get(key).fault("bus " + in.text(key) + " does not exist");
        }
        return in.text(key);
    }

    /** Empty where a control holds its own bus. */
    static String heldBus(Stored in, Set<String> ids) {
        return in.textOrEmpty("heldBus").isEmpty() ? "" : bus(in, "heldBus", ids);
    }

    static Range range(Stored in, String minKey, String maxKey) {
        return new Range(in.number(minKey, Double.NEGATIVE_INFINITY), in.number(maxKey, Double.POSITIVE_INFINITY));
    }

    private static Entry write(Bus bus) {
        return new Entry()
                .put("id", bus.id())
                .unlessEmpty("name", bus.name())
                .put("nominalKv", bus.nominalKv())
                .put("minVoltagePu", bus.voltagePu().min())
                .put("maxVoltagePu", bus.voltagePu().max())
                .unless(1, "startVoltagePu", bus.startVoltagePu())
                .unless(0, "startAngleDeg", bus.startAngleDeg())
                .unless(true, "inService", bus.inService())
                .unless(false, "starPoint", bus.starPoint())
                .unless(0, "switchgearKa", bus.switchgearKa())
                .unless(0, "makingKa", bus.makingKa());
    }

    private static Bus readBus(Stored in) {
        return new Bus(
                in.text("id"),
                in.textOrEmpty("name"),
                in.number("nominalKv"),
                range(in, "minVoltagePu", "maxVoltagePu"),
                in.number("startVoltagePu", 1),
                in.number("startAngleDeg", 0),
                in.flag("inService", true),
                in.flag("starPoint", false),
                in.number("switchgearKa", 0),
                in.number("makingKa", 0));
    }
}
