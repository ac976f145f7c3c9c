package windroom.solver.flow;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import windroom.solver.sparse.BlockLu;

/**
 * Remote voltage control in a Jacobian whose pattern is fixed. Each group subtracts the sum of its nodes' Q rows from
 * its members' rows, a change of rank one, so Woodbury's identity solves it with the plain factors.
 */
final class RemoteCorrection {
    /** A group that holds its voltage, with the members' slopes and the Q row that the held node would have. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Row(RemoteGroup group, double[] slopes, int[] columns, double[] byAngle, double[] byVoltage) {
        double times(double[] x) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += byAngle[k] * x[2 * columns[k]] + byVoltage[k] * x[2 * columns[k] + 1];
            }
            return sum;
        }
    }

    private final List<Row> rows;
    private final BlockLu factors;
    private final DecompositionSolver coupling;
    final boolean turnsDeterminant;

    RemoteCorrection(List<Row> rows, BlockLu factors, int nodeCount) {
        this.rows = rows;
        this.factors = factors;
        var matrix = new Array2DRowRealMatrix(rows.size(), rows.size());
        var x = new double[2 * nodeCount];
        for (int column = 0; column < rows.size(); column++) {
            Arrays.fill(x, 0);
            double distantShare = rows.get(column).group.deliver(rows.get(column).slopes, 1, x);
            factors.solve(x);
            for (int row = 0; row < rows.size(); row++) {
                matrix.setEntry(
                        row,
                        column,
                        (row == column ? 1 - distantShare : 0) - rows.get(row).times(x));
            }
        }
        var decomposed = new LUDecomposition(matrix);
        coupling = decomposed.getSolver();
        turnsDeterminant = decomposed.getDeterminant() < 0;
    }

    boolean isSingular() {
        return !coupling.isNonSingular();
    }

    /** Passes a change of the injections at a group's nodes on to its members. */
    void answer(double[] injections) {
        rows.forEach(row -> row.group.deliver(row.slopes, -row.group.sum(injections), injections));
    }

    void solve(double[] x) {
        double[] plain = x.clone();
        factors.solve(plain);
        var right = new ArrayRealVector(rows.stream()
                .mapToDouble(row -> row.times(plain) + row.group.sum(x) - x[2 * row.group.heldNode + 1])
                .toArray());
        RealVector amounts = coupling.solve(right);
        for (int k = 0; k < rows.size(); k++) {
            rows.get(k).group.deliver(rows.get(k).slopes, amounts.getEntry(k), x);
        }
        factors.solve(x);
    }
}
