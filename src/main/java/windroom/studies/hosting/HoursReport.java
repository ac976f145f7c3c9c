package windroom.studies.hosting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.operation.HourlyYear;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.study.ChartSpec;
import windroom.study.CurtailmentTimes;
import windroom.study.Field;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Words;

/** What happens hour by hour under one plan. */
final class HoursReport {
    private static final int DURATION_POINTS = 100;

    private final HourlyYear year;
    private final YearOutcome outcome;
    private final double baseMva;
    private final String plan;

    HoursReport(HourlyYear year, YearOutcome outcome, double baseMva, String plan) {
        this.year = year;
        this.outcome = outcome;
        this.baseMva = baseMva;
        this.plan = plan;
    }

    /** The one that curtails the most energy. */
    static Optional<Limit> worstLimit(YearOutcome outcome) {
        return outcome
                .solved()
                .filter(hour -> hour.curtailedBy != null)
                .collect(Collectors.groupingBy(
                        hour -> requireNonNull(hour.curtailedBy),
                        LinkedHashMap::new,
                        Collectors.summingDouble(HourOutcome::curtailedPu)))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** The export limit is NaN where there is none. */
    void addTo(ResultParts parts, double mostExportMw) {
        Table duration = duration();
        parts.add(
                duration,
                ChartSpec.of(
                                "Flow duration curve",
                                plan + " Below zero is import.",
                                ChartSpec.Style.LINES,
                                duration,
                                "share",
                                "Export at the slack",
                                "controlled",
                                "uncontrolled",
                                "without")
                        .limitAt("Export limit", mostExportMw));
        if (outcome.energy().curtailedMwh() > 0) {
            CurtailmentTimes.addTo(
                    parts,
                    "when",
                    "By month and hour",
                    "Curtailment by month and hour",
                    plan,
                    new CurtailmentTimes.Column("mwh", "Curtailed", byMonthAndHour()));
            Table why = byLimit();
            parts.add(
                    why,
                    ChartSpec.of(
                            "Curtailment by limit",
                            plan,
                            ChartSpec.Style.HORIZONTAL_BARS,
                            why,
                            "limit",
                            "Curtailed",
                            "mwh"));
        }
        parts.add(new Table(
                "unsolved",
                "Unsolved hours",
                List.of(Field.text("time", "Time"), Field.number("load", "Load", "%", 1)),
                unsolved()
                        .mapToObj(hour -> Table.row(
                                year.joined.timeText(hour),
                                100 * year.hours.get(hour).loadShare()))
                        .toList()));
    }

    private IntStream unsolved() {
        return IntStream.range(0, outcome.hours.size())
                .filter(hour -> outcome.hours.get(hour).isEmpty());
    }

    private Table duration() {
        List<double[]> sorted = Stream.<ToDoubleFunction<HourOutcome>>of(
                        hour -> hour.exportPu, hour -> hour.exportUncontrolledPu, hour -> hour.exportWithoutPu)
                .map(pu -> outcome.solved().mapToDouble(pu).sorted().toArray())
                .toList();
        return Table.of(
                "duration",
                "Flow duration",
                DURATION_POINTS + 1,
                point -> Stream.concat(
                                Stream.of(100.0 * point / DURATION_POINTS),
                                sorted.stream()
                                        .map(flows -> baseMva
                                                * flows[
                                                        (flows.length - 1)
                                                                * (DURATION_POINTS - point)
                                                                / DURATION_POINTS]))
                        .map(Value::of)
                        .toList(),
                Field.number("share", "Share of the year exceeded", "%", 0),
                Field.number("controlled", "With control", "MW", 2),
                Field.number("uncontrolled", "Without control", "MW", 2),
                Field.number("without", "Without the new wind", "MW", 2));
    }

    private double curtailedMwh(HourOutcome hour) {
        return hour.curtailedPu() * outcome.toMwh / outcome.hours.size();
    }

    private double[] byMonthAndHour() {
        int[] cells = year.timesOfDay();
        var mwh = new double[24 * Year.MONTHS];
        IntStream.range(0, cells.length)
                .forEach(hour -> mwh[cells[hour]] +=
                        outcome.hours.get(hour).map(this::curtailedMwh).orElse(0.0));
        return mwh;
    }

    private Table byLimit() {
        Map<Limit, DoubleSummaryStatistics> byLimit = outcome.solved()
                .filter(hour -> hour.curtailedBy != null)
                .collect(Collectors.groupingBy(
                        hour -> requireNonNull(hour.curtailedBy),
                        () -> new TreeMap<>(Comparator.comparing(Limit::textById)),
                        Collectors.summarizingDouble(this::curtailedMwh)));
        return new Table(
                "why",
                "By limit",
                List.of(
                        Field.text("limit", "Limit"),
                        Field.number("mwh", "Curtailed", "MWh/year", 1),
                        Field.number("hours", "Hours", "", 0)),
                byLimit.entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                limit -> -limit.getValue().getSum()))
                        .map(limit -> Table.row(
                                Value.named(
                                        Words.capitalised(limit.getKey().textById()),
                                        Words.capitalised(limit.getKey().text())),
                                limit.getValue().getSum(),
                                limit.getValue().getCount()))
                        .toList());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (unsolved().count() > 0) {
            warnings.add(
                    Words.count(unsolved().count(), "hour has", "hours have")
                            + " no power flow even without the new wind. They are listed under Unsolved hours, and the other hours are scaled to a year.");
        }
        List<Limit> broken =
                outcome.solved().flatMap(hour -> hour.brokenWithout.stream()).toList();
        if (!broken.isEmpty()) {
            warnings.add("Without the new wind, "
                    + Words.count(broken.size(), "hour already breaks", "hours already break") + " a limit: "
                    + Limit.list(broken.stream().distinct().toList())
                    + ". The new wind may make it worse only by the allowance, and only new wind is curtailed.");
        }
        return warnings;
    }
}
