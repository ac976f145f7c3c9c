package windroom.io.network.powsybl;

import static java.util.Objects.requireNonNull;

import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.ReferencePriorities;
import com.powsybl.iidm.network.extensions.ReferencePriority;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import com.powsybl.iidm.network.util.HvdcUtils;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Contract;
import windroom.grid.Element;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Impedance;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.Topology;
import windroom.io.network.NetworkDraft;
import windroom.text.Numbers;
import windroom.text.Words;

/** From PowSyBl's model, seen as buses and breakers, to ours: the buses and what stands at them. */
final class IidmConverter {
    private static final Pattern NUMBERED = Pattern.compile("(?:BUS-|B)(\\d+)");

    private final com.powsybl.iidm.network.Network source;
    private final NetworkDraft draft = new NetworkDraft();
    private final ForeignFormat format;
    /** Our id of each of PowSyBl's buses. */
    private final Map<String, String> ids = new HashMap<>();

    IidmConverter(com.powsybl.iidm.network.Network source, ForeignFormat format) {
        this.source = source;
        this.format = format;
    }

    /** The supplement may correct the draft before its slacks are chosen. */
    NetworkDraft convert(Consumer<NetworkDraft> supplement) {
        addBuses();
        source.getLoads()
                .forEach(load -> draft.addLoad(
                        load.getNameOrId(),
                        bus(load.getTerminal()),
                        known(load.getP0(), 0),
                        known(load.getQ0(), 0),
                        load.getTerminal().isConnected()));
        source.getShuntCompensators().forEach(shunt -> {
            double square = Math.pow(shunt.getTerminal().getVoltageLevel().getNominalV(), 2);
            draft.addShunt(
                    shunt.getNameOrId(),
                    bus(shunt.getTerminal()),
                    shunt.getG() * square,
                    shunt.getB() * square,
                    shunt.getTerminal().isConnected());
            if (shunt.isVoltageRegulatorOn()) {
                draft.remark("Switched shunts are held at their present value", shunt.getNameOrId());
            }
        });
        source.getGenerators().forEach(this::addGenerator);
        source.getBatteries()
                .forEach(battery -> addHeld(battery, battery.getTargetP(), battery.getTargetQ(), "Batteries"));
        source.getStaticVarCompensators()
                .forEach(compensator -> addHeld(
                        compensator, 0, -known(compensator.getTerminal().getQ(), 0), "Static var compensators"));
        source.getHvdcConverterStations()
                .forEach(station -> addHeld(
                        station,
                        -known(station.getTerminal().getP(), -HvdcUtils.getConverterStationTargetP(station)),
                        -known(station.getTerminal().getQ(), 0),
                        "DC converter stations"));
        if (format != ForeignFormat.MAT && format != ForeignFormat.IEEE_CDF) {
            draft.chooseBase();
        }
        new IidmBranches(source, draft, this::bus, format).add();
        source.getBusBreakerView().getSwitchStream().forEach(breaker -> {
            VoltageLevel.BusBreakerView view = breaker.getVoltageLevel().getBusBreakerView();
            String from = ids.get(view.getBus1(breaker.getId()).getId());
            String to = ids.get(view.getBus2(breaker.getId()).getId());
            if (from != null && to != null && !from.equals(to)) {
                draft.branches.add(Branch.of(
                                String.valueOf(draft.branches.size() + 1), Branch.Kind.SWITCH, from, to, Impedance.ZERO)
                        .withName(breaker.getNameOrId())
                        .withInService(!breaker.isOpen()));
            }
        });
        supplement.accept(draft);
        dropBareNodes();
        chooseSlacks();
        return draft;
    }

