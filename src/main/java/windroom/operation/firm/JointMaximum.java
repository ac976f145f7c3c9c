package windroom.operation.firm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import windroom.collect.Lists;
import windroom.grid.Topology;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.operation.Headroom;
import windroom.operation.Redispatch;
import windroom.operation.StudiedPlant;
import windroom.operation.rules.Situation;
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
                topology.isEnergised(bus),
                topology.names().busLabel(bus),
                "is de-energised, so it cannot share in a joint maximum"));
        List<StudiedPlant> plants = buses.stream().map(mapper.settings::plantAt).toList();
        return mapper.settings.optimal()
                ? byOpf(mapper, plants, progress)
                : new JointSearch(mapper.situations, plants, progress).run();
    }

    /** The least of the situations' own maxima, since the farms can be redispatched like the rest. */
    private static JointMaximum byOpf(CapacityMapper mapper, List<StudiedPlant> plants, Progress progress) {
        return progress
                .inParallel(
                        "The joint maximum",
                        mapper.situations.all(),
                        (state, inner) -> in(state, mapper, plants, inner))
                .stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(joint -> joint.total.isSolved() ? joint.total.mw() : -1))
                .orElseThrow(() -> new BadInput("", "no case has all the buses of the joint maximum energised"));
    }

    /** Empty where an outage has no solution, or a bus is cut off. */
    private static Optional<JointMaximum> in(
            Situation state, CapacityMapper mapper, List<StudiedPlant> plants, Progress progress) {
        var solver = (Redispatch) mapper.solver(state);
        if ((!state.isIntact() && solver.trouble(progress).isPresent())
                || plants.stream().anyMatch(plant -> solver.grid().node(plant.bus()) < 0)) {
            return Optional.empty();
        }
        OpfOutcome outcome = solver.together(plants, progress);
        if (!(outcome instanceof OpfOutcome.Optimal optimal)) {
            return Optional.of(new JointMaximum(
                    mapper.situations.capacity("", Headroom.unsolved(outcome.trouble()), state), List.of()));
        }
        var room = Headroom.of(optimal.dispatch().totalWindPu(), optimal.mainLimit());
        List<Double> splitMw =
                Lists.byIndex(plants.size(), plant -> optimal.dispatch().windPu[plant] * solver.grid().baseMva);
        return Optional.of(new JointMaximum(mapper.situations.capacity("", room, state), splitMw));
    }
}
