package windroom.operation.firm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.operation.Headroom;
import windroom.operation.Redispatch;
import windroom.operation.StudiedPlant;
import windroom.progress.Progress;
import windroom.solver.opf.OpfOutcome;

/**
 * The most that a set of buses takes together.
 *
 * @param total its bus is empty
 * @param mwByBus the split, in the order of the buses; empty where it is unsolved
 */
public record JointMaximum(BusCapacity total, List<Double> mwByBus) {
    public static final int MOST_BUSES = 100;

    public static JointMaximum of(CapacityMapper mapper, List<String> buses, Progress progress) {
        var topology = new Topology(mapper.situations.network);
        buses.forEach(bus -> Require.that(
                topology.isEnergised(topology.busRow(bus)),
                topology.names().busLabel(bus),
                "is de-energised, so it cannot share in a joint maximum"));
        List<StudiedPlant> plants = buses.stream().map(mapper.settings::plantAt).toList();
        return mapper.settings.optimal()
                ? byOpf(mapper, plants, progress)
                : new JointSearch(mapper.situations, plants, progress).run();
    }

    /** The least of the situations' own maxima, since the farms can be redispatched like the rest. */
    private static JointMaximum byOpf(CapacityMapper mapper, List<StudiedPlant> plants, Progress progress) {
        Situations situations = mapper.situations;
        return progress
                .inParallel("The joint maximum", situations.all(), (state, inner) -> {
                    var solver = (Redispatch) mapper.solver(state);
                    if ((!state.isIntact() && solver.trouble(inner).isPresent())
                            || plants.stream().anyMatch(plant -> solver.grid().node(plant.bus()) < 0)) {
                        return Optional.<JointMaximum>empty();
                    }
                    OpfOutcome outcome = solver.together(plants, inner);
                    return Optional.of(
                            outcome instanceof OpfOutcome.Optimal optimal
                                    ? new JointMaximum(
                                            situations.capacity(
                                                    "",
                                                    Headroom.of(
                                                            optimal.dispatch().totalWindPu(), optimal.mainLimit()),
                                                    state),
                                            Arrays.stream(optimal.dispatch().windPu)
                                                    .mapToObj(pu -> pu * solver.grid().baseMva)
                                                    .toList())
                                    : new JointMaximum(
                                            situations.capacity("", Headroom.unsolved(outcome.trouble()), state),
                                            List.of()));
                })
                .stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(joint -> joint.total.isSolved() ? joint.total.mw() : -1))
                .orElseThrow(() -> new BadInput("", "no case has all the buses of the joint maximum energised"));
    }
}
