package windroom.solver.opf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.grid.Branch;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.Unit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;

/**
 * What a plain power flow finds at an OPF's set points. It starts from the network's own voltages and shares no
 * equations with the OPF, so it is a second opinion.
 *
 * @param worstExcess how far the worst limit is passed: in per unit, or as a share of a rating; 0 if none is
 * @param totalExcess the same, summed over all limits
 */
public record DispatchCheck(double worstExcess, @Nullable Limit worstLimit, double totalExcess) {
    /** Set points completed by a power flow, and how they stand to the limits. */
    public record Balanced(Dispatch dispatch, DispatchCheck check) {}

    /** 0.01 % of a rating or of nominal voltage. */
    public static final double TOLERANCE = 1e-4;

    public static final DispatchCheck CLEAN = new DispatchCheck(0, null, 0);

    public boolean passes() {
        return worstExcess <= TOLERANCE;
    }

    public DispatchCheck worse(DispatchCheck other) {
        return other.totalExcess == 0
                ? this
                : new DispatchCheck(
                        Math.max(worstExcess, other.worstExcess),
                        other.worstExcess > worstExcess ? other.worstLimit : worstLimit,
                        totalExcess + other.totalExcess);
    }

    private DispatchCheck worse(double excess, Supplier<Limit> limit) {
        return excess > 0
                ? new DispatchCheck(
                        Math.max(worstExcess, excess),
                        excess > worstExcess ? limit.get() : worstLimit,
                        totalExcess + excess)
                : this;
    }

    private DispatchCheck within(double value, double min, double max, Function<Boolean, Limit> limit) {
        return worse(Math.max(value - max, min - value), () -> limit.apply(value > max));
    }

    public static DispatchCheck of(CompiledGrid grid, OpfCase question, Dispatch dispatch) {
        return flow(grid, question, dispatch)
                .map(flow -> checkNetwork(flow, question).worse(checkUnits(flow, question, dispatch)))
                .orElse(new DispatchCheck(
                        Double.POSITIVE_INFINITY,
                        Limit.unsolved("a power flow that did not converge"),
                        Double.POSITIVE_INFINITY));
    }

    /**
     * For searches that choose set points freely. Empty where the power flow has no solution.
     *
     * @param units for each, its P and then its voltage or, if it does not regulate, its Q
     * @param farms for each, its P and then its Q over P
     */
    public static Optional<Balanced> balance(CompiledGrid grid, OpfCase question, double[] units, double[] farms) {
        BiFunction<double[], Integer, double[]> every =
                (pairs, first) -> Lists.doubles(pairs.length / 2, index -> pairs[2 * index + first]);
        var dispatch = new Dispatch(
                every.apply(units, 0),
                every.apply(units, 1),
                every.apply(units, 1),
                every.apply(farms, 0),
                every.apply(farms, 1),
                new double[grid.nodeCount]);
        return flow(grid, question, dispatch).map(flow -> {
            System.arraycopy(flow.state.vmPu, 0, dispatch.voltagesPu, 0, grid.nodeCount);
            for (int index = 0; index < grid.units.size(); index++) {
                Unit unit = grid.units.get(index);
                Generator.Control control = unit.generator().control();
                ToLongFunction<Predicate<Generator.Control>> sharing = test -> grid.units.stream()
                        .filter(other -> other.node() == unit.node()
                                && test.test(other.generator().control()))
                        .count();
                dispatch.unitVoltagePu[index] = flow.state.vmPu[unit.node()];
                if (control == Generator.Control.SLACK) {
                    dispatch.unitPPu[index] = flow.slackPPu(unit.node()) / sharing.applyAsLong(control::equals);
                }
                if (control != Generator.Control.FIXED) {
                    dispatch.unitQPu[index] = flow.regulatedQPu(unit.node())
                            / sharing.applyAsLong(other -> other != Generator.Control.FIXED);
                }
            }
            return new Balanced(dispatch, checkNetwork(flow, question).worse(checkUnits(flow, question, dispatch)));
        });
    }

