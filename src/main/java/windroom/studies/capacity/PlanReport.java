package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.economics.AnnualMoney;
import windroom.economics.CashFlow;
import windroom.economics.Finance;
import windroom.operation.FarmInfeed;
import windroom.resource.Binning;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.study.ChartSpec;
import windroom.study.FaultFigure;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** A capacity plan as a result. */
final class PlanReport {
    private final PlanProblem problem;
    private final DirectSearch.Outcome outcome;
    private final ResultParts parts;
    private final @Nullable Double gap;
    private final PlanValue best;
    private final String currency;
    private final boolean adopted;

    /** An adopted plan is reported in full even at a loss. */
    private final boolean pays;

    /** The parts may already hold what is to come first. The gap is null where no bound is known. */
    PlanReport(PlanProblem problem, DirectSearch.Outcome outcome, ResultParts parts, @Nullable Double gap) {
        this.problem = problem;
        this.outcome = outcome;
        this.parts = parts;
        this.gap = gap;
        best = outcome.best();
        currency = problem.inputs.currency();
        adopted = problem.study.adopted() != null;
        pays = adopted || best.netBenefit() > 0;
    }

    static Result impossible(PlanProblem problem) {
        return new Result(
                false,
                "No month can be run even without wind. In January, " + problem.trouble(0)
                        + " Ease those limits in the planning rules"
                        + (problem.study.reservePercent() > 0 ? ", or lower the reserve" : "")
                        + ". A hosting study or a map also works on a network that breaks a limit already.",
                keyFigures(problem, null, null, false),
                List.of(sites(List.of()), options(problem, List.of())),
                List.of(),
                List.of());
    }

    Result result() {
        boolean verified = problem.solvedMonths().size() == Year.MONTHS
                && best.check().passes()
                && best.mean(PlanValue.MonthValue::unsolvedShare) == 0;
        Table options = options(problem, outcome.options());
        parts.add(keyFigures(problem, pays ? best.netBenefit() : 0, gap, verified))
                .add(sites(IntStream.range(0, pays ? best.plan().size() : 0)
                        .mapToObj(farm -> farmRow(best, farm))
                        .toList()))
                .add(
                        options,
                        ChartSpec.of(
                                        "Net benefit of each type at each bus alone",
                                        "Each bar is a year's net benefit at the best number of turbines, which is written over it.",
                                        ChartSpec.Style.BARS,
                                        options,
                                        "bus",
                                        "Net benefit",
                                        "netBenefit")
                                .splitBy("turbine")
                                .labelledBy("count"),
                        ChartSpec.of(
                                        "Heat map of types and buses",
                                        "The net benefit of each type at each bus alone, at its best count.",
                                        ChartSpec.Style.HEAT_MAP,
                                        options,
                                        "bus",
                                        "Net benefit",
                                        "netBenefit")
                                .splitBy("turbine")
                                .keyed("heat-map"));
        if (pays) {
            Table money = money();
            parts.add(details())
                    .add(Result.limitedBy(curtailedMostBy(best)
                            .map(Limit::text)
                            .orElse("no part of the network, since no energy is curtailed")))
                    .add(
                            money,
                            ChartSpec.of(
                                    "Money in a year",
                                    plan(),
                                    ChartSpec.Style.BARS,
                                    money,
                                    "part",
                                    "Amount",
                                    "amount"));
            new PlanInvestment(problem, best, plan()).addTo(parts);
            new PlanOperation(problem, best, plan()).addTo(parts);
            outcome.alternatives().addTo(parts, outcome.sets());
            parts.add(FaultFigure.of(
                    problem.inputs.network(),
                    PlannedFarm.buses(best.plan()).stream()
                            .collect(Collectors.toMap(
                                    bus -> bus,
                                    bus -> FarmInfeed.USUAL.source(
                                            problem.study.machineAt(bus),
                                            best.plan().stream()
                                                    .filter(farm -> farm.bus().equals(bus))
                                                    .mapToDouble(PlannedFarm::installedMw)
                                                    .sum())))));
        }
        return parts.result(headline() + scope() + curtailment(), new PlanWarnings(problem, outcome).all());
    }

    private String curtailment() {
        return pays && best.curtailedPercent() >= 0.05
                ? " The plan needs a flexible connection, since " + Numbers.fixed(best.curtailedPercent(), 1)
                        + " % of its energy is curtailed"
                        + "."
                : "";
    }

    private static Optional<Limit> curtailedMostBy(PlanValue plan) {
        return plan.months().stream()
                .filter(month -> month.limit() != null)
                .max(Comparator.comparingDouble(month -> month.availableMw() - month.totalMw()))
                .map(PlanValue.MonthValue::limit);
    }

    private String plan() {
        return problem.describe(best.plan()) + ", "
                + Words.list(best.plan().stream()
                        .map(farm -> problem.study.machineAt(farm.bus()).describe())
                        .distinct()
                        .toList());
    }

