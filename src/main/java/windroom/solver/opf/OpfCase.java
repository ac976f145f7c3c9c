package windroom.solver.opf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.grid.equipment.Range;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;

/**
 * One question to the OPF.
 *
 * @param availablePu the most that each farm can deliver; may be infinite
 * @param reserveShare spinning reserve in both directions, as a share of the load; 0 for none
 * @param limits null for the network's own
 * @param held null where the generators are the OPF's to move
 */
public record OpfCase(
        Goal goal,
        double loadScale,
        List<Farm> farms,
        List<Double> availablePu,
        double reserveShare,
        @Nullable OpfLimits limits,
        @Nullable HeldDispatch held) {
    List<Integer> freeTaps() {
        return held == null ? List.of() : held.freeTaps();
    }

    OpfLimits limitsOn(CompiledGrid grid) {
        return limits == null ? OpfLimits.of(grid) : limits;
    }

    /** What the OPF seeks. */
    public enum Goal {
        LEAST_COST,
        MOST_WIND,
        /** Wind less 1.001 times the losses, so that wind is never taken just to be burnt. */
        MOST_USEFUL_WIND
    }

    public static OpfCase leastCost(double loadScale) {
        return new OpfCase(Goal.LEAST_COST, loadScale, List.of(), List.of(), 0, null, null);
    }

    public OpfCase withGoal(Goal other) {
        return new OpfCase(other, loadScale, farms, availablePu, reserveShare, limits, held);
    }

    public OpfCase withWind(List<Farm> newFarms, List<Double> newAvailablePu) {
        return new OpfCase(goal, loadScale, newFarms, newAvailablePu, reserveShare, limits, held);
    }

    /** The sum of the units' outputs that leaves the reserve on both sides. */
    Range generationPu(CompiledGrid grid) {
        double reservePu = reserveShare * Math.max(0, loadScale * grid.totalLoadPu());
        double leastMw =
                Lists.sum(grid.units, unit -> unit.generator().pLimitsMw().min());
        double mostMw =
                Lists.sum(grid.units, unit -> unit.generator().pLimitsMw().max());
        return new Range(leastMw / grid.baseMva + reservePu, mostMw / grid.baseMva - reservePu);
    }
}
