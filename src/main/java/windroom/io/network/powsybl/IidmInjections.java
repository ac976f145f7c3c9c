package windroom.io.network.powsybl;

import static windroom.io.network.powsybl.IidmConverter.known;

import com.powsybl.iidm.network.HvdcConverterStation;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.ReactiveCapabilityCurve;
import com.powsybl.iidm.network.ReactiveLimits;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.StaticVarCompensator;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.VscConverterStation;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import com.powsybl.iidm.network.util.HvdcUtils;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.equipment.Capability;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.RemoteControl;
import windroom.grid.equipment.ShuntSteps;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.Plants;
import windroom.io.network.Regulation;
import windroom.io.network.Slacks;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;

/** What stands at the buses. Each goes by its mRID or, in a UCTE file, by its node. */
final class IidmInjections {
    private static final String GRID = "ExternalNetworkInjection";

    private final IidmConverter from;
    private final NetworkDraft draft;
    private final CimModel model;

    /** By generator id: its claim to be the slack, where 1 is the strongest. */
    private final Map<String, Integer> priorities = new HashMap<>();

    private final Map<String, List<SourceRow>> machinesByUnit;

    IidmInjections(IidmConverter from) {
        this.from = from;
        draft = from.draft;
        model = from.model;
        machinesByUnit = model.by("GeneratingUnit", "SynchronousMachine", "AsynchronousMachine");
    }

    void add() {
        from.source.getLoads().forEach(this::addLoad);
        from.source.getShuntCompensators().forEach(this::addShunt);
        from.source.getGenerators().forEach(this::addGenerator);
        from.source.getBatteries().forEach(battery -> {
            draft.loads.add(draft.load(
                    draft.loadIds.of(id(battery)),
                    battery.getNameOrId(),
                    from.bus(battery.getTerminal()).id(),
                    -battery.getTargetP(),
                    -battery.getTargetQ(),
                    from.isLive(battery.getTerminal())));
            draft.remarks.simplified(
                    "Storage is held as a load at its present power", battery.getNameOrId(), battery.getTargetP());
        });
        from.source.getStaticVarCompensators().forEach(this::addCompensator);
        from.source.getHvdcConverterStations().forEach(this::addConverter);
        Map<String, List<SourceRow>> terminals = model.by("ConductingEquipment", "Terminal");
        Map<String, List<SourceRow>> units =
                model.by("PowerElectronicsConnection", "PhotoVoltaicUnit", "PowerElectronicsWindUnit", "BatteryUnit");
        Stream.of(GRID, "SynchronousMachine", "PowerElectronicsConnection")
                .flatMap(kind -> model.all(kind).stream())
                .filter(object -> !from.wasConverted(object))
                .forEach(object -> object.readWith(row -> {
                    Optional<SourceRow> terminal = terminals.getOrDefault(object.id, List.of()).stream()
                            .findFirst();
                    terminal.flatMap(from::bus)
                            .ifPresentOrElse(
                                    bus -> addUnconverted(
                                            object,
                                            bus,
                                            terminal.orElseThrow().flag("connected", true),
                                            units.getOrDefault(object.id, List.of())),
                                    () -> from.remarkLost(object));
                }));
    }

    private String id(Injection<?> device) {
        return model.object(device.getId()).id.isEmpty() && device.getId().matches(".*_(load|generator)")
                ? from.bus(device.getTerminal()).id()
                : device.getId();
    }

    /** By its generating unit, where that says more than that it is one. */
    private Generator ofKind(SourceRow machine, Generator unit) {
        return Plants.ofKind(draft, unit, model.pointed(machine, "GeneratingUnit").table.name);
    }

    /** Its share of its generating unit's rating, or else its own rated power; 0 where neither is stated. */
    private double ratedMw(SourceRow machine) {
        SourceRow plant = model.pointed(machine, "GeneratingUnit");
        double plantMw = Stream.of("maxOperatingP", "ratedNetMaxP", "ratedGrossMaxP", "nominalP")
                .mapToDouble(name -> NotGiven.orZero(plant.positive(name, 0)))
                .filter(mw -> mw > 0)
                .findFirst()
                .orElse(0);
        return plantMw > 0
                ? plantMw * share(machine)
                : machine.positive("ratedS", 0) * Math.min(1, machine.positive("ratedPowerFactor", 1));
    }

