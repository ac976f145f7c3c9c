package windroom.solver.opf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.SmoothStart;
import windroom.solver.flow.Newton;

/** Where each quantity sits in the OPF's vector, with its bounds, its start, and the limits that its bounds stand for. */
final class Variables {
    /** Keeps iterates off the pull-out point, where the machine's derivatives are infinite. */
    private static final double PULL_OUT_MARGIN_PU = 1e-3;

    final double[] lower;
    final double[] upper;
    /** The sum of the units' outputs, which keeps the reserve from coupling every unit with every other; or -1. */
    final int generation;
    /** The first of the variables that stand above piecewise costs. */
    final int firstCost;

    final List<FreeTap> taps;

    final OpfLimits limits;

    private final CompiledGrid grid;
    private final OpfCase question;
    private final int firstUnit;
    private final int firstFarm;
    private final Map<Integer, Generator> heldByGrid = new HashMap<>();

    Variables(CompiledGrid grid, OpfCase question, int piecewiseCosts) {
        this.grid = grid;
        this.question = question;
        limits = question.limitsOn(grid);
        firstUnit = 2 * grid.nodeCount;
        firstFarm = firstUnit + 2 * grid.units.size();
        int afterFarms = firstFarm + 2 * question.farms().size();
        generation = question.reserveShare() > 0 ? afterFarms : -1;
        int firstTap = afterFarms + (generation < 0 ? 0 : 1);
        taps = IntStream.range(0, question.freeTaps().size())
                .mapToObj(tap -> FreeTap.of(grid, question.freeTaps().get(tap), firstTap + tap))
                .toList();
        firstCost = firstTap + taps.size();
        lower = new double[firstCost + piecewiseCosts];
        upper = new double[lower.length];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        boundNodes();
        HeldDispatch held = question.held();
        if (held == null) {
            boundUnits();
        } else {
            hold(held.flow());
        }
        boundExports();
        boundFarms();
        if (generation >= 0) {
            bound(generation, question.generationPu(grid), 1);
        }
    }

    private void hold(Newton flow) {
        for (int node = 0; node < grid.nodeCount; node++) {
            if (flow.holdsVoltage(node)) {
                bound(voltage(node), new Range(flow.setPoints.voltagePu[node], flow.setPoints.voltagePu[node]), 1);
            }
        }
        for (int unit = 0; unit < grid.units.size(); unit++) {
            Generator generator = grid.units.get(unit).generator();
            int node = grid.units.get(unit).heldNode();
            boolean off = Double.isNaN(flow.setPoints.unitPPu[unit]);
            double pu = off ? 0 : flow.setPoints.unitPPu[unit];
            boolean regulates = !off && generator.control() != Generator.Control.FIXED;
            double mvar = off
                    ? 0
                    : !regulates
                            ? flow.setPoints.unitQPu[unit] * grid.baseMva
                            : flow.state.atLimit[node] > 0
                                    ? generator.qLimitsMvarAt(pu * grid.baseMva).max()
                                    : generator.qLimitsMvarAt(pu * grid.baseMva).min();
            bound(unitP(unit), generator.control() == Generator.Control.SLACK ? Range.UNLIMITED : new Range(pu, pu), 1);
            bound(
                    unitQ(unit),
                    regulates && flow.holdsVoltage(node) ? Range.UNLIMITED : new Range(mvar, mvar),
                    grid.baseMva);
        }
    }

    static int angle(int node) {
        return 2 * node;
    }

    static int voltage(int node) {
        return 2 * node + 1;
    }

    int unitP(int unit) {
        return firstUnit + 2 * unit;
    }

    int unitQ(int unit) {
        return unitP(unit) + 1;
    }

    boolean isUnitOutput(int variable) {
        return variable >= firstUnit && variable < firstFarm;
    }

    int farmP(int farm) {
        return firstFarm + 2 * farm;
    }

    int farmQPerP(int farm) {
        return farmP(farm) + 1;
    }

