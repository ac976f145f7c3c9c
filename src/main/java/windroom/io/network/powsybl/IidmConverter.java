package windroom.io.network.powsybl;

import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.Ratings;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;
import windroom.text.Words;

/** From PowSyBl's model, seen as buses and breakers, to ours: the buses, and the order of the rest. */
final class IidmConverter {
    private static final Pattern NUMBERED = Pattern.compile("(?:BUS-|B)(\\d+)");

    /** Some exporters name a substation by its mRID, which tells a planner nothing. */
    private static final Pattern MERE_ID = Pattern.compile("_?\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}+");

    /** The kinds of CGMES equipment that PowSyBl is meant to convert. */
    private static final List<String> CONVERTED = List.of(
            "ACLineSegment",
            "SeriesCompensator",
            "EquivalentBranch",
            "PowerTransformer",
            "EnergyConsumer",
            "ConformLoad",
            "NonConformLoad",
            "StationSupply",
            "EnergySource",
            "AsynchronousMachine",
            "LinearShuntCompensator",
            "NonlinearShuntCompensator",
            "EquivalentShunt",
            "StaticVarCompensator",
            "VsConverter",
            "CsConverter");

    final com.powsybl.iidm.network.Network source;
    final NetworkDraft draft;
    final CimModel model;
    final CimLimits limits;

    /** The row among the branches of each of PowSyBl's lines, by its id. */
    final Map<String, Integer> lineRows = new HashMap<>();

    /** Our id of each of PowSyBl's buses. */
    private final Map<String, String> ids = new HashMap<>();

    IidmConverter(com.powsybl.iidm.network.Network source, NetworkDraft draft, CimModel model) {
        this.source = source;
        this.draft = draft;
        this.model = model;
        limits = new CimLimits(model, draft);
    }

    void convert() {
        source.getSwitchStream()
                .filter(breaker -> !isInService(model.object(breaker.getId())))
                .toList()
                .forEach(breaker -> breaker.setOpen(true));
        addBuses();
        var injections = new IidmInjections(this);
        injections.add();
        draft.chooseBase();
        new IidmBranches(this).add();
        source.getBusBreakerView().getSwitchStream().forEach(breaker -> {
            VoltageLevel.BusBreakerView view = breaker.getVoltageLevel().getBusBreakerView();
            String from = ids.get(view.getBus1(breaker.getId()).getId());
            String to = ids.get(view.getBus2(breaker.getId()).getId());
            if (from != null && to != null && !from.equals(to)) {
                draft.branches.add(Branch.of(draft.branchIds.next(), Branch.Kind.SWITCH, from, to, Impedance.ZERO)
                        .withName(breaker.getNameOrId())
                        .withRating(rating(breaker, draft.bus(to)))
                        .withInService(!breaker.isOpen()));
            }
        });
        CONVERTED.stream()
                .flatMap(kind -> model.all(kind).stream())
                .filter(object -> !wasConverted(object))
                .forEach(this::remarkLost);
        limits.remarkUnused();
        draft.dropBareBuses();
        injections.chooseSlacks();
    }

    /** PowSyBl keeps the limit of a UCTE coupler as a property. */
    private Rating rating(com.powsybl.iidm.network.Switch breaker, Bus bus) {
        double amperes = model.object(breaker.getId())
                .positive(
                        "ratedCurrent",
                        Numbers.parse(breaker.getProperty("currentLimit", "")).orElse(0));
        return Ratings.tightest(
                Stream.concat(
                                Stream.of(Rating.amperes(NotGiven.orZero(Math.max(0, amperes)))),
                                limits.ofEquipment(breaker.getId()).stream())
                        .toList(),
                bus.nominalKv());
    }

    /** A machine is out of service with its generating unit. */
    boolean isInService(SourceRow equipment) {
        return Stream.of(equipment, model.pointed(equipment, "GeneratingUnit"))
                .allMatch(object -> object.flag("inService", object.flag("normallyInService", true)));
    }

    /** PowSyBl knows only whether a terminal is connected, and not whether its equipment is in service. */
    boolean isLive(Terminal terminal) {
        return isInService(model.object(terminal.getConnectable().getId())) && terminal.isConnected();
    }

    boolean wasConverted(SourceRow object) {
        return source.getIdentifiable(object.id) != null;
    }

