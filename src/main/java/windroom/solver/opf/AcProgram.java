package windroom.solver.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.WindMachine;
import windroom.solver.CompiledGrid;
import windroom.solver.DependentLoad;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.Line;

/**
 * The AC OPF in polar form. The equalities are each node's P and Q balance, then the linear ones. The inequalities are
 * the line flows, then the angle limits, the capability curves and the pieces of costs.
 */
final class AcProgram implements Program {
    /** A farm, or an existing plant with a reactive law, and the variable of its output. */
    private record Absorber(Farm farm, int output) {}

    final Variables variables;

    private final List<Absorber> absorbers = new ArrayList<>();

    private final CompiledGrid grid;
    private final OpfCase question;
    private final Objective objective;
    private final LineEquations lines;
    private final List<LinearRow> linearEqualities = new ArrayList<>();
    private final List<LinearRow> linearInequalities = new ArrayList<>();
    private final List<Line> angleLimited = new ArrayList<>();
    private final List<UnitRows.Edge> curveEdges = new ArrayList<>();
    private final Farm.Absorption absorption = new Farm.Absorption();

    AcProgram(CompiledGrid grid, OpfCase question) {
        this.grid = grid;
        this.question = question;
        variables = new Variables(grid, question, Objective.piecewiseCosts(grid, question));
        objective = new Objective(grid, question, variables);
        lines = new LineEquations(grid, variables.taps, variables.limits);
        for (int unit = 0; unit < grid.units.size(); unit++) {
            Farm law = grid.units.get(unit).law();
            HeldDispatch held = question.held();
            if (law != null) {
                boolean off = held != null && Double.isNaN(held.flow().setPoints.unitPPu[unit]);
                absorbers.add(new Absorber(
                        off ? Farm.sizedToOutput(law.node(), WindMachine.Dfig.UNITY) : law, variables.unitP(unit)));
            }
        }
        IntStream.range(0, question.farms().size())
                .forEach(farm -> absorbers.add(new Absorber(question.farms().get(farm), variables.farmP(farm))));
        for (Line line : grid.lines) {
            Range limitsDeg = line.from() == line.to() || question.held() != null
                    ? Range.UNLIMITED
                    : grid.branch(line).angleLimitsDeg();
            limitAngle(line, 1, limitsDeg.max());
            limitAngle(line, -1, limitsDeg.min());
        }
        if (question.held() == null) {
            IntStream.range(0, grid.units.size())
                    .forEach(unit -> curveEdges.addAll(UnitRows.capability(grid, variables, unit)));
        } else {
            linearEqualities.addAll(UnitRows.sharing(question.held().flow(), variables));
        }
        curveEdges.forEach(edge -> linearInequalities.add(edge.row()));
        linearInequalities.addAll(objective.pieces);
        variables.taps.forEach(tap -> linearInequalities.addAll(tap.limits()));
        IntStream.range(0, question.held() == null ? grid.units.size() : 0).forEach(this::holdPowerFactorOfLoad);
        if (variables.generation >= 0) {
            int[] summed = IntStream.concat(
                            IntStream.of(variables.generation),
                            IntStream.range(0, grid.units.size()).map(variables::unitP))
                    .toArray();
            var coefficients = new double[summed.length];
            Arrays.setAll(coefficients, k -> k == 0 ? -1 : 1);
            linearEqualities.add(new LinearRow(summed, coefficients, 0));
        }
    }

    private void limitAngle(Line line, int sign, double limitDeg) {
        if (Double.isFinite(limitDeg)) {
            linearInequalities.add(LinearRow.of(
                    Variables.angle(line.from()),
                    sign,
                    Variables.angle(line.to()),
                    -sign,
                    -sign * Math.toRadians(limitDeg)));
            angleLimited.add(line);
        }
    }

    private void holdPowerFactorOfLoad(int unit) {
        Generator load = grid.units.get(unit).generator();
        Range mvar = load.qLimitsMvar();
        double ratio = (mvar.min() + mvar.max()) / load.pLimitsMw().min();
        if (load.isDispatchableLoad() && (mvar.min() == 0) != (mvar.max() == 0) && Double.isFinite(ratio)) {
            linearEqualities.add(LinearRow.of(variables.unitP(unit), ratio, variables.unitQ(unit), -1, 0));
        }
    }

    @Override
    public int equalities() {
        return 2 * grid.nodeCount + linearEqualities.size();
    }

    @Override
    public int inequalities() {
        return lines.inequalities() + linearInequalities.size();
    }

    @Override
    public double[] lower() {
        return variables.lower;
    }

    @Override
    public double[] upper() {
        return variables.upper;
    }

