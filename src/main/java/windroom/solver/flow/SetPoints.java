package windroom.solver.flow;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import windroom.grid.Generator;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;

/** What each node holds in one power flow. Injections are positive into the network. */
public final class SetPoints {
    /** A farm and what it is told to deliver. */
    public static final class Wind {
        public final Farm farm;
        public double pPu;
        public double qPerP;

        public Wind(Farm farm, double pPu, double qPerP) {
            this.farm = farm;
            this.pPu = pPu;
            this.qPerP = qPerP;
        }
    }

    /** Generation less load. At a slack, the load and the other units alone. */
    public final double[] pPu;
    /** The same without the units that regulate. */
    public final double[] qPu;
    /** NaN where no unit regulates. */
    public final double[] voltagePu;
    /** The summed limits of the units that regulate. */
    public final double[] qMinPu;

    public final double[] qMaxPu;

    /** With every generator at its own set points. */
    public SetPoints(CompiledGrid grid, double loadScale) {
        this(
                grid,
                loadScale,
                unit -> grid.units.get(unit).generator().pMw() / grid.baseMva,
                unit -> grid.units.get(unit).generator().qMvar() / grid.baseMva,
                unit -> grid.units.get(unit).generator().voltagePu());
    }

    /** With set points given for each of the grid's units, by its index. */
    public SetPoints(
            CompiledGrid grid,
            double loadScale,
            IntToDoubleFunction unitPPu,
            IntToDoubleFunction unitQPu,
            IntToDoubleFunction unitVoltagePu) {
        pPu = Arrays.stream(grid.loadPPu).map(load -> -loadScale * load).toArray();
        qPu = Arrays.stream(grid.loadQPu).map(load -> -loadScale * load).toArray();
        voltagePu = new double[grid.nodeCount];
        Arrays.fill(voltagePu, Double.NaN);
        qMinPu = new double[grid.nodeCount];
        qMaxPu = new double[grid.nodeCount];
        for (int unit = 0; unit < grid.units.size(); unit++) {
            int node = grid.units.get(unit).node();
            Generator generator = grid.units.get(unit).generator();
            boolean slack = generator.control() == Generator.Control.SLACK;
            pPu[node] += slack ? 0 : unitPPu.applyAsDouble(unit);
            if (generator.control() == Generator.Control.FIXED) {
                qPu[node] += unitQPu.applyAsDouble(unit);
                continue;
            }
            // Where units on a node disagree, the last one wins, as in MATPOWER; a slack always does.
            if (slack || !grid.slack[node]) {
                voltagePu[node] = unitVoltagePu.applyAsDouble(unit);
            }
            qMinPu[node] += generator.qLimitsMvar().min() / grid.baseMva;
            qMaxPu[node] += generator.qLimitsMvar().max() / grid.baseMva;
        }
    }

    /** With each unit at the given output, and otherwise at its own set points. */
    public static SetPoints atOutputs(CompiledGrid grid, double loadScale, double[] unitPPu) {
        return new SetPoints(
                grid,
                loadScale,
                unit -> unitPPu[unit],
                unit -> grid.units.get(unit).generator().qMvar() / grid.baseMva,
                unit -> grid.units.get(unit).generator().voltagePu());
    }

    public boolean regulates(int node) {
        return !Double.isNaN(voltagePu[node]);
    }
}
