package windroom.studies.hosting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.economics.CashFlow;
import windroom.economics.Finance;
import windroom.grid.Generator;
import windroom.grid.Names;
import windroom.operation.firm.BusCapacity;
import windroom.operation.rules.Rule;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.year.EnergyAccount;

/** The optima of a hosting study as a result. */
final class HostingReport {
    private static final List<Map.Entry<String, CashFlow.Part>> PARTS = List.of(
            Map.entry("Sales", CashFlow.Part.SALES),
            Map.entry("Capital", CashFlow.Part.CAPITAL),
            Map.entry("Connection", CashFlow.Part.CONNECTION),
            Map.entry("Upkeep", CashFlow.Part.UPKEEP),
            Map.entry("Network fees", CashFlow.Part.FEES),
            Map.entry("Curtailment refund", CashFlow.Part.REFUND),
            Map.entry("Added losses", CashFlow.Part.LOSSES),
            Map.entry("Control system", CashFlow.Part.CONTROL));

    private final HostingSearch search;
    private final HostingStudy study;
    private final Farms farms;
    private final Accounts accounts;
    private final CapacityCurve curve;
    private final Map<Side, Sizing.Optimum> optima;
    private final String currency;
    private final ResultParts parts = new ResultParts();

    /** The curves and coefficients are those of the owner's split among the sites. */
    HostingReport(HostingSearch search, Map<Side, Sizing.Optimum> optima) {
        this.search = search;
        study = search.study;
        Sizing owners = requireNonNull(optima.get(Side.OWNER)).sizing();
        farms = owners.farms;
        accounts = owners.accounts;
        curve = owners.curve;
        this.optima = optima;
        currency = search.inputs.currency();
    }

    static Result impossible(HostingSearch search, List<Notice> warnings) {
        return new Result(
                false,
                "No hour has a power flow, even without the new wind. Check the network's load, which the series' highest hour stands for. A power flow study shows where it fails.",
                Stream.concat(
                                Stream.of(Side.OWNER, Side.OPERATOR)
                                        .flatMap(side -> fields(side, search.inputs.currency()).stream())
                                        .map(field -> field.is(null)),
                                Stream.of(baseline().is(null), verified().is(false)))
                        .toList(),
                List.of(),
                List.of(),
                warnings);
    }

    private static Field baseline() {
        return Field.number("baselineMw", "Worst case, with existing wind farms", "MW", 2)
                .published();
    }

    private static Field verified() {
        return Field.text("verified", "Verified on every hour").published();
    }

    private static List<Field> fields(Side side, String currency) {
        String whose = Words.capitalised(side.key);
        return List.of(
                Field.number(side.key + ".addedMw", whose + "'s optimum", "MW", 2)
                        .published(),
                Field.number(side.key + ".curtailedPercent", "Curtailed at the " + side.key + "'s", "%", 2)
                        .published(),
                Field.number(
                                side.key + ".netBenefit",
                                whose + (side == Side.OWNER ? "'s present worth" : "'s net benefit"),
                                side == Side.OWNER ? currency : currency + "/year",
                                0)
                        .published());
    }

    private Sizing sizing(Side side) {
        return requireNonNull(optima.get(side)).sizing();
    }

    /** Null for a side that has no optimum. */
    private @Nullable Double ifBounded(Side side, double value) {
        return side.isUnbounded(study, sizing(side).accounts) ? null : (Double) value;
    }

    private boolean endsOnItsBound(Side side) {
        return energy(side).addedMw() > 0
                && sizing(side).best(side).addedMw() >= sizing(side).curve.farMw();
    }

    private EnergyAccount year(Side side) {
        return requireNonNull(optima.get(side)).year();
    }

    private Energy energy(Side side) {
        return requireNonNull(optima.get(side)).energy();
    }

