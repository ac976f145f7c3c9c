package windroom.operation.limits;

import java.util.stream.IntStream;
import windroom.grid.Branch;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.Restrictions;
import windroom.solver.flow.Newton;

/** Each rated line's loading, as a share of its rating. */
final class LoadingCriterion implements Criterion {
    private final CompiledGrid grid;
    private final int[] rated;

    LoadingCriterion(CompiledGrid grid) {
        this.grid = grid;
        rated = IntStream.range(0, grid.lines.length)
                .filter(index -> grid.lines[index].isRated())
                .toArray();
    }

    @Override
    public Limit.Kind kind() {
        return Limit.Kind.LOADING;
    }

    @Override
    public int places() {
        return rated.length;
    }

    @Override
    public void measure(Newton flow, Baselines baselines, double[] into, int first) {
        for (int place = 0; place < rated.length; place++) {
            into[first + place] = flow.loading(flow.grid.lines[rated[place]]);
        }
    }

    @Override
    public double bound(int place) {
        return 1;
    }

    @Override
    public Branch element(int place) {
        return grid.branch(grid.lines[rated[place]]);
    }

    @Override
    public Limit limit(int place) {
        return Limit.loading(element(place), grid.names());
    }

    @Override
    public double predictedRoomPu(Newton flow, double[] tangent, double[] excess, double[] allowed, int first) {
        double room = Double.POSITIVE_INFINITY;
        for (int place = 0; place < rated.length; place++) {
            room = flow.roomAlongPu(tangent, flow.grid.lines[rated[place]], allowed[first + place], room);
        }
        return room;
    }

    @Override
    public void restrict(Restrictions limits, int place, double allowed, Baselines baselines, int cause) {
        limits.limitLoading(rated[place], allowed, cause);
    }
}
