package windroom.operation.limits;

import java.util.stream.IntStream;
import windroom.grid.Bus;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Restrictions;
import windroom.solver.flow.Newton;

/** What flows back into each source, in per unit. Without a limit it is still measured. */
public final class ExportCriterion implements Criterion {
    private final CompiledGrid grid;
    private final int[] slacks;
    private final double mostMw;

    public ExportCriterion(CompiledGrid grid, Rules rules) {
        this.grid = grid;
        slacks = IntStream.range(0, grid.nodeCount)
                .filter(node -> grid.slack[node])
                .toArray();
        mostMw = rules.get(Rule.EXPORT).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public Limit.Kind kind() {
        return Limit.Kind.REVERSE_FLOW;
    }

    @Override
    public int places() {
        return slacks.length;
    }

    @Override
    public void measure(Newton flow, Baselines baselines, double[] into, int first) {
        for (int place = 0; place < slacks.length; place++) {
            into[first + place] = -flow.slackPPu(slacks[place]);
        }
    }

    @Override
    public double bound(int place) {
        return mostMw / grid.baseMva;
    }

    @Override
    public Bus element(int place) {
        return grid.startBus[slacks[place]];
    }

    @Override
    public Limit limit(int place) {
        return Limit.export(element(place), mostMw, grid.names());
    }

    /** A source's export rises about as fast as the wind, and hardly faster. */
    @Override
    public double predictedRoomPu(Newton flow, double[] tangent, double[] excess, double[] allowed, int first) {
        double room = Double.POSITIVE_INFINITY;
        for (int place = 0; place < slacks.length; place++) {
            room = Math.min(room, -excess[first + place] * slacks.length);
        }
        return room;
    }

    @Override
    public void restrict(Restrictions limits, int place, double allowed, Baselines baselines, int cause) {
        limits.limitExport(slacks[place], allowed, cause);
    }
}
