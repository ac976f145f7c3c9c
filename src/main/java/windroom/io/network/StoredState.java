package windroom.io.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.Network;
import windroom.project.ImportReport;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.text.Numbers;

/** Sets our power flow beside the voltages that a file came with: the best check that it was read rightly. */
public final class StoredState {
    private static final double CLOSE_PU = 2e-3;

    /** Within this, Newton's method finds the solution without help. */
    private static final double USABLE_DEG = 10;

    private record Gap(double voltagePu, Bus bus, double angleDeg) {}

    private StoredState() {}

    /** Empty where the file holds no solved state. A state that we miss ranks with the worst. */
    public static Optional<ImportReport.Remark> compare(Network network) {
        if (network.buses().stream().map(Bus::startAngleDeg).distinct().count()
                        < Math.min(3, network.buses().size())
                || network.buses().size() < 2) {
            return Optional.empty();
        }
        var grid = CompiledGrid.merging(network);
        return Optional.of(nearest(grid)
                .map(gap -> new ImportReport.Remark(
                        gap.voltagePu > CLOSE_PU ? ImportReport.Weight.LEFT_OUT : ImportReport.Weight.NOTE,
                        "The file holds a solved state. Our power flow is at most " + small(gap.voltagePu)
                                + " pu (at " + gap.bus.label() + ") and " + small(gap.angleDeg) + "° from it."
                                + (gap.voltagePu > CLOSE_PU
                                        ? " That is more than rounding: the state is out of date, or rests on something that is left out."
                                        : "")))
                .orElse(new ImportReport.Remark(
                        ImportReport.Weight.LEFT_OUT,
                        "The file holds a solved state, but our power flow finds no solution.")));
    }

    /** Infinite where there is no solution. */
    public static double gapPu(Network network) {
        return nearest(CompiledGrid.merging(network)).map(Gap::voltagePu).orElse(Double.POSITIVE_INFINITY);
    }

    /** For another solver: with our solution as its start, where the stored one is far off, as it is behind a vector group. */
    public static Network withUsableStart(Network network) {
        var grid = CompiledGrid.merging(network);
        var flow = new Newton(grid, new SetPoints(grid, 1), List.of(), PowerFlow.TOLERANCE_PU);
        if (grid.nodeCount == 0
                || !PowerFlow.solve(flow, PowerFlow.Start.STORED, false).isSolved()) {
            return network;
        }
        List<Bus> solved = network.buses().stream()
                .map(bus -> grid.node(bus.id()) < 0
                        ? bus
                        : bus.withStartVoltagePu(Numbers.tidy(flow.state.vmPu[grid.node(bus.id())]))
                                .withStartAngleDeg(Numbers.tidy(Math.toDegrees(flow.state.vaRad[grid.node(bus.id())]))))
                .toList();
        boolean usable = IntStream.range(0, solved.size())
                .allMatch(row -> network.buses().get(row).startVoltagePu() > 0.5
                        && Math.abs(Math.IEEEremainder(
                                        solved.get(row).startAngleDeg()
                                                - network.buses().get(row).startAngleDeg(),
                                        360))
                                < USABLE_DEG);
        return usable ? network : network.withBuses(solved);
    }

    private static Optional<Gap> nearest(CompiledGrid grid) {
        return Stream.of(false, true)
                .flatMap(limits -> gap(grid, limits).stream())
                .min(Comparator.comparingDouble(Gap::voltagePu));
    }

    private static String small(double value) {
        return value < 1e-6
                ? "0.000001"
                : Numbers.plain(new BigDecimal(value, new MathContext(2, RoundingMode.UP)).doubleValue());
    }

    private static Optional<Gap> gap(CompiledGrid grid, boolean reactiveLimits) {
        var flow = new Newton(grid, new SetPoints(grid, 1), List.of(), PowerFlow.TOLERANCE_PU);
        if (!PowerFlow.solve(flow, PowerFlow.Start.STORED, reactiveLimits).isSolved()) {
            return Optional.empty();
        }
        int[] nodes = IntStream.range(0, grid.nodeCount)
                .filter(node -> !grid.startBus[node].starPoint())
                .toArray();
        IntToDoubleFunction voltageGap = node -> Math.abs(flow.state.vmPu[node] - grid.startBus[node].startVoltagePu());
        int worst = Arrays.stream(nodes)
                .boxed()
                .max(Comparator.comparingDouble(voltageGap::applyAsDouble))
                .orElse(0);
        // Some tools leave out the vector groups, which turn angles by whole multiples of 30°.

        double angleDeg = Arrays.stream(nodes)
                .mapToDouble(node -> Math.abs(Math.IEEEremainder(
                        Math.toDegrees(flow.state.vaRad[node]) - grid.startBus[node].startAngleDeg(),
                        voltageGap.applyAsDouble(worst) < CLOSE_PU ? 30 : 360)))
                .max()
                .orElse(0);
        return Optional.of(new Gap(voltageGap.applyAsDouble(worst), grid.startBus[worst], angleDeg));
    }
}
