package windroom.studies.hosting;

import java.util.List;
import windroom.collect.Lists;
import windroom.grid.Generator;
import windroom.grid.Names;
import windroom.operation.rules.Rule;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.solver.Limit;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** Puts the result of a hosting study together: its figures, its verdict and its warnings. */
record HostingReport(HostingSearch search, Optimum owner, Optimum operator) {
    private static final Field BASELINE = Field.number("baselineMw", "Worst case, with existing wind farms", "MW", 2)
            .published();
    private static final Field VERIFIED =
            Field.text("verified", "Verified on every hour").published();

    static Result impossible(HostingSearch search, List<Notice> warnings) {
        var parts = new ResultParts();
        for (Side side : List.of(Side.OWNER, Side.OPERATOR)) {
            figures(side, search.inputs.currency())
                    .forEach(figure -> parts.add(figure.field().is(null)));
        }
        return parts.add(BASELINE.is(null), VERIFIED.is(false))
                .unsolved("No hour has a power flow, even without the new wind.", warnings)
                .withReasons(
                        "Check the network's load, which the series' highest hour stands for. A power flow study shows where it fails.");
    }

    private static List<Table.Column<Optimum>> figures(Side side, String currency) {
        String whose = Words.capitalised(side.key) + "'s";
        Field benefit = side == Side.OWNER
                ? Field.money(side.key + ".netBenefit", whose + " present worth", currency)
                : Field.moneyPerYear(side.key + ".netBenefit", whose + " net benefit", currency);
        return List.of(
                Field.number(side.key + ".addedMw", whose + " optimum", "MW", 2)
                        .published()
                        .of(best -> best.ifBounded(best.mw())),
                Field.number(side.key + ".curtailedPercent", "Curtailed at the " + side.key + "'s", "%", 2)
                        .published()
                        .of(best -> best.ifBounded(best.energy().curtailedPercent())),
                benefit.published().of(best -> best.ifBounded(best.benefit())));
    }

    Result result(HostingSearch.Baseline worstCase, List<HostingSearch.Gain> gains, Table sensitivities) {
        var parts = new ResultParts();
        List<Double> crossingsMw = owner.sizing().crossingsMw();
        addFigures(parts, worstCase.mw(), crossingsMw);
        var tables = new HostingTables(search, owner, operator);
        parts.add(tables.optima());
        tables.addCurves(parts, crossingsMw);
        tables.addCashFlow(parts);
        HostingTables.addGains(parts, gains);
        HostingYear year = owner.sizing().farms.year;
        Optimum larger = owner.mw() >= operator.mw() ? owner : operator;
        var hours = new HoursReport(
                year.hours(),
                larger.year(),
                "At the " + larger.side().key + "'s optimum of " + Numbers.brief(larger.mw()) + " MW.");
        hours.addTo(parts, search.inputs.rules().get(Rule.EXPORT).orElse(Double.NaN));
        parts.add(
                sensitivities,
                sensitivities
                        .chart(ChartSpec.Style.POINTS, "change", "addedMw")
                        .titled("Sensitivities", "The owner's optimum as each input changes alone.")
                        .withAxisLabel("Added capacity")
                        .splitBy("input"));
        parts.add(tables.split(worstCase.alone())).add(tables.coefficients());
        List<Notice> warnings = Lists.joined(
                year.year().warnings,
                year.year().warningsOfSyntheticWind(),
                year.faultLimits().warnings(),
                hours.warnings(search.inputs.rules()),
                owner.sizing().curve.warning().stream().toList(),
                Lists.map(worstCase.warnings(), warning -> warning.of("In the worst case")));
        if (owner.isUnbounded()) {
            return parts.result(
                    "No optimum: the benefit rises without limit for the owner, since the operator refunds all that is curtailed.",
                    "Let the owner pay for curtailment, or require control to beat reinforcing. The operator would add "
                            + operator.inWords() + ".",
                    warnings);
        }
        ActiveControls asked = search.study.controls();
        String controls =
                new ActiveControls(asked.curtailment(), search.firmControls().taps(), asked.reactive()).text();
        return parts.result(
                "With " + controls + ", the owner would add " + owner.inWords() + "; the operator " + operator.inWords()
                        + ".",
                ownersSites() + whyNoMore(!crossingsMw.isEmpty()),
                warnings);
    }

    private void addFigures(ResultParts parts, double worstCaseMw, List<Double> crossingsMw) {
        for (Optimum best : List.of(owner, operator)) {
            figures(best.side(), search.inputs.currency())
                    .forEach(figure -> parts.add(figure.field().is(figure.cell().apply(best))));
        }
        double existingMw = Lists.sum(
                search.inputs.network().generators(),
                unit -> unit.inService() && unit.plant() == Generator.Plant.WIND ? unit.ratingMw() : 0);
        String window = "from " + String.join(" to ", Lists.map(crossingsMw, Numbers::brief)) + " MW";
        parts.add(
                BASELINE.is(worstCaseMw),
                Field.number("existingMw", "Wind already there", "MW", 2).is(existingMw),
                Field.text("window", "Control beats reinforcing").is(crossingsMw.isEmpty() ? "nowhere" : window),
                VERIFIED.is(owner.year().isVerified() && operator.year().isVerified()),
                Result.limitedBy(owner.year()
                        .mainLimit()
                        .map(Limit::text)
                        .orElse("no curtailment: the owner is held back by " + owner.heldBy())));
    }

    private String ownersSites() {
        List<String> built =
                Lists.filter(search.sites, bus -> owner.sizing().farms.shares[search.sites.indexOf(bus)] > 0);
        return owner.mw() == 0
                ? ""
                : "The owner's wind stands at " + new Names(search.inputs.network()).busList(built)
                        + ", with turbines of the type "
                        + Words.quoted(search.study.turbine(search.inputs).name()) + ".";
    }

    private String whyNoMore(boolean controlCanWin) {
        Accounts accounts = owner.sizing().accounts;
        String dearer = owner.isHeldByReinforcing() && controlCanWin
                ? " More would earn the owner more, but would make control dearer than reinforcing."
                : "";
        if (accounts.ownerPerMw() <= 0) {
            return dearer + " Wind does not pay the owner even uncurtailed; it would from a price of "
                    + Numbers.fixed(accounts.breakEvenPerMwh(), 1) + " " + search.inputs.currency() + "/MWh.";
        }
        String size =
                accounts.passiveMw() > 0 ? "more than " + Numbers.brief(accounts.passiveMw()) + " MW" : "any new wind";
        return !controlCanWin && search.study.get(HostingTerm.MUST_BEAT_REINFORCING)
                ? " For " + size + ", reinforcing is cheaper than control."
                : dearer;
    }
}
