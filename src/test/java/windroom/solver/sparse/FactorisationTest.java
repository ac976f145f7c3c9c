package windroom.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FactorisationTest {
    private static Sparsity randomPattern(Random random, int size) {
        return Sparsity.symmetric(
                size,
                random.ints(2L * size, 0, size).toArray(),
                random.ints(2L * size, 0, size).toArray());
    }

    /** For odd seeds the first pivot block is zero, which only pivoting gets past. */
    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void blockLuRecoversAKnownSolution(long seed) {
        var random = new Random(seed);
        int size = 30;
        Sparsity pattern = Sparsity.symmetric(
                size,
                IntStream.concat(IntStream.range(1, size), random.ints(size, 0, size))
                        .toArray(),
                IntStream.concat(IntStream.range(0, size - 1), random.ints(size, 0, size))
                        .toArray());
        double[] blocks = random.doubles(4L * pattern.entries(), -1, 1).toArray();
        Arrays.fill(blocks, 0, seed % 2 == 1 ? 4 : 0, 0);
        double[] known = random.doubles(2L * size).toArray();
        var right = new double[2 * size];
        for (int row = 0; row < size; row++) {
            for (int k = 4 * pattern.rowStart[row]; k < 4 * pattern.rowStart[row + 1]; k++) {
                right[2 * row + k % 4 / 2] += blocks[k] * known[2 * pattern.column[k / 4] + k % 2];
            }
        }
        var factors = new BlockLu(new Elimination(pattern));
        assertThat(factors.factor(blocks)).isTrue();
        factors.solve(right);
        assertThat(right).containsExactly(known, within(1e-7));
    }

    @Test
    void aSingularMatrixIsRefused() {
        assertThat(new BlockLu(new Elimination(Sparsity.symmetric(1, new int[0], new int[0])))
                        .factor(new double[] {1, 2, 2, 4}))
                .isFalse();
    }

    /** With a dominant diagonal, the signs of its entries are the inertia. */
    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void ldlCountsNegativeEigenvaluesAndSolves(long seed) {
        var random = new Random(seed);
        int size = 40;
        Sparsity pattern = randomPattern(random, size);
        double[] values = random.doubles(pattern.entries(), -1, 1).toArray();
        double[] shift = random.doubles(size).map(draw -> draw < 0.4 ? -30 : 30).toArray();
        double[] known = random.doubles(size).toArray();
        var right = new double[size];
        for (int row = 0; row < size; row++) {
            right[row] += (values[pattern.diagonal[row]] + shift[row]) * known[row];
            for (int k = pattern.rowStart[row]; k < pattern.diagonal[row]; k++) {
                right[row] += values[k] * known[pattern.column[k]];
                right[pattern.column[k]] += values[k] * known[row];
            }
        }
        var factors = new Ldl(new Elimination(pattern));
        assertThat(factors.factor(values, shift))
                .isEqualTo(Arrays.stream(shift).filter(entry -> entry < 0).count());
        factors.solve(right);
        assertThat(right).containsExactly(known, within(1e-10));
    }
}
