package windroom.studies.hosting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import windroom.progress.Progress;
import windroom.solver.Bisection;

/** New farms in fixed shares of the added capacity, run through a year. */
final class Farms {
    private static final int SPLIT_ROUNDS = 10;

    final HostingYear year;
    final double[] shares;
    private final HourSolver solver;
    private final List<HostingYear.Sample> bins;
    private final List<HostingYear.Sample> coarseBins;
    private final double baseMva;

    Farms(HostingYear year, HourSolver solver, double baseMva, double[] weights) {
        this(year, solver, HourBins.of(year.hours, false), HourBins.of(year.hours, true), baseMva, weights);
    }

    private Farms(
            HostingYear year,
            HourSolver solver,
            List<HostingYear.Sample> bins,
            List<HostingYear.Sample> coarseBins,
            double baseMva,
            double[] weights) {
        this.year = year;
        this.solver = solver;
        this.bins = bins;
        this.coarseBins = coarseBins;
        this.baseMva = baseMva;
        double sum = Arrays.stream(weights).sum();
        shares = Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** On fewer bins, for what only steers the search or is read off a rough curve. */
    Farms coarse() {
        return new Farms(year, solver, coarseBins, coarseBins, baseMva, shares);
    }

    private double[] installedPu(double mw) {
        return Arrays.stream(shares).map(share -> share * mw / baseMva).toArray();
    }

    private YearOutcome run(List<HostingYear.Sample> samples, double mw, ActiveControls controls, Progress progress) {
        double[] installedPu = installedPu(mw);
        return new YearOutcome(
                mw,
                samples,
                progress.inParallel(
                        "Hours", samples, (sample, inner) -> solver.solve(sample.hour, installedPu, controls, inner)),
                baseMva);
    }

    YearOutcome binned(double mw, ActiveControls controls, Progress progress) {
        return run(bins, mw, controls, progress.quiet());
    }

    YearOutcome everyHour(double mw, ActiveControls controls, Progress progress) {
        return run(year.hours, mw, controls, progress);
    }

    /** The most, up to a bound, that no hour curtails. The hardest hours come first, so that few need a search. */
    double firmMw(ActiveControls controls, double boundMw, Progress progress) {
        double firmMw = boundMw;
        for (HostingYear.Sample sample : year.hours.stream()
                .sorted(Comparator.comparingDouble(
                        one -> 0.3 * one.hour[HostingYear.LOAD] - year.output(one.hour, shares)))
                .toList()) {
            DoublePredicate fits = mw -> solver.solve(sample.hour, installedPu(mw), controls, progress)
                    .filter(hour -> hour.curtailedBy != null)
                    .isEmpty();
            if (firmMw > 0 && !fits.test(firmMw)) {
                double failingMw = firmMw;
                firmMw *= Bisection.greatestShare(share -> fits.test(share * failingMw), 1e-4 * boundMw / failingMw);
            }
        }
        return firmMw;
    }

    /** Moves capacity towards the sites where one more MW delivers most, which the OPFs' multipliers tell. */
    Farms splitBest(double mw, ActiveControls controls, Progress progress) {
        Farms best = this;
        YearOutcome bestYear = coarse().binned(mw, controls, progress);
        double pace = 0.3;
        for (int round = 0; round < SPLIT_ROUNDS; round++) {
            progress.report((double) round / SPLIT_ROUNDS, "Sharing the capacity among the sites");
            YearOutcome from = bestYear;
            double[] now = best.shares;
            double[] gains = IntStream.range(0, now.length)
                    .mapToDouble(farm -> from.mwh(hour -> hour.offeredPu[farm] * hour.slopes.get(farm)) / now[farm])
                    .toArray();
            DoubleSummaryStatistics range = Arrays.stream(gains).summaryStatistics();
            if (range.getMax() - range.getMin() < 1e-3 * range.getMax()) {
                break;
            }
            double length = pace / (range.getMax() - range.getMin());
            var trial = new Farms(
                    year,
                    solver,
                    bins,
                    coarseBins,
                    baseMva,
                    IntStream.range(0, now.length)
                            .mapToDouble(farm -> now[farm] * Math.exp(length * (gains[farm] - range.getMax())))
                            .toArray());
            YearOutcome tried = trial.coarse().binned(mw, controls, progress);
            boolean better = deliveredMwh(tried) > deliveredMwh(bestYear);
            pace *= better ? 1.3 : 0.4;
            if (better) {
                best = trial;
                bestYear = tried;
            }
        }
        return best;
    }

    private static double deliveredMwh(YearOutcome year) {
        return year.energy().availableMwh() - year.energy().curtailedMwh();
    }
}
