package windroom.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.project.StarterData;

class ScenariosTest {
    private static final WindSite YUMEN = WindSite.PLACEHOLDER;
    private static final List<Turbine> TYPES = StarterData.turbines();

    @Test
    void typeAHasThePapersRisingSegments() {
        assertThat(YUMEN.months().stream()
                        .map(wind -> Binning.PAPER.risingPieces(TYPES.get(0).curve(), wind)))
                .containsExactly(3, 2, 2, 2, 3, 3, 3, 3, 2, 3, 3, 2);
    }

    @Test
    void typeDInJanuaryHasTwoScenariosThatProduce() {
        Scenarios january = Scenarios.of(
                List.of(new Scenarios.Exposure(
                        TYPES.get(3).curve(), YUMEN.months().get(0))),
                Binning.PAPER);
        assertThat(january.size()).isEqualTo(3);
        assertThat(january.output(0, 0)).isZero();
        assertThat(january.probability(1)).isCloseTo(0.360569, within(1e-6));
        assertThat(january.output(1, 0)).isCloseTo(0.382092, within(1e-6));
        assertThat(january.probability(2)).isCloseTo(0.296683, within(1e-6));
        assertThat(january.output(2, 0)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.27945", "1, 0.47004", "2, 0.33418", "3, 0.51559"})
    void capacityFactorsAreThoseRecoveredFromThePaper(int type, double expected) {
        assertThat(Scenarios.capacityFactor(YUMEN, TYPES.get(type))).isCloseTo(expected, within(5e-6));
    }

    @ParameterizedTest
    @CsvSource({"1.5, 3", "2, 9"})
    void fewScenariosOverstateEnergyUnderCurtailment(double ratingOverLimit, long percent) {
        ToDoubleFunction<Binning> delivered = binning -> IntStream.range(0, 12)
                .mapToDouble(month -> {
                    Scenarios wind = Scenarios.of(
                            List.of(new Scenarios.Exposure(
                                    TYPES.get(3).curve(), YUMEN.months().get(month))),
                            binning);
                    return Year.share(month)
                            * IntStream.range(0, wind.size())
                                    .mapToDouble(
                                            s -> wind.probability(s) * Math.min(1, ratingOverLimit * wind.output(s, 0)))
                                    .sum();
                })
                .sum();
        assertThat(Math.round(
                        100 * (delivered.applyAsDouble(Binning.PAPER) / delivered.applyAsDouble(Binning.FINE) - 1)))
                .isEqualTo(percent);
    }

    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void jointScenariosKeepEachFarmsOwnExpectation(long seed) {
        var random = new Random(seed * 31);
        List<Scenarios.Exposure> farms = Stream.generate(() -> new Scenarios.Exposure(
                        new PowerCurve.Formula(
                                List.of(PowerCurve.Rise.values()).get(random.nextInt(3)),
                                random.nextDouble(2, 5),
                                random.nextDouble(7, 14),
                                random.nextDouble(15, 28)),
                        new Weibull(random.nextDouble(1.2, 6), random.nextDouble(3, 12), random.nextDouble(0.2))))
                .limit(3)
                .toList();
        Scenarios joint = Scenarios.of(farms, List.of(Binning.values()).get(random.nextInt(2)));
        assertThat(IntStream.range(0, joint.size())
                        .mapToDouble(joint::probability)
                        .sum())
                .isCloseTo(1, within(1e-9));
        for (int index = 0; index < farms.size(); index++) {
            Scenarios.Exposure farm = farms.get(index);
            Weibull wind = farm.wind();
            // The inverse distribution function, sampled evenly.
            double expected = (1 - wind.calmShare())
                    * IntStream.range(0, 100_000)
                            .mapToDouble(i -> farm.curve()
                                    .output(wind.scaleMps()
                                            * Math.pow(-Math.log((i + 0.5) / 100_000), 1 / wind.shape())))
                            .average()
                            .orElseThrow();
            assertThat(joint.expectedOutput(index)).isCloseTo(expected, within(2e-5));
        }
    }
}
