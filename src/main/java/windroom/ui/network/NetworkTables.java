package windroom.ui.network;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.grid.Branch;
import windroom.grid.Impedance;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.studies.map.BusCapacity;
import windroom.study.Field;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;

/** The network's elements as tables, with what the map and the power flow say of them. */
final class NetworkTables {
    private NetworkTables() {}

    static Table buses(Topology topology, MapState map, List<String> candidates) {
        Network network = topology.network();
        Map<String, Double> loadMw =
                network.loads().stream().collect(Collectors.toMap(Load::bus, Load::pMw, Double::sum));
        return table(
                "buses",
                "Buses",
                network.buses(),
                (bus, row) -> Table.row(
                        bus.id(),
                        candidates.contains(bus.id()) ? "yes" : "",
                        map.capacityMw(bus.id()),
                        map.at(bus.id())
                                .map(BusCapacity::reason)
                                .orElse(topology.isSlack(row) ? "not mapped: the slack" : ""),
                        map.voltagePu(row),
                        loadMw.getOrDefault(bus.id(), 0.0),
                        bus.nominalKv() > 0 ? bus.nominalKv() : null,
                        bus.name()),
                Field.text("id", "Bus"),
                Field.text("candidate", "Candidate"),
                Field.number("capacity", "Room", "MW", 2),
                Field.text("reason", "Stopped by"),
                Field.number("vm", "V", "pu", 4),
                Field.number("load", "Load", "MW", 3),
                Field.number("kv", "Level", "kV", 1),
                Field.text("name", "Name"));
    }

    static Table branches(Topology topology, MapState map) {
        return table(
                "branches",
                "Branches",
                topology.network().branches(),
                (branch, row) -> Table.row(
                        branch.id(),
                        branch.label(),
                        branch.inService(),
                        null,
                        map.flowMw(row),
                        map.loadingPercent(row),
                        impedance(branch)),
                Field.text("id", "Branch"),
                Field.text("name", "Name"),
                Field.text("inService", "In service"),
                Field.number("rating", "Rating", "MVA", 1),
                Field.number("p", "Flow", "MW", 3),
                Field.number("loading", "Loading", "%", 1),
                Field.text("impedance", "Impedance"));
    }

    static Table generators(Topology topology) {
        return table(
                "generators",
                "Generators",
                topology.network().generators(),
                (unit, row) -> Table.row(
                        unit.bus(),
                        unit.control().key(),
                        unit.inService(),
                        unit.pMw(),
                        unit.pLimitsMw().min(),
                        unit.pLimitsMw().max(),
                        unit.qLimitsMvar().min(),
                        unit.qLimitsMvar().max(),
                        unit.voltagePu()),
                Field.text("bus", "Bus"),
                Field.text("control", "Control"),
                Field.text("inService", "In service"),
                Field.number("p", "P", "MW", 2),
                Field.number("pMin", "Min", "MW", 1),
                Field.number("pMax", "Max", "MW", 1),
                Field.number("qMin", "Min", "Mvar", 1),
                Field.number("qMax", "Max", "Mvar", 1),
                Field.number("v", "Set point", "pu", 3));
    }

    static String impedance(Branch branch) {
        if (branch.impedance() instanceof Impedance.Ohms z) {
            return complex(z.resistanceOhm(), z.reactanceOhm()) + " Ω";
        }
        var z = (Impedance.Percent) branch.impedance();
        return complex(z.resistancePercent(), z.reactancePercent()) + " % on " + Numbers.brief(z.onMva()) + " MVA";
    }

    private static String complex(double real, double imaginary) {
        return Numbers.brief(real) + (imaginary < 0 ? " − j" : " + j") + Numbers.brief(Math.abs(imaginary));
    }

    private static <T> Table table(
            String key, String title, List<T> elements, BiFunction<T, Integer, List<Value>> row, Field... columns) {
        return new Table(
                key,
                title,
                List.of(columns),
                IntStream.range(0, elements.size())
                        .mapToObj(index -> row.apply(elements.get(index), index))
                        .toList());
    }
}
