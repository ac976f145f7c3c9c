package windroom.solver.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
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

    /** Generation less load, without the plants that follow a reactive law. At a slack, the load and the other units alone. */
    public final double[] pPu;
    /** The same without the units that regulate. */
    public final double[] qPu;
    /** NaN where no unit regulates. */
    public final double[] voltagePu;
    /** The summed limits of the units that regulate. */
    public final double[] qMinPu;

    public final double[] qMaxPu;
    public final double loadScale;
    /** By the grid's units; NaN for one that is off. */
    public final double[] unitPPu;

    private final List<Wind> byLaw = new ArrayList<>();

    /** With every generator at its own set points. */
    public SetPoints(CompiledGrid grid, double loadScale) {
        this(grid, loadScale, unit -> grid.units.get(unit).generator().pMw() / grid.baseMva);
    }

    /** With each unit at the given output, or off where that is NaN, and otherwise at its own set points. */
    public SetPoints(CompiledGrid grid, double loadScale, IntToDoubleFunction outputPu) {
        this(
                grid,
                loadScale,
                outputPu,
                unit -> grid.units.get(unit).generator().qMvar() / grid.baseMva,
                unit -> grid.units.get(unit).generator().voltagePu());
    }

    /** With set points given for each of the grid's units, by its index. */
    public SetPoints(
            CompiledGrid grid,
            double loadScale,
            IntToDoubleFunction outputPu,
            IntToDoubleFunction unitQPu,
            IntToDoubleFunction unitVoltagePu) {
        this.loadScale = loadScale;
        pPu = new double[grid.nodeCount];
        qPu = new double[grid.nodeCount];
        Arrays.setAll(pPu, node -> -loadScale * grid.loadPPu[node]);
        Arrays.setAll(qPu, node -> -loadScale * grid.loadQPu[node]);
        unitPPu = new double[grid.units.size()];
        Arrays.setAll(unitPPu, outputPu);
        voltagePu = new double[grid.nodeCount];
        Arrays.fill(voltagePu, Double.NaN);
        qMinPu = new double[grid.nodeCount];
        qMaxPu = new double[grid.nodeCount];
        for (int unit = 0; unit < grid.units.size(); unit++) {
            if (Double.isNaN(unitPPu[unit])) {
                continue;
            }
            Farm law = grid.units.get(unit).law();
            if (law != null) {
                byLaw.add(new Wind(law, unitPPu[unit], 0));
                continue;
            }
            int node = grid.units.get(unit).node();
            Generator generator = grid.units.get(unit).generator();
            boolean slack = generator.control() == Generator.Control.SLACK;
            pPu[node] += slack ? 0 : unitPPu[unit];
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

    /** The farms, followed by the existing plants that follow a reactive law. */
    Wind[] withLaws(List<Wind> farms) {
        return (byLaw.isEmpty()
                        ? farms
                        : Stream.concat(farms.stream(), byLaw.stream()).toList())
                .toArray(Wind[]::new);
    }

    public boolean regulates(int node) {
        return !Double.isNaN(voltagePu[node]);
    }
}
