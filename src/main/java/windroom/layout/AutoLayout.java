package windroom.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.progress.Progress;
import windroom.project.Position;
import windroom.project.Project;

/** Lays out each island on its own, feeders as trees, and stacks the islands. The same network gives the same picture. */
public final class AutoLayout {
    private static final double GAP = 1.5;
    private static final double ROW_WIDTH = 12;

    private AutoLayout() {}

    /** The project with a place for every bus. Places that it already has are kept. */
    public static Project completed(Project project, Progress progress) {
        if (project.network().buses().stream()
                .allMatch(bus -> project.positions().containsKey(bus.id()))) {
            return project;
        }
        Map<String, Position> positions = place(project.network(), progress);
        positions.putAll(project.positions());
        return project.withPositions(positions);
    }

    public static Map<String, Position> place(Network network, Progress progress) {
        var topology = new Topology(network);
        // Open branches would pull a radial feeder into rings, so they are drawn where they fall.
        var graph = new Graph(topology, topology::isClosed);
        Map<String, Position> positions = new HashMap<>();
        var hops = new int[graph.size()];
        double width = ROW_WIDTH;
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (int root : IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparing(bus -> !topology.isSlack(bus)))
                .toList()) {
            if (positions.containsKey(network.buses().get(root).id())) {
                continue;
            }
            int[] members = graph.reach(root, graph.size(), hops);
            Graph island = graph.part(members);
            double[][] points = island.isTree() ? TreeLayout.place(island) : StressLayout.place(island, progress);
            DoubleSummaryStatistics xs =
                    Arrays.stream(points).mapToDouble(point -> point[0]).summaryStatistics();
            DoubleSummaryStatistics ys =
                    Arrays.stream(points).mapToDouble(point -> point[1]).summaryStatistics();
            // A bushy feeder is stretched to the shape of a screen.
            double stretch =
                    island.isTree() ? Math.max(1, 1.5 * (ys.getMax() - ys.getMin()) / Math.max(1, xs.getMax())) : 1;
            double span = stretch * (xs.getMax() - xs.getMin());
            if (left > 0 && left + span > width) {
                left = 0;
                top = bottom + GAP;
            }
            for (int index = 0; index < members.length; index++) {
                positions.put(
                        network.buses().get(members[index]).id(),
                        rounded(
                                left + stretch * (points[index][0] - xs.getMin()),
                                top + points[index][1] - ys.getMin()));
            }
            width = Math.max(width, span);
            left += span + GAP;
            bottom = Math.max(bottom, top + ys.getMax() - ys.getMin());
        }
        return positions;
    }

    public static Position rounded(double x, double y) {
        return new Position(Math.round(x * 100) / 100.0, Math.round(y * 100) / 100.0);
    }
}
