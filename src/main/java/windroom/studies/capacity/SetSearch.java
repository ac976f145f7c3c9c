package windroom.studies.capacity;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import windroom.progress.Progress;

/** Finds the best types and counts for one set of buses: the cut model proposes, and true OPFs dispose. */
final class SetSearch {
    private static final int MOST_ROUNDS = 25;
    private static final int MOST_COMBINATIONS = 16;
    /** Other types are climbed on true OPFs if they come this close to the best. */
    private static final double CLOSE = 0.005;

    private final PlanProblem problem;
    private final Valuer valuer;
    /** For each bus, the types worth trying there, the best alone first. */
    private final List<List<PlannedFarm>> choices;

    private CutModel model;

    SetSearch(PlanProblem problem, Valuer valuer, List<List<PlannedFarm>> choices, Progress progress) {
        this.problem = problem;
        this.valuer = valuer;
        this.choices = choices;
        model = freshModel(progress);
    }

    private CutModel freshModel(Progress progress) {
        return new CutModel(
                problem,
                valuer.years.binned().get(),
                choices.stream().map(types -> types.get(0).bus()).toList(),
                progress);
    }

    /** A good plan, cheaply: enough to rank this set against others. */
    PlanValue explore(Progress progress) {
        PlanValue best = alternate(choices.stream().map(types -> types.get(0)).toList(), progress);
        if (!problem.isFreeOfRating(best.plan())) {
            // An induction machine's Q depends on the rating, so cuts from distant plans mislead: start afresh nearby.
            model = freshModel(progress);
            best = best.better(alternate(best.plan(), progress));
        }
        return best;
    }

    private PlanValue alternate(List<PlannedFarm> start, Progress progress) {
        Set<List<PlannedFarm>> tried = new HashSet<>(Set.of(start));
        PlanValue latest = valuer.value(start, progress);
        PlanValue best = latest;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            model.learn(latest);
            List<PlannedFarm> proposal = proposals(best.plan(), progress).get(0);
            if (!tried.add(proposal)) {
                break;
            }
            latest = valuer.value(proposal, progress);
            best = best.better(latest);
        }
        return best;
    }

    /** The model's best counts for each combination of types near a plan's own, best first. */
    private List<List<PlannedFarm>> proposals(List<PlannedFarm> near, Progress progress) {
        var climber = new Climber(plan -> {
            progress.checkCancelled();
            return model.merit(plan);
        });
        return typeChanges(near).stream()
                .map(climber::climb)
                .sorted(Comparator.comparingDouble(plan -> -climber.benefit(plan)))
                .toList();
    }

    /** All combinations where they are few; otherwise those that change one farm's type. */
    private List<List<PlannedFarm>> typeChanges(List<PlannedFarm> plan) {
        boolean all = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) <= MOST_COMBINATIONS;
        Set<List<PlannedFarm>> changes = new LinkedHashSet<>(Set.of(plan));
        for (int farm = 0; farm < plan.size(); farm++) {
            for (List<PlannedFarm> base : all ? List.copyOf(changes) : List.of(plan)) {
                for (PlannedFarm choice : choices.get(farm)) {
                    changes.add(Climber.with(base, farm, base.get(farm).withType(choice.turbine())));
                }
            }
        }
        return List.copyOf(changes);
    }

    /** The last word goes to true OPFs: single turbines, trades between farms, and swaps of type. */
    PlanValue finish(PlanValue explored, Progress progress) {
        var climber = new Climber(plan -> {
            PlanValue value = valuer.value(plan, progress);
            model.learn(value);
            return value.merit();
        });
        List<PlannedFarm> best = climber.climb(explored.plan());
        for (List<PlannedFarm> rival : proposals(best, progress)) {
            double bar = climber.benefit(best) - CLOSE * Math.abs(climber.benefit(best));
            if (model.merit(rival) > bar && climber.benefit(rival) > bar) {
                List<PlannedFarm> climbed = climber.climb(rival);
                best = climber.benefit(climbed) > climber.benefit(best) ? climbed : best;
            }
        }
        return valuer.value(best, progress);
    }
}
