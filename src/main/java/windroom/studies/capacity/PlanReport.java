package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.economics.AnnualMoney;
import windroom.economics.Finance;
import windroom.resource.Binning;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Result;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** A capacity plan as a result. */
final class PlanReport {
    private static final double GWH_A_YEAR_PER_MW = Finance.HOURS_PER_YEAR / 1000;

    private final PlanProblem problem;
    private final DirectSearch.Outcome outcome;
    private final PlanValue best;
    private final String currency;
    private final boolean pays;

    PlanReport(PlanProblem problem, DirectSearch.Outcome outcome) {
        this.problem = problem;
        this.outcome = outcome;
        best = outcome.best();
        currency = problem.inputs.currency();
        pays = best.netBenefit() > 0;
    }

    static Result impossible(PlanProblem problem) {
        return new Result(
                false,
                "No month can be run even without wind. In January, "
                        + problem.withoutWind(0).trouble() + ". Ease those limits, or lower the load or the reserve.",
                keyFigures(problem, null, null, false),
                List.of(sites(List.of()), options(problem, List.of())),
                List.of(),
                List.of());
    }

    Result result() {
        boolean verified = problem.solvedMonths().size() == Year.MONTHS
                && best.check().passes()
                && best.mean(PlanValue.MonthValue::unsolvedShare) == 0;
        // With one DFIG farm every count of every type is compared exactly; elsewhere no bound is known.
        Double gap = outcome.options().stream().allMatch(option -> problem.hasDfigs(option.plan()))
                        && Math.min(problem.study.mostSites(), problem.candidates.size()) == 1
                ? 0.0
                : null;
        List<Figure> figures = new ArrayList<>(keyFigures(problem, pays ? best.netBenefit() : 0, gap, verified));
        Table options = options(problem, outcome.options());
        var byBus = new ChartSpec(
                "options",
                "Net benefit of each type at each bus alone",
                headline() + " Bars show the number of turbines.",
                ChartSpec.Style.BARS,
                options.key(),
                "bus",
                List.of("netBenefit"),
                "turbine",
                "count",
                "Net benefit");
        if (!pays) {
            return new Result(
                    true,
                    headline(),
                    figures,
                    List.of(sites(List.of()), options),
                    List.of(byBus),
                    new PlanWarnings(problem, outcome).all());
        }
        figures.addAll(details());
        Table months = months();
        Table money = money();
        List<List<Value>> siteRows = IntStream.range(0, best.plan().size())
                .mapToObj(farm -> farmRow(best, farm))
                .toList();
        return new Result(
                true,
                headline(),
                figures,
                List.of(sites(siteRows), options, months, money),
                List.of(
                        byBus,
                        ChartSpec.of(
                                "Energy by month",
                                plan(),
                                ChartSpec.Style.STACKED_BARS,
                                months,
                                "month",
                                "Energy",
                                "deliveredGwh",
                                "curtailedGwh"),
                        ChartSpec.of(
                                "Money in a year", plan(), ChartSpec.Style.BARS, money, "part", "Amount", "amount")),
                new PlanWarnings(problem, outcome).all());
    }

    private String plan() {
        return Words.list(best.plan().stream().map(PlannedFarm::describe).toList()) + ", "
                + Words.list(best.plan().stream()
                        .map(farm -> problem.study.machineAt(farm.bus()).describe())
                        .distinct()
                        .toList());
    }

    private String headline() {
        return pays
                ? "Best found: " + plan() + ", earning " + Numbers.money(best.netBenefit(), currency) + " a year."
                : "No plan pays. The least bad, " + plan() + ", loses " + Numbers.money(-best.netBenefit(), currency)
                        + " a year.";
    }

    private static List<Figure> keyFigures(
            PlanProblem problem, @Nullable Double netBenefit, @Nullable Double gap, boolean verified) {
        return List.of(
                Field.text("generator", "Machine")
                        .forScriptsOnly()
                        .is(problem.study.machine().type().key()),
                benefitField(problem).is(netBenefit),
                Field.number("gap", "Gap", "", 4).forScriptsOnly().is(gap),
                Field.text("verified", "Verified by power flow").published().is(verified));
    }

    private static Field benefitField(PlanProblem problem) {
        return Field.number("netBenefit", "Net benefit", problem.inputs.currency() + "/year", 0)
                .published();
    }

    private List<Figure> details() {
        double deliveredMw = best.mean(PlanValue.MonthValue::totalMw);
        Limit worst = best.check().worstLimit();
        return List.of(
                Field.number("installedMw", "Installed", "MW", 2)
                        .is(best.plan().stream()
                                .mapToDouble(PlannedFarm::installedMw)
                                .sum()),
                Field.number("energyGwh", "Energy delivered", "GWh/year", 2).is(deliveredMw * GWH_A_YEAR_PER_MW),
                Field.number("curtailedPercent", "Curtailed", "%", 2)
                        .is(100 * (1 - deliveredMw / best.mean(PlanValue.MonthValue::availableMw))),
                Field.number("capital", "Capital", currency, 0).is(problem.capital(best.plan())),
                Field.text("worstViolation", "Worst violation")
                        .is(
                                worst == null || best.check().worstExcess() < 1e-6
                                        ? "below 0.0001 %"
                                        : Numbers.brief(100 * best.check().worstExcess()) + " % of " + worst.text()),
                Field.number(
                                "otherBinning",
                                problem.study.binning() == Binning.FINE
                                        ? "With the paper's few scenarios"
                                        : "With fine scenarios",
                                currency + "/year",
                                0)
                        .is(outcome.otherBinning().netBenefit()));
    }

