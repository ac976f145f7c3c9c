package windroom.solver.flow;

/** The voltages of all nodes, and which generators have run out of reactive power. */
public final class FlowState {
    public final double[] vmPu;
    public final double[] vaRad;
    /** +1 at the upper reactive limit, -1 at the lower, else 0. */
    public final byte[] atLimit;

    public FlowState(int nodeCount) {
        vmPu = new double[nodeCount];
        vaRad = new double[nodeCount];
        atLimit = new byte[nodeCount];
    }

    public void copyFrom(FlowState other) {
        System.arraycopy(other.vmPu, 0, vmPu, 0, vmPu.length);
        System.arraycopy(other.vaRad, 0, vaRad, 0, vaRad.length);
        System.arraycopy(other.atLimit, 0, atLimit, 0, atLimit.length);
    }

    /** Moves along (dθ, dV) by node. */
    public void advance(double length, double[] direction) {
        for (int node = 0; node < vmPu.length; node++) {
            vaRad[node] += length * direction[2 * node];
            vmPu[node] += length * direction[2 * node + 1];
        }
    }

    public FlowState copy() {
        var copy = new FlowState(vmPu.length);
        copy.copyFrom(this);
        return copy;
    }

    public double lowestVoltagePu() {
        double lowestPu = vmPu[0];
        for (double pu : vmPu) {
            lowestPu = Math.min(lowestPu, pu);
        }
        return lowestPu;
    }
}
