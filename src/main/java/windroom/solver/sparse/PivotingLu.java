package windroom.solver.sparse;

import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcsn;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcss;
import edu.emory.mathcs.csparsej.tdouble.Dcs_compress;
import edu.emory.mathcs.csparsej.tdouble.Dcs_entry;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ipvec;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lu;
import edu.emory.mathcs.csparsej.tdouble.Dcs_sqr;
import edu.emory.mathcs.csparsej.tdouble.Dcs_usolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Optional;

/** CSparseJ's LU with row pivoting, for the rare matrix that a fixed order cannot factorise. */
final class PivotingLu {
    private static final double PIVOT_TOLERANCE = 1e-3;

    private final Dcss symbolic;
    private final Dcsn numeric;

    private PivotingLu(Dcss symbolic, Dcsn numeric) {
        this.symbolic = symbolic;
        this.numeric = numeric;
    }

    /** Empty if the matrix of 2×2 blocks is singular. */
    static Optional<PivotingLu> factor(Sparsity pattern, double[] blocks) {
        int size = 2 * pattern.size;
        Dcs triplets = Dcs_util.cs_spalloc(size, size, blocks.length, true, true);
        for (int row = 0; row < pattern.size; row++) {
            for (int p = pattern.rowStart[row]; p < pattern.rowStart[row + 1]; p++) {
                for (int part = 0; part < 4; part++) {
                    Dcs_entry.cs_entry(
                            triplets, 2 * row + part / 2, 2 * pattern.column[p] + part % 2, blocks[4 * p + part]);
                }
            }
        }
        Dcs matrix = Dcs_compress.cs_compress(triplets);
        Dcss symbolic = Dcs_sqr.cs_sqr(1, matrix, false);
        return Optional.ofNullable(Dcs_lu.cs_lu(matrix, symbolic, PIVOT_TOLERANCE))
                .map(numeric -> new PivotingLu(symbolic, numeric));
    }

    void solve(double[] x) {
        var work = new double[x.length];
        Dcs_ipvec.cs_ipvec(numeric.pinv, x, work, work.length);
        Dcs_lsolve.cs_lsolve(numeric.L, work);
        Dcs_usolve.cs_usolve(numeric.U, work);
        Dcs_ipvec.cs_ipvec(symbolic.q, work, x, work.length);
    }
}
