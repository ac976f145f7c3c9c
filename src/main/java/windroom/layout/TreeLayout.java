package windroom.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Draws a feeder from left to right: the longest path straight on, and laterals on the nearest free row. */
final class TreeLayout {
    /** A run of buses that goes straight on, from a parent that is already placed. */
    private record Lateral(int first, int parent) {}

    private static final double ROW_HEIGHT = 1.7;

    private final Graph tree;
    private final int[] depth;
    private final int[] height;
    private final double[][] points;

    private TreeLayout(Graph tree) {
        this.tree = tree;
        depth = new int[tree.size()];
        height = new int[tree.size()];
        points = new double[tree.size()][];
        int[] order = tree.reach(0, tree.size(), depth);
        for (int index = order.length - 1; index >= 0; index--) {
            int bus = order[index];
            height[bus] = children(bus).stream()
                    .mapToInt(child -> height[child] + 1)
                    .max()
                    .orElse(0);
        }
    }

    /** The root is bus 0. */
    static double[][] place(Graph tree) {
        return new TreeLayout(tree).place();
    }

    /** The tallest first. */
    private List<Integer> children(int bus) {
        return Arrays.stream(tree.neighbours(bus))
                .filter(other -> depth[other] > depth[bus])
                .boxed()
                .sorted(Comparator.comparingInt(child -> -height[child]))
                .toList();
    }

    private double[][] place() {
        // For each side of the trunk and each depth, the outermost row in use. Laterals are placed from the far end
        // back, each outside all that it spans, so none crosses another.
        var outermost = new int[2][height[0] + 2];
        var placed = new int[2];
        var row = new int[tree.size()];
        Deque<Lateral> waiting = new ArrayDeque<>(List.of(new Lateral(0, -1)));
        while (!waiting.isEmpty()) {
            Lateral lateral = waiting.pop();
            int at = 0;
            if (lateral.parent >= 0) {
                int side = row[lateral.parent] == 0 ? placed[0] <= placed[1] ? 0 : 1 : row[lateral.parent] > 0 ? 0 : 1;
                int from = depth[lateral.first];
                int to = from + height[lateral.first] + 1;
                int distance = Math.max(
                                Math.abs(row[lateral.parent]),
                                Arrays.stream(outermost[side], from - 1, to)
                                        .max()
                                        .orElseThrow())
                        + 1;
                Arrays.fill(outermost[side], from, to, distance);
                placed[side] += to - from;
                at = side == 0 ? distance : -distance;
            }
            for (int bus = lateral.first; bus >= 0; ) {
                row[bus] = at;
                points[bus] = new double[] {depth[bus], ROW_HEIGHT * at};
                List<Integer> children = children(bus);
                for (int index = children.size() - 1; index > 0; index--) {
                    waiting.push(new Lateral(children.get(index), bus));
                }
                bus = children.isEmpty() ? -1 : children.get(0);
            }
        }
        return points;
    }
}
