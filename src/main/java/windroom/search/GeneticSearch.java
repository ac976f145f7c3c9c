package windroom.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;

/** A real-coded genetic algorithm: tournaments, blend crossover, shrinking Gaussian mutation, and the best kept. */
public final class GeneticSearch implements Maximiser {
    private static final double BLEND = 0.5;
    private static final double FIRST_MUTATION = 0.2;

    private final Random random;
    private final int generations;
    private final List<Step> steps = new ArrayList<>();
    private List<double[]> population;
    private double[] best;

    public GeneticSearch(int dimensions, int size, int generations, long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.generations = generations;
        population = Stream.generate(() -> random.doubles(dimensions).toArray())
                .limit(size)
                .toList();
        best = population.get(0);
    }

    @Override
    public void iterate(Function<List<double[]>, List<Double>> values) {
        List<double[]> parents = population;
        List<Double> found = values.apply(parents);
        best = parents.get(found.indexOf(Collections.max(found)));
        steps.add(new Step(Collections.max(found), Lists.mean(found, value -> value)));
        Supplier<double[]> tournament = () -> {
            int one = random.nextInt(parents.size());
            int other = random.nextInt(parents.size());
            return parents.get(found.get(one) >= found.get(other) ? one : other);
        };
        population = Lists.joined(
                Stream.of(best),
                Stream.generate(() -> child(tournament.get(), tournament.get())).limit(parents.size() - 1L));
    }

    private double[] child(double[] one, double[] other) {
        double mutation = FIRST_MUTATION * Math.max(0.05, 1 - (double) steps.size() / generations);
        return IntStream.range(0, one.length)
                .mapToDouble(axis -> one[axis]
                        + random.nextDouble(-BLEND, 1 + BLEND) * (other[axis] - one[axis])
                        + (random.nextInt(one.length) == 0 ? mutation * random.nextGaussian() : 0))
                .map(gene -> Math.max(0, Math.min(1, gene)))
                .toArray();
    }

    @Override
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    @Override
    public double[] best() {
        return best.clone();
    }
}
