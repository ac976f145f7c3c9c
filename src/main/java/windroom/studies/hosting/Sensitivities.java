package windroom.studies.hosting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import windroom.economics.Finance;
import windroom.progress.Progress;
import windroom.result.Field;
import windroom.result.Table;
import windroom.result.Value;
import windroom.setting.Setting;

/** How the owner's optimum follows the paper's five uncertain inputs, read off the curves on the binned hours. */
final class Sensitivities {
    private final HostingSearch search;
    private final HostingStudy study;
    private final Farms farms;
    private final Accounts accounts;
    private final CapacityCurve curve;
    private final double boundMw;
    private final List<List<Value>> rows = new ArrayList<>();

    Sensitivities(HostingSearch search, Sizing owners) {
        this.search = search;
        study = search.study;
        farms = owners.farms;
        accounts = owners.accounts;
        curve = owners.curve;
        boundMw = owners.boundMw;
    }

    Table table(Progress progress) {
        Finance own = accounts.finance();
        vary(
                "Income per MWh",
                20,
                factor -> varied(
                        HostingTerm.CERTIFICATE,
                        factor,
                        new Finance(factor * own.pricePerMwh(), own.interestPercent(), own.years())));
        vary(
                "Discount rate",
                50,
                factor -> varied(HostingTerm.CERTIFICATE, 1, own.at(Math.min(100, factor * own.interestPercent()))));
        vary("Control system", 50, factor -> varied(HostingTerm.CONTROL_COST, factor, own));
        vary("Reinforcing", 50, factor -> varied(HostingTerm.REINFORCEMENT, factor, own));
        varyWind(-5, progress.part(0, 0.5));
        add("Capacity factor", 0, accounts, curve, boundMw);
        varyWind(5, progress.part(0.5, 1));
        return new Table(
                "sensitivities",
                "Sensitivities",
                List.of(
                        Field.text("input", "Input"),
                        Field.number("change", "Change in the input", "%", 0),
                        Field.number("addedMw", "Owner's optimum", "MW", 1),
                        Field.money("netBenefit", "Owner's present worth", search.inputs.currency())),
                rows);
    }

    private void vary(String name, double mostPercent, DoubleFunction<Accounts> byFactor) {
        IntStream.rangeClosed(-4, 4)
                .forEach(step -> add(
                        name, mostPercent * step / 4, byFactor.apply(1 + mostPercent * step / 400), curve, boundMw));
    }

    private Accounts varied(Setting<Double> term, double factor, Finance finance) {
        return accounts.withFinance(finance).withTerms(study.settings().with(term, factor * study.get(term)));
    }

    /** Another capacity factor is another wind at the new farms alone, so the year is run again. */
    private void varyWind(double speedPercent, Progress progress) {
        var other = new Farms(farms.year.withWind(1 + speedPercent / 100), farms.shares);
        var otherCurve = new CapacityCurve(other.coarse(), study.controls(), curve, progress);
        Accounts otherAccounts = search.accounts(other, other.firmMw(ActiveControls.NONE, curve.farMw(), progress));
        double otherBoundMw =
                study.controls().curtailment() ? boundMw : other.firmMw(study.controls(), curve.farMw(), progress);
        otherCurve.add(otherAccounts.passiveMw());
        double aboutMw = Side.OWNER
                .best(study.unhindered(), accounts, curve.points().stream())
                .addedMw();
        DoubleStream.of(0.35, 0.65, 1, 1.3)
                .forEach(share -> otherCurve.add(share * Math.max(aboutMw, curve.farMw() / 2)));
        for (int round = 0; round < 2; round++) {
            progress.report(round / 2.0, "Sensitivities");
            double mw = Side.OWNER
                    .best(
                            study,
                            otherAccounts,
                            otherCurve.interpolated().filter(energy -> energy.addedMw() <= otherBoundMw))
                    .addedMw();
            otherCurve.add(
                    mw > 0
                            ? mw + curve.stepMw
                            : Side.OWNER
                                    .best(study, accounts, curve.points().stream())
                                    .addedMw());
        }
        otherCurve.add(Math.min(otherBoundMw, otherCurve.farMw()));
        add(
                "Capacity factor",
                100 * (otherAccounts.fullLoadHours() / accounts.fullLoadHours() - 1),
                otherAccounts,
                otherCurve,
                otherBoundMw);
    }

    private void add(String name, double changePercent, Accounts varied, CapacityCurve on, double mostMw) {
        Energy best = Side.OWNER.best(study, varied, on.interpolated().filter(energy -> energy.addedMw() <= mostMw));
        rows.add(
                Side.OWNER.isUnbounded(study, varied)
                        ? Table.row(name, changePercent, null, null)
                        : Table.row(name, changePercent, best.addedMw(), Side.OWNER.benefit(study, varied, best)));
    }
}
