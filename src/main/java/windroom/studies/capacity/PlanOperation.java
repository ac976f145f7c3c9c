package windroom.studies.capacity;

import static windroom.year.EnergyAccount.mwh;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.equipment.Range;
import windroom.resource.Year;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.year.EnergyAccount;
import windroom.year.Site;
import windroom.year.YearRun;

/** What the network does under a plan, month by month and from calm to full wind. */
final class PlanOperation {
    /** The periods of a month are shown in at most so many steps of wind. */
    private static final int STEPS = 50;

    private static final int MOST_BUSES = 200;
    private static final int IDLE_SAMPLES = 49;

    private final PlanProblem problem;
    private final YearRun run;
    private final EnergyAccount account;
    private final Map<Integer, List<EnergyAccount.Period>> byMonth;
    private final String plan;

    PlanOperation(PlanProblem problem, YearRun run, EnergyAccount account, String plan) {
        this.problem = problem;
        this.run = run;
        this.account = account;
        this.plan = plan;
        byMonth = account.unmerged().stream()
                .collect(Collectors.groupingBy(EnergyAccount.Period::month, TreeMap::new, Collectors.toList()));
    }

    private static Optional<String> mainLimit(List<EnergyAccount.Period> periods) {
        return EnergyAccount.byLimit(periods).stream()
                .findFirst()
                .map(loss -> loss.limit().text());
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
                                        plan + ". Over the whole year.",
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
                                plan + ". One mark for each month and step of wind; below zero is demand.",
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
                    List<EnergyAccount.Period> own = byMonth.getOrDefault(month, List.of());
                    double loadPercent = 100
                            * IntStream.range(0, problem.year.months.length)
                                    .filter(hour -> problem.year.months[hour] == month)
                                    .mapToDouble(
                                            hour -> problem.year.hours.get(hour).loadShare())
                                    .average()
                                    .orElse(Double.NaN);
                    double idleLossesMwh = mwh(
                            own, period -> run.dispatcher().idle(period.state()).lossesMw());
                    return own.isEmpty()
                            ? Table.row(monthName(month), loadPercent, null, null, null, null, null, "left out")
                            : Table.row(
                                    monthName(month),
                                    loadPercent,
                                    mwh(own, EnergyAccount.Period::availableMw) / 1000,
                                    mwh(own, period -> period.delivery().totalMw()) / 1000,
                                    mwh(own, EnergyAccount.Period::curtailedMw) / 1000,
                                    (idleLossesMwh
                                                    + mwh(
                                                            own,
                                                            period -> period.delivery()
                                                                    .balance()
                                                                    .addedLossesMw()))
                                            / 1000,
                                    idleLossesMwh / 1000,
                                    mainLimit(own).orElse("nothing"));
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
        Function<Bus, Range> range = bus -> account.voltages.at(problem.grid.node(bus.id()));
        // An even sample of the periods gives the mean.
        List<double[]> idlePu = IntStream.range(0, IDLE_SAMPLES)
                .mapToObj(sample -> run.dispatcher()
                        .idleVoltagesPu(account.periods
                                .get((int) ((sample + 0.5) * account.periods.size() / IDLE_SAMPLES))
                                .state()))
                .toList();
        Set<Bus> moving = buses.stream()
                .sorted(Comparator.comparingDouble(
                        bus -> range.apply(bus).min() - range.apply(bus).max()))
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
                            range.apply(bus).max(),
                            range.apply(bus).min(),
                            idlePu.stream()
                                    .mapToDouble(pu -> pu[problem.grid.node(bus.id())])
                                    .average()
                                    .orElseThrow(),
                            bus.voltagePu().min(),
                            bus.voltagePu().max());
                },
                Field.bus("bus", "Bus"),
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
                byMonth.values().stream()
                        .flatMap(this::bySteps)
                        .map(step -> {
                            double hours = mwh(step, any -> 1);
                            Function<ToDoubleFunction<EnergyAccount.Period>, Double> mean =
                                    value -> rounded(mwh(step, value) / hours);
                            return Table.row(
                                    monthName(step.get(0).month()),
                                    rounded(hours),
                                    mean.apply(EnergyAccount.Period::availableMw),
                                    mean.apply(period -> period.delivery().totalMw()),
                                    mean.apply(period ->
                                            period.delivery().balance().sitesMvar()),
                                    mean.apply(period ->
                                            period.delivery().balance().unitsMvar()),
                                    mainLimit(step).orElse(""));
                        })
                        .toList());
    }

    /** From the strongest wind down. */
    private Stream<List<EnergyAccount.Period>> bySteps(List<EnergyAccount.Period> month) {
        double stepMw = account.sites.stream().mapToDouble(Site::installedMw).sum() / STEPS;
        return month.stream()
                .collect(Collectors.groupingBy(
                        period -> -Math.ceil(period.availableMw() / stepMw), TreeMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    /** Six digits keep a long table small in the project file. */
    private static double rounded(double value) {
        return Double.isFinite(value) ? Double.parseDouble(Numbers.significant(value, 6)) : value;
    }
}
