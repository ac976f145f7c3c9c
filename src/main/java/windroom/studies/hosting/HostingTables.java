package windroom.studies.hosting;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import windroom.collect.Lists;
import windroom.economics.CashFlow;
import windroom.economics.Finance;
import windroom.operation.firm.BusCapacity;
import windroom.operation.rules.Rule;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Numbers;
import windroom.text.Words;

/** The tables and charts of both optima. The curves and coefficients are those of the owner's split among the sites. */
record HostingTables(HostingSearch search, Optimum owner, Optimum operator) {
    private static final List<Map.Entry<String, CashFlow.Part>> PARTS = List.of(
            Map.entry("Sales", CashFlow.Part.SALES),
            Map.entry("Capital", CashFlow.Part.CAPITAL),
            Map.entry("Connection", CashFlow.Part.CONNECTION),
            Map.entry("Upkeep", CashFlow.Part.UPKEEP),
            Map.entry("Network fees", CashFlow.Part.FEES),
            Map.entry("Curtailment refund", CashFlow.Part.REFUND),
            Map.entry("Added losses", CashFlow.Part.LOSSES),
            Map.entry("Control system", CashFlow.Part.CONTROL));

    private Field money(String key, String label) {
        return Field.money(key, label, search.inputs.currency());
    }

    private static Table.Column<Optimum> bounded(Field field, ToDoubleFunction<Optimum> value) {
        return field.of(best -> best.ifBounded(value.applyAsDouble(best)));
    }

    Table optima() {
        return Table.of(
                "optima",
                "Both optima",
                List.of(operator, owner),
                Field.text("side", "Best for").of(best -> "The " + best.side().key),
                bounded(Field.number("addedMw", "Added", "MW", 2), Optimum::mw),
                Field.text("payer", "Curtailment paid by")
                        .of(best -> best.operatorPays() ? "the operator" : "the owner"),
                bounded(
                        Field.moneyPerYear("operator", "Operator", search.inputs.currency()),
                        best -> best.ofOperator().perYear()),
                bounded(money("owner", "Owner"), best -> best.ofOwner().netPresentValue()),
                bounded(
                        Field.number("curtailedMwh", "Curtailed", "MWh/year", 1),
                        best -> best.energy().curtailedMwh()),
                bounded(
                        Field.number("binnedMwh", "On the bins", "MWh/year", 1),
                        best -> best.binned().curtailedMwh()),
                bounded(
                        Field.number("lossesKw", "Added losses", "kW", 1),
                        best -> 1000 * best.energy().addedLossesMwh() / Finance.HOURS_PER_YEAR),
                Field.text("heldBy", "Held back by").of(Optimum::heldBy));
    }

    void addCurves(ResultParts parts, List<Double> crossingsMw) {
        CapacityCurve curve = owner.sizing().curve;
        Accounts accounts = owner.sizing().accounts;
        Map<Double, String> marks = new HashMap<>();
        for (Optimum best : List.of(operator, owner)) {
            if (best.sizing().curve.equals(curve) && !best.isUnbounded()) {
                marks.merge(
                        best.binned().addedMw(),
                        "the " + best.side().key + "'s optimum",
                        (one, other) -> "both optima");
            }
        }
        Table table = Table.of(
                "curve",
                "Against capacity",
                curve.points(),
                Field.number("addedMw", "Added capacity", "MW", 2).of(Energy::addedMw),
                money("owner", "Owner").of(energy -> Side.OWNER.benefit(search.study, accounts, energy)),
                money("operator", "Operator")
                        .of(energy -> accounts.worth() * Side.OPERATOR.benefit(search.study, accounts, energy)),
                Field.number("curtailedPercent", "Curtailed", "%", 2).of(Energy::curtailedPercent),
                money("control", "Control and curtailment").of(accounts::controlWorth),
                money("reinforcing", "Reinforcing").of(accounts::reinforcing),
                Field.text("optimum", "Optimum").of(energy -> marks.get(energy.addedMw())));
        String window = crossingsMw.isEmpty()
                ? "Control is nowhere cheaper than reinforcing."
                : "Control crosses the cost of reinforcing at " + Words.list(Lists.map(crossingsMw, Numbers::brief))
                        + " MW.";
        String shown = operator.sizing().curve.equals(curve)
                ? "With the optima marked. "
                : "With the sites in the owner's shares. ";
        parts.add(
                table,
                table.chart(ChartSpec.Style.POINTS, "addedMw", "owner", "operator")
                        .titled("Benefit against capacity", shown + window)
                        .withAxisLabel("Present worth")
                        .labelledBy("optimum"),
                table.chart(ChartSpec.Style.POINTS, "addedMw", "curtailedPercent")
                        .titled("Curtailment against capacity", "As a share of the new farms' energy.")
                        .labelledBy("optimum")
                        .keyed("curtailment"));
        double lastMw = 1.4 * crossingsMw.stream().reduce(Math.max(curve.farMw() / 3, owner.mw()), Math::max);
        var near = new Table(
                "reinforce",
                "Control or reinforce",
                table.columns(),
                Lists.filter(table.rows(), row -> row.get(0).number() <= lastMw));
        parts.add(
                near,
                near.chart(ChartSpec.Style.POINTS, "addedMw", "control", "reinforcing")
                        .withSubtitle(window)
                        .withAxisLabel("Present worth"));
    }