    private void boundNodes() {
        for (int node = 0; node < grid.nodeCount; node++) {
            if (grid.slack[node]) {
                double angleRad = Math.toRadians(grid.startBus[node].startAngleDeg());
                bound(angle(node), new Range(angleRad, angleRad), 1);
            }
            bound(
                    voltage(node),
                    new Range(Math.max(0, limits.lowestPu[node].value()), limits.highestPu[node].value()),
                    1);
        }
    }

    private void boundUnits() {
        for (int unit = 0; unit < grid.units.size(); unit++) {
            Generator generator = grid.units.get(unit).generator();
            bound(unitP(unit), generator.pLimitsMw(), grid.baseMva);
            bound(unitQ(unit), generator.qLimitsMvar(), grid.baseMva);
            if (generator.plant() == Generator.Plant.EXTERNAL_GRID && generator.control() != Generator.Control.FIXED) {
                // The grid beyond is not ours to move.
                int voltage = voltage(grid.units.get(unit).heldNode());
                narrow(voltage, new Range(generator.voltagePu(), generator.voltagePu()));
                heldByGrid.put(voltage, generator);
            }
        }
    }

    /** Slack units on one node share its limit. */
    private void boundExports() {
        for (int unit = 0; unit < grid.units.size(); unit++) {
            int node = grid.units.get(unit).node();
            if (isSlack(unit) && Double.isFinite(limits.mostExportPu[node].value())) {
                lower[unitP(unit)] = Math.max(
                        lower[unitP(unit)],
                        -limits.mostExportPu[node].value() / slacksAt(node).count());
            }
        }
    }

    private boolean isSlack(int unit) {
        return grid.units.get(unit).generator().control() == Generator.Control.SLACK;
    }

    private IntStream slacksAt(int node) {
        return IntStream.range(0, grid.units.size())
                .filter(unit -> isSlack(unit) && grid.units.get(unit).node() == node);
    }

    /** Of the first slack unit at a node. */
    int slackOutput(int node) {
        return unitP(slacksAt(node).findFirst().orElseThrow());
    }

    /** The vector of a held dispatch's flow. Of the units on one node, the first free one takes all that is left to them. */
    double[] at(Controls controls) {
        Newton flow = controls.flow;
        flow.updateMismatch();
        double[] x = lower.clone();
        for (int node = 0; node < grid.nodeCount; node++) {
            x[angle(node)] = flow.state.vaRad[node];
            x[voltage(node)] = flow.state.vmPu[node];
        }
        var given = new boolean[2 * grid.nodeCount];
        for (int free = firstUnit; free < firstFarm; free++) {
            if (lower[free] < upper[free]) {
                int node = grid.units.get((free - firstUnit) / 2).node();
                x[free] =
                        given[2 * node + free % 2] ? 0 : free % 2 == 0 ? flow.slackPPu(node) : flow.regulatedQPu(node);
                given[2 * node + free % 2] = true;
            }
        }
        for (int farm = 0; farm < question.farms().size(); farm++) {
            x[farmP(farm)] = Math.max(lower[farmP(farm)], Math.min(upper[farmP(farm)], controls.values[farm]));
            x[farmQPerP(farm)] = controls.qPerP(farm);
        }
        for (int tap = 0; tap < taps.size(); tap++) {
            x[taps.get(tap).variable()] = controls.values[controls.firstTap + tap]
                    * x[voltage(taps.get(tap).node())];
        }
        return x;
    }

    private void boundFarms() {
        for (int index = 0; index < question.farms().size(); index++) {
            Farm farm = question.farms().get(index);
            double availablePu = question.availablePu().get(index);
            bound(farmP(index), new Range(0, availablePu), 1);
            narrow(farmP(index), farm.outputPu());
            bound(farmQPerP(index), farm.qPerP(), 1);
            narrow(
                    voltage(farm.node()),
                    new Range(farm.pullOutVoltagePu(availablePu) + PULL_OUT_MARGIN_PU, Double.POSITIVE_INFINITY));
            narrow(voltage(farm.node()), farm.voltagePu());
        }
    }

    private void narrow(int variable, Range range) {
        lower[variable] = Math.max(lower[variable], range.min());
        upper[variable] = Math.min(upper[variable], range.max());
    }

    private void bound(int variable, Range range, double base) {
        lower[variable] = range.min() / base;
        upper[variable] = range.max() / base;
    }