    private String headline() {
        if (adopted) {
            return "Adopted plan: " + plan() + (best.netBenefit() < 0 ? ", losing " : ", earning ")
                    + Numbers.money(Math.abs(best.netBenefit()), currency) + " a year.";
        }
        return pays
                ? "Best found: " + plan() + ", earning " + Numbers.money(best.netBenefit(), currency) + " a year."
                : "No plan pays. The least bad, " + plan() + ", loses " + Numbers.money(-best.netBenefit(), currency)
                        + " a year.";
    }

    /** What the best was chosen among, and what would do better. */
    private String scope() {
        if (adopted) {
            return outcome.wider()
                    .map(found -> " The best found is " + problem.describe(found.plan()) + ", with "
                            + Numbers.money(found.netBenefit(), currency) + ".")
                    .orElse("");
        }
        if (!pays) {
            return Stream.concat(Stream.of(best), outcome.options().stream())
                    .filter(option -> option.mean(PlanValue.MonthValue::totalMw) > 0)
                    .min(Comparator.comparingDouble(this::costPerMwh))
                    .map(cheapest -> " " + problem.describe(cheapest.plan()) + " would break even at "
                            + Numbers.fixed(Math.ceil(10 * costPerMwh(cheapest)) / 10, 1) + " " + currency
                            + "/MWh, against a price of " + Numbers.brief(problem.finance.pricePerMwh()) + ".")
                    .orElse(" The network takes no wind at the candidates.");
        }
        int sites = Math.min(problem.study.mostSites(), problem.candidates.size());
        return " That is the best "
                + (problem.candidates.size() == 1
                        ? "at the only candidate"
                        : "at " + (sites == 1 ? "one" : "up to " + sites) + " of " + problem.candidates.size()
                                + " candidates")
                + (problem.study.mixTypes() ? "." : ", with one type in a farm.")
                + outcome.wider()
                        .map(wider -> " With one more site, " + problem.describe(wider.plan()) + " would earn about "
                                + Numbers.money(wider.netBenefit(), currency) + ".")
                        .orElse("");
    }

    private double costPerMwh(PlanValue value) {
        return new CashFlow(problem.capital(value.plan()), value.money(), problem.finance)
                .costPerMwh(value.mean(PlanValue.MonthValue::totalMw) * Finance.HOURS_PER_YEAR);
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
        double mwh = best.mean(PlanValue.MonthValue::totalMw) * Finance.HOURS_PER_YEAR;
        var investment = new CashFlow(problem.capital(best.plan()), best.money(), problem.finance);
        Limit worst = best.check().worstLimit();
        return List.of(
                Field.number("installedMw", "Installed", "MW", 2).is(best.installedMw()),
                Field.number("energyGwh", "Energy delivered", "GWh/year", 2).is(mwh / 1000),
                Field.number("curtailedPercent", "Curtailed", "%", 2).is(best.curtailedPercent()),
                Field.number("capital", "Capital", currency, 0).is(investment.capital()),
                Field.number("npv", "Net present value", currency, 0).is(investment.netPresentValue()),
                Field.number("irr", "Internal rate of return", "%", 1).is(investment.internalRatePercent()),
                Field.number("payback", "Payback", "years", 1).is(investment.paybackYears()),
                Field.number("costOfEnergy", "Cost of energy (LCOE)", currency + "/MWh", 2)
                        .is(investment.costPerMwh(mwh)),
                Field.text("worstViolation", "Worst violation")
                        .is(
                                worst == null || best.check().worstExcess() < 1e-6
                                        ? "below 0.0001 %"
                                        : Numbers.brief(100 * best.check().worstExcess()) + " % of " + worst.text()),
                Field.number(
                                "otherBinning",
                                problem.study.binning() == Binning.FINE
                                        ? "With Xie and Lu's few scenarios"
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
                Numbers.tidy(farm.installedMw()),
                value.averageMw(index));
    }

    private static Table sites(List<List<Value>> rows) {
        return new Table("sites", "The plan", farmFields(), rows);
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
                            row.addAll(Table.row(
                                    option.netBenefit(),
                                    curtailedMostBy(option).map(Limit::text).orElse("nothing")));
                            return row;
                        })
                        .toList());
    }

    private Table money() {
        AnnualMoney money = best.money();
        Finance finance = problem.finance;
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
                                        + " years"
                                        + (problem.connectionCost(best.plan()) > 0
                                                ? ", with "
                                                        + Numbers.money(problem.connectionCost(best.plan()), currency)
                                                        + " for the connection"
                                                : "")),
                        Table.row("Operation and maintenance", -money.upkeep(), "by installed MW"),
                        Table.row("Net benefit", money.netBenefit(), "the sum of the above")));
    }
}
