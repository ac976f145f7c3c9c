package windroom.studies.map;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.FaultSource;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.solver.fault.Extreme;
import windroom.text.Words;

/** Lowers a map's capacities to what the switchgear and the short-circuit ratio allow. */
final class FaultLimits {
    private final Cases cases;
    private final MapStudy study;
    private final CaseFaults faults;

    /** A limit that was asked for and cannot be checked is refused, since a map without it would read as a pass. */
    FaultLimits(Cases cases, MapStudy study) {
        this.cases = cases;
        this.study = study;
        faults = new CaseFaults(cases);
        List<String> missing = Stream.of(
                        study.faults().switchgear() ? faults.missing(Extreme.GREATEST) : List.<String>of(),
                        study.faults().switchgear()
                                        && cases.grid.topology.network().buses().stream()
                                                .noneMatch(Bus::hasRatedSwitchgear)
                                ? List.of("the switchgear rating of at least one bus")
                                : List.<String>of(),
                        study.faults().leastRatio() != null ? faults.missing(Extreme.LEAST) : List.<String>of())
                .flatMap(List::stream)
                .distinct()
                .toList();
        Require.that(
                missing.isEmpty(), "", "fault levels cannot limit the map until you supply " + Words.list(missing));
    }

    List<BusCapacity> lower(List<BusCapacity> capacities, Progress progress) {
        List<Bus> buses = capacities.stream()
                .map(capacity -> cases.grid.topology.bus(capacity.bus()))
                .toList();
        Double ratio = study.faults().leastRatio();
        List<CaseFaults.Level> least = ratio == null ? List.of() : faults.least(buses, progress);
        return progress.inParallel(
                "Fault levels", IntStream.range(0, buses.size()).boxed().toList(), (index, inner) -> {
                    BusCapacity found = capacities.get(index);
                    if (ratio != null
                            && found.capacityMw() != null
                            && least.get(index).mva() / ratio < found.capacityMw()) {
                        found = capacity(
                                found.bus(),
                                least.get(index).mva() / ratio,
                                Limit.shortCircuitRatio(buses.get(index), ratio),
                                least.get(index).state());
                    }
                    return study.faults().switchgear() && found.capacityMw() != null
                            ? withinSwitchgear(found, buses.get(index))
                            : found;
                });
    }

    private BusCapacity withinSwitchgear(BusCapacity bound, Bus bus) {
        CaseFaults.WithFarm levels = faults.withFarmAt(bus);
        DoubleFunction<FaultSource> farm = mw -> study.faults().source(study.machineAt(bus.id()), mw);
        double allowancePercent =
                (study.rules() instanceof MapRules.Fixed fixed ? fixed : MapRules.Fixed.USUAL).allowancePercent();
        BusCapacity found = bound;
        for (Bus faulted : cases.grid.topology.network().buses()) {
            found = levels.reachedAtMw(faulted, farm, allowancePercent, requireNonNull(found.capacityMw()))
                    .map(mw -> capacity(
                            bus.id(),
                            mw,
                            Limit.switchgear(faulted),
                            levels.greatest(faulted, farm.apply(mw)).state()))
                    .orElse(found);
        }
        return found;
    }

    private BusCapacity capacity(String bus, double mw, Limit limit, Cases.Case state) {
        return cases.capacity(bus, Room.of(mw / cases.grid.baseMva, limit), state);
    }

    Optional<String> warning() {
        List<String> unrated = cases.grid.topology.network().buses().stream()
                .filter(bus -> !bus.hasRatedSwitchgear() && !bus.starPoint())
                .map(Bus::id)
                .toList();
        return study.faults().switchgear() && !unrated.isEmpty()
                ? Optional.of("Switchgear is not checked where it has no rating: bus " + Words.list(unrated) + ".")
                : Optional.empty();
    }
}
