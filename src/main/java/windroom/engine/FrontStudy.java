package windroom.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import windroom.collect.Lists;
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
        return Adopted.sitesIn(all.withRows(
                Lists.filter(all.rows(), site -> site.get(0).equals(front.cell(row, "plan")))));
    }

    /** Plans are numbered from 1. */
    static Table planSites(String unitLabel, List<List<Adopted.Site>> plans) {
        record Row(int plan, Adopted.Site site) {}
        List<Row> rows = new ArrayList<>();
        Lists.indices(plans.size()).forEach(plan -> plans.get(plan).forEach(site -> rows.add(new Row(plan + 1, site))));
        return Table.of(
                PLAN_SITES,
                "The plans' sites",
                rows,
                Field.number("plan", "Plan", "", 0).of(Row::plan),
                Field.bus("bus", "At bus").of(row -> row.site.bus()),
                Field.text("turbine", unitLabel).of(row -> row.site.turbine()),
                Field.number("count", "Count", "", 0).of(row -> row.site.count()));
    }
}