    /** Of its generating unit, by the rated powers of the machines in it. */
    private double share(SourceRow machine) {
        List<SourceRow> all = machine.has("GeneratingUnit")
                ? machinesByUnit.getOrDefault(machine.text("GeneratingUnit"), List.of(machine))
                : List.of(machine);
        return machine.positive("ratedS", 1)
                / all.stream().mapToDouble(other -> other.positive("ratedS", 1)).sum();
    }

    /** For a plant that PowSyBl gives no limits. It stays at or above its stored output, unless the weather drives it. */
    private Generator sized(Generator unit, double ratedMw) {
        return !unit.isPowerPlant() || unit.pMw() < 0
                ? unit
                : Plants.sized(
                        draft,
                        unit.withPLimitsMw(new Range(
                                unit.followsWeather() ? 0 : unit.pMw(),
                                ratedMw > unit.pMw() ? Double.POSITIVE_INFINITY : unit.pMw())),
                        ratedMw);
    }

    private Generator injection(Injection<?> device, Generator.Plant plant, double pMw, double qMvar) {
        return draft.injection(
                draft.generatorIds.of(id(device)),
                device.getNameOrId(),
                from.bus(device.getTerminal()).id(),
                plant,
                pMw,
                qMvar,
                from.isLive(device.getTerminal()));
    }

    private void addLoad(com.powsybl.iidm.network.Load load) {
        SourceRow object = model.object(load.getId());
        Bus bus = from.bus(load.getTerminal());
        double pMw = object.number("p", known(load.getP0(), 0));
        double qMvar = object.number("q", known(load.getQ0(), 0));
        FaultSource fault = CimData.fault(object, bus.nominalKv());
        if (pMw <= 0
                && (CimModel.is(object, "EnergySource")
                        || (CimModel.is(object, "AsynchronousMachine")
                                && (pMw < 0
                                        || object.text("asynchronousMachineType")
                                                .equals("generator"))))) {
            Generator unit = ofKind(
                    object,
                    injection(load, Generator.Plant.CONVENTIONAL, 0 - pMw, 0 - qMvar)
                            .withFault(fault));
            Generator scheduled = Plants.ofKind(
                    draft, unit, model.pointed(object, "EnergySchedulingType").peek("name"));
            // Of its own name only words for the weather count, since a name may be that of a place.
            draft.generators.add(sized(
                    object.peek("name").matches("(?i).*(wind|solar|photovolt).*") && !scheduled.followsWeather()
                            ? Plants.ofKind(draft, scheduled, object.peek("name"))
                            : scheduled,
                    ratedMw(object)));
        } else {
            draft.loads.add(draft.load(
                            draft.loadIds.of(id(load)),
                            load.getNameOrId(),
                            bus.id(),
                            pMw,
                            qMvar,
                            from.isLive(load.getTerminal()))
                    .withFault(fault)
                    .withDependence(CimData.dependence(model.pointed(object, "LoadResponse"))));
        }
    }

    private void addShunt(ShuntCompensator shunt) {
        Bus bus = from.bus(shunt.getTerminal());
        double square = bus.nominalKv() * bus.nominalKv();
        ShuntSteps steps = null;
        if (shunt.isVoltageRegulatorOn()) {
            Bus held = from.bus(shunt.getRegulatingTerminal());
            double halfKv = (shunt.getTargetDeadband() > 0 ? shunt.getTargetDeadband() : held.nominalKv() / 50) / 2;
            steps = Regulation.steps(
                    draft,
                    bus.id(),
                    IntStream.rangeClosed(0, Math.min(1001, shunt.getMaximumSectionCount()))
                            .mapToObj(count -> shunt.getB(count) * square)
                            .toList(),
                    held.id(),
                    new Range(
                            (shunt.getTargetV() - halfKv) / held.nominalKv(),
                            (shunt.getTargetV() + halfKv) / held.nominalKv()));
        }
        draft.addShunt(
                shunt.getNameOrId(),
                bus.id(),
                shunt.getG() * square,
                shunt.getB() * square,
                from.isLive(shunt.getTerminal()),
                steps);
    }

    private static double limit(double value) {
        return NotGiven.is(value) ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
    }

    private static Generator limited(Generator unit, ReactiveLimits limits) {
        if (limits instanceof ReactiveCapabilityCurve points) {
            var curve = new Capability(points.getPoints().stream()
                    .map(point -> new Capability.Point(
                            point.getP(), Math.min(point.getMinQ(), point.getMaxQ()), point.getMaxQ()))
                    .toList());
            return unit.withQLimitsMvar(curve.envelopeMvar()).withCapability(curve);
        }
        return unit.withQLimitsMvar(new Range(limit(limits.getMinQ(0)), limit(limits.getMaxQ(0))));
    }

