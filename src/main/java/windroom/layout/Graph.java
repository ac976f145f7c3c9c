package windroom.layout;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import windroom.grid.Topology;
import windroom.solver.sparse.Sparsity;

/** Which buses are neighbours, by their row in the network. */
final class Graph {
    private final Sparsity links;

    Graph(Topology topology, IntPredicate drawnBranch) {
        int[] rows = IntStream.range(0, topology.network().branches().size())
                .filter(drawnBranch)
                .toArray();
        links = Sparsity.symmetric(
                topology.network().buses().size(),
                Arrays.stream(rows).map(topology::fromRow).toArray(),
                Arrays.stream(rows).map(topology::toRow).toArray());
    }

    private Graph(Sparsity links) {
        this.links = links;
    }

    int size() {
        return links.size;
    }

    int[] neighbours(int bus) {
        return Arrays.stream(links.column, links.rowStart[bus], links.rowStart[bus + 1])
                .filter(other -> other != bus)
                .toArray();
    }

    boolean isTree() {
        return links.entries() == size() + 2 * (size() - 1);
    }

    /** The buses within reach of one, nearest first and at most {@code most}, with their hops written to {@code hops}. */
    int[] reach(int start, int most, int[] hops) {
        var found = new int[Math.min(most, size())];
        var seen = new BitSet();
        int count = 1;
        found[0] = start;
        hops[start] = 0;
        seen.set(start);
        for (int next = 0; next < count; next++) {
            for (int k = links.rowStart[found[next]];
                    k < links.rowStart[found[next] + 1] && count < found.length;
                    k++) {
                int other = links.column[k];
                if (!seen.get(other)) {
                    seen.set(other);
                    hops[other] = hops[found[next]] + 1;
                    found[count++] = other;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** The graph of the given buses alone, renumbered in their order. */
    Graph part(int[] members) {
        Map<Integer, Integer> renumbered = new HashMap<>();
        IntStream.range(0, members.length).forEach(index -> renumbered.put(members[index], index));
        IntStream.Builder one = IntStream.builder();
        IntStream.Builder other = IntStream.builder();
        for (int index = 0; index < members.length; index++) {
            for (int neighbour : neighbours(members[index])) {
                one.add(index);
                other.add(requireNonNull(renumbered.get(neighbour)));
            }
        }
        return new Graph(Sparsity.symmetric(
                members.length, one.build().toArray(), other.build().toArray()));
    }
}
