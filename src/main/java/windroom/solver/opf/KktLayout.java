package windroom.solver.opf;

import java.util.Arrays;
import windroom.solver.sparse.Elimination;
import windroom.solver.sparse.Sparsity;

/** Where each derivative lands in the permuted KKT matrix. Shared by all programs of one structure. */
final class KktLayout {
    /** The permuted row of each variable, and of each equality after them. */
    final int[] rank;

    final Sparsity pattern;
    final Elimination elimination;
    final int[] hessianSlot;
    final int[] equalitySlot;
    /** One slot for each pair of entries in the same inequality's gradient. */
    final int[] condensedSlot;

    KktLayout(Program program, double[] x) {
        var values = new Evaluation(program);
        values.update(program, x);
        var hessian = new Triplets();
        program.hessian(x, 1, new double[program.equalities()], new double[program.inequalities()], hessian);
        int[] order = program.eliminationOrder();
        rank = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            rank[order[place]] = place;
        }

        var entries = new Triplets();
        for (int k = 0; k < hessian.count; k++) {
            addLower(entries, hessian.row[k], hessian.column[k]);
        }
        Triplets equality = values.equalityJacobian;
        for (int k = 0; k < equality.count; k++) {
            addLower(entries, x.length + equality.row[k], equality.column[k]);
        }
        Triplets inequality = values.inequalityJacobian;
        for (int k = 0; k < inequality.count; k++) {
            for (int other = k; other >= 0 && inequality.row[other] == inequality.row[k]; other--) {
                addLower(entries, inequality.column[k], inequality.column[other]);
            }
        }
        pattern = new Sparsity(order.length, entries.row, entries.column, entries.count);
        elimination = new Elimination(pattern);
        var slots = new int[entries.count];
        Arrays.setAll(slots, k -> pattern.slot(entries.row[k], entries.column[k]));
        hessianSlot = Arrays.copyOf(slots, hessian.count);
        equalitySlot = Arrays.copyOfRange(slots, hessian.count, hessian.count + equality.count);
        condensedSlot = Arrays.copyOfRange(slots, hessian.count + equality.count, slots.length);
    }

    private void addLower(Triplets entries, int one, int other) {
        entries.add(Math.max(rank[one], rank[other]), Math.min(rank[one], rank[other]), 0);
    }
}