    void addCashFlow(ResultParts parts) {
        Map<String, ToDoubleFunction<CashFlow>> lines = new LinkedHashMap<>();
        PARTS.forEach(part ->
                lines.put(part.getKey(), cash -> cash.only(part.getValue()).netPresentValue()));
        lines.put("Net benefit", CashFlow::netPresentValue);
        Table table = Table.of(
                "cash-flow",
                "Cash flow",
                lines.entrySet(),
                Field.text("part", "Part").of(Map.Entry::getKey),
                money("owner", "Owner").of(line -> line.getValue().applyAsDouble(owner.ofOwner())),
                money("operator", "Operator").of(line -> line.getValue().applyAsDouble(operator.ofOperator())));
        String subtitle =
                "Each side at its own optimum, over " + search.inputs.rules().get(Rule.YEARS) + " years.";
        parts.add(
                table,
                table.chart(ChartSpec.Style.BARS, "part", "owner", "operator")
                        .titled("Cash flow", subtitle)
                        .withAxisLabel("Present worth"));
    }

    static void addGains(ResultParts parts, List<HostingSearch.Gain> gains) {
        Table table = Table.of(
                "controls",
                "What each control adds",
                gains,
                Field.text("controls", "Control")
                        .of(gain -> Words.capitalised(gain.controls().text())),
                Field.number("firmMw", "With no curtailment", "MW", 2).of(HostingSearch.Gain::firmMw),
                Field.number(
                                "curtailingMw",
                                "With " + Numbers.brief(HostingSearch.COMPARED_PERCENT) + " % curtailed",
                                "MW",
                                2)
                        .of(HostingSearch.Gain::curtailingMw));
        parts.add(
                table,
                table.chart(ChartSpec.Style.BARS, "controls", "firmMw", "curtailingMw")
                        .titled("What each control adds", "What the network takes over the year, whatever it costs.")
                        .withAxisLabel("Added capacity"));
    }

    Table split(List<BusCapacity> alone) {
        Farms farms = owner.sizing().farms;
        return Table.of(
                "split",
                "Sites",
                Lists.indices(search.sites.size()),
                Field.bus("bus", "Bus").of(search.sites::get),
                Field.number("ownerMw", "Owner's", "MW", 2)
                        .of(site -> owner.ifBounded(farms.shares[site] * owner.mw())),
                Field.number("operatorMw", "Operator's", "MW", 2)
                        .of(site -> operator.sizing().farms.shares[site] * operator.mw()),
                Field.number("capacityFactor", "Capacity factor", "%", 1).of(site -> 100 * farms.meanOutput(site)),
                Field.number("aloneMw", "Worst case, alone", "MW", 2)
                        .of(site -> alone.get(site).mw()),
                Field.text("reason", "Stopped by").of(site -> alone.get(site).reason()));
    }

    Table coefficients() {
        Accounts accounts = owner.sizing().accounts;
        String currency = search.inputs.currency();
        double operatorsCost = accounts.operatorPerCurtailedMwh(operator.operatorPays());
        double ownersCost = accounts.ownerPerCurtailedMwh(owner.operatorPays());
        return new Table(
                "coefficients",
                "Coefficients",
                List.of(
                        Field.text("symbol", "Symbol"),
                        Field.number("value", "Value", "", 3),
                        Field.text("unit", "Unit"),
                        Field.text("meaning", "Meaning")),
                List.of(
                        Table.row("h", accounts.fullLoadHours(), "h/year", "Full-load hours, from the series"),
                        Table.row("peak", accounts.peakFactor(), "", "A month's highest output over the rating"),
                        Table.row("f", accounts.worth(), "years", "Present worth of 1 a year"),
                        Table.row(
                                "a",
                                accounts.feesPerMwYear(),
                                currency + "/MW/year",
                                "The operator's fees from each MW"),
                        Table.row("b", operatorsCost, currency + "/MWh", "What curtailment costs the operator"),
                        Table.row(
                                "c",
                                search.study.get(HostingTerm.LOSS_PRICE),
                                currency + "/MWh",
                                "The price of losses"),
                        Table.row(
                                "d",
                                search.study.get(HostingTerm.SUBSCRIPTION),
                                currency + "/year",
                                "The subscription"),
                        Table.row(
                                "α",
                                accounts.ownerPerMw(),
                                currency + "/MW",
                                "The owner's worth of each MW, uncurtailed"),
                        Table.row("β", ownersCost, currency + " per MWh/year", "What curtailment costs the owner"),
                        Table.row(
                                "κ",
                                accounts.ownerConstant(),
                                currency,
                                "Subscription, control system and connection")));
    }
}
