package windroom.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Buses on one site, where the network is fed or changes its level. The small stations that feed low voltage from a
 * medium-voltage network do not count.
 *
 * @param buses their rows
 * @param busbar the row of the bus that it is known by: the one that most lines leave
 */
public record Substation(List<Integer> buses, int busbar) {
    private static final double LOW_VOLTAGE_KV = 1;
    /** From this level up, a load or a plant needs a substation of its own. */
    private static final double HIGH_VOLTAGE_KV = 60;

    public static boolean staysOnSite(Branch branch) {
        return branch.kind() == Branch.Kind.TRANSFORMER || branch.kind() == Branch.Kind.SWITCH;
    }

    public static List<Substation> allIn(Topology topology) {
        Network network = topology.network();
        List<Bus> buses = network.buses();
        var sites = new DisjointSets(buses.size());
        var lines = new int[buses.size()];
        var marked = new BitSet();
        for (int row = 0; row < network.branches().size(); row++) {
            Branch branch = network.branches().get(row);
            int from = topology.fromRow(row);
            int to = topology.toRow(row);
            double lowerKv = Math.min(buses.get(from).nominalKv(), buses.get(to).nominalKv());
            if (staysOnSite(branch)) {
                sites.join(from, to);
            } else {
                lines[from]++;
                lines[to]++;
            }
            if (branch.kind() == Branch.Kind.TRANSFORMER && (lowerKv == 0 || lowerKv > LOW_VOLTAGE_KV)) {
                marked.set(from);
            }
        }
        IntStream.range(0, buses.size()).filter(topology::isSlack).forEach(marked::set);
        Stream.concat(
                        network.loads().stream().map(Load::bus),
                        network.generators().stream().map(Generator::bus))
                .mapToInt(topology::busRow)
                .filter(bus -> buses.get(bus).nominalKv() >= HIGH_VOLTAGE_KV)
                .forEach(marked::set);
        Set<Integer> wanted = marked.stream().mapToObj(sites::find).collect(Collectors.toSet());
        return IntStream.range(0, buses.size())
                .boxed()
                .filter(bus -> wanted.contains(sites.find(bus)))
                .collect(Collectors.groupingBy(sites::find, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new Substation(
                        members,
                        Collections.max(
                                members,
                                Comparator.<Integer, Boolean>comparing(
                                                bus -> !buses.get(bus).starPoint())
                                        .thenComparing(bus -> !topology.isSlack(bus))
                                        .thenComparing(bus -> lines[bus]))))
                .toList();
    }

    /** By bus row: the substation's bus that is fewest closed branches away, or -1. */
    public static int[] feeding(Topology topology, List<Substation> all) {
        var source = new int[topology.network().buses().size()];
        Arrays.fill(source, -1);
        List<List<Integer>> neighbours = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(source.length)
                .toList();
        IntStream.range(0, topology.network().branches().size())
                .filter(topology::isClosed)
                .forEach(row -> {
                    neighbours.get(topology.fromRow(row)).add(topology.toRow(row));
                    neighbours.get(topology.toRow(row)).add(topology.fromRow(row));
                });
        Deque<Integer> next = all.stream()
                .flatMap(station -> station.buses.stream())
                .collect(Collectors.toCollection(ArrayDeque::new));
        next.forEach(bus -> source[bus] = bus);
        while (!next.isEmpty()) {
            int bus = next.remove();
            for (int other : neighbours.get(bus)) {
                if (source[other] < 0) {
                    source[other] = source[bus];
                    next.add(other);
                }
            }
        }
        return source;
    }
}
