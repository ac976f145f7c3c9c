package windroom.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.RealDistribution;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.LogNormalDistribution;
import org.hipparchus.distribution.continuous.WeibullDistribution;
import org.hipparchus.random.RandomDataGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedLawTest {
    /** The samples are the quantiles of Hipparchus's own distributions. */
    @ParameterizedTest
    @CsvSource({"WEIBULL, 3.1, 8", "RAYLEIGH, 2, 7", "LOGNORMAL, 0.5, 6", "GAMMA, 3, 2.5"})
    void eachFamilyIsToldFromItsQuantilesAndDrawnAgain(SpeedLaw.Family family, double shape, double scaleMps) {
        RealDistribution truth = switch (family) {
            case WEIBULL, RAYLEIGH -> new WeibullDistribution(shape, scaleMps);
            case LOGNORMAL -> new LogNormalDistribution(Math.log(scaleMps), shape);
            case GAMMA -> new GammaDistribution(shape, scaleMps);
        };
        SpeedLaw fit = SpeedLaw.bestFor(IntStream.range(0, 2500)
                .mapToDouble(rank -> rank < 2000 ? truth.inverseCumulativeProbability((rank + 0.5) / 2000) : 0)
                .toArray());
        assertThat(fit.family()).isEqualTo(family);
        assertThat(fit.shape()).isCloseTo(shape, withinPercentage(0.5));
        assertThat(fit.scaleMps()).isCloseTo(scaleMps, withinPercentage(0.5));
        var random = new RandomDataGenerator(1);
        assertThat(DoubleStream.generate(() -> fit.drawMps(random))
                        .limit(50_000)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.8 * truth.getNumericalMean(), withinPercentage(1.5));
    }
}
