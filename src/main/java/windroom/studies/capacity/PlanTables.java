package windroom.studies.capacity;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.CashFlow;
import windroom.economics.Finance;
import windroom.result.Field;
import windroom.result.Table;
import windroom.result.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** The tables of farms that a plan's result and its preview share. */
record PlanTables(PlanProblem problem) {
    Field benefit() {
        return Field.number("netBenefit", "Net benefit", problem.inputs.currency() + "/year", 0)
                .published();
    }

    private static Stream<Field> farmFields() {
        return Stream.of(
                Field.bus("bus", "Bus").published(),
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
                value.byFarm().get(index).deliveredMwh() / Finance.HOURS_PER_YEAR);
    }

    /** Of the plan, if one is built. */
    Table sites(Optional<PlanValue> built) {
        return new Table(
                "sites",
                "The plan",
                farmFields().toList(),
                built.stream()
                        .flatMap(
                                value -> IntStream.range(0, value.plan().size()).mapToObj(farm -> farmRow(value, farm)))
                        .toList());
    }

    /** Of farms that each stand alone. */
    Table alone(String key, String title, List<PlanValue> values, Function<PlanValue, String> limit) {
        return new Table(
                key,
                title,
                Stream.concat(
                                farmFields(),
                                Stream.of(
                                        benefit(),
                                        Field.text("limit", "Curtailed most by"),
                                        Field.number("curtailedPercent", "Curtailed", "%", 2)
                                                .published()))
                        .toList(),
                values.stream()
                        .map(value -> Stream.concat(
                                        farmRow(value, 0).stream(),
                                        Table.row(
                                                value.netBenefit(),
                                                value.curtailedPercent() > 0 ? limit.apply(value) : "nothing",
                                                value.curtailedPercent())
                                                .stream())
                                .toList())
                        .toList());
    }

    Table options(List<PlanValue> values, Function<PlanValue, String> limit) {
        return alone("options", "Each type at each bus", values, limit);
    }

    Table money(PlanValue best) {
        CashFlow cash = best.cash();
        Finance finance = problem.finance;
        String currency = problem.inputs.currency();
        double mwh = best.total().deliveredMwh();
        double connections = cash.only(CashFlow.Part.CONNECTION).capital();
        String series = problem.study.priceSeries(problem.inputs);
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
                                best.total().sales(),
                                Numbers.fixed(mwh, 0) + " MWh at "
                                        + (series.isEmpty()
                                                ? Numbers.plain(finance.pricePerMwh()) + " " + currency + "/MWh"
                                                : "the hourly prices of " + Words.quoted(series)
                                                        + (mwh > 0
                                                                ? ", which give "
                                                                        + Numbers.fixed(
                                                                                best.total()
                                                                                                .sales()
                                                                                        / mwh,
                                                                                1) + " " + currency + "/MWh"
                                                                : ""))),
                        Table.row(
                                "Capital annuity",
                                cash.only(CashFlow.Part.CAPITAL, CashFlow.Part.CONNECTION)
                                        .perYear(),
                                Numbers.money(cash.capital(), currency) + " at "
                                        + Numbers.plain(finance.interestPercent()) + " % over " + finance.years()
                                        + " years"
                                        + (connections > 0
                                                ? ", with " + Numbers.money(connections, currency)
                                                        + " for the connection"
                                                : "")),
                        Table.row(
                                "Operation and maintenance",
                                cash.only(CashFlow.Part.UPKEEP).perYear(),
                                "by installed MW"),
                        Table.row("Net benefit", best.netBenefit(), "the sum of the above")));
    }
}
