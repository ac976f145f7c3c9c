package windroom.solver.opf;

import java.util.Arrays;

/**
 * Entries of a sparse matrix, which add up where they repeat. The same code writes them in the same order every time,
 * so their pattern is learnt once and cannot drift from their values.
 */
final class Triplets {
    int[] row = new int[64];
    int[] column = new int[64];
    double[] value = new double[64];
    int count;

    void add(int atRow, int atColumn, double entry) {
        if (count == value.length) {
            row = Arrays.copyOf(row, 2 * count);
            column = Arrays.copyOf(column, 2 * count);
            value = Arrays.copyOf(value, 2 * count);
        }
        row[count] = atRow;
        column[count] = atColumn;
        value[count++] = entry;
    }

    /** into += A·x. */
    void multiply(double[] x, double[] into) {
        for (int k = 0; k < count; k++) {
            into[row[k]] += value[k] * x[column[k]];
        }
    }

    /** into += Aᵀ·y. */
    void multiplyTransposed(double[] y, double[] into) {
        for (int k = 0; k < count; k++) {
            into[column[k]] += value[k] * y[row[k]];
        }
    }
}
