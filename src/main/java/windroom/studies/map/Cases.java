package windroom.studies.map;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.grid.Branch;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.Newton;

/** The states of the network that a map must hold in: each named case, intact and perhaps with each listed branch out. */
public final class Cases {
    /** One of them. The outage is a branch's row, or -1. */
    public record Case(int point, int outage) {}

    /** The network as it is drawn, with its queue at the contracted output. */
    public final CompiledGrid grid;

    public final List<Case> intact;
    public final List<Case> outages;

    private final List<NamedCase> points;
    private final List<CaseSolver> intactSolvers;
    /** Intact, but with the limits that hold after a fault. */
    private final List<CaseSolver> postFaultSolvers;

    public Cases(Network source, MapStudy study, Progress progress) {
        Network network = study.overrides().applyTo(source).withQueueAtContract();
        grid = CompiledGrid.keepingRatings(network);
        points = study.casesOf(network);
        List<Integer> indices = IntStream.range(0, points.size()).boxed().toList();
        intactSolvers = progress.quiet()
                .inParallel("", points, (point, inner) -> solver(point.applyTo(network, false), point, study, inner));
        postFaultSolvers = !study.singleOutages()
                ? intactSolvers
                : progress.quiet().inParallel("", indices, (point, inner) -> {
                    Network relieved = points.get(point).applyTo(network, true);
                    return relieved.equals(
                                    intactSolvers.get(point).grid().topology.network())
                            ? intactSolvers.get(point)
                            : solver(relieved, points.get(point), study, inner);
                });
        intact = indices.stream().map(point -> new Case(point, -1)).toList();
        boolean all = network.branches().stream().noneMatch(Branch::listedOutage);
        outages = IntStream.range(0, study.singleOutages() ? network.branches().size() : 0)
                .filter(row -> all || network.branches().get(row).listedOutage())
                .boxed()
                .flatMap(row -> indices.stream()
                        .filter(point ->
                                intactSolvers.get(point).grid().topology.isLive(row))
                        .map(point -> new Case(point, row)))
                .toList();
    }

    private CaseSolver solver(Network network, NamedCase point, MapStudy study, Progress progress) {
        CompiledGrid own = network.equals(grid.topology.network()) ? grid : CompiledGrid.keepingRatings(network);
        double mostExportMw = Objects.requireNonNullElse(study.mostExportMw(), Double.POSITIVE_INFINITY);
        return study.rules() instanceof MapRules.Fixed fixed
                ? new FixedCase(own, point.loadScale(), study::machineAt, fixed, mostExportMw)
                : new OptimalCase(
                        own,
                        point.loadScale(),
                        study::machineAt,
                        (MapRules.Optimal) study.rules(),
                        mostExportMw,
                        progress);
    }

    /** Outages are solved anew each time, since a large network has too many to keep. */
    CaseSolver solver(Case state, Progress progress) {
        return state.outage < 0
                ? intactSolvers.get(state.point)
                : postFaultSolvers.get(state.point).afterOutage(state.outage, progress);
    }

    /** With fixed dispatch: the power flow without new wind, which must not be changed. Empty where it has no solution. */
    public Optional<Newton> flowWithoutWind(Case state, Progress progress) {
        return ((FixedCase) solver(state, progress)).solvedWithoutWind();
    }

    List<CaseSolver> intactSolvers() {
        return intactSolvers;
    }

    public NamedCase named(Case state) {
        return points.get(state.point);
    }

    Network network(Case state) {
        Network whole = intactSolvers.get(state.point).grid().topology.network();
        return state.outage < 0 ? whole : whole.withBranchOut(whole.branches().get(state.outage));
    }

    public Branch outage(Case state) {
        return grid.topology.network().branches().get(state.outage);
    }

    /** "in July with line 1–2 out"; empty for the only case, intact. */
    public String text(Case state) {
        return ((points.size() > 1 ? "in " + named(state).id() : "")
                        + (state.outage < 0 ? "" : " with " + outage(state).label() + " out"))
                .strip();
    }

    BusCapacity capacity(String bus, Room room, Case state) {
        String point = named(state).id();
        return new BusCapacity(
                bus,
                Double.isFinite(room.pu()) ? room.pu() * grid.baseMva : null,
                room.limit(),
                state.outage < 0
                        ? point
                        : (points.size() > 1 ? point + ", " : "") + "outage "
                                + outage(state).id(),
                text(state),
                room.unratedCarrier());
    }
}
