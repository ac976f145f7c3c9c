package windroom.studies.connection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.HeldDispatch;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.studies.map.MapRules;
import windroom.studies.map.Watch;

/**
 * One hour of the intact network, in which the queue and the new farm may be curtailed and connected plants may not. The plants
 * are in the queue's order, the new farm last.
 */
final class SharedHour {
    /**
     * What one rule curtails, in per unit.
     *
     * @param ownPu the new farm's part, by the limit that caused it
     */
    record Cut(double totalPu, Map<Limit, Double> ownPu) {}

    /** A plant shares in a limit if a MW of it weighs this much beside a MW of the plant that weighs most. */
    private static final double LEAST_WEIGHT = 0.05;

    private static final double RESOLUTION = 2e-5;
    private static final double NUDGE = 1e-3;
    private static final int COLLAPSED = -1;

    private final Newton without;
    private final double loadScale;
    private final double[] firmPPu;
    private final List<Farm> plants;
    private final double[] offeredPu;
    private final Watch watch;
    private final ConnectionStudy study;
    private final double qPerP;

    /** The flow has the connected plants alone, and is solved. */
    SharedHour(
            ConnectionStudy study,
            Newton without,
            double loadScale,
            double[] firmPPu,
            List<Farm> plants,
            double[] offeredPu) {
        this.study = study;
        this.without = without;
        this.loadScale = loadScale;
        this.firmPPu = firmPPu;
        this.plants = plants;
        this.offeredPu = offeredPu;
        watch = new Watch(
                without, new MapRules.Fixed(study.terms().get(ConnectionTerm.ALLOWANCE), null), mostExportMw());
        double[] ratios = FlowCriteria.ratios(plants.get(plants.size() - 1));
        qPerP = ratios.length == 1
                ? ratios[0]
                : Arrays.stream(ratios)
                        .boxed()
                        .min(Comparator.comparingDouble(ratio -> excesses(offeredPu, ratio)
                                .map(all -> Arrays.stream(all)
                                        .filter(excess -> excess > 0)
                                        .sum())
                                .orElse(Double.POSITIVE_INFINITY)))
                        .orElseThrow();
    }

    private double mostExportMw() {
        return Objects.requireNonNullElse(study.mostExportMw(), Double.POSITIVE_INFINITY);
    }

    private Newton flow(double[] takenPu, double ratio) {
        return new Newton(
                without,
                without.setPoints,
                IntStream.range(0, plants.size())
                        .mapToObj(plant -> new SetPoints.Wind(
                                plants.get(plant), takenPu[plant], plant == plants.size() - 1 ? ratio : 0))
                        .toList());
    }

    /** The watch's, and then each node's voltage step if the new farm tripped. Empty without a power flow. */
    private Optional<double[]> excesses(double[] takenPu, double ratio) {
        Newton flow = flow(takenPu, ratio);
        if (!FlowCriteria.settle(flow)) {
            return Optional.empty();
        }
        Newton tripped = flow(scaled(takenPu, List.of(plants.size() - 1), 0), 0);
        tripped.moveTo(flow.grid);
        tripped.state.copyFrom(flow.state);
        if (!tripped.solveWithinLimits(FlowCriteria.NEWTON_STEPS, true)) {
            return Optional.empty();
        }
        var excesses = new double[watch.size() + flow.grid.nodeCount];
        watch.excesses(flow, excesses);
        for (int node = 0; node < flow.grid.nodeCount; node++) {
            excesses[watch.size() + node] = flow.grid.hasCustomers[node]
                    ? Math.abs(flow.state.vmPu[node] - tripped.state.vmPu[node])
                            - study.terms().share(ConnectionTerm.STEP)
                    : -1;
        }
        return Optional.of(excesses);
    }

    private Limit limit(int index) {
        return index == COLLAPSED
                ? Limit.COLLAPSE
                : index < watch.size()
                        ? watch.limit(index)
                        : Limit.voltageStep(
                                without.grid.startBus[index - watch.size()],
                                study.terms().get(ConnectionTerm.STEP));
    }

