package windroom.studies.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.text.Numbers;
import windroom.text.Words;

/** Maps one network under one set of rules: all its buses at once, or a few at a time. */
public final class CapacityMapper {
    /** A state of the network: a load level, and perhaps a branch out. */
    private record Case(OperatingPoint point, @Nullable Branch outage) {}

    private final MapStudy study;
    private final Network network;
    private final CompiledGrid intact;
    private final List<CaseSolver> intactCases;
    private final Set<String> outagesLeftOut = new LinkedHashSet<>();
    private final Set<String> onOneCircuit = new LinkedHashSet<>();

    public CapacityMapper(Network source, MapStudy study, Progress progress) {
        this.study = study;
        network = study.overrides().applyTo(source);
        intact = CompiledGrid.keepingRatings(network);
        for (String bus : study.buses()) {
            boolean slack = intact.topology.isSlack(intact.topology.busRow(bus));
            Require.that(
                    !slack || study.rules() instanceof MapRules.Optimal,
                    "bus " + bus,
                    "is the slack, which takes any injection with fixed dispatch; leave it out, or use optimal dispatch");
        }
        intactCases = progress.quiet().inParallel("", study.points(), (point, inner) -> solver(intact, point, inner));
    }

    /** The buses that the study asks for. */
    public List<String> buses() {
        return !study.buses().isEmpty()
                ? study.buses()
                : IntStream.range(0, network.buses().size())
                        .filter(row -> !intact.topology.isSlack(row)
                                && !network.buses().get(row).starPoint())
                        .mapToObj(row -> network.buses().get(row).id())
                        .toList();
    }

    private CaseSolver solver(CompiledGrid grid, OperatingPoint point, Progress progress) {
        double mostExportMw = Objects.requireNonNullElse(study.mostExportMw(), Double.POSITIVE_INFINITY);
        return study.rules() instanceof MapRules.Fixed fixed
                ? new FixedCase(grid, point.loadScale(), study::machineAt, fixed, mostExportMw)
                : new OptimalCase(
                        grid,
                        point.loadScale(),
                        study::machineAt,
                        (MapRules.Optimal) study.rules(),
                        mostExportMw,
                        progress);
    }

    public List<BusCapacity> map(List<String> buses, Progress progress) {
        List<BusCapacity> least = new ArrayList<>(
                progress.part(0, study.singleOutages() ? 0.05 : 1).inParallel("Mapping buses", buses, this::mapIntact));
        if (study.singleOutages()) {
            addOutages(buses, least, progress.part(0.05, 1));
        }
        return least;
    }

    private BusCapacity mapIntact(String bus, Progress progress) {
        if (intact.node(bus) < 0) {
            return capacity(
                    bus,
                    Room.unsolved("it is de-energised"),
                    new Case(study.points().get(0), null));
        }
        return IntStream.range(0, intactCases.size())
                .mapToObj(point -> capacity(
                        bus,
                        intactCases.get(point).roomAt(intact.topology.bus(bus), progress),
                        new Case(study.points().get(point), null)))
                .reduce(CapacityMapper::lesser)
                .orElseThrow();
    }

    private void addOutages(List<String> buses, List<BusCapacity> least, Progress progress) {
        List<Case> cases = IntStream.range(0, network.branches().size())
                .filter(intact.topology::isLive)
                .boxed()
                .flatMap(row -> study.points().stream()
                        .map(point -> new Case(point, network.branches().get(row))))
                .toList();
        // In batches, so that a large network's answers for all outages are never held at once.
        int batch = 64;
        for (int first = 0; first < cases.size(); first += batch) {
            List<Case> some = cases.subList(first, Math.min(cases.size(), first + batch));
            progress.report((double) first / cases.size(), "Outages, " + first + " of " + cases.size());
            List<Optional<Map<String, BusCapacity>>> answers =
                    progress.quiet().inParallel("", some, (outage, inner) -> mapOutage(buses, outage, inner));
            for (int index = 0; index < some.size(); index++) {
                Branch outage = requireNonNull(some.get(index).outage());
                answers.get(index)
                        .ifPresentOrElse(
                                byBus -> least.replaceAll(known -> merge(known, byBus)),
                                () -> outagesLeftOut.add(outage.label()));
            }
        }
    }

