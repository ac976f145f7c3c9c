package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.Scenarios;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.opf.DispatchCheck;

/** Puts a value on a plan, scenario by scenario. */
final class Valuer {
    /** How much of the work is done by OPFs. */
    enum Rigour {
        /** Assumes that a network which takes an offer also takes any smaller one. */
        SHORTCUT,
        EVERY_SCENARIO
    }

    private final PlanProblem problem;
    private final BusLimits limits;
    private final Binning binning;
    private final Rigour rigour;

    Valuer(PlanProblem problem, BusLimits limits, Binning binning, Rigour rigour) {
        this.problem = problem;
        this.limits = limits;
        this.binning = binning;
        this.rigour = rigour;
    }

    PlanValue value(List<PlannedFarm> plan, Progress progress) {
        List<Scenarios> scenarios = problem.scenarios(plan, binning);
        List<PlanValue.MonthValue> months = progress.inParallel(
                "Verifying months",
                problem.solvedMonths(),
                (month, inner) -> new MonthSum(plan, month).over(scenarios.get(month), inner));
        return new PlanValue(plan, months, problem.money(plan, PlanValue.mean(months, PlanValue.MonthValue::totalMw)));
    }

    /** Adds up one month, from the strongest wind down. */
    private final class MonthSum {
        private final List<PlannedFarm> plan;
        private final int month;
        private final List<Farm> farms;
        /** A lone DFIG site's limit does not depend on its size, and is known. */
        private final BusLimits.@Nullable MonthLimit ceiling;

        private final double[] deliveredMw;
        private final List<double[]> takenWhole = new ArrayList<>();
        private final List<PlanValue.Observation> observations = new ArrayList<>();
        private double availableMw;
        private double lossesMw;
        private double unsolvedShare;
        private @Nullable Limit limit;
        private DispatchCheck check = DispatchCheck.CLEAN;

        MonthSum(List<PlannedFarm> plan, int month) {
            this.plan = plan;
            this.month = month;
            farms = problem.dispatcher.farms(plan);
            ceiling = PlannedFarm.buses(plan).size() == 1 && problem.isFreeOfRating(plan)
                    ? limits.at(plan.get(0).bus(), month)
                    : null;
            deliveredMw = new double[plan.size()];
            takenWhole.add(new double[plan.size()]);
            if (ceiling != null) {

                check = ceiling.answer().check();
            }
        }

        PlanValue.MonthValue over(Scenarios bins, Progress progress) {
            Scenarios scenarios = ceiling != null && plan.size() == 1 && binning == Binning.FINE
                    ? bins.cutAt(ceiling.mw() / problem.peakMw(plan.get(0)))
                    : bins;
            var offersMw = new double[scenarios.size()][plan.size()];
            var totalsMw = new double[scenarios.size()];
            for (int scenario = 0; scenario < offersMw.length; scenario++) {
                for (int farm = 0; farm < plan.size(); farm++) {
                    offersMw[scenario][farm] = problem.peakMw(plan.get(farm)) * scenarios.output(scenario, farm);
                    totalsMw[scenario] += offersMw[scenario][farm];
                }
                availableMw += scenarios.probability(scenario) * totalsMw[scenario];
            }
            IntStream.range(0, offersMw.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(scenario -> -totalsMw[scenario]))
                    .forEachOrdered(scenario -> add(scenarios.probability(scenario), offersMw[scenario], progress));
            return new PlanValue.MonthValue(
                    month,
                    availableMw,
                    Arrays.stream(deliveredMw).boxed().toList(),
                    lossesMw,
                    unsolvedShare,
                    limit,
                    check,
                    observations);
        }

        private void add(double probability, double[] offeredMw, Progress progress) {
            double wholeMw = Arrays.stream(offeredMw).sum();
            Limit capped = null;
            if (ceiling != null && wholeMw > ceiling.mw()) {
                Arrays.setAll(offeredMw, farm -> offeredMw[farm] / wholeMw * ceiling.mw());
                capped = ceiling.answer().limit();
                limit = capped;
            }
            if (rigour == Rigour.SHORTCUT
                    && (ceiling != null || takenWhole.stream().anyMatch(known -> covers(known, offeredMw)))) {
                deliver(probability, farm -> offeredMw[farm]);
                return;
            }
            Dispatcher.Answer answer = problem.dispatcher.offer(month, farms, offeredMw, progress);
            if (!answer.isSolved()) {
                unsolvedShare += probability;
                return;
            }
            deliver(probability, answer.takenMw()::get);
            lossesMw += probability * answer.lossesMw();
            check = check.worse(answer.check());
            observations.add(new PlanValue.Observation(
                    Arrays.stream(offeredMw).boxed().toList(),
                    answer,
                    probability,
                    wholeMw,
                    answer.takesAll() ? capped : answer.limit()));
            if (answer.takesAll()) {
                takenWhole.add(offeredMw);
            } else if (limit == null) {
                limit = answer.limit();
            }
        }

        private void deliver(double probability, IntToDoubleFunction mw) {
            Arrays.setAll(deliveredMw, farm -> deliveredMw[farm] + probability * mw.applyAsDouble(farm));
        }
    }

    private static boolean covers(double[] largerMw, double[] offeredMw) {
        for (int farm = 0; farm < offeredMw.length; farm++) {
            if (offeredMw[farm] > largerMw[farm]) {
                return false;
            }
        }
        return true;
    }
}
