package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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
        String unit = problem.inputs.currency() + "/year";
        Table table = Table.of(
                "convergence",
                "Convergence",
                runs.get(0).size(),
                iteration -> {
                    DoubleSummaryStatistics best = runs.stream()
                            .mapToDouble(steps -> steps.get(iteration).best())
                            .summaryStatistics();
                    return Table.row(
                            iteration + 1,
                            best.getAverage(),
                            best.getMin(),
                            best.getMax(),
                            runs.stream()
                                    .mapToDouble(steps -> steps.get(iteration).mean())
                                    .average()
                                    .orElseThrow(),
                            directBenefit);
                },
                Field.number("iteration", "Iteration", "", 0),
                Field.number("best", "Best so far", unit, 0),
                Field.number("worstSeed", "Worst seed", unit, 0),
                Field.number("bestSeed", "Best seed", unit, 0),
                Field.number("mean", "Mean of the swarm", unit, 0),
                Field.number("direct", "Direct method", unit, 0));
        return new ResultParts()
                .add(
                        table,
                        ChartSpec.of(
                                "Convergence",
                                problem.study.get(PlanTerm.SEARCH).label
                                        + (runs.size() > 1
                                                ? ". The band spans " + runs.size()
                                                        + " seeds, and the lines are their means."
                                                : "."),
                                ChartSpec.Style.BAND,
                                table,
                                "iteration",
                                "Net benefit",
                                "best",
                                "worstSeed",
                                "bestSeed",
                                "mean",
                                "direct"));
    }

    /** The plan is the swarm's, replayed. */
    static Result of(
            DirectSearch search,
            PlanValue replayed,
            SwarmSearch.Outcome swarm,
            double directBenefit,
            Progress progress) {
        PlanProblem problem = search.problem;
        String unit = problem.inputs.currency() + "/year";
        double shortfall = (directBenefit - replayed.netBenefit()) / Math.abs(directBenefit);
        ResultParts first = convergence(problem, swarm.runs(), directBenefit);
        List<Figure> figures = new ArrayList<>(
                List.of(Field.number("direct", "By the direct method", unit, 0).is(directBenefit)));
        if (problem.study.get(PlanTerm.SEARCH) == PlanSearch.PSO_SEOA) {
            figures.add(
                    Field.number("ownBenefit", "With SEOA's dispatch", unit, 0).is(swarm.ownBenefit()));
        }
        return new PlanReport(search, replayed, replayed)
                .result(first, Math.max(0, shortfall), progress)
                .with(
                        figures,
                        (problem.study.get(PlanTerm.SEARCH) == PlanSearch.PSO_SEOA
                                        ? Notice.normal("seoaFellShort", Numbers.brief(100 * shortfall))
                                        : Notice.normal("swarmFellShort", Numbers.brief(100 * shortfall)))
                                .when(shortfall > 0.01)
                                .toList());
    }
}
