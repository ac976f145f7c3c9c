package windroom.solver.opf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.equipment.Cost;
import windroom.input.Require;
import windroom.solver.CompiledGrid;
import windroom.solver.Unit;

/** The OPF's objective: linear terms, and a polynomial in single variables. */
final class Objective {
    private static final double LOSS_WEIGHT = 1.001;

    private record Term(int variable, List<Double> coefficients) {}

    /** Keep each piecewise cost's variable above all its pieces. */
    final List<LinearRow> pieces = new ArrayList<>();

    private final double baseMva;
    private final double[] linear;
    private final List<Term> polynomials = new ArrayList<>();
    private double constant;
    private int nextCostVariable;

    Objective(CompiledGrid grid, OpfCase question, Variables variables) {
        baseMva = grid.baseMva;
        linear = new double[variables.lower.length];
        nextCostVariable = variables.firstCost;
        double lossWeight = lossWeight(question);
        // Losses are all generation, wind included, less the load.
        constant = -lossWeight * question.loadScale() * grid.totalLoadPu();
        for (int farm = 0; farm < question.farms().size(); farm++) {
            linear[variables.farmP(farm)] = question.goal() == OpfCase.Goal.LEAST_COST ? 0 : lossWeight - 1;
        }
        for (int unit = 0; unit < grid.units.size(); unit++) {
            Generator generator = grid.units.get(unit).generator();
            linear[variables.unitP(unit)] = lossWeight;
            if (question.goal() == OpfCase.Goal.LEAST_COST) {
                addCost(generator, generator.cost(), variables.unitP(unit));
                addCost(generator, generator.reactiveCost(), variables.unitQ(unit));
            }
        }
    }

    static double lossWeight(OpfCase question) {
        return question.goal() == OpfCase.Goal.MOST_USEFUL_WIND ? LOSS_WEIGHT : 0;
    }

    static int piecewiseCosts(CompiledGrid grid, OpfCase question) {
        return question.goal() != OpfCase.Goal.LEAST_COST
                ? 0
                : grid.units.stream()
                        .map(Unit::generator)
                        .mapToInt(unit -> (unit.cost() instanceof Cost.Piecewise ? 1 : 0)
                                + (unit.reactiveCost() instanceof Cost.Piecewise ? 1 : 0))
                        .sum();
    }

    private void addCost(Generator generator, @Nullable Cost cost, int variable) {
        if (cost instanceof Cost.Polynomial polynomial) {
            polynomials.add(new Term(variable, polynomial.coefficients()));
        } else if (cost instanceof Cost.Piecewise piecewise) {
            double steepest = IntStream.range(0, piecewise.pieces())
                    .mapToDouble(piece -> Math.abs(piecewise.slopePerMwh(piece)))
                    .max()
                    .orElseThrow();
            // In these units the cost's variable is as large as an output, and it starts from the first point.
            double scale = baseMva * Math.max(steepest, 1e-6);
            double firstCost = piecewise.costsPerHour().get(0);
            int above = nextCostVariable++;
            linear[above] = scale;
            constant += firstCost;
            for (int piece = 0; piece < piecewise.pieces(); piece++) {
                double slope = piecewise.slopePerMwh(piece);
                // Tables rounded to a few digits bend the wrong way by a hair.
                Require.that(
                        piece == 0 || slope > piecewise.slopePerMwh(piece - 1) - 1e-3 * steepest,
                        "generator " + generator.id(),
                        "the slope of its piecewise cost falls; the OPF needs a convex cost");
                double intercept = piecewise.costsPerHour().get(piece)
                        - firstCost
                        - slope * piecewise.outputsMw().get(piece);
                pieces.add(LinearRow.of(variable, slope * baseMva / scale, above, -1, intercept / scale));
            }
        }
    }

    void evaluate(double[] x, Evaluation into) {
        into.objective = constant;
        for (int variable = 0; variable < linear.length; variable++) {
            into.objective += linear[variable] * x[variable];
            into.gradient[variable] = linear[variable];
        }
        for (Term term : polynomials) {
            into.objective += derivative(term, 0, x);
            into.gradient[term.variable] += derivative(term, 1, x);
        }
    }

    void hessian(double[] x, double weight, Triplets into) {
        for (Term term : polynomials) {
            into.add(term.variable, term.variable, weight * derivative(term, 2, x));
        }
    }

    /** Of a cost in MW, by the variable in per unit. */
    private double derivative(Term term, int order, double[] x) {
        double sum = 0;
        for (int power = term.coefficients.size() - 1; power >= order; power--) {
            double factor = order == 0 ? 1 : order == 1 ? power * baseMva : power * (power - 1) * baseMva * baseMva;
            sum = sum * x[term.variable] * baseMva + factor * term.coefficients.get(power);
        }
        return sum;
    }
}
