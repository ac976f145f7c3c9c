package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import windroom.economics.Finance;
import windroom.grid.Bus;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.text.Numbers;
import windroom.text.Words;

/** What the network does under a plan, month by month and scenario by scenario. */
final class PlanOperation {
    private static final double GWH_A_YEAR_PER_MW = Finance.HOURS_PER_YEAR / 1000;
    private static final int MOST_BUSES = 200;

    private final PlanProblem problem;
    private final PlanValue best;
    private final String plan;

    PlanOperation(PlanProblem problem, PlanValue best, String plan) {
        this.problem = problem;
        this.best = best;
        this.plan = plan;
    }

    void addTo(ResultParts parts) {
        Table months = months();
        Table voltages = voltages();
        Table scenarios = scenarios();
        parts.add(
                        months,
                        ChartSpec.of(
                                "Energy by month",
                                plan + ". The two parts add up to the energy available.",
                                ChartSpec.Style.STACKED_BARS,
                                months,
                                "month",
                                "Energy",
                                "deliveredGwh",
                                "curtailedGwh"))
                .add(
                        voltages,
                        ChartSpec.of(
                                        "Voltage profile",
                                        plan + ". Over all months and scenarios.",
                                        ChartSpec.Style.PROFILE,
                                        voltages,
                                        "bus",
                                        "Voltage",
                                        "highest",
                                        "lowest",
                                        "withoutWind")
                                .limitAlong("Upper limit", "max")
                                .limitAlong("Lower limit", "min"))
                .add(
                        scenarios,
                        ChartSpec.of(
                                "Reactive power",
                                plan + ". One mark for each month and scenario; below zero is demand.",
                                ChartSpec.Style.SCATTER,
                                scenarios,
                                "takenMw",
                                "Injected",
                                "windMvar",
                                "unitsMvar"));
    }

    private static String monthName(int month) {
        return Words.month(month).substring(0, 3);
    }

    private Table months() {
        return Table.of(
                "months",
                "Months",
                Year.MONTHS,
                month -> {
                    int position = problem.solvedMonths().indexOf(month);
                    double loadPercent = 100 * problem.loads.get(month);
                    if (position < 0) {
                        return Table.row(
                                monthName(month),
                                loadPercent,
                                null,
                                null,
                                null,
                                null,
                                null,
                                "left out: " + problem.withoutWind(month).trouble());
                    }
                    PlanValue.MonthValue value = best.months().get(position);
                    double gwhPerMw = GWH_A_YEAR_PER_MW * Year.share(month);
                    Limit limit = value.limit();
                    return Table.row(
                            monthName(month),
                            loadPercent,
                            gwhPerMw * value.availableMw(),
                            gwhPerMw * value.totalMw(),
                            gwhPerMw * Math.max(0, value.availableMw() - value.totalMw()),
                            gwhPerMw * value.lossesMw(),
                            gwhPerMw * problem.withoutWind(month).lossesMw(),
                            limit == null ? "nothing" : limit.text());
                },
                Field.text("month", "Month"),
                Field.number("loadPercent", "Load", "%", 0),
                energy("availableGwh", "Available"),
                energy("deliveredGwh", "Delivered"),
                energy("curtailedGwh", "Curtailed"),
                energy("lossesGwh", "Network losses"),
                energy("noWindLossesGwh", "Losses without wind"),
                Field.text("limit", "Curtailed by"));
    }

    private static Field energy(String key, String label) {
        return Field.number(key, label, "GWh", 3);
    }

    /** Of a large network, the buses whose voltage moves most. */
    private Table voltages() {
        List<Bus> buses = problem.grid.topology.network().buses().stream()
                .filter(bus -> problem.grid.node(bus.id()) >= 0 && !bus.starPoint())
                .toList();
        Map<Bus, DoubleSummaryStatistics> ranges = buses.stream().collect(Collectors.toMap(bus -> bus, bus -> {
            int node = problem.grid.node(bus.id());
            return best.months().stream()
                    .flatMap(month -> month.observations().stream())
                    .mapToDouble(seen -> seen.answer().state().voltagePu(node))
                    .summaryStatistics();
        }));
        Function<Bus, DoubleSummaryStatistics> range = bus -> requireNonNull(ranges.get(bus));
        Set<Bus> moving = buses.stream()
                .sorted(Comparator.comparingDouble(
                        bus -> range.apply(bus).getMin() - range.apply(bus).getMax()))
                .limit(MOST_BUSES)
                .collect(Collectors.toSet());
        List<Bus> shown = buses.stream().filter(moving::contains).toList();
        return Table.of(
                "voltages",
                shown.size() < buses.size() ? "Voltages that move most" : "Voltages",
                shown.size(),
                row -> {
                    Bus bus = shown.get(row);
                    return Table.row(
                            bus.id(),
                            range.apply(bus).getMax(),
                            range.apply(bus).getMin(),
                            problem.solvedMonths().stream()
                                    .mapToDouble(month ->
                                            problem.withoutWind(month).state().voltagePu(problem.grid.node(bus.id())))
                                    .average()
                                    .orElseThrow(),
                            bus.voltagePu().min(),
                            bus.voltagePu().max());
                },
                Field.text("bus", "Bus"),
                voltage("highest", "Highest"),
                voltage("lowest", "Lowest"),
                voltage("withoutWind", "Mean without wind"),
                voltage("min", "Lower limit"),
                voltage("max", "Upper limit"));
    }

    private static Field voltage(String key, String label) {
        return Field.number(key, label, "pu", 4);
    }

    private Table scenarios() {
        return new Table(
                "scenarios",
                "Scenarios",
                List.of(
                        Field.text("month", "Month"),
                        Field.number("hours", "Hours", "", 1),
                        Field.number("availableMw", "Available", "MW", 2),
                        Field.number("takenMw", "Wind taken", "MW", 2),
                        Field.number("windMvar", "Wind farms", "Mvar", 2),
                        Field.number("unitsMvar", "Other generators", "Mvar", 2),
                        Field.text("limit", "Curtailed by")),
                best.months().stream()
                        .flatMap(month -> month.observations().stream()
                                .map(seen -> Table.row(
                                        monthName(month.month()),
                                        rounded(Finance.HOURS_PER_YEAR
                                                * Year.share(month.month())
                                                * seen.probability()),
                                        rounded(seen.availableMw()),
                                        rounded(seen.answer().totalMw()),
                                        rounded(seen.answer().state().windMvar),
                                        rounded(seen.answer().state().unitsMvar),
                                        Optional.ofNullable(seen.limit())
                                                .map(Limit::text)
                                                .orElse(""))))
                        .toList());
    }

    /** Six digits keep a long table small in the project file. */
    private static double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, 6));
    }
}
