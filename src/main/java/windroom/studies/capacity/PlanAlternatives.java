package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.progress.Progress;
import windroom.search.Pareto;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.FrontStudy;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.text.Numbers;

/** Smaller and larger plans than the best, and the fronts among them. */
final class PlanAlternatives {
    private static final double[] OWN_SCALES = {0.2, 0.4, 0.6, 0.8, 0.9, 1, 1.1, 1.2, 1.35, 1.5, 1.75, 2};
    private static final double[] SMALLER = {0.25, 0.5, 0.75};
    private static final double[] LARGER = {1.25, 1.5};

    private final PlanProblem problem;
    private final List<PlanValue> resized;
    private final List<PlanValue> all;
    /** Plans are numbered as they first appear in a table. */
    private final List<List<PlannedFarm>> numbered = new ArrayList<>();

    PlanAlternatives(
            PlanProblem problem,
            Valuer valuer,
            PlanValue best,
            List<PlanValue> options,
            List<PlanValue> sets,
            Progress progress) {
        this.problem = problem;
        List<List<PlannedFarm>> own = scaled(best, OWN_SCALES).distinct().toList();
        Collection<PlanValue> bestAtEachBus = options.stream()
                .collect(Collectors.toMap(
                        option -> option.plan().get(0).bus(), option -> option, PlanValue::better, LinkedHashMap::new))
                .values();
        List<List<PlannedFarm>> plans = Stream.of(
                        own.stream(),
                        bestAtEachBus.stream()
                                .flatMap(option -> Stream.concat(scaled(option, SMALLER), scaled(option, LARGER))))
                .flatMap(some -> some)
                .distinct()
                .toList();
        List<PlanValue> values = progress.inParallel(
                "Other sizes", plans, (plan, inner) -> plan.equals(best.plan()) ? best : valuer.value(plan, inner));
        resized = values.subList(0, own.size());
        all = Stream.of(values, options, sets)
                .flatMap(List::stream)
                .filter(value ->
                        value.mean(PlanValue.MonthValue::unsolvedShare) == 0 && TypeMix.keepsSizeLimits(value.plan()))
                .toList();
    }

    private static Stream<List<PlannedFarm>> scaled(PlanValue value, double[] scales) {
        return Arrays.stream(scales)
                .mapToObj(scale -> value.plan().stream()
                        .map(farm -> farm.withCount(Math.round(scale * farm.count())))
                        .toList());
    }

    void addTo(ResultParts parts, List<PlanValue> sets) {

        Table sizes = table("sizes", "Other sizes", resized);
        Table capital = table(
                "capital-front",
                "Capital front",
                Pareto.front(all, value -> problem.capital(value.plan()), PlanValue::netBenefit));
        Table curtailment = table(
                "curtailment-front",
                "Curtailment front",
                Pareto.front(all, value -> Math.rint(100 * value.curtailedPercent()), PlanValue::installedMw));
        parts.add(
                        sizes,
                        ChartSpec.of(
                                "Benefit against number of turbines",
                                "The best plan, scaled.",
                                ChartSpec.Style.POINTS,
                                sizes,
                                "count",
                                "Net benefit",
                                "netBenefit"))
                .add(
                        capital,
                        ChartSpec.of(
                                "Pareto front: capital against net benefit",
                                "Of the " + all.size() + " plans valued, those that no cheaper one beats.",
                                ChartSpec.Style.POINTS,
                                capital,
                                "capital",
                                "Net benefit",
                                "netBenefit"))
                .add(
                        curtailment,
                        ChartSpec.of(
                                "Pareto front: curtailment against installed MW",
                                "Of the " + all.size() + " plans valued, those that no larger one curtails less than.",
                                ChartSpec.Style.POINTS,
                                curtailment,
                                "installedMw",
                                "Curtailed",
                                "curtailedPercent"))
                .add(table("sets", "Sets of buses", sets));
        parts.add(FrontStudy.planSites(
                "Turbine",
                numbered.stream()
                        .map(plan -> plan.stream().map(PlannedFarm::site).toList())
                        .toList()));
    }

    private Table table(String key, String title, List<PlanValue> values) {
        String currency = problem.inputs.currency();
        values.stream()
                .map(PlanValue::plan)
                .filter(plan -> !numbered.contains(plan))
                .forEachOrdered(numbered::add);
        return Table.of(
                key,
                title,
                values.size(),
                index -> {
                    PlanValue value = values.get(index);
                    return Table.row(
                            numbered.indexOf(value.plan()) + 1,
                            problem.describe(value.plan()),
                            value.plan().stream().mapToInt(PlannedFarm::count).sum(),
                            Numbers.tidy(value.installedMw()),
                            problem.capital(value.plan()),
                            value.netBenefit(),
                            value.curtailedPercent());
                },
                Field.number("plan", "Plan", "", 0),
                Field.text("sites", "Sites"),
                Field.number("count", "Turbines", "", 0),
                Field.number("installedMw", "Installed", "MW", 1),
                Field.number("capital", "Capital", currency, 0),
                Field.number("netBenefit", "Net benefit", currency + "/year", 0),
                Field.number("curtailedPercent", "Curtailed", "%", 2));
    }
}
