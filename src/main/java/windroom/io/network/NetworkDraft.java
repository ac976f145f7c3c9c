package windroom.io.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import windroom.geo.Coordinates;
import windroom.geo.Xy;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.grid.Pipeline;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.grid.equipment.Contract;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.ShuntSteps;
import windroom.grid.equipment.VoltageDependence;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.project.ImportReport;
import windroom.project.ImportReport.Weight;
import windroom.project.NetworkLack;
import windroom.project.Position;
import windroom.text.Numbers;

/** A network as a reader gathers it, with all that had to be dropped or assumed on the way. */
public final class NetworkDraft {
    public static final Range USUAL_VOLTAGE_PU = Bus.USUAL_VOLTAGE_PU;
    private static final double USUAL_CONVERTER_CURRENT_PU = 1.2;

    /** Stands for a scaling of 0: as good as none, but the load's size is kept for its profile. */
    private static final double LEAST_SCALING = 1e-12;

    private static final String LATE = "late ";

    public final String format;
    public final Map<String, Bus> buses = new LinkedHashMap<>();
    public final List<Branch> branches = new ArrayList<>();
    public final List<Generator> generators = new ArrayList<>();
    public final List<Load> loads = new ArrayList<>();
    public final List<Shunt> shunts = new ArrayList<>();
    public final List<NamedCase> cases = new ArrayList<>();
    public final List<Outage> outages = new ArrayList<>();
    public final Remarks remarks = new Remarks();

    /** Places on a drawing, with y pointing down. */
    public final Map<String, Position> drawing = new HashMap<>();

    /** What may be places on a map, by bus and by branch, as the file has them. */
    public final Map<String, Xy> points = new HashMap<>();

    public final Map<String, List<Xy>> routes = new HashMap<>();

    /** Empty where the file does not say. */
    public String coordinateSystem = "";

    public double baseMva = 100;

    public final Ids branchIds = new Ids();
    public final Ids shuntIds = new Ids();
    public final OwnIds generatorIds = new OwnIds();
    public final OwnIds loadIds = new OwnIds();

    /** By id. Any other plant is conventional only for want of a better word. */
    final Set<String> plantsOfStatedKind = new HashSet<>();

    /** The source's own ids for one kind of element, under which its profiles are kept. */
    public static final class OwnIds {
        private final Map<String, Integer> uses = new HashMap<>();

        /** With a number after it, where the source gives it twice. */
        public String of(String id) {
            int count = uses.merge(id, 1, Integer::sum);
            return count == 1 ? id : of(id + " (" + count + ")");
        }
    }

    /** Numbers one kind of element. Scripts rely on the ids, so a kind that a reader learns later must not shift them. */
    public static final class Ids {
        private int given;
        private int late;

        public String next() {
            return String.valueOf(++given);
        }

        /** Stands for a number after all those of {@link #next}. */
        public String late() {
            return LATE + ++late;
        }

        private String settled(String id) {
            return late > 0 && id.startsWith(LATE)
                    ? String.valueOf(given + Integer.parseInt(id.substring(LATE.length())))
                    : id;
        }
    }

    public NetworkDraft(String format) {
        this.format = format;
    }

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

    /** For a bus whose file states none. */
    public Range usualVoltagePu() {
        remarks.assumed("Buses without voltage limits get 0.9 to 1.1 pu", "");
        return USUAL_VOLTAGE_PU;
    }

    /** An inner node, as of a three-winding transformer, which has no voltage limit of its own. */
    public Bus addStarPoint(String id, String name, Bus like, double voltagePu, double angleDeg, boolean inService) {
        var star = new Bus(id, name, like.nominalKv(), new Range(0.5, 1.5), voltagePu, angleDeg, inService)
                .withStarPoint(true);
        add(star);
        return star;
    }

    /** One that does nothing and cannot be switched is not added. */
    public void addShunt(
            String name,
            String bus,
            double drawnMw,
            double injectedMvar,
            boolean inService,
            @Nullable ShuntSteps steps) {
        boolean idle = drawnMw == 0 && injectedMvar == 0;
        if (!idle || steps != null) {
            shunts.add(new Shunt(
                    idle ? shuntIds.late() : shuntIds.next(),
                    name,
                    bus(bus).id(),
                    Numbers.tidy(drawnMw),
                    Numbers.tidy(injectedMvar),
                    inService,
                    steps));
        }
    }

    /** The shunt at a branch's end takes up an id, although it is part of the branch. */
    public Complex endShunt(Complex power) {
        if (!power.isZero()) {
            shuntIds.next();
        }
        return power;
    }

    /** Of constant power, and not yet added. */
    public Load load(String id, String name, String bus, double pMw, double qMvar, boolean inService) {
        return new Load(
                id,
                name,
                bus(bus).id(),
                Numbers.tidy(pMw),
                Numbers.tidy(qMvar),
                inService,
                VoltageDependence.NONE,
                FaultSource.UNKNOWN,
                1);
    }

    /** As its source has scaled it. */
    public static Load scaled(Load load, double scaling) {
        double factor = scaling == 0 ? LEAST_SCALING : scaling;
        return load.with(own -> own.pMw(Numbers.tidy(factor * load.pMw()))
                .qMvar(Numbers.tidy(factor * load.qMvar()))
                .scaling(Numbers.tidy(Math.abs(factor))));
    }