    void remarkLost(SourceRow object) {
        draft.remarks.leftOut(
                "Equipment that lacks a connection or data that it needs is left out",
                object.label(),
                model.ledger.mw(object));
    }

    static double known(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    private void addBuses() {
        var buses = source.getBusBreakerView().getBusStream().toList();
        boolean numbered =
                buses.stream().allMatch(bus -> NUMBERED.matcher(bus.getId()).matches());
        for (var bus : numbered
                ? buses.stream()
                        .sorted(Comparator.comparingLong(
                                one -> Long.parseLong(one.getId().replaceAll("\\D", ""))))
                        .toList()
                : buses) {
            VoltageLevel level = bus.getVoltageLevel();
            String name = bus.getOptionalName()
                    .or(() -> level.getTopologyKind() == TopologyKind.NODE_BREAKER
                            ? level.getOptionalName()
                            : Optional.empty())
                    .orElse(bus.getId())
                    .strip();
            String id = numbered
                    ? bus.getId().replaceAll("\\D", "")
                    : Words.unused(
                            name, draft.buses.containsKey(name) ? draft.buses.keySet().stream() : Stream.empty());
            String place = numbered
                    ? bus.getOptionalName().orElse("")
                    : bus.getProperty(
                            "geographicalName",
                            level.getSubstation()
                                    .flatMap(station -> station.getOptionalName())
                                    .orElse(""));
            double kv = level.getNominalV();
            double leastPu = level.getLowVoltageLimit() > 0
                    ? Numbers.tidy(level.getLowVoltageLimit() / kv)
                    : draft.usualVoltagePu().min();
            double mostPu = NotGiven.orZero(level.getHighVoltageLimit()) > 0
                    ? Numbers.tidy(level.getHighVoltageLimit() / kv)
                    : draft.usualVoltagePu().max();
            draft.add(new Bus(
                    id,
                    MERE_ID.matcher(place).matches() ? "" : place.strip(),
                    kv,
                    leastPu < mostPu ? new Range(leastPu, mostPu) : draft.usualVoltagePu(),
                    bus.getV() > 0 ? bus.getV() / kv : 1,
                    known(bus.getAngle(), 0),
                    true));
            ids.put(bus.getId(), id);
        }
    }

    Optional<String> busId(Terminal terminal) {
        return Optional.ofNullable(
                ids.get(terminal.getBusBreakerView().getConnectableBus().getId()));
    }

    Bus bus(Terminal terminal) {
        return draft.bus(busId(terminal).orElseThrow());
    }

    Optional<String> busOfNode(String topologicalNode) {
        return Optional.ofNullable(ids.get(topologicalNode));
    }

    /** The bus of a CGMES terminal whose own equipment PowSyBl has not converted, found from its node or its neighbours. */
    Optional<Bus> bus(SourceRow terminal) {
        return busOfNode(terminal.text("TopologicalNode"))
                .map(draft::bus)
                .or(() -> Stream.of("ConnectivityNode", "TopologicalNode")
                        .filter(terminal::has)
                        .flatMap(node -> model.all("Terminal").stream()
                                .filter(other -> other.text(node).equals(terminal.text(node))))
                        .flatMap(other -> {
                            var equipment = source.getIdentifiable(other.text("ConductingEquipment"));
                            int side = other.code("sequenceNumber", 1);
                            if (equipment instanceof com.powsybl.iidm.network.Switch breaker
                                    && !breaker.isOpen()
                                    && breaker.getVoltageLevel().getTopologyKind() == TopologyKind.NODE_BREAKER) {
                                VoltageLevel.NodeBreakerView view =
                                        breaker.getVoltageLevel().getNodeBreakerView();
                                return Stream.of(view.getNode1(breaker.getId()), view.getNode2(breaker.getId()))
                                        .map(node -> com.powsybl.iidm.network.util.Networks.getEquivalentTerminal(
                                                breaker.getVoltageLevel(), node))
                                        .filter(Objects::nonNull)
                                        .map(this::bus);
                            }
                            return equipment instanceof com.powsybl.iidm.network.Connectable<?> connected
                                            && side >= 1
                                            && side <= connected.getTerminals().size()
                                    ? Stream.of(bus(connected.getTerminals().get(side - 1)))
                                    : Stream.<Bus>empty();
                        })
                        .findFirst());
    }
}
