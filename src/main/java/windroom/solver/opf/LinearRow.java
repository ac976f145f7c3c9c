package windroom.solver.opf;

/** Σ coefficient·x + constant. */
final class LinearRow {
    private final int[] variables;
    private final double[] coefficients;
    private final double constant;

    LinearRow(int[] variables, double[] coefficients, double constant) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    static LinearRow of(int one, double oneCoefficient, int other, double otherCoefficient, double constant) {
        return new LinearRow(new int[] {one, other}, new double[] {oneCoefficient, otherCoefficient}, constant);
    }

    /** Returns its value, and writes its gradient as the given row. */
    double evaluate(double[] x, int row, Triplets jacobian) {
        double sum = constant;
        for (int k = 0; k < variables.length; k++) {
            sum += coefficients[k] * x[variables[k]];
            jacobian.add(row, variables[k], coefficients[k]);
        }
        return sum;
    }
}
