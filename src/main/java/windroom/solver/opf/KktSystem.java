package windroom.solver.opf;

import java.util.Arrays;
import java.util.stream.IntStream;
import windroom.solver.sparse.Ldl;
import windroom.solver.sparse.Sparsity;

/**
 * The Newton system of the interior-point method, with the inequalities condensed:
 *
 * <pre>
 * [ H + Jhᵀ·(z/s)·Jh + δw   Jgᵀ ] [ Δx ]
 * [ Jg                      −δc ] [ Δλ ]
 * </pre>
 *
 * δw grows until the negative pivots number the equalities, which makes Δx a direction of descent (Wächter and Biegler
 * 2006).
 */
final class KktSystem {
    private static final double REGULARISATION = 1e-8;
    private static final double LARGEST_CORRECTION = 1e12;
    private static final int MOST_REFINEMENTS = 3;

    private final KktLayout layout;
    private final int variables;
    private final int size;
    private final boolean[] fixedRow;
    private final int[] fixedSlots;
    private final double[] values;
    private final double[] shift;
    private final Ldl factors;
    private final double[] right;
    private final double[] residual;
    private double[] solution;
    private double[] trial;
    private double lastCorrection;

    KktSystem(KktLayout layout, boolean[] fixed) {
        this.layout = layout;
        variables = fixed.length;
        size = layout.rank.length;
        fixedRow = new boolean[size];
        for (int variable = 0; variable < variables; variable++) {
            fixedRow[layout.rank[variable]] = fixed[variable];
        }
        Sparsity pattern = layout.pattern;
        IntStream.Builder slots = IntStream.builder();
        for (int row = 0; row < size; row++) {
            for (int p = pattern.rowStart[row]; p < pattern.diagonal[row]; p++) {
                if (fixedRow[row] || fixedRow[pattern.column[p]]) {
                    slots.add(p);
                }
            }
        }
        fixedSlots = slots.build().toArray();
        values = new double[pattern.entries()];
        shift = new double[size];
        factors = new Ldl(layout.elimination);
        right = new double[size];
        residual = new double[size];
        solution = new double[size];
        trial = new double[size];
    }

    /**
     * @param rowWeight z/s of each inequality
     * @param boundWeight z/s summed over each variable's bounds
     */
    void assemble(Triplets hessian, Evaluation point, double[] rowWeight, double[] boundWeight) {
        Arrays.fill(values, 0);
        for (int k = 0; k < hessian.count; k++) {
            values[layout.hessianSlot[k]] += hessian.value[k];
        }
        for (int k = 0; k < point.equalityJacobian.count; k++) {
            values[layout.equalitySlot[k]] += point.equalityJacobian.value[k];
        }
        Triplets inequality = point.inequalityJacobian;
        int pair = 0;
        for (int k = 0; k < inequality.count; k++) {
            double weighted = rowWeight[inequality.row[k]] * inequality.value[k];
            for (int other = k; other >= 0 && inequality.row[other] == inequality.row[k]; other--) {
                int times = other != k && inequality.column[other] == inequality.column[k] ? 2 : 1;
                values[layout.condensedSlot[pair++]] += times * weighted * inequality.value[other];
            }
        }
        for (int variable = 0; variable < variables; variable++) {
            int row = layout.rank[variable];
            int slot = layout.pattern.diagonal[row];
            values[slot] = fixedRow[row] ? 1 : values[slot] + boundWeight[variable];
        }
        for (int slot : fixedSlots) {
            values[slot] = 0;
        }
    }

    /** Returns false if no correction gives the right inertia. */
    boolean factor() {
        double correction = 0;
        while (correction < LARGEST_CORRECTION) {
            for (int index = 0; index < size; index++) {
                shift[layout.rank[index]] = index < variables ? REGULARISATION + correction : -REGULARISATION;
            }
            if (factors.factor(values, shift) == size - variables) {
                lastCorrection = correction > 0 ? correction : lastCorrection;
                return true;
            }
            correction =
                    correction > 0 ? 8 * correction : lastCorrection > 0 ? Math.max(1e-10, lastCorrection / 3) : 1e-4;
        }
        return false;
    }

    /** Replaces the right-hand side, variables first, with the solution, refined against the matrix without δc unless a rough one will do. */
    void solve(double[] vector, boolean rough) {
        double largest = 0;
        for (int index = 0; index < size; index++) {
            int row = layout.rank[index];
            right[row] = fixedRow[row] ? 0 : vector[index];
            largest = Math.max(largest, Math.abs(right[row]));
        }
        System.arraycopy(right, 0, solution, 0, size);
        factors.solve(solution);
        double error = rough ? 0 : updateResidual(solution);
        for (int round = 0; round < MOST_REFINEMENTS && error > 1e-10 * largest; round++) {
            factors.solve(residual);
            for (int row = 0; row < size; row++) {
                trial[row] = solution[row] + residual[row];
            }
            double refined = updateResidual(trial);
            if (!(refined < error)) {
                break;
            }
            double[] spare = solution;
            solution = trial;
            trial = spare;
            error = refined;
        }
        for (int index = 0; index < size; index++) {
            vector[index] = solution[layout.rank[index]];
        }
    }

    private double updateResidual(double[] x) {
        Sparsity pattern = layout.pattern;
        for (int row = 0; row < size; row++) {
            double own = x[row];
            double sum = right[row] - (values[pattern.diagonal[row]] + (shift[row] > 0 ? shift[row] : 0)) * own;
            for (int p = pattern.rowStart[row]; p < pattern.diagonal[row]; p++) {
                sum -= values[p] * x[pattern.column[p]];
                residual[pattern.column[p]] -= values[p] * own;
            }
            residual[row] = sum;
        }
        double largest = 0;
        for (double part : residual) {
            largest = Math.max(largest, Math.abs(part));
        }
        return largest;
    }
}
