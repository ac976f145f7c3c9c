package windroom.solver.opf;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lets every equality of a program be missed, and minimises by how much. An optimum above zero shows that no feasible
 * point lies near, and its multipliers name the limits in conflict. The program's own variables come first.
 */
final class ElasticProgram implements Program {
    private final Program inner;
    private final int first;
    private final double[] lower;
    private final double[] upper;

    ElasticProgram(Program inner) {
        this.inner = inner;
        first = inner.variables();
        lower = Arrays.copyOf(inner.lower(), first + 2 * inner.equalities());
        upper = Arrays.copyOf(inner.upper(), lower.length);
        Arrays.fill(upper, first, upper.length, Double.POSITIVE_INFINITY);
    }

    double[] start(double[] innerStart) {
        var point = new Evaluation(inner);
        point.update(inner, innerStart);
        double[] x = Arrays.copyOf(innerStart, lower.length);
        for (int j = 0; j < inner.equalities(); j++) {
            x[first + 2 * j] = 0.1 + Math.max(0, point.equality[j]);
            x[first + 2 * j + 1] = 0.1 + Math.max(0, -point.equality[j]);
        }
        return x;
    }

    @Override
    public int equalities() {
        return inner.equalities();
    }

    @Override
    public int inequalities() {
        return inner.inequalities();
    }

    @Override
    public double[] lower() {
        return lower;
    }

    @Override
    public double[] upper() {
        return upper;
    }

    @Override
    public void evaluate(double[] x, Evaluation into) {
        inner.evaluate(x, into);
        into.objective = 0;
        Arrays.fill(into.gradient, 0);
        for (int i = first; i < x.length; i++) {
            int row = (i - first) / 2;
            double sign = (i - first) % 2 == 0 ? -1 : 1;
            into.objective += x[i];
            into.gradient[i] = 1;
            into.equality[row] += sign * x[i];
            into.equalityJacobian.add(row, i, sign);
        }
    }

    @Override
    public void hessian(double[] x, double weight, double[] lambda, double[] z, Triplets into) {
        inner.hessian(x, 0, lambda, z, into);
    }

    @Override
    public int[] eliminationOrder() {
        int added = lower.length - first;
        return IntStream.concat(
                        IntStream.range(first, lower.length),
                        Arrays.stream(inner.eliminationOrder()).map(index -> index < first ? index : index + added))
                .toArray();
    }
}
