package windroom.studies.map;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.FaultSource;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.fault.Extreme;
import windroom.solver.fault.FaultLevels;

/** Fault levels over all of a map's cases: the greatest with the network intact, and the least under its outages too. */
public final class CaseFaults {
    /** A fault level and the case that gives it. It is NaN at a bus that is never energised. */
    public record Level(double mva, Cases.Case state) {}

    private final Cases cases;
    private final List<Cases.Case> switchings;
    private final Map<Map.Entry<Cases.Case, Extreme>, FaultLevels> intactLevels = new ConcurrentHashMap<>();

    public CaseFaults(Cases cases) {
        this.cases = cases;
        Set<List<List<String>>> known = new HashSet<>();
        switchings = cases.intact.stream()
                .filter(state -> known.add(
                        List.of(cases.named(state).opened(), cases.named(state).closed())))
                .toList();
    }

    /** Intact states are kept, since the live map asks for a few buses at a time. Outages are too many to keep. */
    private FaultLevels levels(Cases.Case state, Extreme extreme) {
        Supplier<FaultLevels> solved = () -> new FaultLevels(cases.network(state), extreme);
        return state.outage() < 0
                ? intactLevels.computeIfAbsent(Map.entry(state, extreme), unused -> solved.get())
                : solved.get();
    }

    public List<String> missing(Extreme extreme) {
        return switchings.stream()
                .flatMap(state -> FaultLevels.missing(cases.network(state), extreme).stream())
                .distinct()
                .toList();
    }

    /** For each of the buses. An outage that cuts one off does not count for it. */
    public List<Level> least(List<Bus> buses, Progress progress) {
        Level[] least = buses.stream()
                .map(bus -> new Level(Double.NaN, switchings.get(0)))
                .toArray(Level[]::new);
        List<Cases.Case> states = Stream.concat(
                        switchings.stream(),
                        cases.outages.stream().filter(state -> switchings.contains(new Cases.Case(state.point(), -1))))
                .toList();
        for (Cases.Case state : states) {
            FaultLevels levels = levels(state, Extreme.LEAST);
            List<Double> found = progress.quiet().inParallel("", buses, (bus, inner) -> levels.mva(bus));
            Arrays.setAll(
                    least,
                    bus -> Double.isNaN(least[bus].mva) || found.get(bus) < least[bus].mva * (1 - 1e-9)
                            ? new Level(found.get(bus), state)
                            : least[bus]);
        }
        return List.of(least);
    }

    public WithFarm withFarmAt(Bus bus) {
        return new WithFarm(bus);
    }

    public double greatestMva(Bus bus) {
        return withFarmAt(bus).greatest(bus, FaultSource.UNKNOWN).mva;
    }

    /** The greatest levels with a farm at one bus. For one thread. */
    public final class WithFarm {
        private final List<FaultLevels.WithFarm> bySwitching;

        private WithFarm(Bus bus) {
            bySwitching = switchings.stream()
                    .map(state -> levels(state, Extreme.GREATEST).withFarmAt(bus))
                    .toList();
        }

        public Level greatest(Bus faulted, FaultSource farm) {
            return IntStream.range(0, switchings.size())
                    .mapToObj(index -> new Level(bySwitching.get(index).mva(faulted, farm), switchings.get(index)))
                    .reduce((one, other) -> Double.isNaN(one.mva) || other.mva > one.mva ? other : one)
                    .orElseThrow();
        }

        /** What a bus's switchgear may see. One that is over its rating already may get worse by the allowance. */
        public double allowedMva(Bus faulted, double allowancePercent) {
            double ratedMva = Math.sqrt(3) * faulted.nominalKv() * faulted.switchgearKa();
            double beforeMva = greatest(faulted, FaultSource.UNKNOWN).mva;
            return beforeMva > ratedMva ? beforeMva + allowancePercent / 100 * ratedMva : ratedMva;
        }

        /** The farm's size at which a bus's switchgear is reached, if that is below the bound. */
        public Optional<Double> reachedAtMw(
                Bus faulted, DoubleFunction<FaultSource> farmOfMw, double allowancePercent, double boundMw) {
            if (!faulted.hasRatedSwitchgear()) {
                return Optional.empty();
            }
            double allowedMva = allowedMva(faulted, allowancePercent);
            DoublePredicate holds = mw -> !(greatest(faulted, farmOfMw.apply(mw)).mva > allowedMva);
            return holds.test(boundMw)
                    ? Optional.empty()
                    : Optional.of(boundMw * Bisection.greatestShare(share -> holds.test(share * boundMw), 1e-8));
        }
    }
}
