package windroom.solver;

import windroom.grid.Range;
import windroom.grid.WindMachine;

/**
 * A wind farm in the equations. It injects Q = ρ·P − A(P, U). A DFIG has a ratio ρ and no A. An induction machine has
 * no ρ, and at loading p = P/rating absorbs A = rating·(b·U² + 2x·p²/(U² + √(U⁴ − 4p²x²))).
 *
 * @param ratingPu NaN where the farm is sized to its output, so that p is always 1
 */
public record Farm(int node, Range qPerP, double leakagePu, double noLoadPu, double ratingPu) {
    /** A(P, U) with its first and second derivatives. Reused, so that iterations allocate nothing. */
    public static final class Absorption {
        public double value;
        public double byP;
        public double byU;
        public double byPP;
        public double byPU;
        public double byUU;
    }

    public static Farm sizedToOutput(int node, WindMachine machine) {
        return rated(node, machine, Double.NaN);
    }

    public static Farm rated(int node, WindMachine machine, double ratingPu) {
        if (machine instanceof WindMachine.Asynchronous induction) {
            return new Farm(node, new Range(0, 0), induction.leakagePu(), induction.noLoadPu(), ratingPu);
        }
        // A DFIG's rating changes nothing, and leaving it out lets plans of different size share their OPFs.
        return new Farm(node, ((WindMachine.Dfig) machine).qPerP(), 0, 0, Double.NaN);
    }

    /** The voltage below which the machine cannot deliver this output. */
    public double pullOutVoltagePu(double pPu) {
        return Math.sqrt(2 * leakagePu * loading(pPu));
    }

    private double loading(double pPu) {
        return Double.isNaN(ratingPu) ? 1 : pPu / ratingPu;
    }

    /** Past pull-out the values are NaN, which no solver takes for convergence. */
    public void absorb(double pPu, double u, Absorption into) {
        double p = loading(pPu);
        double x = leakagePu;
        double u2 = u * u;
        double root = Math.sqrt(u2 * u2 - 4 * p * p * x * x);
        double root3 = root * root * root;
        double leakage = 2 * x * p * p / (u2 + root);
        double q = noLoadPu * u2 + leakage;
        double qByU = 2 * u * (noLoadPu - leakage / root);
        double qByUU = 2 * noLoadPu + leakage * (4 * u2 * (root + u2) / root3 - 2 / root);
        boolean sizedToOutput = Double.isNaN(ratingPu);
        double rating = sizedToOutput ? pPu : ratingPu;
        into.value = rating * q;
        into.byU = rating * qByU;
        into.byUU = rating * qByUU;
        into.byP = sizedToOutput ? q : 2 * p * x / root;
        into.byPP = sizedToOutput ? 0 : 2 * x * u2 * u2 / (root3 * rating);
        into.byPU = sizedToOutput ? qByU : -4 * p * x * u2 * u / root3;
    }
}
