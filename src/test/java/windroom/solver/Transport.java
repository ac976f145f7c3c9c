package windroom.solver;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Shunt;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;

/**
 * A network as lossless pipes for active power, solved as a maximum flow. While no branch makes power, a group of buses
 * gets at most its own generators' maxima and the ratings of the branches into it. Load that the pipes cannot serve
 * therefore proves that no AC dispatch exists. It uses nothing of the solvers.
 */
final class Transport {
    private Transport() {}

    /** Of the buses that a slack feeds, as in an OPF. */
    static double unservedMw(Network network) {
        Map<String, Integer> rows = new HashMap<>();
        network.buses().forEach(bus -> rows.put(bus.id(), rows.size()));
        int source = rows.size();
        int sink = source + 1;
        var roomMw = new double[sink + 1][sink + 1];
        for (Branch branch : network.branches()) {
            int from = rows.get(branch.from());
            int to = rows.get(branch.to());
            Bus toBus = network.buses().get(to);
            Impedance.PerUnit z = branch.perUnit(network.baseMva(), toBus.nominalKv());
            if (z.r() < 0 || z.g() < 0 || branch.rating().inAmperes()) {
                throw new IllegalArgumentException("the proof does not hold for " + branch.label());
            }
            if (branch.inService()
                    && toBus.inService()
                    && network.buses().get(from).inService()) {
                roomMw[from][to] += branch.rating().limits() ? branch.rating().value() : Double.POSITIVE_INFINITY;
                roomMw[to][from] = roomMw[from][to];
            }
        }
        network.generators().stream()
                .filter(unit -> unit.inService() && unit.control() == Generator.Control.SLACK)
                .forEach(unit -> roomMw[source][rows.get(unit.bus())] = 1);
        int[] fedFrom = search(roomMw, source);
        double[] spareMw = spareMw(network, rows);
        for (int bus = 0; bus < source; bus++) {
            roomMw[source][bus] = fedFrom[bus] < 0 ? 0 : Math.max(0, spareMw[bus]);
            roomMw[bus][sink] = fedFrom[bus] < 0 ? 0 : Math.max(0, -spareMw[bus]);
        }
        fill(roomMw, source, sink);
        return Arrays.stream(roomMw).mapToDouble(row -> row[sink]).sum();
    }

    /** The most that each bus can send out; negative where it must be supplied. */
    private static double[] spareMw(Network network, Map<String, Integer> rows) {
        var spareMw = new double[rows.size()];
        for (Generator unit : network.generators()) {
            spareMw[rows.get(unit.bus())] += unit.inService() ? unit.pLimitsMw().max() : 0;
        }
        for (Load load : network.loads()) {
            spareMw[rows.get(load.bus())] -= load.inService() ? load.pMw() : 0;
        }
        for (Shunt shunt : network.shunts()) {
            Range band = network.buses().get(rows.get(shunt.bus())).voltagePu();
            double kindestPu = shunt.drawnMw() < 0 ? band.max() : band.min();
            spareMw[rows.get(shunt.bus())] -= shunt.inService() ? shunt.drawnMw() * kindestPu * kindestPu : 0;
        }
        return spareMw;
    }

    /** Edmonds and Karp: sends power along the shortest path with room, until there is none. */
    private static void fill(double[][] roomMw, int source, int sink) {
        for (int[] before = search(roomMw, source); before[sink] >= 0; before = search(roomMw, source)) {
            double sentMw = Double.POSITIVE_INFINITY;
            for (int at = sink; at != source; at = before[at]) {
                sentMw = Math.min(sentMw, roomMw[before[at]][at]);
            }
            for (int at = sink; at != source; at = before[at]) {
                roomMw[before[at]][at] -= sentMw;
                roomMw[at][before[at]] += sentMw;
            }
        }
    }

    /** For each point, the one before it on a shortest path with room; -1 where there is no path. */
    private static int[] search(double[][] roomMw, int source) {
        var before = new int[roomMw.length];
        Arrays.fill(before, -1);
        before[source] = source;
        Queue<Integer> waiting = new ArrayDeque<>();
        waiting.add(source);
        while (!waiting.isEmpty()) {
            int at = waiting.remove();
            for (int next = 0; next < before.length; next++) {
                if (before[next] < 0 && roomMw[at][next] > 0) {
                    before[next] = at;
                    waiting.add(next);
                }
            }
        }
        return before;
    }
}
