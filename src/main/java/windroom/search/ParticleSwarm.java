package windroom.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import windroom.collect.Lists;

/** Particle swarm optimisation, with a falling inertia or with constriction. */
public final class ParticleSwarm implements Maximiser {
    /** How a velocity is kept, at first and at last, and how hard the best points pull. */
    private record Rule(double firstInertia, double lastInertia, double attraction) {}

    private static final double FASTEST = 0.5;

    private final Rule rule;
    private final Random random;
    private final int iterations;
    private final double[][] positions;
    private final double[][] velocities;
    private final double[][] ownBest;
    private final double[] ownValue;
    private final List<Step> steps = new ArrayList<>();
    private int leader;

    /** w-PSO, with the inertia falling from 0.9 to 0.4. */
    public ParticleSwarm(int dimensions, int particles, int iterations, long seed) {
        this(dimensions, particles, iterations, seed, new Rule(0.9, 0.4, 2));
    }

    /** With c₁ = c₂ = the acceleration, which must be above 2. */
    public static ParticleSwarm constricted(int dimensions, int particles, double acceleration, long seed) {
        double factor = constriction(acceleration);
        return new ParticleSwarm(dimensions, particles, 1, seed, new Rule(factor, factor, factor * acceleration));
    }

    /** Clerc's K. */
    static double constriction(double acceleration) {
        double sum = 2 * acceleration;
        return 2 / Math.abs(2 - sum - Math.sqrt(sum * sum - 4 * sum));
    }

    /** The first positions are a Latin hypercube, so that every slice of every axis is tried. */
    private ParticleSwarm(int dimensions, int particles, int iterations, long seed, Rule rule) {
        this.rule = rule;
        random = new Random(new SplittableRandom(seed).nextLong());
        this.iterations = iterations;
        positions = new double[particles][dimensions];
        velocities = new double[particles][dimensions];
        ownBest = new double[particles][dimensions];
        ownValue = new double[particles];
        Arrays.fill(ownValue, Double.NEGATIVE_INFINITY);
        List<Integer> slices = new ArrayList<>(Lists.indices(particles));
        for (int axis = 0; axis < dimensions; axis++) {
            Collections.shuffle(slices, random);
            for (int particle = 0; particle < particles; particle++) {
                positions[particle][axis] = (slices.get(particle) + random.nextDouble()) / particles;
                velocities[particle][axis] = FASTEST * (2 * random.nextDouble() - 1);
            }
        }
    }

    @Override
    public void iterate(Function<List<double[]>, List<Double>> values) {
        List<Double> found =
                values.apply(Arrays.stream(positions).map(double[]::clone).toList());
        for (int particle = 0; particle < positions.length; particle++) {
            if (found.get(particle) > ownValue[particle]) {
                ownValue[particle] = found.get(particle);
                ownBest[particle] = positions[particle].clone();
                leader = ownValue[particle] > ownValue[leader] ? particle : leader;
            }
        }
        double inertia =
                rule.firstInertia + (rule.lastInertia - rule.firstInertia) * steps.size() / Math.max(1, iterations - 1);
        steps.add(new Step(ownValue[leader], Lists.mean(found, value -> value)));
        for (int particle = 0; particle < positions.length; particle++) {
            double[] at = positions[particle];
            for (int axis = 0; axis < at.length; axis++) {
                double pull = random.nextDouble() * (ownBest[particle][axis] - at[axis])
                        + random.nextDouble() * (ownBest[leader][axis] - at[axis]);
                double velocity = Math.max(
                        -FASTEST, Math.min(FASTEST, inertia * velocities[particle][axis] + rule.attraction * pull));
                double next = at[axis] + velocity;
                // A wall reflects, so that particles do not pile up on it.
                velocities[particle][axis] = next < 0 || next > 1 ? -velocity : velocity;
                at[axis] = next < 0 ? -next : next > 1 ? 2 - next : next;
            }
        }
    }

    @Override
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    @Override
    public double[] best() {
        return ownBest[leader].clone();
    }
}
