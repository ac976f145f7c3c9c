package windroom.ui.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import windroom.studies.map.BusCapacity;
import windroom.study.Result;

/**
 * The live capacity map as far as it has got.
 *
 * @param total how many buses it will hold
 * @param flow the power flow without wind, once it is solved
 */
record MapState(
        String rules,
        Map<String, BusCapacity> capacities,
        int total,
        Flow flow,
        List<String> problems,
        boolean finished) {
    /** By the ids of buses and branches; what is unknown is left out. */
    record Flow(Map<String, Double> voltagesPu, Map<String, Double> flowsMw, Map<String, Double> loadingsPercent) {
        static final Flow NONE = new Flow(Map.of(), Map.of(), Map.of());

        static Flow of(Result result) {
            return new Flow(
                    result.table("buses").byId("vmPu"),
                    result.table("branches").byId("pFromMw"),
                    result.table("branches").byId("loadingPercent"));
        }
    }

    static MapState starting(String rules) {
        return new MapState(rules, Map.of(), 0, Flow.NONE, List.of(), false);
    }

    Optional<BusCapacity> at(String bus) {
        return Optional.ofNullable(capacities.get(bus));
    }

    Map<String, Double> capacitiesMw() {
        Map<String, Double> known = new HashMap<>();
        capacities.forEach(
                (bus, found) -> Optional.ofNullable(found.capacityMw()).ifPresent(mw -> known.put(bus, mw)));
        return known;
    }
}
