package windroom.solver.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import windroom.grid.Generator;
import windroom.grid.equipment.Capability;
import windroom.grid.equipment.Range;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.RemoteGroup;

/** The linear rows that tie a unit's reactive power to its output, or to that of other units. */
final class UnitRows {
    /** One edge of a capability curve. */
    record Edge(LinearRow row, int unit, Limit limit) {}

    private UnitRows() {}

    /** The edges that cut off no point of the curve. A dent in the curve has none, and is left to the check by power flow. */
    static List<Edge> capability(CompiledGrid grid, Variables variables, int unit) {
        Generator generator = grid.units.get(unit).generator();
        if (!generator.followsCapability()) {
            return List.of();
        }
        Range mw = generator.pLimitsMw();
        double[] pMw = DoubleStream.concat(
                        generator.capability().points().stream().mapToDouble(Capability.Point::pMw),
                        DoubleStream.of(mw.min(), mw.max()))
                .filter(p -> Double.isFinite(p) && mw.holds(p, 0))
                .distinct()
                .sorted()
                .toArray();
        List<Edge> edges = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            double[] mvar = Arrays.stream(pMw)
                    .mapToObj(generator.capability()::mvarAt)
                    .mapToDouble(range -> sign > 0 ? range.max() : -range.min())
                    .toArray();
            for (int low = 0; low < pMw.length; ) {
                int high = nextOnHull(pMw, mvar, low);
                double slope = high == low ? 0 : (mvar[high] - mvar[low]) / (pMw[high] - pMw[low]);
                edges.add(new Edge(
                        LinearRow.of(
                                variables.unitQ(unit),
                                sign,
                                variables.unitP(unit),
                                -slope,
                                (slope * pMw[low] - mvar[low]) / grid.baseMva),
                        unit,
                        Limit.capabilityCurve(generator, sign > 0, grid.names())));
                low = high == pMw.length - 1 ? pMw.length : high;
            }
        }
        return edges;
    }

    private static int nextOnHull(double[] x, double[] y, int from) {
        return IntStream.range(from + 1, x.length)
                .boxed()
                .max(Comparator.comparingDouble(to -> (y[to] - y[from]) / (x[to] - x[from])))
                .orElse(from);
    }

    /** Units that hold one distant bus go on sharing as they do in the flow. */
    static List<LinearRow> sharing(Newton flow, Variables variables) {
        List<LinearRow> rows = new ArrayList<>();
        for (RemoteGroup group : flow.setPoints.remoteGroups) {
            double totalPu = flow.regulatedQPu(group.heldNode);
            RemoteGroup.Shares shares = group.share(totalPu);
            int[] all = group.members.stream()
                    .mapToInt(member -> variables.unitQ(member.unit()))
                    .toArray();
            for (int member = 1; member < all.length && flow.holdsVoltage(group.heldNode); member++) {
                var coefficients = new double[all.length];
                Arrays.fill(coefficients, -shares.slopes()[member]);
                coefficients[member] += 1;
                rows.add(new LinearRow(all, coefficients, shares.slopes()[member] * totalPu - shares.qPu()[member]));
            }
        }
        return rows;
    }
}
