package windroom.grid;

import java.util.stream.IntStream;

/** Union–find over the numbers from 0. A set is named by its lowest member. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    public int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int one, int other) {
        int a = find(one);
        int b = find(other);
        parent[Math.max(a, b)] = Math.min(a, b);
    }
}
