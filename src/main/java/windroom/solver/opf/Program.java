package windroom.solver.opf;

/** Minimise f(x) subject to g(x) = 0, h(x) ≤ 0 and bounds on x. An instance serves one thread. */
interface Program {
    int equalities();

    int inequalities();

    double[] lower();

    double[] upper();

    /** Adds to a cleared evaluation. The entries of one inequality's gradient are written together. */
    void evaluate(double[] x, Evaluation into);

    /** Writes the Hessian of weight·f + λᵀg + zᵀh at the last evaluated point, each symmetric pair once. */
    void hessian(double[] x, double weight, double[] lambda, double[] z, Triplets into);

    /** The variables, and the equalities numbered after them, in an order that needs no pivoting. */
    int[] eliminationOrder();

    default int variables() {
        return lower().length;
    }
}