    /** The worst limit is cleared by the plants that weigh on it, and then the next. */
    Cut under(Sharing rule) {
        double[] takenPu = offeredPu.clone();
        int own = takenPu.length - 1;
        Map<Limit, Double> ownPu = new HashMap<>();
        for (int round = 0; Arrays.stream(takenPu).sum() > 0; round++) {
            Optional<double[]> now = excesses(takenPu, qPerP);
            int limit = now.map(all -> IntStream.range(0, all.length)
                            .reduce((one, other) -> all[other] > all[one] ? other : one)
                            .orElseThrow())
                    .orElse(COLLAPSED);
            if (limit != COLLAPSED && now.orElseThrow()[limit] <= 0) {
                break;
            }
            // Limits that take turns for this long are cleared together.
            boolean atOnce = round > 2 * plants.size() + 4;
            List<Integer> weighing = limit >= watch.size() && !atOnce
                    ? List.of(own)
                    : weighing(
                            takenPu,
                            atOnce ? COLLAPSED : limit,
                            now.map(all -> all[limit]).orElse(0.0));
            List<Integer> group =
                    rule == Sharing.LAST_IN ? weighing.subList(weighing.size() - 1, weighing.size()) : weighing;
            double[] fromPu = takenPu;
            DoublePredicate clears = share -> excesses(scaled(fromPu, group, share), qPerP)
                    .filter(all -> atOnce
                            ? Arrays.stream(all).allMatch(excess -> excess <= 0)
                            : limit == COLLAPSED || all[limit] <= 0)
                    .isPresent();
            takenPu = scaled(fromPu, group, Bisection.greatestShare(clears, RESOLUTION));
            if (takenPu[own] < fromPu[own]) {
                ownPu.merge(limit(limit), fromPu[own] - takenPu[own], Double::sum);
            }
        }
        return new Cut(Arrays.stream(offeredPu).sum() - Arrays.stream(takenPu).sum(), ownPu);
    }

    private static double[] scaled(double[] takenPu, List<Integer> group, double share) {
        return IntStream.range(0, takenPu.length)
                .mapToDouble(plant -> takenPu[plant] * (group.contains(plant) ? share : 1))
                .toArray();
    }

    /** Of the plants that still run; all of them where none can be told from the rest. */
    private List<Integer> weighing(double[] takenPu, int limit, double excess) {
        List<Integer> running = IntStream.range(0, takenPu.length)
                .filter(plant -> takenPu[plant] > 0)
                .boxed()
                .toList();
        if (limit == COLLAPSED || running.size() == 1) {
            return running;
        }
        Map<Integer, Double> relief = running.stream()
                .collect(Collectors.toMap(
                        plant -> plant,
                        plant -> excesses(scaled(takenPu, List.of(plant), 1 - NUDGE), qPerP)
                                .map(all -> (excess - all[limit]) / takenPu[plant])
                                .orElse(0.0)));
        double most = Collections.max(relief.values());
        return most <= 0
                ? running
                : running.stream()
                        .filter(plant -> requireNonNull(relief.get(plant)) >= LEAST_WEIGHT * most)
                        .toList();
    }

    /** The least that an OPF curtails in all, with the tap changers free and no limit on the voltage step. Empty where it finds no optimum. */
    Optional<Double> leastCutPu(OptimalPowerFlow opf, Progress progress) {

        var held = new HeldDispatch(
                new HeldDispatch(without, firmPPu, study.terms().share(ConnectionTerm.ALLOWANCE)),
                without,
                new TapControl(without.grid).lines());
        return opf.on(without.grid)
                .solveOnce(
                        new OpfCase(
                                OpfCase.Goal.MOST_WIND,
                                loadScale,
                                plants,
                                Arrays.stream(offeredPu).boxed().toList(),
                                0,
                                mostExportMw() / without.grid.baseMva,
                                held),
                        progress)
                .map(optimal -> Math.max(
                        0, Arrays.stream(offeredPu).sum() - optimal.dispatch().totalWindPu()));
    }
}
