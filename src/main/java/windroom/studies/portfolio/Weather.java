package windroom.studies.portfolio;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import windroom.input.Require;
import windroom.resource.Binning;
import windroom.resource.Profile;
import windroom.resource.Scenarios;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.study.Settings;

/**
 * The output, as a share of rating, of each turbine type at each site and then of the sun. All turbines share one month
 * and one quantile of the wind; the sun is independent of them. After the sun come the loads that have a deviation of their own, as outputs about zero.
 */
final class Weather {
    /** A turbine type at a site. */
    record WindSource(WindSite site, Turbine turbine) {}

    private static final double STANDARD_W_PER_M2 = 1000;

    final List<WindSource> winds;
    final double[] mean;
    final double[][] covariance;
    private final List<Double> loadSpreads;
    private final double yieldShare;
    private final double sunA;
    private final double sunB;

    /** The solar output at the highest irradiance. */
    private final double brightest;

    Weather(
            List<WindSource> winds,
            Settings<PortfolioTerm> terms,
            Optional<Profile> sun,
            double yieldShare,
            List<Double> loadSpreads) {
        this.winds = winds;
        this.loadSpreads = loadSpreads;
        this.yieldShare = yieldShare;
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
        for (int month = 0; month < Year.MONTHS && count > 0; month++) {
            addMonth(month);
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
        Scenarios bins = Scenarios.of(
                winds.stream().map(one -> one.site.exposure(month, one.turbine)).toList(), Binning.FINE);
        for (int bin = 0; bin < bins.size(); bin++) {
            for (int one = 0; one < winds.size(); one++) {
                double weighted = Year.share(month) * bins.probability(bin) * bins.output(bin, one) * yieldShare;
                mean[one] += weighted;
                for (int other = 0; other < winds.size(); other++) {
                    covariance[one][other] += weighted * bins.output(bin, other) * yieldShare;
                }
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

    double[] draw(RandomDataGenerator random) {
        int month = LocalDate.ofYearDay(2021, 1 + random.nextInt(365)).getMonthValue() - 1;
        double exceeded = 1 - random.nextDouble();
        return DoubleStream.concat(
                        winds.stream()
                                .mapToDouble(one -> yieldShare
                                        * one.site.exposure(month, one.turbine).outputAt(exceeded)),
                        DoubleStream.concat(
                                DoubleStream.of(brightest * random.nextBeta(sunA, sunB)),
                                loadSpreads.stream().mapToDouble(spread -> spread * random.nextGaussian())))
                .toArray();
    }
}