    private Generator holding(Generator unit, Terminal own, Terminal held, double targetKv, double sharePercent) {
        boolean remote = held.getBusView().getBus() != null
                && own.getBusView().getBus() != null
                && !held.getBusView().getBus().equals(own.getBusView().getBus());
        return NetworkDraft.holding(
                        unit, Numbers.tidy(targetKv / held.getVoltageLevel().getNominalV()), unit.qLimitsMvar())
                .withRemote(remote ? new RemoteControl(from.bus(held).id(), sharePercent) : RemoteControl.NONE);
    }

    /** Set points are the file's own, since PowSyBl falls back on defaults where an optional attribute is missing. */
    private void addGenerator(com.powsybl.iidm.network.Generator source) {
        SourceRow object = model.object(source.getId());
        Bus bus = from.bus(source.getTerminal());
        Generator plain = limited(
                        Generator.of(
                                draft.generatorIds.of(id(source)),
                                bus.id(),
                                Generator.Control.FIXED,
                                0 - object.number("p", -source.getTargetP()),
                                0 - object.number("q", -known(source.getTargetQ(), 0)),
                                1),
                        source.getReactiveLimits())
                .with(own -> own.name(source.getNameOrId())
                        .pLimitsMw(new Range(
                                limit(source.getMinP()) * share(object), limit(source.getMaxP()) * share(object)))
                        .inService(from.isLive(source.getTerminal())));
        // Writers that have no limits of P may give 0 for both. For a condenser that is true.
        boolean unstated = source.getMinP() == 0 && source.getMaxP() == 0 && plain.pMw() > 0;
        Generator unit = CimModel.is(object, GRID)
                ? plain.withPlant(Generator.Plant.EXTERNAL_GRID)
                : CimModel.is(object, "EquivalentInjection")
                        ? plain
                        : Plants.sized(
                                draft,
                                Plants.ofKind(
                                        draft,
                                        unstated ? plain.withPLimitsMw(Range.UNLIMITED) : plain,
                                        source.getEnergySource().name()),
                                ratedMw(object));
        add(
                object,
                source.isVoltageRegulatorOn() && source.getTargetV() > 0
                        ? holding(
                                unit,
                                source.getTerminal(),
                                source.getRegulatingTerminal(),
                                model.pointed(object, "RegulatingControl").positive("targetValue", source.getTargetV()),
                                object.positive("qPercent", 0))
                        : object.flag("controlEnabled", false) ? controlledAsStated(object, unit) : unit);
    }

    private void add(SourceRow object, Generator unit) {
        if (object.code("referencePriority", 0) > 0 && unit.inService()) {
            priorities.put(unit.id(), object.code("referencePriority", 0));
        }
        // Limits that are all zero are how writers say that a grid has none.
        Generator whole = !CimModel.is(object, GRID)
                ? unit
                : unit.with(grid -> grid.pLimitsMw(unit.pLimitsMw().isOpen() ? unit.pLimitsMw() : Range.UNLIMITED)
                        .qLimitsMvar(unit.qLimitsMvar().isOpen() ? unit.qLimitsMvar() : Range.UNLIMITED));
        draft.generators.add(
                whole.fault().equals(FaultSource.UNKNOWN)
                        ? whole.withFault(
                                CimData.fault(object, draft.bus(unit.bus()).nominalKv()))
                        : whole);
    }

    /** PowSyBl passes over a grid or machine that lacks an attribute, and the converters of CGMES 3. */
    private void addUnconverted(SourceRow object, Bus bus, boolean connected, List<SourceRow> units) {
        Generator plain = draft.injection(
                draft.generatorIds.of(object.id),
                object.shortLabel(),
                bus.id(),
                Generator.Plant.CONVENTIONAL,
                0 - object.number("p", 0),
                0 - object.number("q", 0),
                connected && from.isInService(object));
        double unitsMw = units.stream()
                .mapToDouble(part -> NotGiven.orZero(part.positive("maxP", 0)))
                .sum();
        Generator unit = CimModel.is(object, GRID)
                ? plain.withPlant(Generator.Plant.EXTERNAL_GRID)
                : sized(
                        Plants.ofKind(
                                draft,
                                ofKind(object, plain),
                                units.stream().map(part -> part.table.name).collect(Collectors.joining(" "))),
                        unitsMw > 0 ? unitsMw : ratedMw(object));
        if (CimModel.is(object, "PowerElectronicsConnection") && object.positive("ratedS", 0) > 0) {
            unit = unit.withFault(draft.usualConverter(object.label(), object.number("ratedS"), unit.pMw()));
        }
        Generator controlled = object.flag("controlEnabled", true) ? controlledAsStated(object, unit) : unit;
        add(
                object,
                controlled.equals(unit)
                        ? unit
                        : controlled.withQLimitsMvar(new Range(
                                object.number("minQ", Double.NEGATIVE_INFINITY),
                                object.number("maxQ", Double.POSITIVE_INFINITY))));
    }

