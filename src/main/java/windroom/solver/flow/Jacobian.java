package windroom.solver.flow;

import windroom.solver.CompiledGrid;
import windroom.solver.sparse.BlockLu;

/** A power flow's Jacobian at one state, factorised. Once it is no longer rewritten, any thread may solve with it. */
final class Jacobian {
    /** Which generators were at a limit, since that decides the rows. */
    final byte[] atLimit;

    final BlockLu factors;
    private final double[] blocks;

    Jacobian(CompiledGrid grid) {
        atLimit = new byte[grid.nodeCount];
        blocks = new double[4 * grid.pattern.entries()];
        factors = new BlockLu(grid.elimination);
    }

    /** Writes the network's part. The injections are those of the flow's voltages. */
    void fill(Newton flow, double[] injectedP, double[] injectedQ) {
        CompiledGrid grid = flow.grid;
        int[] rowStart = grid.pattern.rowStart;
        double[] vRe = flow.vRe;
        double[] vIm = flow.vIm;
        double[] vmPu = flow.state.vmPu;
        System.arraycopy(flow.state.atLimit, 0, atLimit, 0, atLimit.length);
        for (int node = 0; node < grid.nodeCount; node++) {
            double keepP = grid.slack[node] ? 0 : 1;
            double keepQ = flow.holdsVoltage(node) ? 0 : 1;
            double nearRe = vRe[node];
            double nearIm = vIm[node];
            // With T = V_i·conj(Y_ik·V_k): ∂S_i/∂θ_k = −jT and ∂S_i/∂V_k = T/V_k.
            for (int k = rowStart[node]; k < rowStart[node + 1]; k++) {
                int far = grid.pattern.column[k];
                double currentRe = grid.gPu[k] * vRe[far] - grid.bPu[k] * vIm[far];
                double currentIm = grid.gPu[k] * vIm[far] + grid.bPu[k] * vRe[far];
                double termRe = nearRe * currentRe + nearIm * currentIm;
                double termIm = nearIm * currentRe - nearRe * currentIm;
                double perVolt = 1 / vmPu[far];
                blocks[4 * k] = keepP * termIm;
                blocks[4 * k + 1] = keepP * termRe * perVolt;
                blocks[4 * k + 2] = -keepQ * termRe;
                blocks[4 * k + 3] = keepQ * termIm * perVolt;
            }
            // The diagonal also has jS_i and S_i/V_i.
            int own = 4 * grid.pattern.diagonal[node];
            blocks[own] += 1 - keepP - keepP * injectedQ[node];
            blocks[own + 1] += keepP * injectedP[node] / vmPu[node];
            blocks[own + 2] += keepQ * injectedP[node];
            blocks[own + 3] += 1 - keepQ + keepQ * injectedQ[node] / vmPu[node];
        }
    }

    void addQByVoltage(CompiledGrid grid, int node, double slope) {
        blocks[4 * grid.pattern.diagonal[node] + 3] += slope;
    }

    boolean factor() {
        return factors.factor(blocks);
    }
}
