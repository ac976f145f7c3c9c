package windroom.solver.opf;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.Newton;

/**
 * The network as its own controls run it: generators keep their set points, and the slack takes the difference. An OPF
 * under it moves only the wind and the taps that are named. A limit that is broken without wind may not get worse.
 */
public final class HeldDispatch {
    /** Leaves the OPF an interior where a limit allows nothing more. */
    private static final double MARGIN = 1e-5;

    /** The lines whose tap ratio is a variable. */
    public final List<Integer> freeTaps;

    /** Which generators are at a reactive limit, and where the taps stand. */
    final Newton flow;

    final double[] unitPPu;
    final double[] lowestPu;
    final double[] highestPu;

    /** As a share of each line's rating. */
    final double[] mostLoading;

    /** The allowance is how much worse a broken limit may get, as a share of its rating or band. */
    public HeldDispatch(Newton noWind, double[] unitPPu, double allowance) {
        flow = noWind;
        this.unitPPu = unitPPu;
        freeTaps = List.of();
        CompiledGrid grid = noWind.grid;
        lowestPu = new double[grid.nodeCount];
        highestPu = new double[grid.nodeCount];
        mostLoading = new double[grid.lines.length];
        DoubleBinaryOperator beyond =
                (excess, span) -> excess > 0 && allowance > 0 ? Math.max(MARGIN, allowance * span) : MARGIN;
        for (int node = 0; node < grid.nodeCount; node++) {
            double vmPu = noWind.state.vmPu[node];
            double bandPu = Math.min(1, grid.maxVoltagePu(node) - grid.minVoltagePu(node));
            lowestPu[node] = Math.min(
                    grid.minVoltagePu(node), vmPu - beyond.applyAsDouble(grid.minVoltagePu(node) - vmPu, bandPu));
            highestPu[node] = Math.max(
                    grid.maxVoltagePu(node), vmPu + beyond.applyAsDouble(vmPu - grid.maxVoltagePu(node), bandPu));
        }
        Arrays.setAll(
                mostLoading,
                line -> Math.max(
                        1,
                        noWind.loading(grid.lines[line])
                                + beyond.applyAsDouble(noWind.loading(grid.lines[line]) - 1, 1)));
    }

    /** The same limits, with the controls as they stand in another flow. */
    public HeldDispatch(HeldDispatch limits, Newton flow, List<Integer> freeTaps) {
        this.flow = flow;
        this.freeTaps = freeTaps;
        unitPPu = limits.unitPPu;
        lowestPu = limits.lowestPu;
        highestPu = limits.highestPu;
        mostLoading = limits.mostLoading;
    }

    /** How a solved flow stands to these limits. */
    public DispatchCheck check(Newton solved) {
        return DispatchCheck.ofLimits(
                solved, node -> lowestPu[node], node -> highestPu[node], line -> mostLoading[line]);
    }
}