    private BusCapacity merge(BusCapacity known, Map<String, BusCapacity> underOutage) {
        BusCapacity other = underOutage.get(known.bus());
        if (other == null && intact.node(known.bus()) >= 0) {
            onOneCircuit.add(known.bus());
        }
        return other == null ? known : lesser(known, other);
    }

    /** Empty if the outage has no solution without wind. Buses that it cuts off are left out. */
    private Optional<Map<String, BusCapacity>> mapOutage(List<String> buses, Case outage, Progress progress) {
        var grid = CompiledGrid.keepingRatings(network.withBranchOut(requireNonNull(outage.outage())));
        CaseSolver solver = solver(grid, outage.point(), progress);
        if (solver.trouble().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(buses.stream()
                .filter(bus -> grid.node(bus) >= 0)
                .collect(Collectors.toMap(
                        bus -> bus, bus -> capacity(bus, solver.roomAt(grid.topology.bus(bus), progress), outage))));
    }

    /** An unsolved case might be the least, so it wins. The first of two equals wins too. */
    private static BusCapacity lesser(BusCapacity one, BusCapacity other) {
        Double oneMw = one.capacityMw();
        Double otherMw = other.capacityMw();
        return oneMw != null && (otherMw == null || otherMw < oneMw * (1 - 1e-5)) ? other : one;
    }

    private BusCapacity capacity(String bus, Room room, Case state) {
        Branch outage = state.outage();
        String level = study.points().size() > 1 ? "in " + state.point().name() : "";
        return new BusCapacity(
                bus,
                Double.isNaN(room.pu()) ? null : room.pu() * network.baseMva(),
                room.limit(),
                outage == null
                        ? state.point().name()
                        : (level.isEmpty() ? "" : state.point().name() + ", ") + "outage " + outage.id(),
                outage == null ? level : (level + " with " + outage.label() + " out").strip(),
                room.unratedCarrier());
    }

    /** What holds for the whole map, as far as it has been drawn. */
    public List<String> warnings(List<BusCapacity> capacities) {
        List<String> warnings = new ArrayList<>();
        intact.topology.deEnergisedWarning().ifPresent(warnings::add);
        for (int point = 0; point < intactCases.size(); point++) {
            String level =
                    intactCases.size() > 1 ? "in " + study.points().get(point).name() + ", " : "";
            intactCases
                    .get(point)
                    .trouble()
                    .ifPresent(trouble -> warnings.add(Words.capitalised(level + trouble) + "."));
        }
        List<Limit> broken = intactCases.stream()
                .flatMap(solver -> solver.brokenWithoutWind().stream())
                .distinct()
                .toList();
        if (!broken.isEmpty() && study.rules() instanceof MapRules.Fixed fixed) {
            warnings.add("Broken without wind: " + Limit.list(broken) + ". Wind may make each worse by "
                    + Numbers.plain(fixed.allowancePercent()) + " % of its rating or voltage band.");
        }
        if (!outagesLeftOut.isEmpty()) {
            warnings.add("Outages left out, since they have no solution even without wind: "
                    + Words.list(List.copyOf(outagesLeftOut)) + ".");
        }
        if (!onOneCircuit.isEmpty()) {
            warnings.add("Hanging on one circuit, whose outage cuts off the farm and is not counted: "
                    + (onOneCircuit.size() == 1 ? "bus " : "buses ") + Words.list(List.copyOf(onOneCircuit)) + ".");
        }
        addDoubts(capacities, warnings);
        return warnings;
    }

    private static void addDoubts(List<BusCapacity> capacities, List<String> warnings) {
        List<String> unsolved = capacities.stream()
                .filter(bus -> bus.capacityMw() == null)
                .map(BusCapacity::bus)
                .toList();
        if (!unsolved.isEmpty() && unsolved.size() < capacities.size()) {
            warnings.add("Unsolved, which does not mean 0 MW: " + (unsolved.size() == 1 ? "bus " : "buses ")
                    + Words.list(unsolved) + ".");
        }
        List<Branch> carriers = capacities.stream()
                .map(BusCapacity::unratedCarrier)
                .filter(Objects::nonNull)
                .toList();
        if (!carriers.isEmpty()) {
            warnings.add("At " + Words.count(carriers.size(), "bus", "buses")
                    + " the wind leaves over branches that have no rating ("
                    + Words.list(carriers.stream().map(Branch::label).distinct().toList())
                    + "), so the real capacity may be far lower. Give the branches a rating.");
        }
    }
}