    Result result(HostingSearch.Baseline worstCase, List<HostingSearch.Gain> gains, Table sensitivities) {
        for (Side side : List.of(Side.OWNER, Side.OPERATOR)) {
            Energy energy = energy(side);
            List<Field> fields = fields(side, currency);
            parts.add(
                    fields.get(0).is(ifBounded(side, energy.addedMw())),
                    fields.get(1).is(ifBounded(side, energy.curtailedPercent())),
                    fields.get(2).is(ifBounded(side, side.benefit(study, sizing(side).accounts, energy))));
        }
        List<Double> crossingsMw = crossingsMw();
        parts.add(
                baseline().is(worstCase.mw()),
                Field.number("existingMw", "Wind already there", "MW", 2)
                        .is(search.inputs.network().generators().stream()
                                .filter(unit -> unit.inService() && unit.plant() == Generator.Plant.WIND)
                                .mapToDouble(Generator::ratingMw)
                                .sum()),
                Field.text("window", "Control beats reinforcing")
                        .is(
                                crossingsMw.isEmpty()
                                        ? "nowhere"
                                        : "from " + Numbers.brief(crossingsMw.get(0))
                                                + (crossingsMw.size() > 1
                                                        ? " to " + Numbers.brief(crossingsMw.get(1))
                                                        : "")
                                                + " MW"),
                verified()
                        .is(optima.values().stream()
                                .allMatch(optimum -> optimum.year().isVerified())));
        parts.add(Result.limitedBy(year(Side.OWNER).byLimit().stream()
                .findFirst()
                .map(loss -> loss.limit().text())
                .orElse("no curtailment: the owner is held back by " + heldBy(Side.OWNER))));
        parts.add(optimaTable());
        addCurves(crossingsMw);
        addCashFlow();
        addGains(gains);
        Side larger = energy(Side.OWNER).addedMw() >= energy(Side.OPERATOR).addedMw() ? Side.OWNER : Side.OPERATOR;
        var hours = new HoursReport(
                farms.year.hours(),
                year(larger),
                "At the " + larger.key + "'s optimum of "
                        + Numbers.brief(energy(larger).addedMw()) + " MW.");
        hours.addTo(parts, search.inputs.rules().get(Rule.EXPORT).orElse(Double.NaN));
        parts.add(
                        sensitivities,
                        ChartSpec.of(
                                        "Sensitivities",
                                        "The owner's optimum as each input changes alone.",
                                        ChartSpec.Style.POINTS,
                                        sensitivities,
                                        "change",
                                        "Added capacity",
                                        "addedMw")
                                .splitBy("input"))
                .add(split(worstCase.alone()))
                .add(coefficients());
        return parts.result(
                headline(crossingsMw),
                Stream.of(
                                farms.year.year().warnings,
                                farms.year.year().warningsOfSyntheticWind(),
                                farms.year.faultLimits().warnings(),
                                hours.warnings(search.inputs.rules()),
                                curve.warning().stream().toList(),
                                worstCase.warnings().stream()
                                        .map(warning -> warning.of("In the worst case"))
                                        .toList())
                        .flatMap(List::stream)
                        .toList());
    }

    private String headline(List<Double> crossingsMw) {
        Function<Side, String> choice = side -> energy(side).addedMw() == 0
                ? "nothing"
                : Numbers.brief(energy(side).addedMw()) + " MW, with "
                        + Numbers.fixed(energy(side).curtailedPercent(), 1) + " % curtailed"
                        + (endsOnItsBound(side) ? ", where the search ends and more still earns more" : "");
        if (Side.OWNER.isUnbounded(study, accounts)) {
            return "No optimum: the benefit rises without limit for the owner, since the operator refunds all that is curtailed. Let the owner pay for curtailment, or require control to beat reinforcing. The operator would add "
                    + choice.apply(Side.OPERATOR) + ".";
        }
        return "With "
                + new ActiveControls(
                                study.controls().curtailment(),
                                search.firmControls().taps(),
                                study.controls().reactive())
                        .text()
                + ", the owner would add " + choice.apply(Side.OWNER)
                + "; the operator " + choice.apply(Side.OPERATOR) + "." + ownersSites()
                + (isHeldByReinforcing(Side.OWNER) && !crossingsMw.isEmpty()
                        ? " More would earn the owner more, but would make control dearer than reinforcing."
                        : "")
                + (accounts.ownerPerMw() <= 0
                        ? " Wind does not pay the owner even uncurtailed; it would from a price of "
                                + Numbers.fixed(accounts.breakEvenPerMwh(), 1) + " " + currency + "/MWh."
                        : crossingsMw.isEmpty() && study.get(HostingTerm.MUST_BEAT_REINFORCING)
                                ? " For "
                                        + (accounts.passiveMw() > 0
                                                ? "more than " + Numbers.brief(accounts.passiveMw()) + " MW"
                                                : "any new wind")
                                        + ", reinforcing is cheaper than control."
                                : "");
    }

