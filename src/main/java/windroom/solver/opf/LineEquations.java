package windroom.solver.opf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;

/**
 * What the lines add to the OPF: their flows in the nodes' balances, and |S|²/rating² ≤ 1 (≤ V² for a current) at both ends of the rated
 * ones. At an end, with δ its angle less the far one,
 *
 * <pre>
 * P =  g_self·V² + V·V_far·c,   c = g_far·cos δ + b_far·sin δ
 * Q = −b_self·V² + V·V_far·s,   s = g_far·sin δ − b_far·cos δ
 * </pre>
 *
 * so that ∂c/∂δ = −s and ∂s/∂δ = c.
 */
final class LineEquations {
    /** A line's own variables, in the order θ_from, V_from, θ_to, V_to. The far end's are at {@code index ^ 2}. */
    private static final int LOCAL = 4;

    private final Line[] lines;
    private final double[] ratingPu;

    /** The variable that each end sees: its node's voltage, or that behind a free tap. */
    private final int[] voltageAtEnd;

    /** The line of each inequality; two for each rated line. */
    private final int[] lineOfRow;

    private final double[] sinAngle;
    private final double[] cosAngle;
    private final int[] variable = new int[LOCAL];
    private final double[] dP = new double[LOCAL];
    private final double[] dQ = new double[LOCAL];
    private final double[] local = new double[LOCAL * LOCAL];
    private double p;
    private double q;
    private double c;
    private double s;

    LineEquations(CompiledGrid grid, List<FreeTap> taps, OpfLimits limits) {
        lines = grid.lines;
        ratingPu = Lists.doubles(lines.length, line -> lines[line].ratingPu() * limits.mostLoading[line]);
        voltageAtEnd = IntStream.range(0, 2 * lines.length)
                .map(end -> Variables.voltage(end % 2 == 0 ? lines[end / 2].from() : lines[end / 2].to()))
                .toArray();
        taps.forEach(tap -> voltageAtEnd[2 * tap.line() + (tap.taps().onToSide() ? 1 : 0)] = tap.variable());
        lineOfRow = IntStream.range(0, 2 * lines.length)
                .map(end -> end / 2)
                .filter(line -> lines[line].isRated())
                .toArray();
        sinAngle = new double[lines.length];
        cosAngle = new double[lines.length];
    }

    /** They are the program's first. */
    int inequalities() {
        return lineOfRow.length;
    }

    Line lineOf(int row) {
        return lines[lineOfRow[row]];
    }

    /** A node's P and Q balances have the same numbers as its angle and voltage. */
    void evaluate(double[] x, Evaluation into) {
        int row = 0;
        for (int index = 0; index < lines.length; index++) {
            Line line = select(index);
            double angleRad = x[variable[0]] - x[variable[2]];
            sinAngle[index] = Math.sin(angleRad);
            cosAngle[index] = Math.cos(angleRad);
            for (int near = 0; near < LOCAL; near += 2) {
                flow(x, index, near);
                into.equality[variable[near]] += p;
                into.equality[variable[near] + 1] += q;
                for (int i = 0; i < LOCAL; i++) {
                    into.equalityJacobian.add(variable[near], variable[i], dP[i]);
                    into.equalityJacobian.add(variable[near] + 1, variable[i], dQ[i]);
                }
                if (line.isRated()) {
                    double scale = 1 / (ratingPu[index] * ratingPu[index]);
                    double v = line.limitsCurrent() ? x[variable[near + 1]] : 1;
                    into.inequality[row] = (p * p + q * q) * scale - v * v;
                    for (int i = 0; i < LOCAL; i++) {
                        into.inequalityJacobian.add(
                                row,
                                variable[i],
                                2 * scale * (p * dP[i] + q * dQ[i])
                                        - (line.limitsCurrent() && i == near + 1 ? 2 * v : 0));
                    }
                    row++;
                }
            }
        }
    }

    void hessian(double[] x, double[] lambda, double[] z, Triplets into) {
        int row = 0;
        for (int index = 0; index < lines.length; index++) {
            Line line = select(index);
            Arrays.fill(local, 0);
            for (int near = 0; near < LOCAL; near += 2) {
                flow(x, index, near);
                double weight = line.isRated() ? 2 * z[row++] / (ratingPu[index] * ratingPu[index]) : 0;
                if (line.isRated() && line.limitsCurrent()) {
                    addLocal(near + 1, near + 1, -2 * z[row - 1]);
                }
                addCurvature(
                        x, line, near, lambda[variable[near]] + weight * p, lambda[variable[near] + 1] + weight * q);
                for (int i = 0; i < LOCAL && weight != 0; i++) {
                    for (int j = 0; j <= i; j++) {
                        addLocal(i, j, weight * (dP[i] * dP[j] + dQ[i] * dQ[j]));
                    }
                }
            }
            for (int i = 0; i < LOCAL; i++) {
                for (int j = 0; j <= i; j++) {
                    // Where a coupler bypasses the line, both halves of a symmetric pair land on the diagonal.
                    into.add(
                            variable[i],
                            variable[j],
                            (i != j && variable[i] == variable[j] ? 2 : 1) * local[LOCAL * i + j]);
                }
            }
        }
    }

    private Line select(int index) {
        Line line = lines[index];
        variable[0] = Variables.angle(line.from());
        variable[1] = voltageAtEnd[2 * index];
        variable[2] = Variables.angle(line.to());
        variable[3] = voltageAtEnd[2 * index + 1];
        return line;
    }

    private void flow(double[] x, int index, int near) {
        int far = near ^ 2;
        Line.End end = near == 0 ? lines[index].fromEnd() : lines[index].toEnd();
        double sin = near == 0 ? sinAngle[index] : -sinAngle[index];
        double v = x[variable[near + 1]];
        double vFar = x[variable[far + 1]];
        c = end.gFar() * cosAngle[index] + end.bFar() * sin;
        s = end.gFar() * sin - end.bFar() * cosAngle[index];
        p = end.gSelf() * v * v + v * vFar * c;
        q = -end.bSelf() * v * v + v * vFar * s;
        dP[near] = -v * vFar * s;
        dP[far] = -dP[near];
        dP[near + 1] = 2 * end.gSelf() * v + vFar * c;
        dP[far + 1] = v * c;
        dQ[near] = v * vFar * c;
        dQ[far] = -dQ[near];
        dQ[near + 1] = -2 * end.bSelf() * v + vFar * s;
        dQ[far + 1] = v * s;
    }

    /** Adds the second derivatives of weightP·P + weightQ·Q at one end. */
    private void addCurvature(double[] x, Line line, int near, double weightP, double weightQ) {
        int far = near ^ 2;
        Line.End end = near == 0 ? line.fromEnd() : line.toEnd();
        double v = x[variable[near + 1]];
        double vFar = x[variable[far + 1]];
        double along = weightP * c + weightQ * s;
        double across = weightQ * c - weightP * s;
        addLocal(near, near, -v * vFar * along);
        addLocal(far, far, -v * vFar * along);
        addLocal(near, far, v * vFar * along);
        addLocal(near, near + 1, vFar * across);
        addLocal(far, near + 1, -vFar * across);
        addLocal(near, far + 1, v * across);
        addLocal(far, far + 1, -v * across);
        addLocal(near + 1, near + 1, 2 * (weightP * end.gSelf() - weightQ * end.bSelf()));
        addLocal(near + 1, far + 1, along);
    }

    private void addLocal(int i, int j, double value) {
        local[LOCAL * Math.max(i, j) + Math.min(i, j)] += value;
    }
}
