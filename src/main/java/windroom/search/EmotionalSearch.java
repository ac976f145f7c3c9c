package windroom.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import windroom.progress.Progress;

/**
 * Minimises by the social emotional optimisation algorithm (SEOA) of Cui and others (2010). An individual's emotion
 * returns to 1 when it sets the best value, and otherwise drops. The content go their own way; the low follow the best.
 */
public final class EmotionalSearch {
    // Chosen on the sphere, Rosenbrock, Rastrigin and Ackley functions in ten dimensions.
    private static final double DROP = 0.02;
    private static final double LOW = 0.6;
    private static final double HIGH = 0.9;
    private static final double FOLLOW = 3;
    private static final double AVOID = 0.02;
    private static final double OWN = 1.5;
    private static final int WORST = 3;

    private final Random random;
    private final double[][] positions;
    private final double[][] ownBest;
    private final double[] values;
    private final double[] ownValue;
    private final double[] emotion;
    private int leader;

    /** One individual starts at the given point, and the others anywhere. */
    public EmotionalSearch(double[] start, int population, long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        positions = IntStream.range(0, population)
                .mapToObj(one ->
                        one == 0 ? start.clone() : random.doubles(start.length).toArray())
                .toArray(double[][]::new);
        ownBest = new double[population][start.length];
        values = new double[population];
        ownValue = new double[population];
        emotion = new double[population];
        Arrays.fill(ownValue, Double.POSITIVE_INFINITY);
        Arrays.fill(emotion, 1);
    }

    /** Returns the best point found. */
    public double[] minimise(ToDoubleFunction<double[]> cost, int iterations, Progress progress) {
        for (int iteration = 0; iteration < iterations; iteration++) {
            progress.checkCancelled();
            for (int one = 0; one < positions.length; one++) {
                values[one] = cost.applyAsDouble(positions[one]);
                boolean leads = values[one] < ownValue[leader];
                if (values[one] < ownValue[one]) {
                    ownValue[one] = values[one];
                    ownBest[one] = positions[one].clone();
                }
                leader = leads ? one : leader;
                emotion[one] = leads || iteration == 0 ? 1 : Math.max(0, emotion[one] - DROP);
            }
            List<double[]> worst = IntStream.range(0, positions.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(one -> -values[one]))
                    .limit(WORST)
                    .map(one -> positions[one].clone())
                    .toList();
            IntStream.range(0, positions.length).forEachOrdered(one -> move(one, worst));
        }
        return ownBest[leader].clone();
    }

    private void move(int one, List<double[]> worst) {
        double[] at = positions[one];
        for (int axis = 0; axis < at.length; axis++) {
            double step = emotion[one] < HIGH ? FOLLOW * random.nextDouble() * (ownBest[leader][axis] - at[axis]) : 0;
            if (emotion[one] >= LOW) {
                double towardsWorst = 0;
                for (double[] other : worst) {
                    towardsWorst += other[axis] - at[axis];
                }
                step += OWN * random.nextDouble() * (ownBest[one][axis] - at[axis])
                        - AVOID * random.nextDouble() * towardsWorst;
            }
            at[axis] = Math.max(0, Math.min(1, at[axis] + step));
        }
    }
}
