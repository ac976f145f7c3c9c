package windroom.studies.market;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import windroom.progress.Progress;
import windroom.resource.Hourly;
import windroom.resource.Profile;
import windroom.resource.RecordYears;
import windroom.resource.SpeedLaw;
import windroom.resource.SyntheticWind;
import windroom.resource.TypicalYear;
import windroom.resource.WindSite;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/** The years that a plan meets: drawn from the record, or the record's own. Prices come with the wind of their hour. */
final class WindYears {
    /**
     * One year.
     *
     * @param outputs by the steps' slots, as a share of the rating
     * @param prices by the hour of the year; empty where there is no series
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Draw(List<MarketYear.Step> steps, double[] outputs, double[] prices) {}

    /** A run may start up to so many days off its date, so that even one year of record gives many different ones. */
    private static final int MOST_SHIFT_DAYS = 7;

    /** One for each four-hour slot; empty where runs of days are drawn. */
    final List<SpeedLaw> laws;

    final int runDays;
    /** The record, year by year. */
    final List<Draw> replay;

    private final MarketYear calendar;
    private final DoubleUnaryOperator output;

    WindYears(
            MarketStudy study,
            StudyInputs inputs,
            WindSite site,
            MarketYear calendar,
            long seed,
            Consumer<String> warn,
            Progress progress) {
        this.calendar = calendar;
        runDays = study.terms().whole(MarketTerm.RUN_DAYS);
        output = site.output(inputs.turbineOrFirst(study.turbine()))
                .andThen(share -> share * inputs.rules().yieldShare());
        Hourly record = SyntheticWind.recordOf(site, 15, seed, warn);
        String name = "wind site " + Words.quoted(site.name());
        List<double[]> speeds = MarketYear.byHourOfYear(record, name, warn);
        laws = runDays > 0
                ? List.of()
                : progress.inParallel(
                        "Fitting wind distributions",
                        IntStream.range(0, TypicalYear.HOURS / MarketYear.SLOT_HOURS)
                                .boxed()
                                .toList(),
                        (slot, inner) -> SpeedLaw.bestFor(MarketYear.pooled(
                                speeds,
                                slot * MarketYear.SLOT_HOURS,
                                MarketYear.SLOT_HOURS,
                                MarketYear.LEAST_SAMPLES)));
        var wind = new RecordYears(record, name);
        IntFunction<double[]> prices = inputs.profileIfNamed(study.priceSeries())
                .map(series -> prices(series, wind, warn))
                .orElse(year -> new double[0]);
        replay = IntStream.range(0, wind.years())
                .mapToObj(year -> new Draw(
                        calendar.hours,
                        IntStream.range(0, TypicalYear.HOURS)
                                .mapToDouble(hour -> output.applyAsDouble(wind.value(year, hour)))
                                .toArray(),
                        prices.apply(year)))
                .toList();
    }

    /** By the wind's years: the price of the same instant or, without one, of the same date and hour. */
    private static IntFunction<double[]> prices(Profile series, RecordYears wind, Consumer<String> warn) {
        String name = "series " + Words.quoted(series.name());
        // For its checks of length and months.
        MarketYear.byHourOfYear(series.hours(), name, warn);
        var own = new RecordYears(series.hours(), name);
        long matched = IntStream.range(0, wind.years())
                .mapToLong(year -> IntStream.range(0, TypicalYear.HOURS)
                        .filter(hour -> !Double.isNaN(series.hours().at(wind.instant(year, hour))))
                        .count())
                .sum();
        double percent = 100.0 * matched / wind.years() / TypicalYear.HOURS;
        if (percent < 99) {
            warn.accept(
                    Words.capitalised(name) + " has a price for " + Numbers.fixed(percent, 0)
                            + " % of the wind's hours. The rest take that of the same date and hour in another year, which misses that wind lowers prices.");
        }
        return year -> IntStream.range(0, TypicalYear.HOURS)
                .mapToDouble(hour -> {
                    double price = series.hours().at(wind.instant(year, hour));
                    return Double.isNaN(price) ? own.value(year, hour) : price;
                })
                .toArray();
    }

    boolean hasPrices() {
        return replay.get(0).prices.length > 0;
    }

    Draw draw(long seed) {
        return runDays > 0 ? inRuns(new SplittableRandom(seed)) : slotBySlot(seed);
    }

    private Draw inRuns(SplittableRandom random) {
        var outputs = new double[TypicalYear.HOURS];
        var prices = new double[hasPrices() ? TypicalYear.HOURS : 0];
        for (int first = 0; first < outputs.length; first += 24 * runDays) {
            Draw from = replay.get(random.nextInt(replay.size()));
            int shift = 24 * random.nextInt(-MOST_SHIFT_DAYS, MOST_SHIFT_DAYS + 1);
            for (int hour = first; hour < Math.min(outputs.length, first + 24 * runDays); hour++) {
                int source = Math.floorMod(hour + shift, outputs.length);
                outputs[hour] = from.outputs[source];
                if (prices.length > 0) {
                    prices[hour] = from.prices[source];
                }
            }
        }
        return new Draw(calendar.hours, outputs, prices);
    }

    /** As the paper does: each slot from its own distribution, whatever the one before brought. */
    private Draw slotBySlot(long seed) {
        var random = new RandomDataGenerator(seed);
        double[] outputs = laws.stream()
                .mapToDouble(law -> output.applyAsDouble(law.drawMps(random)))
                .toArray();
        return hasPrices()
                ? new Draw(
                        calendar.hours,
                        IntStream.range(0, TypicalYear.HOURS)
                                .mapToDouble(hour -> outputs[hour / MarketYear.SLOT_HOURS])
                                .toArray(),
                        replay.get(random.nextInt(replay.size())).prices)
                : new Draw(calendar.steps, outputs, new double[0]);
    }
}
