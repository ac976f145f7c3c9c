package windroom.solver.opf;

import java.util.Arrays;
import windroom.progress.Progress;

/** One run of a primal–dual interior-point method with Mehrotra's predictor and corrector. It solves
 *
 * <pre>
 * minimise σ·f(x)   subject to   g(x) = 0,   h(x) + s = 0,   s > 0
 * </pre>
 *
 * where σ is {@code objectiveScale}, and h holds the program's own inequalities and then the bounds on x. With
 * multipliers λ for g and z > 0 for h, and the Jacobians Jg and Jh, it follows the solutions of
 *
 * <pre>
 * ∇L = σ·∇f + Jgᵀ·λ + Jhᵀ·z = 0,   g = 0,   h + s = 0,   s·z = t
 * </pre>
 *
 * as the {@code target} t falls to zero. Products and quotients of s, z, h and t are taken entry by entry. Newton's
 * method, with H the Hessian of σ·f + λᵀg + zᵀh and with Δs and Δz eliminated, gives the {@link KktSystem}
 *
 * <pre>
 * [ H + Jhᵀ·(z/s)·Jh   Jgᵀ ] [ Δx ]   [ −∇L − Jhᵀ·(t + z·h)/s ]
 * [ Jg                 0   ] [ Δλ ] = [ −g                    ]
 *
 * Δs = −h − s − Jh·Δx,   Δz = −z + (t − z·Δs)/s
 * </pre>
 *
 * An iteration factors this once and solves it twice. The predictor takes t = 0. If its longest steps, αp for s and αd
 * for z, would leave the share ρ of the gap Σs·z, the corrector takes
 *
 * <pre>
 * t = ρ³·mean(s·z) − min(αp, αd)·Δs·Δz
 * </pre>
 *
 * Then x and s move by one step length and λ and z by another, each short of where an s or a z would reach zero.
 */
final class InteriorPoint {
    /** Each of the three optimality measures must be below this. */
    static final double ACCEPTABLE = 1e-6;

    /** The run goes on to this where it can, so that figures are stable in the digits that we print. */
    private static final double AIMED_FOR = 1e-8;

    private static final int MOST_ITERATIONS = 150;
    private static final int MOST_EXTRA_ITERATIONS = 8;

    /** A step goes at most this share of the way to where an s or a z would reach zero. */
    private static final double TO_BOUNDARY = 0.995;

    /** How boldly the barrier is lowered. */
    enum Pace {
        MEHROTRA,
        /** A fixed, gentle reduction: slower, and a second opinion when the first run fails. */
        CAUTIOUS
    }

    final double[] x;

    private final Program program;
    private final int rows;
    private final int[] boundVariable;
    /** +1 for an upper bound, -1 for a lower. */
    private final int[] boundSign;

    private final boolean[] fixed;
    private final double[] lambda;
    private final double[] h;
    private final double[] s;
    private final double[] z;
    private final double[] ds;
    private final double[] dz;
    private final double[] target;
    private final double[] rowWork;
    private final double[] boundWeight;
    private final double[] lagrangianGradient;
    private final double[] direction;
    private final Evaluation point;
    private final Triplets hessian = new Triplets();
    private final KktSystem system;
    private final double objectiveScale;
    private int iterations;

    InteriorPoint(Program program, KktLayout layout, double[] start) {
        this.program = program;
        x = start.clone();
        rows = program.inequalities();
        fixed = new boolean[x.length];
        var variables = new int[2 * x.length];
        var signs = new int[2 * x.length];
        int bounds = 0;
        for (int i = 0; i < x.length; i++) {
            fixed[i] = program.upper()[i] - program.lower()[i] < 1e-10;
            x[i] = fixed[i] ? program.lower()[i] : x[i];
            for (int sign = -1; sign <= 1 && !fixed[i]; sign += 2) {
                if (Double.isFinite(bound(i, sign))) {
                    variables[bounds] = i;
                    signs[bounds++] = sign;
                }
            }
        }
        boundVariable = Arrays.copyOf(variables, bounds);
        boundSign = Arrays.copyOf(signs, bounds);
        lambda = new double[program.equalities()];
        h = new double[rows + bounds];
        s = new double[h.length];
        z = new double[h.length];
        ds = new double[h.length];
        dz = new double[h.length];
        target = new double[h.length];
        rowWork = new double[h.length];
        boundWeight = new double[x.length];
        lagrangianGradient = new double[x.length];
        direction = new double[x.length + lambda.length];
        point = new Evaluation(program);
        system = new KktSystem(layout, fixed);
        evaluate();
        double steepest = largest(point.gradient);
        objectiveScale = steepest > 0 ? 10 / steepest : 1;
        Arrays.setAll(s, k -> k < rows ? Math.max(-h[k], 1) : -h[k]);
        Arrays.fill(z, 1);
    }

