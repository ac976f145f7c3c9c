package windroom.solver.flow;

import java.util.List;
import windroom.solver.CompiledGrid;

/** Where in their bands the regulators rest. What is promised must hold at both edges. */
public enum BandPoint {
    UPPER,
    LOWER,
    /** Where a coordinated control starts from. */
    MIDDLE;

    /** One will do for a grid that has no regulator. */
    public static List<BandPoint> edgesOf(CompiledGrid grid) {
        return Regulator.of(grid).isEmpty() ? List.of(UPPER) : List.of(UPPER, LOWER);
    }

    double voltagePu(double lowestPu, double highestPu) {
        return this == MIDDLE || lowestPu > highestPu
                ? (lowestPu + highestPu) / 2
                : this == UPPER ? highestPu : lowestPu;
    }
}
