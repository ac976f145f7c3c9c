package windroom.grid;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.text.Notice;

/** Data that can be solved with, but is more likely a slip than meant. */
public final class Doubts {
    private Doubts() {}

    /** The arms of a three-winding transformer may well have one. */
    public static List<Branch> ofNegativeResistance(Network network) {
        List<Branch> negative = network.branches().stream()
                .filter(branch ->
                        branch.inService() && branch.impedance().perUnit(1, 1).r() < 0)
                .toList();
        Set<String> stars = negative.isEmpty()
                ? Set.of()
                : network.buses().stream().filter(Bus::starPoint).map(Bus::id).collect(Collectors.toSet());
        return negative.stream()
                .filter(branch -> !stars.contains(branch.from()) && !stars.contains(branch.to()))
                .toList();
    }

    public static Stream<Notice> of(Network network) {
        return Notice.normal("negativeResistance")
                .listing(ofNegativeResistance(network).stream().map(new Names(network)::of));
    }
}
