package windroom.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import windroom.progress.Progress;

/**
 * Gives each bus of a rough layout a cell of its own, so that none overlap. A small grid is then annealed towards short
 * branches that neither cross nor pass through a bus.
 */
final class GridLayout {
    private static final int ANNEAL_UP_TO = 320;
    private static final double CROSSING_COST = 7;
    private static final double THROUGH_BUS_COST = 14;
    private static final long WORK = 45_000_000;

    private record Cell(int x, int y) {}

    private final int[][] neighbours;
    private final int[] x;
    private final int[] y;
    private final Set<Cell> taken = new HashSet<>();
    /** The two ends of each branch. */
    private final int[] ends;

    private GridLayout(Graph graph) {
        neighbours =
                IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new);
        x = new int[graph.size()];
        y = new int[graph.size()];
        ends = IntStream.range(0, graph.size())
                .flatMap(bus -> Arrays.stream(neighbours[bus])
                        .filter(other -> other > bus)
                        .flatMap(other -> IntStream.of(bus, other)))
                .toArray();
    }

    static double[][] place(Graph graph, double[][] rough, Progress progress) {
        var layout = new GridLayout(graph);
        double width = span(rough, 0);
        double height = span(rough, 1);
        // Some cells to a bus, more where a large grid has dense cores, in about the shape of a screen.
        double stretch = Math.sqrt(Math.max(1, Math.min(2, 1.9 * height / width)));
        double scale =
                Math.max(1.1, Math.sqrt(Math.max(2.6, Math.sqrt(graph.size()) / 6) * graph.size() / (width * height)));
        IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparingInt(bus -> -layout.neighbours[bus].length))
                .forEach(bus -> layout.settle(bus, rough[bus][0] * scale * stretch, rough[bus][1] * scale / stretch));
        if (graph.size() <= ANNEAL_UP_TO) {
            layout.anneal(progress);
        }
        return IntStream.range(0, graph.size())
                .mapToObj(bus -> new double[] {layout.x[bus], layout.y[bus]})
                .toArray(double[][]::new);
    }

    private static double span(double[][] points, int axis) {
        DoubleSummaryStatistics values =
                Arrays.stream(points).mapToDouble(point -> point[axis]).summaryStatistics();
        return Math.max(1, values.getMax() - values.getMin());
    }

    private void settle(int bus, double wishX, double wishY) {
        for (int reach = 0; ; reach++) {
            Cell best = null;
            for (int column = (int) Math.round(wishX) - reach; column <= Math.round(wishX) + reach; column++) {
                for (int row = (int) Math.round(wishY) - reach; row <= Math.round(wishY) + reach; row++) {
                    var cell = new Cell(column, row);
                    best = !taken.contains(cell)
                                    && (best == null
                                            || Math.hypot(column - wishX, row - wishY)
                                                    < Math.hypot(best.x - wishX, best.y - wishY))
                            ? cell
                            : best;
                }
            }
            if (best != null) {
                put(bus, best);
                return;
            }
        }
    }

    private void put(int bus, Cell cell) {
        x[bus] = cell.x;
        y[bus] = cell.y;
        taken.add(cell);
    }

    private void anneal(Progress progress) {
        var random = new Random(1);
        long moves = Math.min(2500L * x.length, WORK / (ends.length + x.length));
        for (long move = 0; move < moves; move++) {
            progress.checkCancelled();
            int bus = random.nextInt(x.length);
            int near = random.nextBoolean() ? bus : neighbours[bus][random.nextInt(neighbours[bus].length)];
            int reach = 1 + random.nextInt(2);
            var to = new Cell(x[near] + random.nextInt(-reach, reach + 1), y[near] + random.nextInt(-reach, reach + 1));
            if (!taken.contains(to)) {
                var from = new Cell(x[bus], y[bus]);
                double allowed = cost(bus, Double.POSITIVE_INFINITY)
                        - 2.2 * (1 - move / (double) moves) * Math.log(1 - random.nextDouble());
                put(bus, to);
                if (cost(bus, allowed) <= allowed) {
                    taken.remove(from);
                } else {
                    taken.remove(to);
                    put(bus, from);
                }
            }
        }
    }

    /** Of all that a bus's place decides. It stops counting once past the limit. */
    private double cost(int bus, double limit) {
        double sum = 0;
        for (int other : neighbours[bus]) {
            // Height is dearer than width on a screen.
            sum += 0.45 * Math.pow(x[bus] - x[other], 2) + 0.8 * Math.pow(y[bus] - y[other], 2);
        }
        for (int at = 0; at < ends.length && sum <= limit; at += 2) {
            int one = ends[at];
            int two = ends[at + 1];
            if (one != bus && two != bus) {
                sum += passesThrough(one, two, bus) ? THROUGH_BUS_COST : 0;
                for (int other : neighbours[bus]) {
                    sum += side(one, two, bus) * side(one, two, other) < 0
                                    && side(bus, other, one) * side(bus, other, two) < 0
                            ? CROSSING_COST
                            : 0;
                }
            }
        }
        for (int other : neighbours[bus]) {
            for (int third = 0; third < x.length && sum <= limit; third++) {
                sum += passesThrough(bus, other, third) ? THROUGH_BUS_COST : 0;
            }
        }
        return sum;
    }

    private long side(int from, int to, int bus) {
        return (long) (x[to] - x[from]) * (y[bus] - y[from]) - (long) (y[to] - y[from]) * (x[bus] - x[from]);
    }

    private boolean passesThrough(int from, int to, int bus) {
        int dx = x[to] - x[from];
        int dy = y[to] - y[from];
        int along = dx * (x[bus] - x[from]) + dy * (y[bus] - y[from]);
        int square = dx * dx + dy * dy;
        return along > 0 && along < square && 7 * side(from, to, bus) * side(from, to, bus) < square;
    }
}
