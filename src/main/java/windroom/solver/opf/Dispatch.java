package windroom.solver.opf;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Cost;
import windroom.grid.Generator;
import windroom.solver.CompiledGrid;

/** The set points that an OPF chose, by the grid's units and the case's farms. */
public final class Dispatch {
    public final double[] unitPPu;
    public final double[] unitQPu;
    public final double[] unitVoltagePu;
    public final double[] windPu;
    public final double[] windQPerP;

    Dispatch(CompiledGrid grid, int farms, Variables variables, double[] x) {
        int units = grid.units.size();
        unitPPu = pick(x, units, variables::unitP);
        unitQPu = pick(x, units, variables::unitQ);
        unitVoltagePu =
                pick(x, units, unit -> Variables.voltage(grid.units.get(unit).node()));
        windPu = pick(x, farms, variables::farmP);
        windQPerP = pick(x, farms, variables::farmQPerP);
    }

    private static double[] pick(double[] x, int count, IntUnaryOperator variable) {
        return IntStream.range(0, count)
                .mapToDouble(index -> x[variable.applyAsInt(index)])
                .toArray();
    }

    public double totalWindPu() {
        return Arrays.stream(windPu).sum();
    }

    public double totalGenerationPu() {
        return Arrays.stream(unitPPu).sum();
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