    /** A point well inside the bounds: the wish, moved in by a share of the range, or by that much from a lone bound. */
    static double inside(double wish, double lower, double upper, double margin) {
        double gap = Double.isFinite(upper - lower) ? margin * (upper - lower) : margin;
        return Math.max(lower + gap, Math.min(upper - gap, wish));
    }

    int iterations() {
        return iterations;
    }

    double objective() {
        return point.objective;
    }

    /** Returns whether it reached a local optimum. */
    boolean run(Pace pace, Progress progress) {
        double[][] state = {x, lambda, s, z};
        double[][] best = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
        double bestError = ACCEPTABLE;
        int lastIteration = MOST_ITERATIONS;
        double error = optimalityError();
        while (error >= AIMED_FOR && Double.isFinite(error) && iterations < lastIteration) {
            progress.checkCancelled();
            if (error < bestError) {
                copy(state, best);
                bestError = error;
                lastIteration = Math.min(lastIteration, iterations + MOST_EXTRA_ITERATIONS);
            }
            if (!step(pace)) {
                break;
            }
            iterations++;
            evaluate();
            error = optimalityError();
        }
        if (!(error < bestError) && bestError < ACCEPTABLE) {
            copy(best, state);
            evaluate();
            return true;
        }
        return error < ACCEPTABLE;
    }

    private static void copy(double[][] from, double[][] into) {
        for (int part = 0; part < from.length; part++) {
            System.arraycopy(from[part], 0, into[part], 0, from[part].length);
        }
    }

    private double bound(int variable, int sign) {
        return sign > 0 ? program.upper()[variable] : program.lower()[variable];
    }

    private void evaluate() {
        point.update(program, x);
        System.arraycopy(point.inequality, 0, h, 0, rows);
        for (int k = 0; k < boundVariable.length; k++) {
            h[rows + k] = boundSign[k] * (x[boundVariable[k]] - bound(boundVariable[k], boundSign[k]));
        }
    }

    /** The worst of violation, relative dual residual and relative gap; infinite once the multipliers run away. */
    private double optimalityError() {
        for (int i = 0; i < x.length; i++) {
            lagrangianGradient[i] = objectiveScale * point.gradient[i];
        }
        point.equalityJacobian.multiplyTransposed(lambda, lagrangianGradient);
        addTransposed(z, lagrangianGradient);
        double violation = largest(point.equality);
        for (double value : h) {
            violation = Math.max(violation, value);
        }
        double dual = 0;
        for (int i = 0; i < x.length; i++) {
            dual = Math.max(dual, fixed[i] ? 0 : Math.abs(lagrangianGradient[i]));
        }
        double multiplier = Math.max(largest(lambda), largest(z));
        return multiplier > 1e12
                ? Double.POSITIVE_INFINITY
                : Math.max(violation, Math.max(dual / (1 + multiplier), gap(0, 0) / objectiveSize()));
    }

    private double objectiveSize() {
        return Math.max(Math.abs(objectiveScale * point.objective), 0.01);
    }

    /** Σs·z after steps of the given lengths. */
    private double gap(double primalLength, double dualLength) {
        double sum = 0;
        for (int k = 0; k < s.length; k++) {
            sum += (s[k] + primalLength * ds[k]) * (z[k] + dualLength * dz[k]);
        }
        return sum;
    }

