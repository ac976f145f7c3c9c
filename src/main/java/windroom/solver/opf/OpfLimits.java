package windroom.solver.opf;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Restrictions;

/** The voltages, loadings and exports that an OPF must keep, each with the limit that it stands for. */
public final class OpfLimits {
    /** The tightest bound on one quantity. */
    record Bound(double value, Supplier<Limit> limit) {}

    private static final Bound NONE = new Bound(Double.POSITIVE_INFINITY, () -> Limit.COLLAPSE);

    /** By node. */
    final Bound[] lowestPu;

    final Bound[] highestPu;
    final Bound[] mostExportPu;
    /** By line, as a share of its rating. */
    final double[] mostLoading;

    /** With the ratings, and nothing else yet. */
    public OpfLimits(CompiledGrid grid) {
        lowestPu = new Bound[grid.nodeCount];
        highestPu = new Bound[grid.nodeCount];
        mostExportPu = new Bound[grid.nodeCount];
        mostLoading = new double[grid.lines.length];
        Arrays.fill(lowestPu, new Bound(Double.NEGATIVE_INFINITY, NONE.limit));
        Arrays.fill(highestPu, NONE);
        Arrays.fill(mostExportPu, NONE);
        Arrays.fill(mostLoading, 1);
    }

    /** The network's own ratings and voltage bands. */
    public static OpfLimits of(CompiledGrid grid) {
        var limits = new OpfLimits(grid);
        IntStream.range(0, grid.nodeCount).forEach(node -> {
            limits.keepAbove(
                    node, grid.minVoltagePu(node), () -> Limit.undervoltage(grid.floorBus[node], grid.names()));
            limits.keepBelow(
                    node, grid.maxVoltagePu(node), () -> Limit.overvoltage(grid.ceilingBus[node], grid.names()));
        });
        return limits;
    }

    public void keepAbove(int node, double voltagePu, Supplier<Limit> limit) {
        lowestPu[node] = voltagePu > lowestPu[node].value ? new Bound(voltagePu, limit) : lowestPu[node];
    }

    public void keepBelow(int node, double voltagePu, Supplier<Limit> limit) {
        highestPu[node] = voltagePu < highestPu[node].value ? new Bound(voltagePu, limit) : highestPu[node];
    }

    /** For bounds that come with a number, which the function names. */
    public Restrictions namedBy(IntFunction<Limit> names) {
        return new Restrictions() {
            @Override
            public void keepAbove(int node, double voltagePu, int cause) {
                OpfLimits.this.keepAbove(node, voltagePu, () -> names.apply(cause));
            }

            @Override
            public void keepBelow(int node, double voltagePu, int cause) {
                OpfLimits.this.keepBelow(node, voltagePu, () -> names.apply(cause));
            }

            @Override
            public void limitLoading(int line, double share, int cause) {
                mostLoading[line] = share;
            }

            @Override
            public void limitExport(int node, double exportPu, int cause) {
                mostExportPu[node] = new Bound(exportPu, () -> names.apply(cause));
            }
        };
    }
}
