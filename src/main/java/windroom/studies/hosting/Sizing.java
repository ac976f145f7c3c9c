package windroom.studies.hosting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import windroom.collect.Memo;
import windroom.progress.Progress;
import windroom.text.Numbers;
import windroom.year.EnergyAccount;

/** One split among the sites, with its curve, and each side's best size along it. */
final class Sizing {

    private static final int POINTS = 10;
    /** After so many single steps down, the plan falls back to what needs no control. */
    private static final int MOST_STEPS_DOWN = 3;

    final Farms farms;
    final CapacityCurve curve;
    final Accounts accounts;
    /** Without curtailment, what the other controls take in every hour. */
    final double boundMw;

    final HostingStudy study;
    private final Map<ActiveControls, Double> firmMw = new ConcurrentHashMap<>();
    private final Map<Double, EnergyAccount> years = new HashMap<>();

    /** With its whole curve or, where the best size is about known, only the part near that. */
    Sizing(HostingSearch search, Farms farms, double guessMw, OptionalDouble aboutMw, Progress progress) {
        study = search.study;
        this.farms = farms;
        curve = new CapacityCurve(farms, study.controls(), guessMw, aboutMw.isPresent() ? 0 : POINTS, progress);
        aboutMw.ifPresent(mw -> DoubleStream.of(0.9, 1, 1.1).forEach(share -> curve.add(share * mw)));
        List<Double> edgesMw = Stream.of(ActiveControls.NONE, search.firmControls())
                .distinct()
                .map(controls -> firmMw(controls, progress))
                .toList();
        edgesMw.forEach(curve::add);
        accounts = search.accounts(farms, edgesMw.get(0));
        boundMw = study.controls().curtailment() ? Double.POSITIVE_INFINITY : edgesMw.get(edgesMw.size() - 1);
        if (accounts.mostMw() < 2 * curve.reachMw) {
            curve.add(accounts.mostMw());
        }
        double smallMw = study.get(HostingTerm.SMALL_BELOW);
        if (smallMw > 0 && smallMw < curve.reachMw) {
            // The tariff jumps here, so the best size can lie on either side of it.
            curve.add(Math.max(0, smallMw - curve.stepMw / 100));
            curve.add(smallMw + 0.99 * curve.stepMw);
        }
        if (study.get(HostingTerm.MUST_BEAT_REINFORCING)
                && curve.points().stream().noneMatch(energy -> accounts.savedByControl(energy) > 0)) {
            // Control may be the cheaper only in a window narrower than the curve's gaps.
            curve.refine(points -> points.filter(accounts::needsControl)
                    .max(Comparator.comparingDouble(accounts::savedByControl))
                    .orElse(Energy.NONE));
        }
    }

    double firmMw(ActiveControls controls, Progress progress) {
        return Memo.get(firmMw, controls, () -> farms.firmMw(controls, curve.reachMw, progress));
    }

    /** Nothing for a side that has no optimum. */
    Energy best(Side side) {
        return side.isUnbounded(study, accounts)
                ? Energy.NONE
                : curve.refine(
                        points -> side.best(study, accounts, points.filter(energy -> energy.addedMw() <= boundMw)));
    }

    /** The bins can flatter a plan at the very edge of what is allowed; it then comes down a step at a time. */
    Optimum verified(Side side, Progress progress) {
        Optimum found = everyHour(side, best(side).addedMw(), progress);
        for (int step = 0; step <= MOST_STEPS_DOWN && !Side.allows(study, accounts, found.energy()); step++) {
            found = everyHour(
                    side,
                    step < MOST_STEPS_DOWN
                            ? Numbers.tidy(found.energy().addedMw() - curve.stepMw)
                            : curve.add(accounts.passiveMw()).addedMw(),
                    progress);
        }
        return found;
    }

    private Optimum everyHour(Side side, double mw, Progress progress) {
        EnergyAccount year = years.computeIfAbsent(mw, any -> farms.everyHour(mw, study.controls(), progress));
        return new Optimum(side, this, curve.add(mw), Energy.of(mw, year), year);
    }

    /** Where control becomes cheaper than reinforcing, and where it stops being so. */
    List<Double> crossingsMw() {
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
}