    /** Where control becomes cheaper than reinforcing, and where it stops being so. */
    private List<Double> crossingsMw() {
        List<Energy> points =
                curve.interpolated().filter(accounts::needsControl).toList();
        List<Double> found = new ArrayList<>();
        for (int index = 0; index < points.size() && found.size() < 2; index++) {
            double saved = accounts.savedByControl(points.get(index));
            if ((saved >= 0) == found.isEmpty()) {
                Energy before = points.get(Math.max(0, index - 1));
                double earlier = accounts.savedByControl(before);
                found.add(before.towards(points.get(index), index == 0 ? 0 : earlier / (earlier - saved))
                        .addedMw());
            }
        }
        return found;
    }

    private Energy bestWhateverReinforcingCosts(Side side) {
        return side.best(
                study.with(HostingTerm.MUST_BEAT_REINFORCING, false),
                sizing(side).accounts,
                sizing(side).curve.points().stream());
    }

    private String heldBy(Side side) {
        Sizing own = sizing(side);
        if (side.isUnbounded(study, own.accounts)) {
            return "nothing";
        }
        if (energy(side).addedMw() > own.accounts.mostMw() - own.curve.stepMw) {
            return "the fault levels";
        }
        if (endsOnItsBound(side)) {
            return "the bound of the search";
        }
        double freeMw = bestWhateverReinforcingCosts(side).addedMw();
        if (isHeldByReinforcing(side)) {
            return "the cost of reinforcing; otherwise " + (freeMw < own.curve.farMw() ? "about " : "over ")
                    + Numbers.brief(freeMw) + " MW";
        }
        return side.best(study.unhindered(), own.accounts, own.curve.points().stream())
                                .addedMw()
                        > freeMw
                ? "the network, with no curtailment"
                : "its own benefit";
    }

    private Table optimaTable() {
        return Table.of(
                "optima",
                "Both optima",
                optima.entrySet(),
                Field.text("side", "Best for").of(entry -> "The " + entry.getKey().key),
                Field.number("addedMw", "Added", "MW", 2)
                        .of(entry ->
                                ifBounded(entry.getKey(), energy(entry.getKey()).addedMw())),
                Field.text("payer", "Curtailment paid by")
                        .of(entry -> entry.getKey().operatorPays(study) ? "the operator" : "the owner"),
                Field.number("operator", "Operator", currency + "/year", 0)
                        .of(entry -> ifBounded(
                                entry.getKey(),
                                sizing(entry.getKey())
                                        .accounts
                                        .operator(
                                                energy(entry.getKey()),
                                                entry.getKey().operatorPays(study))
                                        .perYear())),
                Field.number("owner", "Owner", currency, 0)
                        .of(entry -> ifBounded(
                                entry.getKey(),
                                sizing(entry.getKey())
                                        .accounts
                                        .owner(
                                                energy(entry.getKey()),
                                                entry.getKey().operatorPays(study))
                                        .netPresentValue())),
                Field.number("curtailedMwh", "Curtailed", "MWh/year", 1)
                        .of(entry ->
                                ifBounded(entry.getKey(), energy(entry.getKey()).curtailedMwh())),
                Field.number("binnedMwh", "On the bins", "MWh/year", 1)
                        .of(entry -> ifBounded(
                                entry.getKey(), entry.getValue().binned().curtailedMwh())),
                Field.number("lossesKw", "Added losses", "kW", 1)
                        .of(entry -> ifBounded(
                                entry.getKey(),
                                1000 * energy(entry.getKey()).addedLossesMwh() / Finance.HOURS_PER_YEAR)),
                Field.text("heldBy", "Held back by").of(entry -> heldBy(entry.getKey())));
    }

