package windroom.solver.opf;

import java.util.Arrays;

/** A program's functions and first derivatives at one point. */
final class Evaluation {
    double objective;
    final double[] gradient;
    final double[] equality;
    final double[] inequality;
    final Triplets equalityJacobian = new Triplets();
    final Triplets inequalityJacobian = new Triplets();

    Evaluation(Program program) {
        gradient = new double[program.variables()];
        equality = new double[program.equalities()];
        inequality = new double[program.inequalities()];
    }

    void update(Program program, double[] x) {
        objective = 0;
        Arrays.fill(gradient, 0);
        Arrays.fill(equality, 0);
        equalityJacobian.count = 0;
        inequalityJacobian.count = 0;
        program.evaluate(x, this);
    }
}
