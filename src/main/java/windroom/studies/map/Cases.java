package windroom.studies.map;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;

/** The states of the network that a map must hold in: each operating point, intact and perhaps with each branch out. */
final class Cases {
    /** One of them. The outage is a branch's row, or -1. */
    record Case(int point, int outage) {}

    final CompiledGrid grid;
    final List<Case> intact;
    final List<Case> outages;
    private final List<OperatingPoint> points;
    private final List<CaseSolver> intactSolvers;

    Cases(Network network, MapStudy study, Progress progress) {
        grid = CompiledGrid.keepingRatings(network);
        points = study.points();
        double mostExportMw = Objects.requireNonNullElse(study.mostExportMw(), Double.POSITIVE_INFINITY);
        intactSolvers = progress.quiet()
                .inParallel(
                        "",
                        points,
                        (point, inner) -> study.rules() instanceof MapRules.Fixed fixed
                                ? new FixedCase(grid, point.loadScale(), study::machineAt, fixed, mostExportMw)
                                : new OptimalCase(
                                        grid,
                                        point.loadScale(),
                                        study::machineAt,
                                        (MapRules.Optimal) study.rules(),
                                        mostExportMw,
                                        inner));
        intact = atEachPoint(-1).toList();
        outages = IntStream.range(0, study.singleOutages() ? network.branches().size() : 0)
                .filter(grid.topology::isLive)
                .boxed()
                .flatMap(this::atEachPoint)
                .toList();
    }

    private Stream<Case> atEachPoint(int outage) {
        return IntStream.range(0, points.size()).mapToObj(point -> new Case(point, outage));
    }

    /** Outages are solved anew each time, since a large network has too many to keep. */
    CaseSolver solver(Case state, Progress progress) {
        CaseSolver whole = intactSolvers.get(state.point);
        return state.outage < 0 ? whole : whole.afterOutage(state.outage, progress);
    }

    List<CaseSolver> intactSolvers() {
        return intactSolvers;
    }

    Branch outage(Case state) {
        return grid.topology.network().branches().get(state.outage);
    }

    /** "in July", or empty where there is one operating point. */
    String level(Case state) {
        return points.size() > 1 ? "in " + points.get(state.point).name() : "";
    }

    BusCapacity capacity(String bus, Room room, Case state) {
        String point = points.get(state.point).name();
        return new BusCapacity(
                bus,
                Double.isFinite(room.pu()) ? room.pu() * grid.baseMva : null,
                room.limit(),
                state.outage < 0
                        ? point
                        : (points.size() > 1 ? point + ", " : "") + "outage "
                                + outage(state).id(),
                state.outage < 0
                        ? level(state)
                        : (level(state) + " with " + outage(state).label() + " out").strip(),
                room.unratedCarrier());
    }
}
