package windroom.studies.hosting;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.operation.rules.Rules;
import windroom.result.ChartSpec;
import windroom.result.CurtailmentTimes;
import windroom.result.Field;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.result.Value;
import windroom.solver.Limit;
import windroom.text.Notice;
import windroom.text.Words;
import windroom.year.Delivery;
import windroom.year.EnergyAccount;
import windroom.year.HourlyYear;
import windroom.year.YearRun;

/** What happens hour by hour under one plan. */
final class HoursReport {
    private static final int DURATION_POINTS = 100;

    private final HourlyYear year;
    private final YearRun run;
    private final EnergyAccount outcome;
    private final String plan;

    HoursReport(YearRun run, EnergyAccount outcome, String plan) {
        this.run = run;
        this.outcome = outcome;
        this.plan = plan;
        year = run.periods().year;
    }

    /** The export limit is NaN where there is none. */
    void addTo(ResultParts parts, double mostExportMw) {
        Table duration = duration();
        parts.add(
                duration,
                duration.chart(ChartSpec.Style.LINES, "share", "controlled", "uncontrolled", "without")
                        .titled("Flow duration curve", plan + " Below zero is import.")
                        .withAxisLabel("Export at the slack")
                        .limitAt("Export limit", mostExportMw));
        if (!outcome.byLimit().isEmpty()) {
            CurtailmentTimes.addTo(
                    parts,
                    "when",
                    "By month and hour",
                    "Curtailment by month and hour",
                    plan,
                    new CurtailmentTimes.Column("mwh", "Curtailed", outcome.curtailedByTimeOfDay(year)));
            Table why = byLimit();
            parts.add(
                    why,
                    why.chart(ChartSpec.Style.HORIZONTAL_BARS, "limit", "mwh").titled("Curtailment by limit", plan));
        }
        parts.add(Table.of(
                "unsolved",
                "Unsolved hours",
                outcome.unsolved().boxed().toList(),
                Field.text("time", "Time").of(hour -> year.joined.timeText(hour)),
                Field.number("load", "Load", "%", 1)
                        .of(hour -> 100 * year.hours.get(hour).loadShare())));
    }

    private Table duration() {
        return Table.of(
                "duration",
                "Flow duration",
                Lists.indices(DURATION_POINTS + 1),
                Field.number("share", "Share of the year exceeded", "%", 0)
                        .of(point -> 100.0 * point / DURATION_POINTS),
                falling("controlled", "With control", Delivery.Balance::exportMw),
                falling("uncontrolled", "Without control", Delivery.Balance::uncontrolledExportMw),
                falling("without", "Without the new wind", Delivery.Balance::idleExportMw));
    }

    private Table.Column<Integer> falling(String key, String label, ToDoubleFunction<Delivery.Balance> mw) {
        double[] sorted = outcome.periods.stream()
                .map(hour -> hour.delivery().balance())
                .mapToDouble(mw)
                .sorted()
                .toArray();
        return Field.number(key, label, "MW", 2)
                .of(point -> sorted[(sorted.length - 1) * (DURATION_POINTS - point) / DURATION_POINTS]);
    }

    private Table byLimit() {
        return Table.of(
                "why",
                "By limit",
                outcome.byLimit(),
                Field.text("limit", "Limit")
                        .of(loss -> Value.named(
                                Words.capitalised(loss.limit().textById()),
                                Words.capitalised(loss.limit().text()))),
                Field.number("mwh", "Curtailed", "MWh/year", 1).of(loss -> loss.mwh()),
                Field.number("hours", "Hours", "", 0).of(loss -> loss.hours()));
    }

    List<Notice> warnings(Rules rules) {
        List<Limit> broken = outcome.periods.stream()
                .flatMap(hour ->
                        Stream.ofNullable(run.dispatcher().idle(hour.state()).broken()))
                .toList();
        return Lists.joined(
                Notice.serious(
                                "hoursEarnNothing",
                                Words.count(outcome.unsolved().count(), "hour has", "hours have"))
                        .when(outcome.unsolved().count() > 0),
                rules.allowanceWarning("in " + Words.count(broken.size(), "hour", "hours"), broken).stream());
    }
}
