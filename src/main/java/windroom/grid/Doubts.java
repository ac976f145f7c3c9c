package windroom.grid;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import windroom.text.Words;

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

    /** As sentences for a result's warnings. */
    public static List<String> of(Network network) {
        List<Branch> negative = ofNegativeResistance(network);
        return negative.isEmpty()
                ? List.of()
                : List.of("A negative resistance makes power instead of losing it, which only an equivalent should: "
                        + Words.list(
                                negative.stream().map(new Names(network)::of).toList()) + ".");
    }
}