    private static List<Field> farmFields() {
        return List.of(
                Field.text("bus", "Bus").published(),
                Field.text("turbine", "Turbine").published(),
                Field.number("count", "Count", "", 0).published(),
                Field.number("installedMw", "Installed", "MW", 2).published(),
                Field.number("averageMw", "Average", "MW", 3).published());
    }

    private static List<Value> farmRow(PlanValue value, int index) {
        PlannedFarm farm = value.plan().get(index);
        return Table.row(
                farm.bus(),
                farm.turbine().name(),
                farm.count(),
                Double.parseDouble(Numbers.plain(farm.installedMw())),
                value.averageMw(index));
    }

    private static Table sites(List<List<Value>> rows) {
        return new Table("sites", "Best plan", farmFields(), rows);
    }

    private static Table options(PlanProblem problem, List<PlanValue> options) {
        List<Field> fields = new ArrayList<>(farmFields());
        fields.addAll(List.of(benefitField(problem), Field.text("limit", "Curtailed most by")));
        return new Table(
                "options",
                "Each type at each bus",
                fields,
                options.stream()
                        .map(option -> {
                            List<Value> row = new ArrayList<>(farmRow(option, 0));
                            Limit limit = option.months().stream()
                                    .max(Comparator.comparingDouble(month -> month.availableMw() - month.totalMw()))
                                    .orElseThrow()
                                    .limit();
                            row.addAll(Table.row(option.netBenefit(), limit == null ? "nothing" : limit.text()));
                            return row;
                        })
                        .toList());
    }

    private Table months() {
        List<List<Value>> rows = new ArrayList<>();
        for (int month = 0; month < Year.MONTHS; month++) {
            int position = problem.solvedMonths().indexOf(month);
            String name = Words.month(month).substring(0, 3);
            double loadPercent = 100 * problem.study.monthlyLoad().get(month);
            if (position < 0) {
                rows.add(Table.row(
                        name,
                        loadPercent,
                        null,
                        null,
                        null,
                        null,
                        null,
                        "left out: " + problem.withoutWind(month).trouble()));
                continue;
            }
            PlanValue.MonthValue value = best.months().get(position);
            double gwhPerMw = GWH_A_YEAR_PER_MW * Year.share(month);
            Limit limit = value.limit();
            rows.add(Table.row(
                    name,
                    loadPercent,
                    gwhPerMw * value.availableMw(),
                    gwhPerMw * value.totalMw(),
                    gwhPerMw * Math.max(0, value.availableMw() - value.totalMw()),
                    gwhPerMw * value.lossesMw(),
                    gwhPerMw * problem.withoutWind(month).lossesMw(),
                    limit == null ? "nothing" : limit.text()));
        }
        return new Table(
                "months",
                "Months",
                List.of(
                        Field.text("month", "Month"),
                        Field.number("loadPercent", "Load", "%", 0),
                        energy("availableGwh", "Available"),
                        energy("deliveredGwh", "Delivered"),
                        energy("curtailedGwh", "Curtailed"),
                        energy("lossesGwh", "Network losses"),
                        energy("noWindLossesGwh", "Losses without wind"),
                        Field.text("limit", "Curtailed by")),
                rows);
    }

    private static Field energy(String key, String label) {
        return Field.number(key, label, "GWh", 3);
    }

    private Table money() {
        AnnualMoney money = best.money();
        Finance finance = problem.study.finance();
        return new Table(
                "money",
                "Money",
                List.of(
                        Field.text("part", "Part"),
                        Field.number("amount", "Amount", currency + "/year", 0),
                        Field.text("basis", "Basis")),
                List.of(
                        Table.row(
                                "Sales",
                                money.sales(),
                                Numbers.fixed(best.mean(PlanValue.MonthValue::totalMw) * Finance.HOURS_PER_YEAR, 0)
                                        + " MWh at " + Numbers.plain(finance.pricePerMwh()) + " " + currency + "/MWh"),
                        Table.row(
                                "Capital annuity",
                                -money.capitalAnnuity(),
                                Numbers.money(problem.capital(best.plan()), currency) + " at "
                                        + Numbers.plain(finance.interestPercent()) + " % over " + finance.years()
                                        + " years"),
                        Table.row("Operation and maintenance", -money.upkeep(), "by installed MW"),
                        Table.row("Net benefit", money.netBenefit(), "the sum of the above")));
    }
}
