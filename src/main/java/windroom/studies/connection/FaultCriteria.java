package windroom.studies.connection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import windroom.grid.Bus;
import windroom.grid.FaultSource;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.solver.fault.Extreme;
import windroom.solver.fault.FaultLevels;
import windroom.studies.map.CaseFaults;
import windroom.studies.map.Cases;

/** Judges a farm by the switchgear and the short-circuit ratio, and finds the size at which it meets each. */
final class FaultCriteria {
    /** Unrated switchgear matters once its fault level grows by this share. */
    private static final double FELT_SHARE = 0.01;
    /** Switchgear is searched up to this many times the request. */
    private static final double SEARCHED = 10;

    final Findings findings = new Findings();
    final List<Rung> rungs = new ArrayList<>();

    private final ConnectionStudy study;
    private final Connected connected;
    private final Cases cases;
    private final CaseFaults faults;
    private double pointMva = Double.NaN;

    FaultCriteria(ConnectionStudy study, Connected connected, Cases cases, Progress progress) {
        this.study = study;
        this.connected = connected;
        this.cases = cases;
        faults = new CaseFaults(cases);
        faults.missing(Extreme.GREATEST).forEach(what -> findings.lack(Criterion.FAULT_LEVEL, what));
        faults.missing(Extreme.LEAST).forEach(what -> findings.lack(Criterion.RATIO, what));
        if (findings.missing(Criterion.FAULT_LEVEL).isEmpty()) {
            checkSwitchgear(progress);
        }
        if (findings.missing(Criterion.RATIO).isEmpty()) {
            checkRatio(progress);
        }
    }

    /** The greatest fault level at the connection point, with the farm; NaN where it is not known. */
    double pointMva() {
        return pointMva;
    }

    private void checkSwitchgear(Progress progress) {
        CaseFaults.WithFarm levels = faults.withFarmAt(connected.farm);
        DoubleFunction<FaultSource> farm = mw -> study.faults().source(study.machine(), mw);
        pointMva =
                levels.greatest(connected.point, farm.apply(study.requestMw())).mva();
        if (!study.faults().switchgear()) {
            findings.lack(Criterion.FAULT_LEVEL, "the switchgear's ratings to be turned on in the study");
            return;
        }
        double allowancePercent = study.terms().get(ConnectionTerm.ALLOWANCE);
        for (Bus bus : connected.network.buses().stream()
                .filter(one -> !one.starPoint())
                .toList()) {
            progress.checkCancelled();
            double beforeMva = levels.greatest(bus, FaultSource.UNKNOWN).mva();
            CaseFaults.Level after = levels.greatest(bus, farm.apply(study.requestMw()));
            if (bus.hasRatedSwitchgear() && !Double.isNaN(beforeMva)) {
                findings.add(
                        Criterion.FAULT_LEVEL,
                        new Findings.Reading(
                                FaultLevels.kiloamperes(beforeMva, bus),
                                FaultLevels.kiloamperes(after.mva(), bus),
                                bus.switchgearKa(),
                                after.mva() / levels.allowedMva(bus, allowancePercent) - 1,
                                () -> Limit.switchgear(bus),
                                cases.text(after.state())));
                levels.reachedAtMw(bus, farm, allowancePercent, SEARCHED * study.requestMw())
                        .ifPresent(mw -> rungs.add(new Rung(
                                mw,
                                Limit.switchgear(bus),
                                cases.text(levels.greatest(bus, farm.apply(mw)).state()))));
            } else if (after.mva() > (1 + FELT_SHARE) * beforeMva) {
                findings.lack(Criterion.FAULT_LEVEL, "the switchgear rating of " + bus.label());
            }
        }
        if (findings.reading(Criterion.FAULT_LEVEL).isEmpty()
                && findings.missing(Criterion.FAULT_LEVEL).isEmpty()) {
            findings.lack(Criterion.FAULT_LEVEL, "the switchgear rating of at least one bus");
        }
    }

    private void checkRatio(Progress progress) {
        CaseFaults.Level least =
                faults.least(List.of(connected.point), progress).get(0);
        double ratio = least.mva() / study.requestMw();
        Double wanted = study.faults().leastRatio();
        String state = cases.text(least.state());
        if (wanted == null) {
            findings.lack(Criterion.RATIO, "the least ratio that is allowed");
            findings.add(
                    Criterion.RATIO,
                    new Findings.Reading(
                            Double.NaN,
                            ratio,
                            Double.NaN,
                            -1,
                            () -> Limit.unsolved("at " + connected.point.label()),
                            state));
        } else {
            Limit limit = Limit.shortCircuitRatio(connected.point, wanted);
            findings.add(
                    Criterion.RATIO,
                    new Findings.Reading(Double.NaN, ratio, wanted, 1 - ratio / wanted, () -> limit, state));
            rungs.add(new Rung(least.mva() / wanted, limit, state));
        }
    }
}
