package windroom.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import windroom.grid.Generator;
import windroom.solver.sparse.Sparsity;

/**
 * Decides which generators can hold the distant bus that they name. One holds its own instead where that bus is cut
 * off, is a slack or lies behind another held voltage, and where its own bus is held by another unit.
 */
final class HeldNodes {
    private HeldNodes() {}

    static List<Unit> assign(CompiledGrid grid, List<Unit> units) {
        if (units.stream().allMatch(unit -> unit.generator().remote().bus().isEmpty())) {
            return units;
        }
        var target = new int[grid.nodeCount];
        Arrays.fill(target, -1);
        for (Unit unit : units) {
            if (unit.generator().control() != Generator.Control.FIXED) {
                int wish = wish(grid, unit);
                target[unit.node()] = target[unit.node()] < 0 || target[unit.node()] == wish ? wish : unit.node();
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            var held = new BitSet();
            Arrays.stream(target).filter(node -> node >= 0).forEach(held::set);
            for (int node = 0; node < target.length; node++) {
                if (target[node] >= 0
                        && target[node] != node
                        && (held.get(node) || !reaches(grid.pattern, node, target[node], held))) {
                    target[node] = node;
                    changed = true;
                }
            }
        }
        return units.stream()
                .map(unit -> unit.generator().control() == Generator.Control.FIXED
                        ? unit
                        : new Unit(unit.generator(), unit.node(), unit.law(), target[unit.node()]))
                .toList();
    }

    private static int wish(CompiledGrid grid, Unit unit) {
        int node = grid.heldNode(unit.generator().remote().bus(), unit.node());
        return grid.slack[node] || grid.slack[unit.node()] ? unit.node() : node;
    }

    private static boolean reaches(Sparsity pattern, int from, int to, BitSet held) {
        var seen = (BitSet) held.clone();
        Deque<Integer> front = new ArrayDeque<>(List.of(from));
        while (!front.isEmpty()) {
            int node = front.remove();
            for (int k = pattern.rowStart[node]; k < pattern.rowStart[node + 1]; k++) {
                int next = pattern.column[k];
                if (next == to) {
                    return true;
                }
                if (!seen.get(next)) {
                    seen.set(next);
                    front.add(next);
                }
            }
        }
        return false;
    }
}
