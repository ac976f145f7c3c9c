package windroom.studies.portfolio;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomDataGenerator;
import windroom.collect.Lists;
import windroom.input.Require;
import windroom.operation.rules.Situation;
import windroom.resource.Binning;
import windroom.resource.Profile;
import windroom.resource.Scenarios;
import windroom.resource.TypicalYear;
import windroom.resource.Year;
import windroom.setting.Settings;
import windroom.year.HourlyYear;
import windroom.year.Resource;

/**
 * The output, as a share of rating, of each turbine type at each site and then of the sun. All turbines share one hour of the project's
 * year or, with fits alone, one month and one quantile of the wind. The sun is independent of them. After the sun come the loads that have a deviation of their own, as outputs about zero.
 */
final class Weather {

    private static final double STANDARD_W_PER_M2 = 1000;

    final List<Resource.Wind> winds;
    final double[] mean;
    final double[][] covariance;
    /** By the wind and the hour; empty where the fits are drawn from. */
    private final List<double[]> byHour;

    private final List<Situation> hours;
    private final double demandSpread;
    private final double meanDemand;
    private final List<Double> loadSpreads;
    private final double yieldShare;
    private final double sunA;
    private final double sunB;

    /** The solar output at the highest irradiance. */
    private final double brightest;

    Weather(
            List<Resource.Wind> winds,
            HourlyYear year,
            Settings terms,
            Optional<Profile> sun,
            List<Double> loadSpreads) {
        this.winds = winds;
        this.loadSpreads = loadSpreads;
        yieldShare = year.fleet.rules.yieldShare();
        boolean metered = !year.hours.get(0).metered().isEmpty();
        hours = metered || winds.stream().anyMatch(wind -> wind.site().record() != null) ? year.hours : List.of();
        byHour = hours.isEmpty() ? List.of() : year.outputs(List.copyOf(winds));
        meanDemand = terms.share(PortfolioTerm.MEAN_LOAD);
        demandSpread = terms.share(PortfolioTerm.LOAD_SPREAD);
        double[] measured = sun.map(series -> series.hours()
                        .series()
                        .known()
                        .map(wPerM2 -> Math.max(0, wPerM2))
                        .toArray())
                .orElse(new double[0]);
        double most = Arrays.stream(measured).max().orElse(terms.get(PortfolioTerm.SUN_MOST));
        double share = Arrays.stream(measured).average().orElse(0) / most;
        // By the method of moments.
        double sum = share
                        * (1 - share)
                        / Arrays.stream(measured)
                                .map(wPerM2 -> Math.pow(wPerM2 / most - share, 2))
                                .average()
                                .orElse(1)
                - 1;
        Require.that(
                sun.isEmpty() || (sum > 0 && Double.isFinite(sum)),
                "series " + sun.map(Profile::name).orElse(""),
                "has too few different values for a Beta distribution");
        sunA = sun.isEmpty() ? terms.get(PortfolioTerm.SUN_A) : share * sum;
        sunB = sun.isEmpty() ? terms.get(PortfolioTerm.SUN_B) : (1 - share) * sum;
        brightest = most / STANDARD_W_PER_M2 * (1 - 0.005 * (terms.get(PortfolioTerm.PANEL_TEMPERATURE) - 25));

        int count = winds.size();
        mean = new double[count + 1 + loadSpreads.size()];
        covariance = new double[mean.length][mean.length];
        IntStream.range(count + 1, mean.length)
                .forEach(load -> covariance[load][load] = Math.pow(loadSpreads.get(load - count - 1), 2));
        for (int month = 0; month < Year.MONTHS && count > 0 && hours.isEmpty(); month++) {
            addMonth(month);
        }
        for (int hour = 0; hour < hours.size(); hour++) {
            int now = hour;
            add(1.0 / hours.size(), wind -> byHour.get(wind)[now]);
        }
        for (int one = 0; one < count; one++) {
            for (int other = 0; other < count; other++) {
                covariance[one][other] -= mean[one] * mean[other];
            }
        }
        mean[count] = brightest * sunA / (sunA + sunB);
        covariance[count][count] = mean[count] * brightest * sunB / ((sunA + sunB) * (sunA + sunB + 1));
    }

    private void addMonth(int month) {
        Scenarios bins = Scenarios.of(Lists.map(winds, one -> one.site().exposure(month, one.turbine())), Binning.FINE);
        IntStream.range(0, bins.size())
                .forEach(bin ->
                        add(Year.share(month) * bins.probability(bin), wind -> bins.output(bin, wind) * yieldShare));
    }

    private void add(double probability, IntToDoubleFunction output) {
        for (int one = 0; one < winds.size(); one++) {
            double weighted = probability * output.applyAsDouble(one);
            mean[one] += weighted;
            for (int other = 0; other < winds.size(); other++) {
                covariance[one][other] += weighted * output.applyAsDouble(other);
            }
        }
    }

    /** Of a quantity that changes by so much with each output. */
    double covariance(double[] slopes, double[] otherSlopes) {
        double sum = 0;
        for (int one = 0; one < mean.length; one++) {
            for (int other = 0; other < mean.length && slopes[one] != 0; other++) {
                sum += slopes[one] * covariance[one][other] * otherSlopes[other];
            }
        }
        return sum;
    }

    /** The load is normal, unless it has profiles. Those come with the wind of their hour. */
    List<Situation> draws(int count, long seed) {
        var random = new RandomDataGenerator(seed);
        List<Situation> weathers =
                Stream.generate(() -> draw(random)).limit(count).toList();
        return Lists.map(
                weathers,
                draw -> draw.metered().isEmpty()
                        ? Situation.ofHour(
                                Math.max(0, meanDemand + demandSpread * random.nextGaussian()), false, draw.weather())
                        : draw);
    }

    private Situation draw(RandomDataGenerator random) {
        int hour = hours.isEmpty() ? 24 * random.nextInt(365) : random.nextInt(hours.size());
        double exceeded = 1 - random.nextDouble();
        var outputs = new double[mean.length];
        for (int wind = 0; wind < winds.size(); wind++) {
            Resource.Wind own = winds.get(wind);
            outputs[wind] = hours.isEmpty()
                    ? yieldShare
                            * own.site()
                                    .exposure(TypicalYear.monthOf(hour), own.turbine())
                                    .outputAt(exceeded)
                    : byHour.get(wind)[hour];
        }
        outputs[winds.size()] = brightest * random.nextBeta(sunA, sunB);
        for (int load = 0; load < loadSpreads.size(); load++) {
            outputs[winds.size() + 1 + load] = loadSpreads.get(load) * random.nextGaussian();
        }
        return hours.isEmpty()
                ? Situation.ofHour(meanDemand, false, outputs)
                : Situation.ofHour(hours.get(hour).demand(), false, outputs)
                        .following(hours.get(hour).metered());
    }
}
