package windroom.studies.capacity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import windroom.economics.CashFlow;
import windroom.year.EnergyAccount;
import windroom.year.Yield;

/**
 * What a plan delivers and earns.
 *
 * @param byFarm in the plan's order
 * @param merit what a search raises: the net benefit, but below zero for a plan that misses the hurdle rate or a fault limit
 * @param account null where it is arithmetic on kept capacities
 */
record PlanValue(
        List<PlannedFarm> plan,
        List<Yield> byFarm,
        CashFlow cash,
        double merit,
        @Nullable EnergyAccount account) {
    double netBenefit() {
        return cash.perYear();
    }

    Yield total() {
        return byFarm.stream().reduce(Yield.NONE, Yield::plus);
    }

    double installedMw() {
        return plan.stream().mapToDouble(PlannedFarm::installedMw).sum();
    }

    double curtailedPercent() {
        return total().curtailedPercent();
    }

    double costPerMwh() {
        return cash.costPerMwh(total().deliveredMwh());
    }

    String bus() {
        return plan.get(0).bus();
    }

    /** The first wins a tie. */
    PlanValue better(PlanValue other) {
        return other.merit > merit ? other : this;
    }
}
