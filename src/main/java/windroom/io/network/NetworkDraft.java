package windroom.io.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.grid.Range;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.project.Position;
import windroom.text.Numbers;
import windroom.text.Words;

/** A network as a reader gathers it, with all that had to be dropped or assumed on the way. */
public final class NetworkDraft {
    public final Map<String, Bus> buses = new LinkedHashMap<>();
    public final List<Branch> branches = new ArrayList<>();
    public final List<Generator> generators = new ArrayList<>();
    public final List<Load> loads = new ArrayList<>();
    public final List<Shunt> shunts = new ArrayList<>();
    public final List<NamedCase> cases = new ArrayList<>();
    public final List<Outage> outages = new ArrayList<>();
    /** As the file has them, with y pointing down. */
    public final Map<String, Position> coordinates = new HashMap<>();

    public double baseMva = 100;

    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    public void add(Bus bus) {
        Require.that(buses.put(bus.id(), bus) == null, "bus " + bus.id(), "appears twice");
    }

    public Bus bus(String id) {
        Bus bus = buses.get(id);
        if (bus == null) {
            throw new BadInput("", "bus " + id + " does not exist");
        }
        return bus;
    }

    /** The inner node of a three-winding transformer, which has no voltage limit of its own. */
    public Bus addStarPoint(String id, String name, Bus like, double voltagePu, double angleDeg) {
        var star = new Bus(id, name, like.nominalKv(), new Range(0.5, 1.5), voltagePu, angleDeg, true, true, 0);
        add(star);
        return star;
    }

    public void addShunt(String name, String bus, double drawnMw, double injectedMvar, boolean inService) {
        if (drawnMw != 0 || injectedMvar != 0) {
            shunts.add(new Shunt(
                    String.valueOf(shunts.size() + 1),
                    name,
                    bus(bus).id(),
                    Numbers.tidy(drawnMw),
                    Numbers.tidy(injectedMvar),
                    inService));
        }
    }

    public void addLoad(String name, String bus, double pMw, double qMvar, boolean inService) {
        loads.add(new Load(
                String.valueOf(loads.size() + 1),
                name,
                bus(bus).id(),
                Numbers.tidy(pMw),
                Numbers.tidy(qMvar),
                inService));
    }

    public String nextGeneratorId() {
        return String.valueOf(generators.size() + 1);
    }

    /** Says one thing of many elements in one line. The element may be empty. */
    public void remark(String what, String element) {
        remarks.computeIfAbsent(what, unused -> new ArrayList<>()).add(element);
    }

    public List<String> warnings() {
        return remarks.entrySet().stream()
                .map(entry -> entry.getKey()
                        + (entry.getValue().get(0).isEmpty()
                                ? ""
                                : ": "
                                        + Words.list(entry.getValue().stream()
                                                .distinct()
                                                .toList()))
                        + ".")
                .toList();
    }

    /** For formats without a base of their own: a power of ten near the load, which keeps the solver's figures near 1. */
    public void chooseBase() {
        baseMva = Math.min(
                100,
                Math.pow(
                        10,
                        Math.ceil(Math.log10(Math.max(
                                1,
                                loads.stream()
                                        .mapToDouble(load -> Math.abs(load.pMw()))
                                        .sum())))));
    }

    public Network network() {
        Require.that(!buses.isEmpty(), "", "holds no bus");
        var network =
                new Network(baseMva, List.copyOf(buses.values()), branches, generators, loads, shunts, cases, outages);
        new Topology(network).requireSlack();
        return network;
    }
}
