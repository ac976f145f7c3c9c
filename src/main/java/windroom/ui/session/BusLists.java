package windroom.ui.session;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.engine.StudyInputs;
import windroom.grid.Names;
import windroom.grid.Topology;

/** Buses typed into one field. */
public final class BusLists {
    private static final Pattern ITEM = Pattern.compile("\\s*(?:\"([^\"]*)\"|([^,;]+))");

    private BusLists() {}

    public static String text(List<String> ids, StudyInputs inputs) {
        return ids.stream()
                .map(new Names(inputs.network())::bus)
                .map(id -> id.matches(".*[,;].*") ? '"' + id + '"' : id)
                .collect(joining(", "));
    }

    /** Commas part the names or ids, and so do spaces where none holds them. Each must be in the network. */
    public static List<String> read(Input.Typed field, StudyInputs inputs) {
        var topology = new Topology(inputs.network());
        return ITEM.matcher(field.words())
                .results()
                .map(item ->
                        Objects.requireNonNullElse(item.group(1), item.group(2)).strip())
                .flatMap(item -> topology.names().findBus(item).isPresent()
                                || !Arrays.stream(item.split("\\s+")).allMatch(topology::hasBus)
                        ? Stream.of(item)
                        : Arrays.stream(item.split("\\s+")))
                .filter(id -> !id.isEmpty())
                .map(topology.names()::busId)
                .distinct()
                .map(id -> topology.bus(id).id())
                .toList();
    }
}
