package windroom.studies.capacity;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import windroom.economics.AnnualMoney;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.solver.opf.DispatchCheck;

/** What a plan delivers and earns. Months that are infeasible without wind are not in it. */
record PlanValue(List<PlannedFarm> plan, List<MonthValue> months, AnnualMoney money) {
    /** An OPF that curtailed or took an offer: a point on the month's curve of wind taken against wind offered. */
    record Observation(
            List<Double> offeredMw,
            Dispatcher.Answer answer,
            double probability,
            double availableMw,
            @Nullable Limit limit) {}

    /**
     * Averages over one month.
     *
     * @param lossesMw complete only where every scenario was solved by an OPF
     * @param unsolvedShare of the month's hours; they earn nothing
     * @param limit what curtails in the strongest wind, if anything does
     */
    record MonthValue(
            int month,
            double availableMw,
            List<Double> deliveredMw,
            double lossesMw,
            double unsolvedShare,
            @Nullable Limit limit,
            DispatchCheck check,
            List<Observation> observations) {
        double totalMw() {
            return deliveredMw.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    double netBenefit() {
        return money.netBenefit();
    }

    /** The year's mean of a monthly figure. */
    double mean(ToDoubleFunction<MonthValue> figure) {
        return mean(months, figure);
    }

    static double mean(List<MonthValue> months, ToDoubleFunction<MonthValue> figure) {
        return months.stream()
                .mapToDouble(month -> Year.share(month.month()) * figure.applyAsDouble(month))
                .sum();
    }

    double installedMw() {
        return plan.stream().mapToDouble(PlannedFarm::installedMw).sum();
    }

    double curtailedPercent() {
        double percent = 100 * (1 - mean(MonthValue::totalMw) / mean(MonthValue::availableMw));
        return percent < 1e-9 ? 0 : percent;
    }

    double averageMw(int farm) {
        return mean(month -> month.deliveredMw().get(farm));
    }

    DispatchCheck check() {
        return months.stream().map(MonthValue::check).reduce(DispatchCheck.CLEAN, DispatchCheck::worse);
    }

    /** The first wins a tie. */
    PlanValue better(PlanValue other) {
        return other.netBenefit() > netBenefit() ? other : this;
    }
}
