package windroom.solver.opf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.progress.Progress;

/** Maximises the sum of a few bounded variables under dense linear limits, with the OPF's own interior-point method. */
public final class LinearProgram {
    /** One limit: excess + slopes·x ≤ 0. */
    public static final class Row {
        private final LinearRow row;

        public Row(double excess, double[] slopes) {
            row = new LinearRow(IntStream.range(0, slopes.length).toArray(), slopes, excess);
        }
    }

    private LinearProgram() {}

    /** Empty if it finds no optimum. */
    public static Optional<double[]> maximiseSum(List<Row> rows, double[] lower, double[] upper, Progress progress) {
        var program = new Program() {
            @Override
            public int equalities() {
                return 0;
            }

            @Override
            public int inequalities() {
                return rows.size();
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
                // The offset gives the stopping rule a scale where the best gain is nothing.
                into.objective = -Arrays.stream(x).sum() - x.length;
                Arrays.fill(into.gradient, -1);
                Arrays.setAll(into.inequality, k -> rows.get(k).row.evaluate(x, k, into.inequalityJacobian));
            }

            @Override
            public void hessian(double[] x, double weight, double[] lambda, double[] z, Triplets into) {}

            @Override
            public int[] eliminationOrder() {
                return IntStream.range(0, lower.length).toArray();
            }
        };
        var start = new double[lower.length];
        Arrays.setAll(start, k -> (lower[k] + upper[k]) / 2);
        var solver = new InteriorPoint(program, new KktLayout(program, start), start);
        return solver.run(InteriorPoint.Pace.MEHROTRA, progress) ? Optional.of(solver.x) : Optional.empty();
    }
}