    /** PowSyBl switches off a control that lacks an optional attribute. */
    private Generator controlledAsStated(SourceRow object, Generator unit) {
        SourceRow control = model.pointed(object, "RegulatingControl");
        if (!control.flag("enabled", true)
                || !control.text("mode").equals("voltage")
                || !(control.number("targetValue", 0) > 0)) {
            return unit;
        }
        Bus held = from.bus(model.pointed(control, "Terminal")).orElse(draft.bus(unit.bus()));
        return NetworkDraft.holding(
                        unit, Numbers.tidy(control.number("targetValue") / held.nominalKv()), unit.qLimitsMvar())
                .withRemote(new RemoteControl(held.id().equals(unit.bus()) ? "" : held.id(), 0));
    }

    private void addCompensator(StaticVarCompensator device) {
        Generator unit = injection(
                device,
                Generator.Plant.COMPENSATOR,
                0,
                0 - known(device.getTerminal().getQ(), known(device.getReactivePowerSetpoint(), 0)));
        double square = Math.pow(draft.bus(unit.bus()).nominalKv(), 2);
        boolean holds = device.isRegulating()
                && device.getRegulationMode() == StaticVarCompensator.RegulationMode.VOLTAGE
                && device.getVoltageSetpoint() > 0;
        draft.generators.add(
                holds
                        ? holding(
                                unit.withQLimitsMvar(
                                        new Range(limit(device.getBmin() * square), limit(device.getBmax() * square))),
                                device.getTerminal(),
                                device.getRegulatingTerminal(),
                                device.getVoltageSetpoint(),
                                0)
                        : unit);
    }

    private void addConverter(HvdcConverterStation<?> station) {
        Generator unit = injection(
                station,
                Generator.Plant.DC_LINK,
                0
                        - known(
                                station.getTerminal().getP(),
                                station.getHvdcLine() == null ? 0 : -HvdcUtils.getConverterStationTargetP(station)),
                0
                        - known(
                                station.getTerminal().getQ(),
                                model.object(station.getId()).number("q", 0)));
        draft.generators.add(
                station instanceof VscConverterStation vsc && vsc.isVoltageRegulatorOn() && vsc.getVoltageSetpoint() > 0
                        ? holding(
                                limited(unit, vsc.getReactiveLimits()),
                                vsc.getTerminal(),
                                vsc.getRegulatingTerminal(),
                                vsc.getVoltageSetpoint(),
                                0)
                        : unit);
        draft.remarkDcLine(station.getNameOrId(), Math.max(0, unit.pMw()));
    }

    /** Every external grid of the first priority is a slack. Otherwise the priority decides, and then the angle reference. */
    void chooseSlacks() {
        int first = priorities.values().stream().min(Integer::compare).orElse(-1);
        Set<String> references = from.source
                .getVoltageLevelStream()
                .map(level -> level.<SlackTerminal>getExtension(SlackTerminal.class))
                .filter(Objects::nonNull)
                .map(SlackTerminal::getTerminal)
                .filter(Objects::nonNull)
                .flatMap(terminal -> from.busId(terminal).stream())
                .collect(Collectors.toCollection(HashSet::new));
        model.all("TopologicalIsland")
                .forEach(island ->
                        from.busOfNode(island.text("AngleRefTopologicalNode")).ifPresent(references::add));
        Predicate<Generator> foremost = unit -> priorities.getOrDefault(unit.id(), 0) == first;
        draft.generators.replaceAll(unit -> foremost.test(unit) && unit.plant() == Generator.Plant.EXTERNAL_GRID
                ? Slacks.promoted(draft, unit)
                : unit);
        Slacks.complete(draft, unit -> first > 0 ? foremost.test(unit) : references.contains(unit.bus()));
    }
}