    @Override
    public void evaluate(double[] x, Evaluation into) {
        objective.evaluate(x, into);
        lines.evaluate(x, into);
        Triplets jacobian = into.equalityJacobian;
        for (int node = 0; node < grid.nodeCount; node++) {
            int voltage = Variables.voltage(node);
            double v = x[voltage];
            into.equality[2 * node] += question.loadScale() * grid.loadPPu[node] + grid.shuntGPu[node] * v * v;
            into.equality[2 * node + 1] += question.loadScale() * grid.loadQPu[node] - grid.shuntBPu[node] * v * v;
            jacobian.add(2 * node, voltage, 2 * grid.shuntGPu[node] * v);
            jacobian.add(2 * node + 1, voltage, -2 * grid.shuntBPu[node] * v);
        }
        for (DependentLoad load : grid.dependentLoads) {
            int voltage = Variables.voltage(load.node());
            into.equality[2 * load.node()] += question.loadScale() * load.extraPPu(x[voltage]);
            into.equality[2 * load.node() + 1] += question.loadScale() * load.extraQPu(x[voltage]);
            jacobian.add(2 * load.node(), voltage, question.loadScale() * load.pByVoltage(x[voltage]));
            jacobian.add(2 * load.node() + 1, voltage, question.loadScale() * load.qByVoltage(x[voltage]));
        }
        for (int unit = 0; unit < grid.units.size(); unit++) {
            int node = grid.units.get(unit).node();
            into.equality[2 * node] -= x[variables.unitP(unit)];
            into.equality[2 * node + 1] -= x[variables.unitQ(unit)];
            jacobian.add(2 * node, variables.unitP(unit), -1);
            jacobian.add(2 * node + 1, variables.unitQ(unit), -1);
        }
        for (int farm = 0; farm < question.farms().size(); farm++) {
            int node = question.farms().get(farm).node();
            double p = x[variables.farmP(farm)];
            double qPerP = x[variables.farmQPerP(farm)];
            into.equality[2 * node] -= p;
            into.equality[2 * node + 1] -= qPerP * p;
            jacobian.add(2 * node, variables.farmP(farm), -1);
            jacobian.add(2 * node + 1, variables.farmP(farm), -qPerP);
            jacobian.add(2 * node + 1, variables.farmQPerP(farm), -p);
        }
        for (Absorber plant : absorbers) {
            int node = absorb(x, plant);
            into.equality[2 * node + 1] += absorption.value;
            jacobian.add(2 * node + 1, plant.output, absorption.byP);
            jacobian.add(2 * node + 1, Variables.voltage(node), absorption.byU);
        }
        evaluate(x, linearEqualities, 2 * grid.nodeCount, into.equality, jacobian);
        evaluate(x, linearInequalities, lines.inequalities(), into.inequality, into.inequalityJacobian);
    }

    private static void evaluate(double[] x, List<LinearRow> rows, int firstRow, double[] values, Triplets jacobian) {
        for (int k = 0; k < rows.size(); k++) {
            values[firstRow + k] = rows.get(k).evaluate(x, firstRow + k, jacobian);
        }
    }

    /** Updates the absorption for one farm, and returns its node. */
    private int absorb(double[] x, Absorber plant) {
        plant.farm.absorb(x[plant.output], x[Variables.voltage(plant.farm.node())], absorption);
        return plant.farm.node();
    }

    @Override
    public void hessian(double[] x, double weight, double[] lambda, double[] z, Triplets into) {
        objective.hessian(x, weight, into);
        lines.hessian(x, lambda, z, into);
        for (int node = 0; node < grid.nodeCount; node++) {
            int voltage = Variables.voltage(node);
            into.add(
                    voltage,
                    voltage,
                    2 * (lambda[2 * node] * grid.shuntGPu[node] - lambda[2 * node + 1] * grid.shuntBPu[node]));
        }
        for (DependentLoad load : grid.dependentLoads) {
            int voltage = Variables.voltage(load.node());
            into.add(
                    voltage,
                    voltage,
                    2
                            * question.loadScale()
                            * (lambda[2 * load.node()] * load.impedancePPu()
                                    + lambda[2 * load.node() + 1] * load.impedanceQPu()));
        }
        for (int farm = 0; farm < question.farms().size(); farm++) {
            into.add(
                    variables.farmP(farm),
                    variables.farmQPerP(farm),
                    -lambda[2 * question.farms().get(farm).node() + 1]);
        }
        for (Absorber plant : absorbers) {
            int node = absorb(x, plant);
            int p = plant.output;
            int voltage = Variables.voltage(node);
            double price = lambda[2 * node + 1];
            into.add(p, p, price * absorption.byPP);
            into.add(p, voltage, price * absorption.byPU);
            into.add(voltage, voltage, price * absorption.byUU);
        }
    }

    /** All sources, then the nodes in the grid's order as θ, V, λ_P, λ_Q, then the linear equalities. */
    @Override
    public int[] eliminationOrder() {
        int count = variables();
        int nodal = 2 * grid.nodeCount;
        IntStream nodes = IntStream.range(0, grid.nodeCount)
                .flatMap(node -> IntStream.of(2 * node, 2 * node + 1, count + 2 * node, count + 2 * node + 1));
        return IntStream.concat(
                        IntStream.concat(IntStream.range(nodal, count), nodes),
                        IntStream.range(count + nodal, count + equalities()))
                .toArray();
    }

    /** The limits that bind at a solver's point: first the one whose easing by 1 % would gain most. */
    List<Limit> binding(InteriorPoint solver) {
        Map<Limit, Double> gains = new LinkedHashMap<>();
        solver.visitBinding(new InteriorPoint.BindingVisitor() {
            @Override
            public void inequality(int row, double price) {
                int linear = row - lines.inequalities();
                if (linear < 0) {
                    gains.merge(Limit.loading(grid.branch(lines.lineOf(row)), grid.names()), 2 * price, Double::sum);
                } else if (linear < angleLimited.size()) {
                    gains.merge(
                            Limit.angle(grid.branch(angleLimited.get(linear)), grid.names()),
                            price * Math.toRadians(30),
                            Double::sum);
                } else if (linear - angleLimited.size() < curveEdges.size()) {
                    UnitRows.Edge edge = curveEdges.get(linear - angleLimited.size());
                    gains.merge(edge.limit(), price * variables.span(variables.unitQ(edge.unit())), Double::sum);
                }
            }

            @Override
            public void bound(int variable, boolean upper, double price) {
                if (variable < variables()) {
                    variables
                            .limit(variable, upper)
                            .ifPresent(limit -> gains.merge(limit, price * variables.span(variable), Double::sum));
                }
            }
        });
        return OpfOutcome.Optimal.weightiestFirst(gains);
    }
}
