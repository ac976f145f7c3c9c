package windroom.io.project;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Cost;
import windroom.grid.Generator;
import windroom.grid.Impedance;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.Shunt;
import windroom.grid.Topology;

/** The stored shape of a network. */
final class NetworkShape {
    private NetworkShape() {}

    static Entry write(Network network) {
        return new Entry()
                .put("baseMva", network.baseMva())
                .objects("buses", network.buses(), NetworkShape::write)
                .objects("branches", network.branches(), NetworkShape::write)
                .objects("generators", network.generators(), NetworkShape::write)
                .objects(
                        "loads",
                        network.loads(),
                        load -> at(load.id(), load.bus()).put("pMw", load.pMw()).put("qMvar", load.qMvar()))
                .objects(
                        "shunts",
                        network.shunts(),
                        shunt -> at(shunt.id(), shunt.bus())
                                .put("drawnMw", shunt.drawnMw())
                                .put("injectedMvar", shunt.injectedMvar()));
    }

    static Network read(Stored in) {
        List<Bus> buses = in.objects("buses", NetworkShape::readBus);
        Set<String> ids = buses.stream().map(Bus::id).collect(Collectors.toSet());
        var network = new Network(
                in.number("baseMva"),
                buses,
                in.objects("branches", branch -> readBranch(branch, ids)),
                in.objects("generators", unit -> readGenerator(unit, ids)),
                in.objects(
                        "loads",
                        load -> new Load(
                                load.text("id"), bus(load, "bus", ids), load.number("pMw"), load.number("qMvar"))),
                in.objects(
                        "shunts",
                        shunt -> new Shunt(
                                shunt.text("id"),
                                bus(shunt, "bus", ids),
                                shunt.number("drawnMw"),
                                shunt.number("injectedMvar"))));
        new Topology(network).requireSlack();
        return network;
    }

    private static Entry at(String id, String bus) {
        return new Entry().put("id", id).put("bus", bus);
    }

    /** Checked here as well as by the network, so that the message has the element's own line. */
    private static String bus(Stored in, String key, Set<String> ids) {
        if (!ids.contains(in.text(key))) {
            throw in.get(key).fault("bus " + in.text(key) + " does not exist");
        }
        return in.text(key);
    }

    private static Range range(Stored in, String minKey, String maxKey) {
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
                .unless(true, "inService", bus.inService());
    }

    private static Bus readBus(Stored in) {
        return new Bus(
                in.text("id"),
                in.textOrEmpty("name"),
                in.number("nominalKv"),
                range(in, "minVoltagePu", "maxVoltagePu"),
                in.number("startVoltagePu", 1),
                in.number("startAngleDeg", 0),
                in.flag("inService", true));
    }

    private static Entry write(Branch branch) {
        var out = new Entry()
                .put("id", branch.id())
                .put("kind", branch.kind())
                .put("from", branch.from())
                .put("to", branch.to());
        if (branch.impedance() instanceof Impedance.Ohms z) {
            out.put("rOhm", z.resistanceOhm())
                    .put("xOhm", z.reactanceOhm())
                    .unless(0, "bMicrosiemens", z.chargingMicrosiemens());
        } else if (branch.impedance() instanceof Impedance.Percent z) {
            out.put("onMva", z.onMva())
                    .put("rPercent", z.resistancePercent())
                    .put("xPercent", z.reactancePercent())
                    .unless(0, "bPercent", z.chargingPercent());
        }
        return out.unless(1, "ratio", branch.ratio())
                .unless(0, "shiftDeg", branch.shiftDeg())
                .unless(0, "ratingMva", branch.ratingMva())
                .put("minAngleDeg", branch.angleLimitsDeg().min())
                .put("maxAngleDeg", branch.angleLimitsDeg().max())
                .unless(true, "inService", branch.inService());
    }

    private static Branch readBranch(Stored in, Set<String> ids) {
        Impedance impedance = in.node.has("onMva")
                ? new Impedance.Percent(
                        in.number("onMva"), in.number("rPercent"), in.number("xPercent"), in.number("bPercent", 0))
                : new Impedance.Ohms(in.number("rOhm"), in.number("xOhm"), in.number("bMicrosiemens", 0));
        return new Branch(
                in.text("id"),
                in.choice("kind", Branch.Kind.values()),
                bus(in, "from", ids),
                bus(in, "to", ids),
                impedance,
                in.number("ratio", 1),
                in.number("shiftDeg", 0),
                in.number("ratingMva", 0),
                range(in, "minAngleDeg", "maxAngleDeg"),
                in.flag("inService", true));
    }

    private static Entry write(Generator unit) {
        return at(unit.id(), unit.bus())
                .put("control", unit.control())
                .put("pMw", unit.pMw())
                .put("qMvar", unit.qMvar())
                .put("voltagePu", unit.voltagePu())
                .put("minMw", unit.pLimitsMw().min())
                .put("maxMw", unit.pLimitsMw().max())
                .put("minMvar", unit.qLimitsMvar().min())
                .put("maxMvar", unit.qLimitsMvar().max())
                .unlessNull("cost", unit.cost(), NetworkShape::write)
                .unlessNull("reactiveCost", unit.reactiveCost(), NetworkShape::write)
                .unless(true, "inService", unit.inService());
    }

    private static Generator readGenerator(Stored in, Set<String> ids) {
        return new Generator(
                in.text("id"),
                bus(in, "bus", ids),
                in.choice("control", Generator.Control.values()),
                in.number("pMw"),
                in.number("qMvar"),
                in.number("voltagePu"),
                range(in, "minMw", "maxMw"),
                range(in, "minMvar", "maxMvar"),
                readCost(in, "cost"),
                readCost(in, "reactiveCost"),
                in.flag("inService", true));
    }

    private static Entry write(Cost cost) {
        return cost instanceof Cost.Piecewise points
                ? new Entry().numbers("outputs", points.outputsMw()).numbers("costsPerHour", points.costsPerHour())
                : new Entry().numbers("coefficients", ((Cost.Polynomial) cost).coefficients());
    }

    private static @Nullable Cost readCost(Stored unit, String key) {
        Function<Stored, Cost> reader = in -> in.node.has("outputs")
                ? new Cost.Piecewise(in.numbers("outputs"), in.numbers("costsPerHour"))
                : new Cost.Polynomial(in.numbers("coefficients"));
        return unit.optional(key, cost -> cost.object(reader)).orElse(null);
    }
}
