package windroom.studies.hosting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import windroom.economics.Finance;
import windroom.operation.HourBins;
import windroom.operation.HourlyYear;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.solver.Bisection;

/** New farms in fixed shares of the added capacity, run through a year. */
final class Farms {
    private static final int SPLIT_ROUNDS = 10;

    final HourlyYear year;
    final double[] shares;
    private final HourSolver solver;
    private final List<Situation> bins;
    private final List<Situation> coarseBins;

    Farms(HourSolver solver, double[] weights) {
        this(solver, bins(solver.year, false), bins(solver.year, true), weights);
    }

    private Farms(HourSolver solver, List<Situation> bins, List<Situation> coarseBins, double[] weights) {
        year = solver.year;
        this.solver = solver;
        this.bins = bins;
        this.coarseBins = coarseBins;
        double sum = Arrays.stream(weights).sum();
        shares = Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private static List<Situation> bins(HourlyYear year, boolean coarse) {
        return HourBins.gather(year.hours, coarse, year.fleet.hasWinterRatings()).stream()
                .map(bin -> bin.mean)
                .toList();
    }

    double fullLoadHours() {
        return Finance.HOURS_PER_YEAR
                * IntStream.range(0, shares.length)
                        .mapToDouble(farm -> shares[farm] * year.meanOutput(farm))
                        .sum();
    }

    /** On fewer bins, for what only steers the search or is read off a rough curve. */
    Farms coarse() {
        return new Farms(solver, coarseBins, coarseBins, shares);
    }

    /** On the same bins. */
    Farms shared(double[] weights) {
        return new Farms(solver, bins, coarseBins, weights);
    }

    double[] installedMw(double mw) {
        return Arrays.stream(shares).map(share -> share * mw).toArray();
    }

    private YearOutcome run(
            List<Situation> samples,
            double mw,
            Progress progress,
            BiFunction<Situation, Progress, Optional<HourOutcome>> solve) {
        return new YearOutcome(mw, samples, progress.inParallel("Hours", samples, solve), year.fleet.grid.baseMva);
    }

    YearOutcome binned(double mw, ActiveControls controls, Progress progress) {
        double[] installedMw = installedMw(mw);
        return run(bins, mw, progress.quiet(), (bin, inner) -> solver.solveBin(bin, installedMw, controls, inner));
    }

    YearOutcome everyHour(double mw, ActiveControls controls, Progress progress) {
        double[] installedMw = installedMw(mw);
        return run(year.hours, mw, progress, (hour, inner) -> solver.solve(hour, installedMw, controls, inner));
    }

    /** The most, up to a bound, that no hour curtails. The hardest hours come first, so that few need a search. */
    double firmMw(ActiveControls controls, double boundMw, Progress progress) {
        return firmMw(controls, boundMw, year.hours.size(), progress);
    }

    /** The same, judged by so many of the hardest hours. */
    double firmMw(ActiveControls controls, double boundMw, int hours, Progress progress) {
        double[] outputs =
                year.hours.stream().mapToDouble(one -> year.output(one, shares)).toArray();
        double[] ease = IntStream.range(0, outputs.length)
                .mapToDouble(hour -> 0.3 * year.hours.get(hour).loadShare() - outputs[hour])
                .toArray();
        List<Integer> hardest = IntStream.range(0, outputs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> ease[hour]))
                .limit(hours)
                .filter(hour -> outputs[hour] > 0)
                .toList();
        BiPredicate<Integer, Double> fits = (hour, mw) -> solver.fits(hour, installedMw(mw), controls, progress);
        double firmMw = boundMw;
        // The batches double, since ever fewer of their hours bind.
        for (int first = 0; first < hardest.size() && firmMw > 0; first = 2 * first + 1) {
            List<Integer> batch = hardest.subList(first, Math.min(hardest.size(), 2 * first + 1));
            double triedMw = firmMw;
            List<Boolean> fitting = progress.quiet().inParallel("", batch, (hour, inner) -> fits.test(hour, triedMw));
            for (int index = 0; index < batch.size() && firmMw > 0; index++) {
                int hour = batch.get(index);
                double failingMw = firmMw;
                if (!fitting.get(index) && (failingMw == triedMw || !fits.test(hour, failingMw))) {
                    firmMw *= Bisection.greatestShare(
                            share -> fits.test(hour, share * failingMw), 1e-4 * boundMw / failingMw);
                }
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
            Farms trial = shared(IntStream.range(0, now.length)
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
