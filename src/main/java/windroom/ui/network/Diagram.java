package windroom.ui.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Topology;
import windroom.project.Position;

/** All that the diagram shows at one moment. Buses and branches are counted by their row in the network. */
final class Diagram {
    /** A few roomy buses beside the slack would otherwise leave all the rest one colour. */
    private static final double TOP_QUANTILE = 0.9;

    final Topology topology;
    final double[] x;
    final double[] y;
    final Colouring colouring;
    /** NaN where there is nothing to colour. */
    final double[] busValue;

    final double[] branchValue;
    final boolean[] hasGenerator;
    final Set<String> candidates;
    /** By bus: what the study's fresh plan builds there. */
    final Map<String, String> planned;

    final double lowValue;
    final double highValue;
    /** Whether some values lie beyond the top of the scale. */
    final boolean capped;

    Diagram(
            Topology topology,
            Map<String, Position> positions,
            Colouring colouring,
            MapState map,
            Set<String> candidates,
            Map<String, String> planned) {
        this.topology = topology;
        this.colouring = colouring;
        this.candidates = candidates;
        this.planned = planned;
        List<Bus> buses = topology.network().buses();
        x = buses.stream()
                .mapToDouble(bus -> requireNonNull(positions.get(bus.id())).x())
                .toArray();
        y = buses.stream()
                .mapToDouble(bus -> requireNonNull(positions.get(bus.id())).y())
                .toArray();
        busValue = IntStream.range(0, buses.size())
                .mapToDouble(row -> switch (colouring) {
                    case CAPACITY -> map.capacityMw(buses.get(row).id());
                    case VOLTAGE -> map.voltagePu(row);
                    case LOADING -> Double.NaN;
                })
                .toArray();
        branchValue = IntStream.range(0, topology.network().branches().size())
                .mapToDouble(row -> colouring == Colouring.LOADING ? map.loadingPercent(row) : Double.NaN)
                .toArray();
        hasGenerator = new boolean[buses.size()];
        topology.network().generators().stream()
                .filter(Generator::inService)
                .forEach(unit -> hasGenerator[topology.busRow(unit.bus())] = true);

        double[] known = Arrays.stream(colouring == Colouring.LOADING ? branchValue : busValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double most = known.length == 0 ? Double.NaN : known[known.length - 1];
        double usualMost = known.length == 0 ? Double.NaN : known[(int) (TOP_QUANTILE * (known.length - 1))];
        lowValue = colouring == Colouring.LOADING ? 0 : known.length == 0 ? Double.NaN : known[0];
        highValue = colouring == Colouring.LOADING ? 100 : usualMost > 0 && most > 2 * usualMost ? usualMost : most;
        capped = most > highValue;
    }

    /** Where a value lies on the colour scale, from 0 to 1. Values that differ only by rounding share the middle. */
    double shade(double value) {
        return highValue - lowValue > 1e-4 * Math.abs(highValue)
                ? Math.max(0, Math.min(1, (value - lowValue) / (highValue - lowValue)))
                : 0.5;
    }

    String busId(int row) {
        return topology.network().buses().get(row).id();
    }
}
