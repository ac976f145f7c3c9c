package windroom.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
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

    /**
     * A file's own coordinates, scaled so that a usual branch is about 1 long. Buses without any, or on top of another, go
     * beside a neighbour. Empty if too few have them to be of use.
     */
    public static Map<String, Position> fromCoordinates(Network network, Map<String, Position> coordinates) {
        double[] lengths = network.branches().stream()
                .filter(branch -> coordinates.keySet().containsAll(branch.buses()))
                .mapToDouble(branch -> requireNonNull(coordinates.get(branch.from()))
                        .distance(requireNonNull(coordinates.get(branch.to()))))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        if (2 * coordinates.size() < network.buses().size() || lengths.length == 0) {
            return Map.of();
        }
        double usual = lengths[lengths.length / 2];
        Position origin = usual > 0.5 && usual < 3
                ? new Position(0, 0)
                : Collections.min(coordinates.values(), Comparator.comparingDouble(Position::x));
        double scale = usual > 0.5 && usual < 3 ? 1 : 1 / usual;
        Map<String, Position> placed = new HashMap<>();
        Set<Position> taken = new HashSet<>();
        BiConsumer<String, Position> put = (bus, wish) -> placed.put(
                bus,
                Stream.iterate(wish, at -> rounded(at.x() + 0.35, at.y() + 0.35))
                        .filter(taken::add)
                        .findFirst()
                        .orElseThrow());
        for (Bus bus : network.buses()) {
            Optional.ofNullable(coordinates.get(bus.id()))
                    .ifPresent(at -> put.accept(
                            bus.id(),
                            rounded(
                                    Math.max(-1e6, Math.min(1e6, scale * (at.x() - origin.x()))),
                                    Math.max(-1e6, Math.min(1e6, scale * (at.y() - origin.y()))))));
        }
        for (int known = 0; known < placed.size(); ) {
            known = placed.size();
            network.branches().stream()
                    .filter(branch -> placed.containsKey(branch.from()) != placed.containsKey(branch.to()))
                    .forEach(branch -> put.accept(
                            placed.containsKey(branch.from()) ? branch.to() : branch.from(),
                            requireNonNull(placed.getOrDefault(branch.from(), placed.get(branch.to())))));
        }
        return placed;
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
            double[][] points = island.isTree()
                    ? TreeLayout.place(island)
                    : GridLayout.place(island, StressLayout.place(island, progress), progress);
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
