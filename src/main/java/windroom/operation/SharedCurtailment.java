package windroom.operation;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.operation.limits.FlowOutcome;
import windroom.solver.Bisection;
import windroom.solver.Limit;

/** Curtails by a rule, on plain power flows. The worst limit is cleared by the plants that weigh on it, and then the next. */
final class SharedCurtailment {
    /** A plant is curtailed for a limit only if its sensitivity is at least this share of the largest plant's. */
    private static final double LEAST_SENSITIVITY = 0.05;

    private static final double RESOLUTION = 2e-5;
    private static final double NUDGE = 1e-3;

    private final Operator operator;
    private final List<StudiedPlant> plants;
    private final double[] offeredPu;
    private final FlowOutcome uncurtailed;

    SharedCurtailment(Operator operator, List<StudiedPlant> plants, double[] offeredPu, FlowOutcome uncurtailed) {
        this.operator = operator;
        this.plants = plants;
        this.offeredPu = offeredPu;
        this.uncurtailed = uncurtailed;
    }

    private FlowOutcome solve(double[] takenPu) {
        return operator.solve(plants, takenPu, uncurtailed.qPerP);
    }

    Curtailment under(Sharing rule) {
        double[] takenPu = offeredPu;
        FlowOutcome now = uncurtailed;
        Map<Limit, Double> lostPu = new LinkedHashMap<>();
        for (int round = 0; !now.holds() && Arrays.stream(takenPu).sum() > 0; round++) {
            // Limits that take turns for this long are cleared together.
            boolean atOnce = round > 2 * plants.size() + 4;
            int limit = now.worst();
            List<Integer> weighing = weighing(takenPu, atOnce ? FlowOutcome.COLLAPSED : limit, now);
            List<Integer> group =
                    rule == Sharing.LAST_IN ? weighing.subList(weighing.size() - 1, weighing.size()) : weighing;
            double[] fromPu = takenPu;
            Map<Double, FlowOutcome> tried = new HashMap<>();
            DoubleFunction<FlowOutcome> at =
                    trial -> tried.computeIfAbsent(trial, any -> solve(scaled(fromPu, group, trial)));
            ToDoubleFunction<FlowOutcome> excess =
                    then -> atOnce || limit == FlowOutcome.COLLAPSED ? then.worstExcess() : then.excess(limit);
            // A lone plant at no output leaves about the network before, which saves a power flow.
            double atZero = plants.size() == 1 && limit != FlowOutcome.COLLAPSED
                    ? now.criteria.before(limit) - now.criteria.allowed(limit)
                    : excess.applyAsDouble(at.apply(0));
            double share = atZero > 0
                    ? 0
                    : Bisection.greatestShare(
                            trial -> excess.applyAsDouble(at.apply(trial)),
                            atZero,
                            excess.applyAsDouble(now),
                            RESOLUTION);
            for (int plant : group) {
                if (plants.get(plant).proposed()) {
                    lostPu.merge(now.worstLimit(), (1 - share) * fromPu[plant], Double::sum);
                }
            }
            takenPu = scaled(fromPu, group, share);
            now = at.apply(share);
        }
        return uncurtailed.holds()
                ? Curtailment.none(offeredPu, now)
                : new Curtailment(
                        Curtailment.Ending.BY_RULE, takenPu, lostPu, Collections.nCopies(plants.size(), 0.0), now);
    }

    private static double[] scaled(double[] takenPu, List<Integer> group, double share) {
        double[] scaledPu = takenPu.clone();
        group.forEach(plant -> scaledPu[plant] *= share);
        return scaledPu;
    }

    /** Of the plants that still run; all of them where none can be told from the rest. */
    private List<Integer> weighing(double[] takenPu, int limit, FlowOutcome now) {
        List<Integer> running = IntStream.range(0, takenPu.length)
                .filter(plant -> takenPu[plant] > 0)
                .boxed()
                .toList();
        if (limit == FlowOutcome.COLLAPSED || running.size() == 1) {
            return running;
        }
        var relief = new double[takenPu.length];
        running.forEach(plant -> relief[plant] = now.criteria.kind(limit) == Limit.Kind.VOLTAGE_STEP
                        && !plants.get(plant).proposed()
                ? 0
                : (now.excess(limit)
                                - solve(scaled(takenPu, List.of(plant), 1 - NUDGE))
                                        .excess(limit))
                        / takenPu[plant]);
        double most = Arrays.stream(relief).max().orElseThrow();
        return most <= 0 ? running : Lists.filter(running, plant -> relief[plant] >= LEAST_SENSITIVITY * most);
    }
}
