package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.progress.Progress;
import windroom.resource.Turbine;

/** Adds further types of turbine to a plan's farms, one at a time, while that pays. */
final class TypeMix {
    private TypeMix() {}

    static boolean keepsSizeLimits(List<PlannedFarm> plan) {
        return plan.stream()
                .allMatch(farm -> plan.stream()
                                .filter(other -> other.bus().equals(farm.bus()))
                                .mapToDouble(PlannedFarm::installedMw)
                                .sum()
                        <= farm.mostMw() + 1e-9);
    }

    static PlanValue improve(PlanProblem problem, Valuer valuer, PlanValue found, Progress progress) {
        PlanValue best = found;
        for (PlanValue before = null; !best.equals(before); ) {
            before = best;
            List<PlannedFarm> plan = best.plan();
            List<List<PlannedFarm>> starts = new ArrayList<>();
            for (PlannedFarm farm : plan) {
                for (Turbine type : problem.typesAt(farm.bus())) {
                    if (plan.stream()
                            .noneMatch(own -> own.bus().equals(farm.bus())
                                    && own.turbine().equals(type))) {
                        beside(plan, plan.indexOf(farm), problem.farm(farm.bus(), type, 0))
                                .ifPresent(starts::add);
                    }
                }
            }
            best = progress.inParallel("Several types in a farm", starts, valuer::climbed).stream()
                    .reduce(best, PlanValue::better);
        }
        return best;
    }

    /** One more turbine, for which the farm's own make room where the size limit asks it. */
    private static Optional<List<PlannedFarm>> beside(List<PlannedFarm> plan, int index, PlannedFarm added) {
        PlannedFarm own = plan.get(index);
        return Stream.of(
                        own,
                        own.withCount(own.count()
                                - (long) Math.ceil(
                                        added.installedMw() / own.turbine().ratedMw())))
                .map(kept -> {
                    var mixed = new ArrayList<>(Climber.with(plan, index, kept));
                    mixed.add(index + 1, added);
                    return List.copyOf(mixed);
                })
                .filter(TypeMix::keepsSizeLimits)
                .findFirst();
    }
}