    private void addCurves(List<Double> crossingsMw) {
        Map<Double, String> marks = new HashMap<>();
        optima.forEach((side, optimum) -> {
            if (optimum.sizing().curve.equals(curve) && !side.isUnbounded(study, accounts)) {
                marks.merge(
                        optimum.binned().addedMw(), "the " + side.key + "'s optimum", (one, other) -> "both optima");
            }
        });
        List<Energy> points = new ArrayList<>(curve.points());
        Table table = Table.of(
                "curve",
                "Against capacity",
                points,
                Field.number("addedMw", "Added capacity", "MW", 2).of(energy -> energy.addedMw()),
                Field.number("owner", "Owner", currency, 0).of(energy -> Side.OWNER.benefit(study, accounts, energy)),
                Field.number("operator", "Operator", currency, 0)
                        .of(energy -> accounts.worth() * Side.OPERATOR.benefit(study, accounts, energy)),
                Field.number("curtailedPercent", "Curtailed", "%", 2).of(energy -> energy.curtailedPercent()),
                Field.number("control", "Control and curtailment", currency, 0)
                        .of(energy -> accounts.controlWorth(energy)),
                Field.number("reinforcing", "Reinforcing", currency, 0).of(energy -> accounts.reinforcing(energy)),
                Field.text("optimum", "Optimum").of(energy -> marks.get(energy.addedMw())));
        String window = crossingsMw.isEmpty()
                ? "Control is nowhere cheaper than reinforcing."
                : "Control crosses the cost of reinforcing at "
                        + Words.list(crossingsMw.stream().map(Numbers::brief).toList()) + " MW.";
        parts.add(
                table,
                ChartSpec.of(
                                "Benefit against capacity",
                                (sizing(Side.OPERATOR).curve.equals(curve)
                                                ? "With the optima marked. "
                                                : "With the sites in the owner's shares. ")
                                        + window,
                                ChartSpec.Style.POINTS,
                                table,
                                "addedMw",
                                "Present worth",
                                "owner",
                                "operator")
                        .labelledBy("optimum"),
                ChartSpec.of(
                                "Curtailment against capacity",
                                "As a share of the new farms' energy.",
                                ChartSpec.Style.POINTS,
                                table,
                                "addedMw",
                                "Curtailed",
                                "curtailedPercent")
                        .labelledBy("optimum")
                        .keyed("curtailment"));
        double lastMw = 1.4
                * Math.max(
                        crossingsMw.stream().reduce(0.0, Math::max),
                        Math.max(curve.farMw() / 3, energy(Side.OWNER).addedMw()));
        var near = new Table(
                "reinforce",
                "Control or reinforce",
                table.columns(),
                table.rows().stream()
                        .filter(row -> row.get(0).number() <= lastMw)
                        .toList());
        parts.add(
                near,
                ChartSpec.of(
                        "Control or reinforce",
                        window,
                        ChartSpec.Style.POINTS,
                        near,
                        "addedMw",
                        "Present worth",
                        "control",
                        "reinforcing"));
    }

    private void addCashFlow() {
        CashFlow operator =
                sizing(Side.OPERATOR).accounts.operator(energy(Side.OPERATOR), Side.OPERATOR.operatorPays(study));
        CashFlow owner = accounts.owner(energy(Side.OWNER), Side.OWNER.operatorPays(study));
        var table = new Table(
                "cash-flow",
                "Cash flow",
                List.of(
                        Field.text("part", "Part"),
                        Field.number("owner", "Owner", currency, 0),
                        Field.number("operator", "Operator", currency, 0)),
                Stream.concat(
                                PARTS.stream()
                                        .map(part -> Table.row(
                                                part.getKey(),
                                                owner.only(part.getValue()).netPresentValue(),
                                                operator.only(part.getValue()).netPresentValue())),
                                Stream.of(
                                        Table.row("Net benefit", owner.netPresentValue(), operator.netPresentValue())))
                        .toList());
        parts.add(
                table,
                ChartSpec.of(
                        "Cash flow",
                        "Each side at its own optimum, over "
                                + accounts.finance().years() + " years.",
                        ChartSpec.Style.BARS,
                        table,
                        "part",
                        "Present worth",
                        "owner",
                        "operator"));
    }