    /** A switchyard has many nodes that lie between open switches. */
    private void dropBareNodes() {
        Set<String> used = Stream.of(draft.branches, draft.generators, draft.loads, draft.shunts)
                .<Element>flatMap(List::stream)
                .flatMap(element -> element.buses().stream())
                .collect(Collectors.toSet());
        draft.buses.keySet().stream()
                .filter(bus -> !used.contains(bus))
                .forEach(bus -> draft.remark("Nodes with nothing connected are left out", bus));
        draft.buses.keySet().retainAll(used);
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
            double kv = level.getNominalV();
            boolean limited =
                    level.getLowVoltageLimit() > 0 && level.getHighVoltageLimit() > level.getLowVoltageLimit();
            if (!limited) {
                draft.remark("Buses without voltage limits get 0.9 to 1.1 pu", "");
            }
            draft.add(new Bus(
                    id,
                    numbered ? bus.getOptionalName().orElse("").strip() : "",
                    kv,
                    limited
                            ? new Range(
                                    Numbers.tidy(level.getLowVoltageLimit() / kv),
                                    Numbers.tidy(level.getHighVoltageLimit() / kv))
                            : new Range(0.9, 1.1),
                    bus.getV() > 0 ? bus.getV() / kv : 1,
                    known(bus.getAngle(), 0),
                    true));
            ids.put(bus.getId(), id);
        }
    }

    private String bus(Terminal terminal) {
        return requireNonNull(
                ids.get(terminal.getBusBreakerView().getConnectableBus().getId()));
    }

    private void addGenerator(com.powsybl.iidm.network.Generator unit) {
        Bus bus = draft.bus(bus(unit.getTerminal()));
        boolean regulates = unit.isVoltageRegulatorOn() && unit.getTargetV() > 0;
        boolean remote = regulates
                && !Objects.equals(
                        unit.getRegulatingTerminal().getBusView().getBus(),
                        unit.getTerminal().getBusView().getBus());
        if (remote) {
            draft.remark(
                    "Generators that regulate another bus hold their own at its stored voltage instead",
                    unit.getNameOrId());
        }
        double targetPu = regulates
                ? unit.getTargetV()
                        / unit.getRegulatingTerminal().getVoltageLevel().getNominalV()
                : 1;
        DoubleUnaryOperator limit =
                value -> Math.abs(value) > 1e8 ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
        draft.generators.add(new Generator(
                draft.nextGeneratorId(),
                unit.getNameOrId(),
                bus.id(),
                unit.getEnergySource() == EnergySource.WIND
                        ? Generator.Plant.WIND
                        : unit.getEnergySource() == EnergySource.SOLAR
                                ? Generator.Plant.SOLAR
                                : Generator.Plant.CONVENTIONAL,
                regulates ? Generator.Control.VOLTAGE : Generator.Control.FIXED,
                unit.getTargetP(),
                known(unit.getTargetQ(), 0),
                remote && bus.startVoltagePu() != 1 ? bus.startVoltagePu() : Numbers.tidy(targetPu),
                new Range(limit.applyAsDouble(unit.getMinP()), limit.applyAsDouble(unit.getMaxP())),
                new Range(
                        limit.applyAsDouble(unit.getReactiveLimits().getMinQ(unit.getTargetP())),
                        limit.applyAsDouble(unit.getReactiveLimits().getMaxQ(unit.getTargetP()))),
                null,
                null,
                unit.getTerminal().isConnected(),
                FaultSource.UNKNOWN,
                Contract.NONE,
                null));
    }

    private void addHeld(Injection<?> device, double pMw, double qMvar, String kinds) {
        draft.addLoad(
                device.getNameOrId(),
                bus(device.getTerminal()),
                -pMw,
                -qMvar,
                device.getTerminal().isConnected());
        draft.remark(kinds + " are held as loads at their stored power", device.getNameOrId());
    }

    /** Each island's slack is the generator that the file marks or, failing that, its largest. */
    private void chooseSlacks() {
        Set<String> marked = Stream.concat(
                        source.getVoltageLevelStream()
                                .map(level -> level.<SlackTerminal>getExtension(SlackTerminal.class))
                                .filter(Objects::nonNull)
                                .map(SlackTerminal::getTerminal)
                                .filter(Objects::nonNull),
                        ReferencePriorities.get(source).stream().limit(1).map(ReferencePriority::getTerminal))
                .map(this::bus)
                .collect(Collectors.toSet());
        var topology = new Topology(new Network(
                draft.baseMva, List.copyOf(draft.buses.values()), draft.branches, List.of(), List.of(), List.of()));
        Set<Integer> fed = new HashSet<>();
        Comparator<Generator> fitness = Comparator.<Generator, Boolean>comparing(unit -> marked.contains(unit.bus()))
                .thenComparing(unit -> unit.control() == Generator.Control.VOLTAGE)
                .thenComparingDouble(unit -> unit.pLimitsMw().max())
                .thenComparingDouble(Generator::pMw);
        Map<Integer, Long> sizes = IntStream.range(0, draft.buses.size())
                .boxed()
                .collect(Collectors.groupingBy(topology::island, Collectors.counting()));
        for (Generator unit : draft.generators.stream()
                .filter(Generator::inService)
                .sorted(fitness.reversed())
                .toList()) {
            int island = topology.island(topology.busRow(unit.bus()));
            if ((fed.isEmpty() || sizes.getOrDefault(island, 0L) > 1) && fed.add(island)) {
                draft.generators.set(
                        draft.generators.indexOf(unit),
                        unit.withVoltagePu(
                                        unit.control() == Generator.Control.FIXED
                                                ? draft.bus(unit.bus()).startVoltagePu()
                                                : unit.voltagePu())
                                .withControl(Generator.Control.SLACK));
                if (!marked.contains(unit.bus())) {
                    draft.remark(
                            "The file marks no slack, so the largest generator is taken",
                            unit.name() + " at bus " + unit.bus());
                }
            }
        }
    }
}