    boolean boundsCross() {
        for (int variable = 0; variable < lower.length; variable++) {
            if (lower[variable] > upper[variable] + 1e-12) {
                return true;
            }
        }
        return false;
    }

    /** The limits of variables whose lower bound lies above the upper. */
    List<Limit> crossedLimits() {
        return IntStream.range(0, lower.length)
                .filter(variable -> lower[variable] > upper[variable] + 1e-12)
                .boxed()
                .flatMap(variable -> Stream.of(limit(variable, false), limit(variable, true)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Mid-bounds, with voltages and angles that drive little current. */
    double[] start() {
        var x = new double[lower.length];
        Arrays.setAll(
                x,
                i -> Double.isFinite(upper[i] - lower[i])
                        ? (lower[i] + upper[i]) / 2
                        : InteriorPoint.inside(0, lower[i], upper[i], 0.1));
        var weight = new double[grid.nodeCount];
        var middlePu = new double[grid.nodeCount];
        Arrays.fill(weight, 10);
        // A band as wide as 0.1 to 5 pu says "no limit", not "start at 2.55".
        Arrays.setAll(middlePu, node -> bandPu(node) < 0.5 ? x[voltage(node)] : 1);
        double[] voltagesPu = SmoothStart.voltagesPu(grid, weight, middlePu);
        double[] anglesRad = SmoothStart.anglesRad(grid, new double[grid.nodeCount]);
        for (int node = 0; node < grid.nodeCount; node++) {
            int voltage = voltage(node);
            double marginPu = 0.1 * Math.min(0.5, bandPu(node));
            x[angle(node)] = anglesRad[node];
            x[voltage] = Math.max(lower[voltage] + marginPu, Math.min(upper[voltage] - marginPu, voltagesPu[node]));
        }
        taps.forEach(tap -> x[tap.variable()] = x[voltage(tap.node())]);
        return x;
    }

    private double bandPu(int node) {
        return upper[voltage(node)] - lower[voltage(node)];
    }

    /** The width against which a bound's price is weighed. */
    double span(int variable) {
        return Math.min(upper[variable] - lower[variable], variable < firstUnit ? 1 : Math.max(1, grid.totalLoadPu()));
    }

    /** Empty for bounds that are no limit of the network, such as the wind that is available. */
    Optional<Limit> limit(int variable, boolean isUpper) {
        Generator holder = heldByGrid.get(variable);
        if (holder != null && (isUpper ? upper : lower)[variable] == holder.voltagePu()) {
            return Optional.of(Limit.gridVoltage(holder, grid.names()));
        }
        if (variable < firstUnit) {
            int node = variable / 2;
            OpfLimits.Bound bound = (isUpper ? limits.highestPu : limits.lowestPu)[node];
            double at = (isUpper ? upper : lower)[variable];
            if (at == Math.max(0, bound.value())) {
                return Optional.of(bound.limit().get());
            }
            // What is left is pull-out, a voltage that a generator holds, or the end of a piece of a control curve.
            return Optional.of(Limit.pullOut(grid.floorBus[node], grid.names()))
                    .filter(limit -> !isUpper
                            && question.farms().stream().anyMatch(farm -> farm.node() == node && farm.leakagePu() > 0));
        }
        if (variable >= firstFarm) {
            return variable == generation ? Optional.of(Limit.reserve(isUpper)) : Optional.empty();
        }
        int unit = (variable - firstUnit) / 2;
        Generator generator = grid.units.get(unit).generator();
        if (variable == unitQ(unit)) {
            return Optional.of(Limit.reactivePower(generator, isUpper, grid.names()));
        }
        OpfLimits.Bound export = limits.mostExportPu[grid.units.get(unit).node()];
        boolean exportBinds = !isUpper
                && generator.control() == Generator.Control.SLACK
                && Double.isFinite(export.value())
                && (question.held() != null
                        || lower[variable] > generator.pLimitsMw().min() / grid.baseMva);
        return Optional.of(exportBinds ? export.limit().get() : Limit.activePower(generator, isUpper, grid.names()));
    }
}
