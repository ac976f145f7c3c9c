package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import windroom.operation.Redispatch;
import windroom.resource.Scenarios;
import windroom.resource.Year;

/**
 * A fast stand-in for the OPF at one set of buses, used only to choose which plans the true OPF values. The wind taken
 * is the least of the wind offered and of tangent planes collected from OPFs that curtailed.
 */
final class CutModel {
    /** Taken ≤ intercept + slopes·offered. */
    private static final class Cut {
        private final double[] slopes;
        private double interceptMw;

        Cut(double[] slopes, double interceptMw) {
            this.slopes = slopes;
            this.interceptMw = interceptMw;
        }

        double boundMw(double[] offeredMw) {
            double sum = interceptMw;
            for (int farm = 0; farm < slopes.length; farm++) {
                sum += slopes[farm] * offeredMw[farm];
            }
            return sum;
        }
    }

    /** A neighbour may relieve a bus, so its own limit is only a loose first guess. */
    private static final double FIRST_GUESS_MARGIN = 1.2;

    private final PlanProblem problem;
    private final List<Integer> months;
    /** Months that are alike share their cuts. */
    private final Map<Redispatch, List<Cut>> cutsByMonth = new HashMap<>();

    CutModel(PlanProblem problem, BusLimits limits, List<String> buses) {
        this.problem = problem;
        months = problem.solvedMonths();
        for (int month : months) {
            List<Cut> cuts = new ArrayList<>();
            double sumMw = 0;
            for (int farm = 0; farm < buses.size(); farm++) {
                var slopes = new double[buses.size()];
                Arrays.fill(slopes, 1);
                slopes[farm] = 0;
                double limitMw =
                        FIRST_GUESS_MARGIN * limits.at(buses.get(farm), month).mw();
                cuts.add(new Cut(slopes, limitMw));
                sumMw += limitMw;
            }
            cuts.add(new Cut(new double[buses.size()], sumMw));
            cutsByMonth.put(problem.months.get(month), cuts);
        }
    }

    private List<Cut> cuts(int month) {
        return requireNonNull(cutsByMonth.get(problem.months.get(month)));
    }

    void learn(PlanValue value) {
        for (PlanValue.MonthValue month : value.months()) {
            month.observations().forEach(observation -> learn(cuts(month.month()), observation));
        }
    }

    private static void learn(List<Cut> cuts, PlanValue.Observation observation) {
        double[] offeredMw = observation.offeredMw().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double takenMw = observation.answer().totalMw();
        // The true curve need not be concave: a plane that passes below a measured point moves up to it.
        cuts.forEach(cut -> cut.interceptMw += Math.max(0, takenMw - cut.boundMw(offeredMw)));
        if (takenMw(cuts, offeredMw) > takenMw * (1 + 5e-5)) {
            var cut = new Cut(
                    observation.answer().slopes().stream()
                            .mapToDouble(slope -> Math.max(0, Math.min(1, slope)))
                            .toArray(),
                    0);
            cut.interceptMw = takenMw - cut.boundMw(offeredMw);
            cuts.add(cut);
        }
    }

    private static double takenMw(List<Cut> cuts, double[] offeredMw) {
        double leastMw = 0;
        for (double mw : offeredMw) {
            leastMw += mw;
        }
        for (Cut cut : cuts) {
            leastMw = Math.min(leastMw, cut.boundMw(offeredMw));
        }
        return leastMw;
    }

    double netBenefit(List<PlannedFarm> plan) {
        List<Scenarios> byMonth = problem.coarseScenarios(plan);
        double[] peaksMw = plan.stream().mapToDouble(problem::peakMw).toArray();
        var offeredMw = new double[plan.size()];
        double averageMw = 0;
        for (int month : months) {
            Scenarios scenarios = byMonth.get(month);
            List<Cut> cuts = cuts(month);
            double monthMw = 0;
            for (int scenario = 0; scenario < scenarios.size(); scenario++) {
                for (int farm = 0; farm < offeredMw.length; farm++) {
                    offeredMw[farm] = peaksMw[farm] * scenarios.output(scenario, farm);
                }
                monthMw += scenarios.probability(scenario) * takenMw(cuts, offeredMw);
            }
            averageMw += Year.share(month) * monthMw;
        }
        return problem.money(plan, averageMw).netBenefit();
    }
}