    /** The plain power flow at a dispatch; empty where it has no solution. */
    public static Optional<Newton> flow(CompiledGrid grid, OpfCase question, Dispatch dispatch) {
        var setPoints = new SetPoints(
                grid,
                question.loadScale(),
                unit -> dispatch.unitPPu[unit],
                unit -> dispatch.unitQPu[unit],
                unit -> dispatch.unitVoltagePu[unit]);
        List<SetPoints.Wind> winds = Lists.byIndex(
                question.farms().size(),
                farm -> new SetPoints.Wind(
                        question.farms().get(farm), dispatch.windPu[farm], dispatch.windQPerP[farm]));
        var flow = new Newton(grid, setPoints, winds, PowerFlow.TOLERANCE_PU);
        return PowerFlow.solve(flow, PowerFlow.Start.STORED, false).isSolved() ? Optional.of(flow) : Optional.empty();
    }

    private static DispatchCheck checkNetwork(Newton flow, OpfCase question) {
        CompiledGrid grid = flow.grid;
        OpfLimits limits = question.limitsOn(grid);
        DispatchCheck check = CLEAN;
        for (int node = 0; node < grid.nodeCount; node++) {
            check = check.worse(flow.state.vmPu[node] - limits.highestPu[node].value(), limits.highestPu[node].limit())
                    .worse(limits.lowestPu[node].value() - flow.state.vmPu[node], limits.lowestPu[node].limit())
                    .worse(
                            grid.slack[node] ? -flow.slackPPu(node) - limits.mostExportPu[node].value() : 0,
                            limits.mostExportPu[node].limit());
        }
        for (int index = 0; index < grid.lines.length; index++) {
            Line line = grid.lines[index];
            check = check.worse(
                    flow.loading(line) - limits.mostLoading[index],
                    () -> Limit.loading(grid.branch(line), grid.names()));
        }
        for (Line line : grid.lines) {
            Branch branch = grid.branch(line);
            double angleRad = flow.state.vaRad[line.from()] - flow.state.vaRad[line.to()];
            check = check.within(
                    angleRad,
                    Math.toRadians(branch.angleLimitsDeg().min()),
                    Math.toRadians(branch.angleLimitsDeg().max()),
                    upper -> Limit.angle(branch, grid.names()));
        }
        return check;
    }

    /** A power flow knows only each node's total, so the difference from the OPF's total falls on every unit there. */
    private static DispatchCheck checkUnits(Newton flow, OpfCase question, Dispatch dispatch) {
        CompiledGrid grid = flow.grid;
        var extraPPu = new double[grid.nodeCount];
        var extraQPu = new double[grid.nodeCount];
        Arrays.setAll(extraPPu, node -> grid.slack[node] ? flow.slackPPu(node) : 0);
        Arrays.setAll(extraQPu, node -> flow.holdsVoltage(node) ? flow.regulatedQPu(node) : 0);
        for (int unit = 0; unit < grid.units.size(); unit++) {
            Generator.Control control = grid.units.get(unit).generator().control();
            int node = grid.units.get(unit).node();
            extraPPu[node] -= control == Generator.Control.SLACK ? dispatch.unitPPu[unit] : 0;
            extraQPu[node] -= control == Generator.Control.FIXED ? 0 : dispatch.unitQPu[unit];
        }
        DispatchCheck check = CLEAN;
        double base = grid.baseMva;
        for (int unit = 0; unit < grid.units.size(); unit++) {
            Generator generator = grid.units.get(unit).generator();
            int node = grid.units.get(unit).node();
            Range mvar = generator.qLimitsMvarAt(base * (dispatch.unitPPu[unit] + extraPPu[node]));
            check = check.within(
                            dispatch.unitPPu[unit] + extraPPu[node],
                            generator.pLimitsMw().min() / base,
                            generator.pLimitsMw().max() / base,
                            upper -> Limit.activePower(generator, upper, grid.names()))
                    .within(
                            dispatch.unitQPu[unit] + extraQPu[node],
                            mvar.min() / base,
                            mvar.max() / base,
                            upper -> Limit.reactivePower(generator, upper, grid.names()));
        }
        Range generationPu = question.generationPu(grid);
        return question.reserveShare() == 0
                ? check
                : check.within(
                        dispatch.totalGenerationPu() + Arrays.stream(extraPPu).sum(),
                        generationPu.min(),
                        generationPu.max(),
                        Limit::reserve);
    }
}