    private void addGains(List<HostingSearch.Gain> gains) {
        Table table = Table.of(
                "controls",
                "What each control adds",
                gains,
                Field.text("controls", "Control")
                        .of(row -> Words.capitalised(row.controls().text())),
                Field.number("firmMw", "With no curtailment", "MW", 2).of(row -> row.firmMw()),
                Field.number(
                                "curtailingMw",
                                "With " + Numbers.brief(HostingSearch.COMPARED_PERCENT) + " % curtailed",
                                "MW",
                                2)
                        .of(row -> row.curtailingMw()));
        parts.add(
                table,
                ChartSpec.of(
                        "What each control adds",
                        "What the network takes over the year, whatever it costs.",
                        ChartSpec.Style.BARS,
                        table,
                        "controls",
                        "Added capacity",
                        "firmMw",
                        "curtailingMw"));
    }

    private Table split(List<BusCapacity> alone) {
        return Table.of(
                "split",
                "Sites",
                Table.indices(search.sites.size()),
                Field.bus("bus", "Bus").of(site -> search.sites.get(site)),
                Field.number("ownerMw", "Owner's", "MW", 2)
                        .of(site -> ifBounded(
                                Side.OWNER,
                                farms.shares[site] * energy(Side.OWNER).addedMw())),
                Field.number("operatorMw", "Operator's", "MW", 2)
                        .of(site -> sizing(Side.OPERATOR).farms.shares[site]
                                * energy(Side.OPERATOR).addedMw()),
                Field.number("capacityFactor", "Capacity factor", "%", 1).of(site -> 100 * farms.meanOutput(site)),
                Field.number("aloneMw", "Worst case, alone", "MW", 2)
                        .of(site -> alone.get(site).mw()),
                Field.text("reason", "Stopped by").of(site -> alone.get(site).reason()));
    }

    private Table coefficients() {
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
                        Table.row(
                                "b",
                                accounts.operatorPerCurtailedMwh(Side.OPERATOR.operatorPays(study)),
                                currency + "/MWh",
                                "What curtailment costs the operator"),
                        Table.row("c", study.get(HostingTerm.LOSS_PRICE), currency + "/MWh", "The price of losses"),
                        Table.row("d", study.get(HostingTerm.SUBSCRIPTION), currency + "/year", "The subscription"),
                        Table.row(
                                "α",
                                accounts.ownerPerMw(),
                                currency + "/MW",
                                "The owner's worth of each MW, uncurtailed"),
                        Table.row(
                                "β",
                                accounts.ownerPerCurtailedMwh(Side.OWNER.operatorPays(study)),
                                currency + " per MWh/year",
                                "What curtailment costs the owner"),
                        Table.row(
                                "κ",
                                accounts.ownerConstant(),
                                currency,
                                "Subscription, control system and connection")));
    }

    private String ownersSites() {
        List<String> built = IntStream.range(0, search.sites.size())
                .filter(site -> farms.shares[site] > 0)
                .mapToObj(search.sites::get)
                .toList();
        return energy(Side.OWNER).addedMw() == 0
                ? ""
                : " The owner's wind stands at " + new Names(search.inputs.network()).busList(built)
                        + ", with turbines of the type "
                        + Words.quoted(study.turbine(search.inputs).name()) + ".";
    }

    private boolean isHeldByReinforcing(Side side) {
        Sizing own = sizing(side);
        return study.get(HostingTerm.MUST_BEAT_REINFORCING)
                && !endsOnItsBound(side)
                && energy(side).addedMw() <= own.accounts.mostMw() - own.curve.stepMw
                && bestWhateverReinforcingCosts(side).addedMw() > energy(side).addedMw() + 1.5 * own.curve.stepMw;
    }
}
