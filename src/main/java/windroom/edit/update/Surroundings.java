package windroom.edit.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.grid.equipment.Impedance;

/** What tells a bus from the others without its id or its name: what stands at it, and what it is joined to. */
final class Surroundings {
    static final int DEPTHS = 4;

    private final Network network;
    private final Topology topology;
    private final Map<String, List<Branch>> branchesAt = new HashMap<>();

    /** By depth and bus: a digest of all that lies within so many branches. */
    private final long[][] digests;

    Surroundings(Network network) {
        this.network = network;
        topology = new Topology(network);
        digests = new long[DEPTHS][network.buses().size()];
        network.branches()
                .forEach(branch -> branch.buses()
                        .forEach(bus -> branchesAt
                                .computeIfAbsent(bus, any -> new ArrayList<>())
                                .add(branch)));
        Stream.of(network.generators(), network.loads(), network.shunts(), network.branches())
                .flatMap(List::stream)
                .forEach(element -> element.buses()
                        .forEach(bus -> digests[0][topology.busRow(bus)] +=
                                mixed(size(element).hashCode())));
        for (int bus = 0; bus < digests[0].length; bus++) {
            digests[0][bus] +=
                    mixed(Double.hashCode(network.buses().get(bus).nominalKv()) + (topology.isSlack(bus) ? 1 : 0));
        }
        for (int depth = 1; depth < DEPTHS; depth++) {
            digests[depth] = digests[depth - 1].clone();
            for (int row = 0; row < network.branches().size(); row++) {
                digests[depth][topology.fromRow(row)] += mixed(digests[depth - 1][topology.toRow(row)]);
                digests[depth][topology.toRow(row)] += mixed(digests[depth - 1][topology.fromRow(row)]);
            }
        }
    }

    private static long mixed(long value) {
        return new SplittableRandom(value).nextLong();
    }

    /** Its main figures, to the digits that survive any format. */
    static String size(Element element) {
        if (element instanceof Branch branch) {
            Impedance.PerUnit z = branch.impedance().perUnit(1, 1);
            return "branch " + (float) z.r() + " " + (float) z.x();
        }
        return element instanceof Load load
                ? "load " + (float) load.pMw() + " " + (float) load.qMvar()
                : element instanceof Generator unit
                        ? "generator " + (float) unit.ratingMw() + " " + (float) unit.pMw()
                        : element instanceof Shunt shunt ? "shunt " + (float) shunt.injectedMvar() : "";
    }

    long digest(Bus bus, int depth) {
        return digests[depth][topology.busRow(bus.id())];
    }

    /** Its neighbours that are paired already, each with the branch to it if that is asked for. Empty where it has none. */
    String neighbours(Bus bus, Function<String, String> pairedId, boolean withBranches) {
        return branchesAt.getOrDefault(bus.id(), List.of()).stream()
                .flatMap(branch -> Stream.of(
                                pairedId.apply(branch.from().equals(bus.id()) ? branch.to() : branch.from()))
                        .filter(id -> !id.isEmpty())
                        .map(id -> id + (withBranches ? " " + size(branch) : "")))
                .sorted()
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    Network network() {
        return network;
    }
}
