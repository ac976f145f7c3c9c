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
import windroom.collect.Lists;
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
                        months.chart(ChartSpec.Style.STACKED_BARS, "month", "deliveredGwh", "curtailedGwh")
                                .titled("Energy by month", plan + ". The two parts add up to the energy available.")
                                .withAxisLabel("Energy"))
                .add(
                        voltages,
                        voltages.chart(ChartSpec.Style.PROFILE, "bus", "highest", "lowest", "withoutWind")
                                .titled("Voltage profile", plan + ". Over the whole year.")
                                .withAxisLabel("Voltage")
                                .limitAlong("Upper limit", "max")
                                .limitAlong("Lower limit", "min"))
                .add(
                        scenarios,
                        scenarios
                                .chart(ChartSpec.Style.SCATTER, "takenMw", "windMvar", "unitsMvar")
                                .titled(
                                        "Reactive power",
                                        plan + ". One mark for each month and step of wind; below zero is demand.")
                                .withAxisLabel("Injected"));
    }

    private Table months() {
        ToDoubleFunction<EnergyAccount.Period> idleLossesMw =
                period -> run.dispatcher().idle(period.state()).lossesMw();
        return Table.of(
                "months",
                "Months",
                Lists.indices(Year.MONTHS),
                Field.text("month", "Month").of(Words::shortMonth),
                Field.number("loadPercent", "Load", "%", 0).of(month -> 100 * loadShare(month)),
                energy("availableGwh", "Available", EnergyAccount.Period::availableMw),
                energy("deliveredGwh", "Delivered", period -> period.delivery().totalMw()),
                energy("curtailedGwh", "Curtailed", EnergyAccount.Period::curtailedMw),
                energy(
                        "lossesGwh",
                        "Network losses",
                        period -> idleLossesMw.applyAsDouble(period)
                                + period.delivery().balance().addedLossesMw()),
                energy("noWindLossesGwh", "Losses without wind", idleLossesMw),
                Field.text("limit", "Curtailed by")
                        .of(month -> byMonth.containsKey(month)
                                ? mainLimit(byMonth.get(month)).orElse("nothing")
                                : "left out"));
    }

    private double loadShare(int month) {
        return IntStream.range(0, problem.year.months.length)
                .filter(hour -> problem.year.months[hour] == month)
                .mapToDouble(hour -> problem.year.hours.get(hour).loadShare())
                .average()
                .orElse(Double.NaN);
    }

    private Table.Column<Integer> energy(String key, String label, ToDoubleFunction<EnergyAccount.Period> mw) {
        return Field.number(key, label, "GWh", 3)
                .of(month -> byMonth.containsKey(month) ? mwh(byMonth.get(month), mw) / 1000 : null);
    }

    /** Of a large network, the buses whose voltage moves most. */
    private Table voltages() {
        List<Bus> buses = Lists.filter(
                problem.grid.topology.network().buses(), bus -> problem.grid.node(bus.id()) >= 0 && !bus.starPoint());
        Function<Bus, Range> range = bus -> account.voltages.at(problem.grid.node(bus.id()));
        // An even sample of the periods gives the mean.
        List<double[]> idlePu = Lists.byIndex(
                IDLE_SAMPLES,
                sample -> run.dispatcher()
                        .idleVoltagesPu(account.periods
                                .get((int) ((sample + 0.5) * account.periods.size() / IDLE_SAMPLES))
                                .state()));
        Set<Bus> moving = buses.stream()
                .sorted(Comparator.comparingDouble(
                        bus -> range.apply(bus).min() - range.apply(bus).max()))
                .limit(MOST_BUSES)
                .collect(Collectors.toSet());
        List<Bus> shown = Lists.filter(buses, moving::contains);
        return Table.of(
                "voltages",
                shown.size() < buses.size() ? "Voltages that move most" : "Voltages",
                shown,
                Field.bus("bus", "Bus").of(Bus::id),
                voltage("highest", "Highest").of(bus -> range.apply(bus).max()),
                voltage("lowest", "Lowest").of(bus -> range.apply(bus).min()),
                voltage("withoutWind", "Mean without wind")
                        .of(bus -> Lists.mean(idlePu, pu -> pu[problem.grid.node(bus.id())])),
                voltage("min", "Lower limit").of(bus -> bus.voltagePu().min()),
                voltage("max", "Upper limit").of(bus -> bus.voltagePu().max()));
    }

    private static Field voltage(String key, String label) {
        return Field.number(key, label, "pu", 4);
    }

    private Table scenarios() {
        return Table.of(
                "scenarios",
                "Scenarios",
                byMonth.values().stream().flatMap(this::bySteps).toList(),
                Field.text("month", "Month")
                        .of(step -> Words.shortMonth(step.get(0).month())),
                Field.number("hours", "Hours", "", 1).of(step -> rounded(mwh(step, any -> 1))),
                mean("availableMw", "Available", "MW", EnergyAccount.Period::availableMw),
                mean("takenMw", "Wind taken", "MW", period -> period.delivery().totalMw()),
                mean(
                        "windMvar",
                        "Wind farms",
                        "Mvar",
                        period -> period.delivery().balance().sitesMvar()),
                mean(
                        "unitsMvar",
                        "Other generators",
                        "Mvar",
                        period -> period.delivery().balance().unitsMvar()),
                Field.text("limit", "Curtailed by").of(step -> mainLimit(step).orElse("")));
    }

    private static Table.Column<List<EnergyAccount.Period>> mean(
            String key, String label, String unit, ToDoubleFunction<EnergyAccount.Period> value) {
        return Field.number(key, label, unit, 2).of(step -> rounded(mwh(step, value) / mwh(step, any -> 1)));
    }

    /** From the strongest wind down. */
    private Stream<List<EnergyAccount.Period>> bySteps(List<EnergyAccount.Period> month) {
        double stepMw = Lists.sum(account.sites, Site::installedMw) / STEPS;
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
