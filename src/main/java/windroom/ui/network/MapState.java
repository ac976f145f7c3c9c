package windroom.ui.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import windroom.operation.firm.BusCapacity;
import windroom.text.Notice;

/**
 * The live capacity map as far as it has got.
 *
 * @param total how many buses it will hold
 */
record MapState(
        String rules,
        Map<String, BusCapacity> capacities,
        int total,
        List<Notice> problems,
        boolean plantsBelowRating,
        boolean finished) {
    static MapState starting(String rules) {
        return new MapState(rules, Map.of(), 0, List.of(), false, false);
    }

    Optional<BusCapacity> at(String bus) {
        return Optional.ofNullable(capacities.get(bus));
    }

    Map<String, Double> capacitiesMw() {
        return capacities.values().stream()
                .filter(BusCapacity::isSolved)
                .collect(Collectors.toMap(BusCapacity::bus, BusCapacity::mw));
    }
}
