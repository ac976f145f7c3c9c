package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import windroom.collect.Lists;
import windroom.progress.Progress;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Figure;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.search.Maximiser;
import windroom.text.Notice;
import windroom.text.Numbers;

/** How the paper's search converged, beside the direct answer. */
final class SwarmReport {
    private SwarmReport() {}

    static ResultParts convergence(PlanProblem problem, List<List<Maximiser.Step>> runs, double directBenefit) {
        Field best = Field.moneyPerYear("best", "Best so far", problem.inputs.currency());
        IntFunction<DoubleSummaryStatistics> bests = step ->
                runs.stream().mapToDouble(steps -> steps.get(step).best()).summaryStatistics();
        Table table = Table.of(
                "convergence",
                "Convergence",
                Lists.indices(runs.get(0).size()),
                Field.number("iteration", "Iteration", "", 0).of(step -> step + 1),
                best.of(step -> bests.apply(step).getAverage()),
                best.alike("worstSeed", "Worst seed")
                        .of(step -> bests.apply(step).getMin()),
                best.alike("bestSeed", "Best seed").of(step -> bests.apply(step).getMax()),
                best.alike("mean", "Mean of the swarm")
                        .of(step -> Lists.mean(runs, steps -> steps.get(step).mean())),
                best.alike("direct", "Direct method").of(step -> directBenefit));
        return new ResultParts()
                .add(
                        table,
                        table.chart(
                                        ChartSpec.Style.BAND,
                                        "iteration",
                                        "best",
                                        "worstSeed",
                                        "bestSeed",
                                        "mean",
                                        "direct")
                                .withSubtitle(problem.study.get(PlanTerm.SEARCH).label
                                        + (runs.size() > 1
                                                ? ". The band spans " + runs.size()
                                                        + " seeds, and the lines are their means."
                                                : "."))
                                .withAxisLabel("Net benefit"));
    }

    /** The plan is the swarm's, replayed. */
    static Result of(
            DirectSearch search,
            PlanValue replayed,
            SwarmSearch.Outcome swarm,
            double directBenefit,
            Progress progress) {
        PlanProblem problem = search.problem;
        Field direct = Field.moneyPerYear("direct", "By the direct method", problem.inputs.currency());
        double shortfall = (directBenefit - replayed.netBenefit()) / Math.abs(directBenefit);
        boolean seoa = problem.study.get(PlanTerm.SEARCH) == PlanSearch.PSO_SEOA;
        List<Figure> figures = new ArrayList<>(List.of(direct.is(directBenefit)));
        if (seoa) {
            figures.add(direct.alike("ownBenefit", "With SEOA's dispatch").is(swarm.ownBenefit()));
        }
        String percent = Numbers.brief(100 * shortfall);
        Notice fellShort = seoa ? Notice.normal("seoaFellShort", percent) : Notice.normal("swarmFellShort", percent);
        return new PlanReport(search, replayed, replayed)
                .result(convergence(problem, swarm.runs(), directBenefit), Math.max(0, shortfall), progress)
                .with(figures, fellShort.when(shortfall > 0.01).toList());
    }
}