    /** One that keeps its P and Q, also in an OPF; not yet added. */
    public Generator injection(
            String id, String name, String bus, Generator.Plant plant, double pMw, double qMvar, boolean inService) {
        return Generator.of(id, bus(bus).id(), Generator.Control.FIXED, 0, Numbers.tidy(qMvar), 1)
                .atOutput(Numbers.tidy(pMw))
                .with(unit -> unit.name(name)
                        .plant(plant)
                        .qLimitsMvar(new Range(unit.qMvar(), unit.qMvar()))
                        .inService(inService));
    }

    /** The same, but holding a voltage. */
    public static Generator holding(Generator unit, double voltagePu, Range limitsMvar) {
        return unit.with(held ->
                held.control(Generator.Control.VOLTAGE).voltagePu(voltagePu).qLimitsMvar(limitsMvar));
    }

    /** For a converter whose file gives its rating, but not its fault current. */
    public FaultSource usualConverter(String name, double ratedMva, double pMw) {
        remarks.add(
                Weight.ASSUMED,
                "Converters whose fault current is not stated feed " + USUAL_CONVERTER_CURRENT_PU
                        + " times their rated current",
                name,
                pMw);
        return FaultSource.byCurrent(FaultSource.Technology.CONVERTER, ratedMva, USUAL_CONVERTER_CURRENT_PU);
    }

    /** A switchyard has many nodes that lie between open switches. */
    public void dropBareBuses() {
        Set<String> used = Stream.of(branches, generators, loads, shunts)
                .<Element>flatMap(List::stream)
                .flatMap(element -> element.buses().stream())
                .collect(Collectors.toCollection(HashSet::new));
        generators.forEach(unit -> used.add(unit.remote().bus()));
        branches.forEach(
                branch -> used.add(branch.taps() == null ? "" : branch.taps().heldBus()));
        shunts.forEach(
                shunt -> used.add(shunt.steps() == null ? "" : shunt.steps().heldBus()));
        buses.values().stream()
                .filter(bus -> !used.contains(bus.id()))
                .forEach(bus -> remarks.note("Nodes with nothing connected are left out", bus.label()));
        buses.keySet().retainAll(used);
    }

    public void remarkUnrated(Generator unit) {
        remarks.add(
                Weight.ASSUMED,
                "Plants without a rating count as no larger than their stored output",
                unit.label(),
                unit.pMw());
    }

    public void remarkDcLine(String name, double mw) {
        remarks.simplified(
                "DC lines stand as a fixed injection at each end, which stays as it is in outages", name, mw);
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
        var network = new Network(
                baseMva,
                List.copyOf(buses.values()),
                settled(branches, branchIds, Branch::withId),
                generators,
                loads,
                settled(shunts, shuntIds, Shunt::withId),
                cases,
                outages,
                Pipeline.NONE);
        new Topology(network).requireSlack();
        return network;
    }

    public Coordinates coordinates() {
        return new Coordinates(coordinateSystem, points, routes)
                .following(
                        bus -> Optional.of(bus).filter(buses::containsKey),
                        branch -> Optional.of(branchIds.settled(branch)));
    }

    public void addRoute(String branch, List<Xy> route) {
        if (!route.isEmpty()) {
            routes.put(branch, route);
        }
    }

    private static <E extends Element> List<E> settled(List<E> elements, Ids ids, BiFunction<E, String, E> renamed) {
        return ids.late == 0
                ? elements
                : elements.stream()
                        .map(element -> renamed.apply(element, ids.settled(element.id())))
                        .toList();
    }

    /** With what a planner should know of any imported network. */
    public ImportReport report(String file, Network network) {
        for (Generator unit : network.generators()) {
            double ratingMw = unit.ratingMw();
            if (unit.inService() && unit.isPowerPlant() && unit.control() != Generator.Control.SLACK && ratingMw > 0) {
                if (unit.plant() == Generator.Plant.CONVENTIONAL && !plantsOfStatedKind.contains(unit.id())) {
                    remarks.add(
                            Weight.ASSUMED,
                            "Plants of unknown kind count as conventional, and do not follow the weather; set the column Plant of any that is wind or solar",
                            unit.label(),
                            ratingMw);
                }
                if (Double.isInfinite(unit.pLimitsMw().max()) && unit.contract().mw() == 0) {
                    remarkUnrated(unit);
                }
            }
            if (unit.inService()
                    && unit.isPowerPlant()
                    && unit.control() != Generator.Control.SLACK
                    && unit.pMw() == 0
                    && unit.contract().equals(Contract.NONE)
                    && (ratingMw > 0 || unit.followsWeather() || unit.control() == Generator.Control.FIXED)) {
                remarks.add(
                        Weight.ASSUMED,
                        "Plants are stored at zero output, and take up room only in a case that sets their output",
                        unit.label(),
                        ratingMw);
            }
        }
        return new ImportReport(
                file,
                format,
                Stream.concat(
                                remarks.ranked().stream(),
                                Stream.of(NetworkLack.values()).flatMap(lack -> lack.in(network)))
                        .toList());
    }
}