    private boolean step(Pace pace) {
        if (!factor()) {
            return false;
        }
        double gap = gap(0, 0);
        double leastBarrier = 0.1 * AIMED_FOR * objectiveSize() / s.length;
        if (pace == Pace.CAUTIOUS) {
            Arrays.fill(target, Math.max(leastBarrier, 0.2 * gap / s.length));
        } else {
            Arrays.fill(target, 0);
            findDirection(true);
            double primal = longestStep(s, ds, 1);
            double dual = longestStep(z, dz, 1);
            double reduction = Math.min(1, gap(primal, dual) / gap);
            double barrier = Math.max(leastBarrier, gap / s.length * reduction * reduction * reduction);
            for (int k = 0; k < s.length; k++) {
                target[k] = barrier - Math.min(primal, dual) * ds[k] * dz[k];
            }
        }
        findDirection(false);
        double primal = longestStep(s, ds, TO_BOUNDARY);
        double dual = longestStep(z, dz, TO_BOUNDARY);
        for (int i = 0; i < x.length; i++) {
            x[i] += primal * direction[i];
        }
        for (int j = 0; j < lambda.length; j++) {
            lambda[j] += dual * direction[x.length + j];
        }
        for (int k = 0; k < s.length; k++) {
            s[k] += primal * ds[k];
            z[k] += dual * dz[k];
        }
        return primal > 1e-12;
    }

    private boolean factor() {
        hessian.count = 0;
        program.hessian(x, objectiveScale, lambda, z, hessian);
        Arrays.fill(boundWeight, 0);
        for (int k = 0; k < s.length; k++) {
            rowWork[k] = z[k] / s[k];
        }
        for (int k = 0; k < boundVariable.length; k++) {
            boundWeight[boundVariable[k]] += rowWork[rows + k];
        }
        system.assemble(hessian, point, rowWork, boundWeight);
        return system.factor();
    }

    /** The Newton direction towards s·z = target. The predictor only sets the barrier, so a rough one will do for it. */
    private void findDirection(boolean rough) {
        for (int k = 0; k < s.length; k++) {
            rowWork[k] = -(target[k] + z[k] * h[k]) / s[k];
        }
        for (int i = 0; i < x.length; i++) {
            direction[i] = -lagrangianGradient[i];
        }
        addTransposed(rowWork, direction);
        for (int j = 0; j < lambda.length; j++) {
            direction[x.length + j] = -point.equality[j];
        }
        system.solve(direction, rough);
        Arrays.fill(rowWork, 0, rows, 0);
        point.inequalityJacobian.multiply(direction, rowWork);
        for (int k = 0; k < s.length; k++) {
            double change = k < rows ? rowWork[k] : boundSign[k - rows] * direction[boundVariable[k - rows]];
            ds[k] = -h[k] - s[k] - change;
            dz[k] = -z[k] + (target[k] - z[k] * ds[k]) / s[k];
        }
    }

    /** into += Jhᵀ·byRow, bounds included. */
    private void addTransposed(double[] byRow, double[] into) {
        point.inequalityJacobian.multiplyTransposed(byRow, into);
        for (int k = 0; k < boundVariable.length; k++) {
            into[boundVariable[k]] += boundSign[k] * byRow[rows + k];
        }
    }

    private static double longestStep(double[] value, double[] change, double share) {
        double length = 1;
        for (int k = 0; k < value.length; k++) {
            if (share * value[k] + length * change[k] < 0) {
                length = -share * value[k] / change[k];
            }
        }
        return length;
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Hears of an inequality or bound that holds the optimum back, and of what one unit of it costs. */
    interface BindingVisitor {
        void inequality(int row, double price);

        void bound(int variable, boolean upper, double price);
    }

    void visitBinding(BindingVisitor visitor) {
        for (int k = 0; k < s.length; k++) {
            if (s[k] < 1e-5 && z[k] > 10 * s[k]) {
                if (k < rows) {
                    visitor.inequality(k, z[k] / objectiveScale);
                } else {
                    visitor.bound(boundVariable[k - rows], boundSign[k - rows] > 0, z[k] / objectiveScale);
                }
            }
        }
    }

    /** How the sum of some variables at the optimum follows the upper bound of each; 1 where the bounds meet. */
    double[] slopesOfSum(int[] summed) {
        Arrays.fill(direction, 0);
        if (factor()) {
            Arrays.stream(summed).forEach(variable -> direction[variable] = 1);
            system.solve(direction, false);
        }
        var slopes = new double[summed.length];
        for (int i = 0; i < summed.length; i++) {
            slopes[i] = fixed[summed[i]] ? 1 : 0;
            for (int k = 0; k < boundVariable.length; k++) {
                if (boundVariable[k] == summed[i] && boundSign[k] > 0) {
                    slopes[i] = direction[summed[i]] * z[rows + k] / s[rows + k];
                }
            }
        }
        return slopes;
    }
}
