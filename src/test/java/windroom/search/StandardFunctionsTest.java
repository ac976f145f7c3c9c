package windroom.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.progress.Progress;

/** Each function's least value is zero, at a point that is not the centre of the box. */
@Tag("slow")
class StandardFunctionsTest {
    private static final int DIMENSIONS = 3;

    private static double sum(double[] x, DoubleUnaryOperator term) {
        return Arrays.stream(x).map(term).sum();
    }

    private static double cost(String function, double[] unitPoint) {
        double[] x = Arrays.stream(unitPoint).map(share -> 8 * share - 3).toArray();
        return switch (function) {
            case "sphere" -> sum(x, v -> v * v);
            case "Rastrigin" -> sum(x, v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v));
            case "Ackley" ->
                20
                        + Math.E
                        - 20 * Math.exp(-0.2 * Math.sqrt(sum(x, v -> v * v) / x.length))
                        - Math.exp(sum(x, v -> Math.cos(2 * Math.PI * v)) / x.length);
            default -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2) + x[2] * x[2];
        };
    }

    private static double median(LongToDoubleFunction bySeed) {
        return LongStream.range(0, 9).mapToDouble(bySeed).sorted().toArray()[4];
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphere", "Rosenbrock", "Rastrigin", "Ackley"})
    void theSwarmFindsTheOptimum(String function) {
        assertThat(median(seed -> {
                    var swarm = new ParticleSwarm(DIMENSIONS, 40, 400, seed);
                    IntStream.range(0, 400)
                            .forEach(iteration -> swarm.iterate(particles -> particles.stream()
                                    .map(point -> -cost(function, point))
                                    .toList()));
                    assertThat(swarm.steps().stream().map(Maximiser.Step::best).toList())
                            .isSorted();
                    return cost(function, swarm.best());
                }))
                .isLessThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sphere", "Rosenbrock", "Rastrigin", "Ackley"})
    void seoaFindsTheOptimum(String function) {
        assertThat(median(seed -> cost(
                        function,
                        new EmotionalSearch(new double[DIMENSIONS], 40, seed)
                                .minimise(point -> cost(function, point), 1000, Progress.silent()))))
                .isLessThan(1e-3);
    }

    @Test
    void theConstrictionFactor() {
        assertThat(ParticleSwarm.constriction(2.05)).isCloseTo(0.729844, within(1e-6));
        assertThat(ParticleSwarm.constriction(4.05)).isCloseTo(0.168594, within(1e-6));
    }
}
