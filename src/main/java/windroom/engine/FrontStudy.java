package windroom.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.Table;

/** A study with a Pareto front, any point of which can be adopted as its plan. */
public interface FrontStudy extends SitedStudy {
    /** The key of the table that says what each numbered plan builds. */
    String PLAN_SITES = "plan-sites";

    /** What sets a point beside its sites. */
    default Map<String, Double> termsOf(Table front, int row) {
        return Map.of();
    }

    /** Whether the chart's points are plans. */
    static boolean isFront(Result result, ChartSpec chart) {
        return result.hasTable(PLAN_SITES) && result.table(chart.table()).has("plan");
    }

    static List<Adopted.Site> sitesOf(Result result, Table front, int row) {
        Table all = result.table(PLAN_SITES);
        return Adopted.sitesIn(all.withRows(all.rows().stream()
                .filter(site -> site.get(0).equals(front.cell(row, "plan")))
                .toList()));
    }

    /** Plans are numbered from 1. */
    static Table planSites(String unitLabel, List<List<Adopted.Site>> plans) {
        return new Table(
                PLAN_SITES,
                "The plans' sites",
                List.of(
                        Field.number("plan", "Plan", "", 0),
                        Field.bus("bus", "At bus"),
                        Field.text("turbine", unitLabel),
                        Field.number("count", "Count", "", 0)),
                IntStream.range(0, plans.size())
                        .boxed()
                        .flatMap(plan -> plans.get(plan).stream()
                                .map(site -> Table.row(plan + 1, site.bus(), site.turbine(), site.count())))
                        .toList());
    }
}
