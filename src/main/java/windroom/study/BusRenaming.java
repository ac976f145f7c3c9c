package windroom.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import windroom.grid.Ids;

/** What became of each bus id in an edit: the same, another, or nothing. */
public record BusRenaming(Function<String, Optional<String>> newId) {
    public List<String> all(List<String> buses) {
        return buses.stream().flatMap(bus -> newId.apply(bus).stream()).toList();
    }

    public <T> Map<String, T> keys(Map<String, T> byBus) {
        return Ids.renamed(byBus, newId);
    }
}
