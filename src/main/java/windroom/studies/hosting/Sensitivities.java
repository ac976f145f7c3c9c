package windroom.studies.hosting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import windroom.progress.Progress;
import windroom.study.Field;
import windroom.study.Settings;
import windroom.study.Table;
import windroom.study.Value;

/** How the owner's optimum follows the paper's five uncertain inputs, read off the curves on the binned hours. */
final class Sensitivities {
    private final HostingSearch search;
    private final HostingStudy study;
    private final Farms farms;
    private final Accounts accounts;
    private final CapacityCurve curve;
    private final double boundMw;
    private final List<List<Value>> rows = new ArrayList<>();

    Sensitivities(HostingSearch search, Farms farms, Accounts accounts, CapacityCurve curve, double boundMw) {
        this.search = search;
        study = search.study;
        this.farms = farms;
        this.accounts = accounts;
        this.curve = curve;
        this.boundMw = boundMw;
    }

    Table table(Progress progress) {
        vary("Income per MWh", 20, HostingTerm.ENERGY_PRICE, HostingTerm.CERTIFICATE);
        vary("Discount rate", 50, HostingTerm.INTEREST);
        vary("Control system", 50, HostingTerm.CONTROL_COST);
        vary("Reinforcing", 50, HostingTerm.REINFORCEMENT);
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
                        Field.number("netBenefit", "Owner's present worth", search.inputs.currency(), 0)),
                rows);
    }

    private void vary(String name, double mostPercent, HostingTerm... varied) {
        for (int step = -4; step <= 4; step++) {
            Settings<HostingTerm> terms = study.terms();
            for (HostingTerm term : varied) {
                terms = terms.with(
                        term, Math.min(term.spec().most(), terms.get(term) * (1 + mostPercent * step / 400)));
            }
            add(
                    name,
                    mostPercent * step / 4,
                    new Accounts(terms, accounts.fullLoadHours(), accounts.peakFactor(), accounts.passiveMw()),
                    curve,
                    boundMw);
        }
    }

    /** Another capacity factor is another wind, so the year is run again. */
    private void varyWind(double speedPercent, Progress progress) {
        HostingStudy windier = study.withTerms(study.terms()
                .with(
                        HostingTerm.WIND_CHANGE,
                        Math.max(-50, Math.min(50, study.terms().get(HostingTerm.WIND_CHANGE) + speedPercent))));
        HostingYear year = search.year(windier);
        var other = new Farms(year, search.solver(year), search.grid.baseMva, farms.shares);
        var otherCurve = new CapacityCurve(other.coarse(), study.controls(), curve, progress);
        Accounts otherAccounts =
                HostingSearch.accounts(study, other, other.firmMw(ActiveControls.NONE, curve.farMw(), progress));
        double otherBoundMw =
                study.controls().curtailment() ? boundMw : other.firmMw(study.controls(), curve.farMw(), progress);
        otherCurve.add(otherAccounts.passiveMw());
        double aboutMw = Side.OWNER
                .best(
                        study.withMustBeatReinforcing(false).withControls(ActiveControls.ALL),
                        accounts,
                        curve.points().stream())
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
        rows.add(Table.row(name, changePercent, best.addedMw(), Side.OWNER.benefit(study, varied, best)));
    }
}
