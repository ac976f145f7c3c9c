package windroom.solver.sparse;

/** A = L·D·Lᵀ in a fixed order with 1×1 pivots. One thread's workspace. */
public final class Ldl {
    private final Elimination plan;
    private final double[] lower;
    private final double[] pivot;
    private final double[] work;

    public Ldl(Elimination plan) {
        this.plan = plan;
        lower = new double[plan.row.length];
        pivot = new double[plan.matrix.size];
        work = new double[plan.matrix.size];
    }

    /**
     * Factorises the matrix whose lower triangle is in {@code values}, with {@code shift} added to its diagonal.
     *
     * @return the number of negative pivots, or -1 if one is zero or not finite
     */
    public int factor(double[] values, double[] shift) {
        Sparsity matrix = plan.matrix;
        int[] row = plan.row;
        int negative = 0;
        for (int k = 0; k < matrix.size; k++) {
            for (int p = matrix.rowStart[k]; p < matrix.diagonal[k]; p++) {
                work[matrix.column[p]] = values[p];
            }
            double d = values[matrix.diagonal[k]] + shift[k];
            for (int p = plan.rowStart[k]; p < plan.rowStart[k + 1]; p++) {
                int j = plan.column[p];
                int end = plan.position[p];
                double y = work[j];
                work[j] = 0;
                for (int q = plan.columnStart[j]; q < end; q++) {
                    work[row[q]] -= lower[q] * y;
                }
                lower[end] = y / pivot[j];
                d -= lower[end] * y;
            }
            if (d == 0 || !Double.isFinite(d)) {
                return -1;
            }
            pivot[k] = d;
            negative += d < 0 ? 1 : 0;
        }
        return negative;
    }

    /** Replaces the right-hand side with the solution. */
    public void solve(double[] x) {
        int[] start = plan.columnStart;
        int[] row = plan.row;
        for (int j = 0; j < pivot.length; j++) {
            double value = x[j];
            for (int q = start[j]; q < start[j + 1]; q++) {
                x[row[q]] -= lower[q] * value;
            }
        }
        for (int j = pivot.length - 1; j >= 0; j--) {
            double value = x[j] / pivot[j];
            for (int q = start[j]; q < start[j + 1]; q++) {
                value -= lower[q] * x[row[q]];
            }
            x[j] = value;
        }
    }
}
