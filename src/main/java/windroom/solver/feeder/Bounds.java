package windroom.solver.feeder;

import java.util.Arrays;
import windroom.solver.CompiledGrid;
import windroom.solver.Restrictions;

/** The tightest bound on each voltage, loading and export, with its cause. */
public final class Bounds implements Restrictions {
    /** The cause of a bound that is no limit: an equivalent is not known to hold beyond it. */
    public static final int UNKNOWN = -1;

    final double[] lowestPu;
    final double[] highestPu;
    final int[] lowestCause;
    final int[] highestCause;
    final double[] mostLoading;
    final int[] loadingCause;
    final double[] mostExportPu;
    final int[] exportCause;

    public Bounds(CompiledGrid grid) {
        lowestPu = filled(grid.nodeCount, Double.NEGATIVE_INFINITY);
        highestPu = filled(grid.nodeCount, Double.POSITIVE_INFINITY);
        mostExportPu = filled(grid.nodeCount, Double.POSITIVE_INFINITY);
        mostLoading = filled(grid.lines.length, Double.POSITIVE_INFINITY);
        lowestCause = new int[grid.nodeCount];
        highestCause = new int[grid.nodeCount];
        exportCause = new int[grid.nodeCount];
        loadingCause = new int[grid.lines.length];
    }

    private static double[] filled(int size, double value) {
        var all = new double[size];
        Arrays.fill(all, value);
        return all;
    }

    @Override
    public void keepAbove(int node, double voltagePu, int cause) {
        if (voltagePu > lowestPu[node]) {
            lowestPu[node] = voltagePu;
            lowestCause[node] = cause;
        }
    }

    @Override
    public void keepBelow(int node, double voltagePu, int cause) {
        if (voltagePu < highestPu[node]) {
            highestPu[node] = voltagePu;
            highestCause[node] = cause;
        }
    }

    @Override
    public void limitLoading(int line, double share, int cause) {
        mostLoading[line] = share;
        loadingCause[line] = cause;
    }

    @Override
    public void limitExport(int node, double exportPu, int cause) {
        mostExportPu[node] = exportPu;
        exportCause[node] = cause;
    }
}
