package windroom.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What became of each bus id in an edit: the same, another, or nothing. */
public record BusRenaming(Function<String, Optional<String>> newId) {
    public List<String> all(List<String> buses) {
        return buses.stream().flatMap(bus -> newId.apply(bus).stream()).toList();
    }

    public <T> Map<String, T> keys(Map<String, T> byBus) {
        Map<String, T> renamed = new HashMap<>();
        byBus.forEach((bus, value) -> newId.apply(bus).ifPresent(id -> renamed.put(id, value)));
        return renamed;
    }
}
