package windroom.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import windroom.progress.Progress;

/**
 * Places a meshed grid so that distances on the page follow hops in the network, by stochastic gradient descent on the
 * stress (Zheng, Pawar and Goodman 2019). A large grid heeds only each bus's surroundings and a few far pivots.
 */
final class StressLayout {
    private static final int ALL_PAIRS_UP_TO = 400;
    private static final int SURROUNDINGS = 40;
    private static final int PIVOTS = 50;
    private static final int ROUNDS = 20;

    private final Graph graph;
    private final Random random = new Random(1);
    /** Triples of bus, other bus and hops. Only the first bus of a triple moves. */
    private final int[] terms;

    private StressLayout(Graph graph) {
        this.graph = graph;
        IntStream.Builder found = IntStream.builder();
        int size = graph.size();
        var hops = new int[size];
        for (int bus = 0; bus < size; bus++) {
            for (int other : graph.reach(bus, size <= ALL_PAIRS_UP_TO ? size : SURROUNDINGS, hops)) {
                found.add(bus).add(other).add(hops[other]);
            }
        }
        var nearestPivot = new int[size];
        Arrays.fill(nearestPivot, Integer.MAX_VALUE);
        int pivot = 0;
        for (int count = 0; count < PIVOTS && size > ALL_PAIRS_UP_TO; count++) {
            for (int bus : graph.reach(pivot, size, hops)) {
                found.add(bus).add(pivot).add(hops[bus]);
                nearestPivot[bus] = Math.min(nearestPivot[bus], hops[bus]);
            }
            pivot = IntStream.range(0, size)
                    .boxed()
                    .max(Comparator.comparingInt(bus -> nearestPivot[bus]))
                    .orElseThrow();
        }
        terms = found.build().toArray();
        if (size > ALL_PAIRS_UP_TO) {
            shuffle();
        }
    }

    private void shuffle() {
        for (int last = terms.length - 3; last > 0; last -= 3) {
            int other = 3 * random.nextInt(last / 3 + 1);
            for (int part = 0; part < 3; part++) {
                int kept = terms[last + part];
                terms[last + part] = terms[other + part];
                terms[other + part] = kept;
            }
        }
    }

    static double[][] place(Graph graph, Progress progress) {
        var layout = new StressLayout(graph);
        // Small grids can afford several tries, of which the least strained is usually the least tangled.
        double[][] best = layout.descend(progress);
        for (int tries = Math.min(12, 400_000 / layout.terms.length); tries > 0; tries--) {
            double[][] other = layout.descend(progress);
            best = layout.stress(other) < layout.stress(best) ? other : best;
        }
        turnToLandscape(best);
        return best;
    }

    private double[][] descend(Progress progress) {
        var points = new double[graph.size()][];
        Arrays.setAll(points, bus -> new double[] {random.nextDouble(), random.nextDouble()});
        int count = terms.length / 3;
        double farthest =
                IntStream.range(0, count).map(term -> terms[3 * term + 2]).max().orElseThrow();
        for (int round = 0; round < ROUNDS; round++) {
            progress.checkCancelled();
            double rate = farthest * farthest * Math.pow(0.02 / (farthest * farthest), round / (ROUNDS - 1.0));
            for (int turn = 0; turn < count; turn++) {
                // The terms of a large grid outgrow the cache, so they are taken in their shuffled order.
                int term = 3 * (graph.size() > ALL_PAIRS_UP_TO ? turn : random.nextInt(count));
                relax(points[terms[term]], points[terms[term + 1]], terms[term + 2], rate);
            }
        }
        return points;
    }

    private static void relax(double[] moved, double[] other, double hops, double rate) {
        double dx = moved[0] - other[0];
        double dy = moved[1] - other[1];
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 0) {
            double share = Math.min(1, rate / (hops * hops)) * (hops - distance) / distance / 2;
            moved[0] += share * dx;
            moved[1] += share * dy;
        }
    }

    private double stress(double[][] points) {
        double sum = 0;
        for (int term = 0; term < terms.length; term += 3) {
            double[] one = points[terms[term]];
            double[] other = points[terms[term + 1]];
            double strain =
                    terms[term + 2] == 0 ? 0 : Math.hypot(one[0] - other[0], one[1] - other[1]) / terms[term + 2] - 1;
            sum += strain * strain;
        }
        return sum;
    }

    /** Turns the longest axis horizontal, with bus 0 on the left. */
    private static void turnToLandscape(double[][] points) {
        double meanX =
                Arrays.stream(points).mapToDouble(point -> point[0]).average().orElseThrow();
        double meanY =
                Arrays.stream(points).mapToDouble(point -> point[1]).average().orElseThrow();
        double cross = Arrays.stream(points)
                .mapToDouble(point -> (point[0] - meanX) * (point[1] - meanY))
                .sum();
        double spread = Arrays.stream(points)
                .mapToDouble(point -> Math.pow(point[0] - meanX, 2) - Math.pow(point[1] - meanY, 2))
                .sum();
        double angle = Math.atan2(2 * cross, spread) / 2;
        angle += (points[0][0] - meanX) * Math.cos(angle) + (points[0][1] - meanY) * Math.sin(angle) > 0 ? Math.PI : 0;
        for (double[] point : points) {
            double x = point[0];
            point[0] = x * Math.cos(angle) + point[1] * Math.sin(angle);
            point[1] = point[1] * Math.cos(angle) - x * Math.sin(angle);
        }
    }
}
