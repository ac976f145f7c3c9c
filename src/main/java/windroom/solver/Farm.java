package windroom.solver;

import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.WindMachine;

/**
 * A plant in the equations. It injects Q = ρ·P − A(P, U). At a constant power factor it has a ratio ρ and no A. With a
 * control curve it has no ρ. Nor has an induction machine, which at loading p = P/rating absorbs A = rating·(b·U² +
 * 2x·p²/(U² + √(U⁴ − 4p²x²))).
 *
 * @param ratingPu NaN where the farm is sized to its output, so that p is always 1
 */
public record Farm(
        @Nullable ReactiveCurve curve, int node, Range qPerP, double leakagePu, double noLoadPu, double ratingPu) {
    /** A(P, U) with its first and second derivatives. Reused, so that iterations allocate nothing. */
    public static final class Absorption {
        public double value;
        public double byP;
        public double byU;
        public double byPP;
        public double byPU;
        public double byUU;

        void set(double value, double byP, double byU, double byPP, double byPU, double byUU) {
            this.value = value;
            this.byP = byP;
            this.byU = byU;
            this.byPP = byPP;
            this.byPU = byPU;
            this.byUU = byUU;
        }
    }

    public static Farm sizedToOutput(int node, WindMachine machine) {
        return rated(node, machine, Double.NaN);
    }

    public static Farm rated(int node, WindMachine machine, double ratingPu) {
        // A plant of no size exchanges nothing, as one that is sized to no output does.
        double sizePu = ratingPu > 0 ? ratingPu : Double.NaN;
        if (machine instanceof WindMachine.Asynchronous induction) {
            return new Farm(null, node, machine.qPerP(), induction.leakagePu(), induction.noLoadPu(), sizePu);
        }
        ReactiveCurve curve = ReactiveCurve.of((WindMachine.Dfig) machine);
        // Without a curve the rating changes nothing, and leaving it out lets plans of different size share their OPFs.
        return new Farm(curve, node, machine.qPerP(), 0, 0, curve == null ? Double.NaN : sizePu);
    }

    /** Held to one smooth piece of its curve. */
    public Farm onPiece(int index) {
        return curve == null ? this : new Farm(curve.piece(index), node, qPerP, leakagePu, noLoadPu, ratingPu);
    }

    /** The outputs over which its piece holds. */
    public Range outputPu() {
        return curve == null || Double.isNaN(ratingPu)
                ? Range.UNLIMITED
                : new Range(curve.loading().min() * ratingPu, curve.loading().max() * ratingPu);
    }

    /** The voltages over which its piece holds. */
    public Range voltagePu() {
        return curve == null ? Range.UNLIMITED : curve.voltagePu();
    }

    /** The voltage below which the machine cannot deliver this output. */
    public double pullOutVoltagePu(double pPu) {
        return leakagePu == 0 ? 0 : Math.sqrt(2 * leakagePu * loading(pPu));
    }

    public double loading(double pPu) {
        return Double.isNaN(ratingPu) ? 1 : pPu / ratingPu;
    }

    /** Past pull-out the values are NaN, which no solver takes for convergence. */
    public void absorb(double pPu, double u, Absorption into) {
        if (curve == null) {
            absorbAsInductionMachine(loading(pPu), u, into);
        } else {
            curve.absorb(loading(pPu), u, into);
        }
        if (Double.isNaN(ratingPu)) {
            into.set(pPu * into.value, into.value, pPu * into.byU, 0, into.byU, pPu * into.byUU);
        } else {
            into.set(
                    ratingPu * into.value,
                    into.byP,
                    ratingPu * into.byU,
                    into.byPP / ratingPu,
                    into.byPU,
                    ratingPu * into.byUU);
        }
    }

    /** Per unit of the rating. */
    private void absorbAsInductionMachine(double p, double u, Absorption into) {
        double x = leakagePu;
        double u2 = u * u;
        double root = Math.sqrt(u2 * u2 - 4 * p * p * x * x);
        double root3 = root * root * root;
        double leakage = 2 * x * p * p / (u2 + root);
        into.set(
                noLoadPu * u2 + leakage,
                2 * p * x / root,
                2 * u * (noLoadPu - leakage / root),
                2 * x * u2 * u2 / root3,
                -4 * p * x * u2 * u / root3,
                2 * noLoadPu + leakage * (4 * u2 * (root + u2) / root3 - 2 / root));
    }

    public Farm at(int other) {
        return new Farm(curve, other, qPerP, leakagePu, noLoadPu, ratingPu);
    }
}
