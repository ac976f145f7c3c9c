package windroom.studies.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.input.BadInput;
import windroom.progress.Progress;
import windroom.solver.opf.OpfOutcome;

/**
 * The most that a set of buses takes together.
 *
 * @param total its bus is empty
 * @param mwByBus the split, in the order of the buses; empty where it is unsolved
 */
record JointMaximum(BusCapacity total, List<Double> mwByBus) {
    static final int MOST_BUSES = 100;

    static JointMaximum of(Cases cases, List<Bus> buses, Progress progress) {
        return cases.intactSolvers().get(0) instanceof FixedCase
                ? new JointSearch(cases, buses, progress).run()
                : byOpf(cases, buses, progress);
    }

    /** The least of the cases' own maxima, since the farms can be redispatched like the rest. */
    private static JointMaximum byOpf(Cases cases, List<Bus> buses, Progress progress) {
        List<Cases.Case> all =
                Stream.concat(cases.intact.stream(), cases.outages.stream()).toList();
        return progress
                .inParallel("The joint maximum", all, (state, inner) -> {
                    var solver = (OptimalCase) cases.solver(state, inner);
                    if ((state.outage() >= 0 && solver.trouble().isPresent())
                            || buses.stream().anyMatch(bus -> solver.grid().node(bus.id()) < 0)) {
                        return Optional.<JointMaximum>empty();
                    }
                    OpfOutcome outcome = solver.together(buses, inner);
                    return Optional.of(
                            outcome instanceof OpfOutcome.Optimal optimal
                                    ? new JointMaximum(
                                            cases.capacity(
                                                    "",
                                                    Room.of(optimal.dispatch().totalWindPu(), optimal.mainLimit()),
                                                    state),
                                            Arrays.stream(optimal.dispatch().windPu)
                                                    .mapToObj(pu -> pu * cases.grid.baseMva)
                                                    .toList())
                                    : new JointMaximum(
                                            cases.capacity("", Room.unsolved(outcome.trouble()), state), List.of()));
                })
                .stream()
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(joint -> Objects.requireNonNullElse(joint.total.capacityMw(), -1.0)))
                .orElseThrow(() -> new BadInput("", "no case has all the buses of the joint maximum energised"));
    }
}
