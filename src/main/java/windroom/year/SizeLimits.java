package windroom.year;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.WindMachine;
import windroom.operation.Headroom;
import windroom.operation.StudiedPlant;
import windroom.operation.firm.BusCapacity;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.firm.FarmInfeed;
import windroom.operation.firm.FaultCriteria;
import windroom.operation.firm.MapSettings;
import windroom.operation.firm.Situations;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.text.Notice;
import windroom.text.Words;

/** What the fault levels allow to be installed. Curtailment does not help them, so they cap the size of a site. */
public final class SizeLimits {
    /** Above any plant. */
    private static final double UNLIMITED_MW = 1e5;

    /** Plants that add up to less than this share of their own limits need no fault calculation together. */
    private static final double CLEARLY_WITHIN = 0.7;

    private final Network network;
    private final Rules rules;
    private final Map<WindMachine, CapacityMapper> mappers = new ConcurrentHashMap<>();
    private final Map<List<Object>, Optional<BusCapacity>> alone = new ConcurrentHashMap<>();
    private final Map<List<StudiedPlant>, Boolean> together = new ConcurrentHashMap<>();

    public SizeLimits(Network network, Rules rules) {
        this.network = network;
        this.rules = rules;
    }

    private boolean applies() {
        return FaultCriteria.hasSwitchgear(network)
                || rules.has(Rule.SWITCHGEAR)
                || rules.has(Rule.SHORT_CIRCUIT_RATIO);
    }

    private CapacityMapper mapper(WindMachine machine) {
        return mappers.computeIfAbsent(
                machine,
                any -> new CapacityMapper(network, rules, MapSettings.USUAL.withMachine(machine), Progress.silent(1)));
    }

    /** Finds the limits of many buses at once, which shares the outages among them. */
    public void prepare(List<String> buses, WindMachine machine, Progress progress) {
        List<String> fresh = Lists.filter(buses, bus -> applies() && !alone.containsKey(List.of(bus, machine)));
        if (!fresh.isEmpty()) {
            Situations situations = mapper(machine).situations;
            mapper(machine)
                    .withinFaultLimits(
                            Lists.map(
                                    fresh,
                                    bus -> situations.capacity(
                                            bus,
                                            Headroom.of(UNLIMITED_MW / network.baseMva(), Limit.COLLAPSE),
                                            situations.intact.get(0))),
                            progress)
                    .forEach(found -> alone.put(
                            List.of(found.bus(), machine),
                            Optional.of(found).filter(cap -> !cap.limit().equals(Limit.COLLAPSE))));
        }
    }

    /** For a site on its own; empty where nothing limits it. */
    public Optional<BusCapacity> at(String bus, WindMachine machine) {
        prepare(List.of(bus), machine, Progress.silent(1));
        return alone.getOrDefault(List.of(bus, machine), Optional.empty());
    }

    public double mostMw(String bus, WindMachine machine) {
        return at(bus, machine).map(BusCapacity::mw).orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether each fits alone, and the switchgear holds with all of them. One of no size is not built. */
    public boolean allow(List<StudiedPlant> planned) {
        List<StudiedPlant> plants = Lists.filter(planned, plant -> plant.ratingMw() > 0);
        return !applies()
                || Lists.sum(plants, plant -> plant.ratingMw() / mostMw(plant.bus(), plant.machine())) < CLEARLY_WITHIN
                || together.computeIfAbsent(plants, this::fitInTurn);
    }

    private boolean fitInTurn(List<StudiedPlant> plants) {
        return IntStream.range(0, plants.size())
                .allMatch(last -> fits(plants.get(last))
                        && (last == 0 || beside(plants.subList(0, last)).fits(plants.get(last))));
    }

    private boolean fits(StudiedPlant plant) {
        return plant.ratingMw() <= mostMw(plant.bus(), plant.machine()) + 1e-9;
    }

    private SizeLimits beside(List<StudiedPlant> built) {
        return new SizeLimits(
                feeding(
                        network,
                        built.stream()
                                .collect(Collectors.toMap(
                                        StudiedPlant::bus,
                                        plant -> FarmInfeed.USUAL.source(plant.machine(), plant.ratingMw())))),
                rules.with(Rule.OUTAGES, false).off(Rule.SHORT_CIRCUIT_RATIO));
    }

    /** With farms that deliver nothing, but feed a fault. */
    public static Network feeding(Network network, Map<String, FaultSource> farmByBus) {
        Stream<Generator> farms = farmByBus.entrySet().stream()
                .filter(farm -> farm.getValue().ratedMva() > 0)
                .map(farm -> Generator.of(
                                Words.unused(
                                        "farm at " + farm.getKey(),
                                        network.generators().stream().map(Generator::id)),
                                farm.getKey(),
                                Generator.Control.FIXED,
                                0,
                                0,
                                1)
                        .withFault(farm.getValue()));
        return network.withGenerators(Lists.joined(network.generators().stream(), farms));
    }

    /** Of the rules that lack their data. */
    public List<Notice> warnings() {
        return applies() ? mapper(WindMachine.Dfig.UNITY).warningsOfLimits(List.of()) : List.of();
    }
}
