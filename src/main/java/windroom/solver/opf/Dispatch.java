package windroom.solver.opf;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.equipment.Cost;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.flow.FlowState;

/** The set points that an OPF chose, by the grid's units and the case's farms. */
public final class Dispatch {
    public final double[] unitPPu;
    public final double[] unitQPu;
    public final double[] unitVoltagePu;
    public final double[] windPu;
    public final double[] windQPerP;

    /** By the case's free taps, between whole steps. */
    public final double[] tapPositions;

    /** By node. */
    public final double[] voltagesPu;

    private final double[] anglesRad;

    Dispatch(
            double[] unitPPu,
            double[] unitQPu,
            double[] unitVoltagePu,
            double[] windPu,
            double[] windQPerP,
            double[] voltagesPu) {
        this.unitPPu = unitPPu;
        this.unitQPu = unitQPu;
        this.unitVoltagePu = unitVoltagePu;
        this.windPu = windPu;
        this.windQPerP = windQPerP;
        this.voltagesPu = voltagesPu;
        tapPositions = new double[0];
        anglesRad = new double[0];
    }

    Dispatch(CompiledGrid grid, int farms, Variables variables, double[] x) {
        int units = grid.units.size();
        tapPositions =
                variables.taps.stream().mapToDouble(tap -> tap.position(x)).toArray();
        unitPPu = pick(x, units, variables::unitP);
        unitQPu = pick(x, units, variables::unitQ);
        unitVoltagePu =
                pick(x, units, unit -> Variables.voltage(grid.units.get(unit).node()));
        windPu = pick(x, farms, variables::farmP);
        windQPerP = pick(x, farms, variables::farmQPerP);
        voltagesPu = pick(x, grid.nodeCount, Variables::voltage);
        anglesRad = pick(x, grid.nodeCount, Variables::angle);
    }

    private static double[] pick(double[] x, int count, IntUnaryOperator variable) {
        var picked = new double[count];
        Arrays.setAll(picked, index -> x[variable.applyAsInt(index)]);
        return picked;
    }

    /** Starts a power flow at the OPF's voltages. */
    public void start(FlowState state) {
        System.arraycopy(voltagesPu, 0, state.vmPu, 0, anglesRad.length);
        System.arraycopy(anglesRad, 0, state.vaRad, 0, anglesRad.length);
    }

    public double totalWindPu() {
        return Arrays.stream(windPu).sum();
    }

    public double totalGenerationPu() {
        return Arrays.stream(unitPPu).sum();
    }

    public double lossesPu(CompiledGrid grid, OpfCase question) {
        return totalGenerationPu() + totalWindPu() - question.loadScale() * grid.totalLoadPu(voltagesPu);
    }

    /** What the farms inject together. */
    public double windQPu(OpfCase question) {
        var absorption = new Farm.Absorption();
        double sum = 0;
        for (int index = 0; index < windPu.length; index++) {
            Farm farm = question.farms().get(index);
            farm.absorb(windPu[index], voltagesPu[farm.node()], absorption);
            sum += windQPerP[index] * windPu[index] - absorption.value;
        }
        return sum;
    }

    public double costPerHour(CompiledGrid grid) {
        double sum = 0;
        for (int unit = 0; unit < unitPPu.length; unit++) {
            Generator generator = grid.units.get(unit).generator();
            sum += cost(generator.cost(), unitPPu[unit] * grid.baseMva)
                    + cost(generator.reactiveCost(), unitQPu[unit] * grid.baseMva);
        }
        return sum;
    }

    private static double cost(@Nullable Cost cost, double outputMw) {
        return cost == null ? 0 : cost.perHour(outputMw);
    }
}
