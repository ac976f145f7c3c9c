package windroom.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FarmLossTest {
    /** By the midpoint rule over each month's quantiles. */
    private static double meanOutput(WindSite site, Turbine turbine) {
        DoubleUnaryOperator output = site.output(turbine);
        return IntStream.range(0, Year.MONTHS)
                .mapToDouble(month -> Year.share(month)
                        * IntStream.range(0, 4000)
                                .mapToDouble(step -> output.applyAsDouble(
                                        site.months().get(month).speedExceededMps((step + 0.5) / 4000)))
                                .average()
                                .orElseThrow())
                .sum();
    }

    @Test
    void aFarmLosesTheStatedEnergyAndStillReachesItsRating() {
        WindSite gross = WindSite.PLACEHOLDER;
        for (Turbine turbine : TurbineLibrary.ALL) {
            assertThat(meanOutput(gross.withLostShare(0.116), turbine) / meanOutput(gross, turbine))
                    .isCloseTo(0.884, within(1e-3));
            assertThat(IntStream.range(0, 300)
                            .mapToDouble(tenths ->
                                    gross.withLostShare(0.116).output(turbine).applyAsDouble(tenths / 10.0))
                            .max()
                            .orElseThrow())
                    .isEqualTo(1);
        }
    }
}
