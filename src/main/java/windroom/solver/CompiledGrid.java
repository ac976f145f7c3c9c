package windroom.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.DisjointSets;
import windroom.grid.Generator;
import windroom.grid.Impedance;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.grid.Shunt;
import windroom.grid.TapChanger;
import windroom.grid.Topology;
import windroom.solver.sparse.Elimination;
import windroom.solver.sparse.Sparsity;

/**
 * A network ready to be solved many times, by many threads. Its nodes are the energised buses, merged where couplers
 * join them, and numbered in the order in which the solvers eliminate them. Nothing writes to its arrays once it is
 * built.
 */
public final class CompiledGrid {
    /** Stands in for a zero impedance that cannot be merged away; it moves voltages by a millionth. */
    private static final double TINY_REACTANCE_PU = 1e-6;

    public final Topology topology;
    public final double baseMva;
    public final int nodeCount;
    /** By bus row; -1 where de-energised. */
    public final int[] nodeOfBus;

    public final Line[] lines;
    public final List<Unit> units;
    /** The admittance matrix. */
    public final Sparsity pattern;

    public final Elimination elimination;
    public final double[] gPu;
    public final double[] bPu;
    public final double[] shuntGPu;
    public final double[] shuntBPu;
    public final double[] loadPPu;
    public final double[] loadQPu;
    public final boolean[] slack;
    /** False where a node is only an inner one. */
    public final boolean[] hasCustomers;
    /** The bus whose stored voltage and angle a node takes. */
    public final Bus[] startBus;
    /** The buses whose limits are the tightest at each node. */
    public final Bus[] floorBus;

    public final Bus[] ceilingBus;

    /** For a power flow: all couplers merge their buses. */
    public static CompiledGrid merging(Network network) {
        return new CompiledGrid(network, Branch::isCoupler);
    }

    /** For work that holds limits: a coupler with a rating stays a branch, so that its flow is in the equations. */
    public static CompiledGrid keepingRatings(Network network) {
        return new CompiledGrid(
                network, branch -> branch.isCoupler() && !branch.rating().limits());
    }

    private CompiledGrid(Network network, Predicate<Branch> merges) {
        topology = new Topology(network);
        topology.requireSlack();
        baseMva = network.baseMva();
        nodeOfBus = numberNodes(topology, merges);
        nodeCount = Arrays.stream(nodeOfBus).max().orElseThrow() + 1;
        shuntGPu = new double[nodeCount];
        shuntBPu = new double[nodeCount];
        loadPPu = new double[nodeCount];
        loadQPu = new double[nodeCount];
        slack = new boolean[nodeCount];
        hasCustomers = new boolean[nodeCount];
        startBus = new Bus[nodeCount];
        floorBus = new Bus[nodeCount];
        ceilingBus = new Bus[nodeCount];
        gatherBuses(network);
        gatherLoadsAndShunts(network);
        units = network.generators().stream()
                .filter(Generator::inService)
                .map(generator -> Unit.of(generator, node(generator.bus()), baseMva))
                .filter(unit -> unit.node() >= 0)
                .toList();
        lines = compileLines(network, merges);
        pattern = Sparsity.symmetric(
                nodeCount,
                Arrays.stream(lines).mapToInt(Line::from).toArray(),
                Arrays.stream(lines).mapToInt(Line::to).toArray());
        elimination = new Elimination(pattern);
        gPu = new double[pattern.entries()];
        bPu = new double[pattern.entries()];
        stampAll();
    }

    /** Shares all but the admittances. */
    private CompiledGrid(CompiledGrid other, int index, Line changed) {
        topology = other.topology;
        baseMva = other.baseMva;
        nodeOfBus = other.nodeOfBus;
        nodeCount = other.nodeCount;
        shuntGPu = other.shuntGPu;
        shuntBPu = other.shuntBPu;
        loadPPu = other.loadPPu;
        loadQPu = other.loadQPu;
        slack = other.slack;
        hasCustomers = other.hasCustomers;
        startBus = other.startBus;
        floorBus = other.floorBus;
        ceilingBus = other.ceilingBus;
        units = other.units;
        pattern = other.pattern;
        elimination = other.elimination;
        lines = other.lines.clone();
        lines[index] = changed;
        gPu = new double[pattern.entries()];
        bPu = new double[pattern.entries()];
        stampAll();
    }

    /** With the tap changer of one of the lines at another position. */
    public CompiledGrid withTap(int index, int position) {
        Line line = lines[index];
        Branch moved = branch(line).withTaps(requireNonNull(branch(line).taps()).withPosition(position));
        return new CompiledGrid(
                this,
                index,
                Line.of(
                        line.branch(),
                        moved,
                        line.from(),
                        line.to(),
                        solvable(moved.perUnit(baseMva, topology.bus(moved.to()).nominalKv())),
                        line.ratingPu()));
    }

    /** After an outage and its switching, with the taps where they stand. */
    public CompiledGrid after(Outage outage) {
        Network network = topology.network();
        Optional<CompiledGrid> sameNodes =
                outage.branches().size() > 1 || !outage.closed().isEmpty()
                        ? Optional.empty()
                        : IntStream.range(0, network.branches().size())
                                .filter(row -> outage.branches()
                                        .contains(network.branches().get(row).id()))
                                .boxed()
                                .findFirst()
                                .flatMap(this::without);
        return sameNodes.orElseGet(() -> {
            List<Branch> branches = new ArrayList<>(network.branches());
            for (Line line : lines) {
                TapChanger own = branch(line).taps();
                if (own != null && line.from() != line.to()) {
                    branches.set(line.branch(), branch(line).withTaps(own.withPosition(line.tap())));
                }
            }
            return keepingRatings(outage.applyTo(network.withBranches(branches)));
        });
    }

    /** Without a branch, on the same nodes. Empty where the outage changes them. */
    private Optional<CompiledGrid> without(int branchRow) {
        var joined = new DisjointSets(nodeCount);
        int found = -1;
        for (int index = 0; index < lines.length; index++) {
            if (lines[index].branch() == branchRow) {
                found = index;
            } else {
                joined.join(lines[index].from(), lines[index].to());
            }
        }
        return found < 0 || joined.find(lines[found].from()) != joined.find(lines[found].to())
                ? Optional.empty()
                : Optional.of(new CompiledGrid(this, found, lines[found].opened()));
    }

    private static Impedance.PerUnit solvable(Impedance.PerUnit z) {
        return z.r() == 0 && z.x() == 0 ? new Impedance.PerUnit(0, TINY_REACTANCE_PU, z.g(), z.b()) : z;
    }

    private void stampAll() {
        for (int node = 0; node < nodeCount; node++) {
            gPu[pattern.diagonal[node]] = shuntGPu[node];
            bPu[pattern.diagonal[node]] = shuntBPu[node];
        }
        for (Line line : lines) {
            stamp(line.from(), line.to(), line.fromEnd());
            stamp(line.to(), line.from(), line.toEnd());
        }
    }

    /** The node of a bus, or -1 where it is de-energised. */
    public int node(String busId) {
        return nodeOfBus[topology.busRow(busId)];
    }

    public Branch branch(Line line) {
        return topology.network().branches().get(line.branch());
    }

    public List<Branch> unratedBranchesAt(int node) {
        return Arrays.stream(lines)
                .filter(line -> !line.isRated()
                        && line.from() != line.to()
                        && branch(line).kind() != Branch.Kind.SWITCH
                        && (line.from() == node || line.to() == node))
                .map(this::branch)
                .toList();
    }

    public int firstSlack() {
        return IntStream.range(0, nodeCount)
                .filter(node -> slack[node])
                .findFirst()
                .orElseThrow();
    }

    public double totalLoadPu() {
        return Arrays.stream(loadPPu).sum();
    }

    public double minVoltagePu(int node) {
        return floorBus[node].voltagePu().min();
    }

    public double maxVoltagePu(int node) {
        return ceilingBus[node].voltagePu().max();
    }

    private static int[] numberNodes(Topology topology, Predicate<Branch> merges) {
        List<Branch> branches = topology.network().branches();
        int busCount = topology.network().buses().size();
        int[] live =
                IntStream.range(0, branches.size()).filter(topology::isLive).toArray();
        var merged = new DisjointSets(busCount);
        for (int row : live) {
            if (merges.test(branches.get(row))) {
                merged.join(topology.fromRow(row), topology.toRow(row));
            }
        }
        var node = new int[busCount];
        int count = 0;
        for (int bus = 0; bus < busCount; bus++) {
            node[bus] = !topology.isEnergised(bus) ? -1 : merged.find(bus) == bus ? count++ : node[merged.find(bus)];
        }
        int[] ranks = Sparsity.symmetric(
                        count,
                        Arrays.stream(live)
                                .map(row -> node[topology.fromRow(row)])
                                .toArray(),
                        Arrays.stream(live)
                                .map(row -> node[topology.toRow(row)])
                                .toArray())
                .minimumDegreeRanks();
        return Arrays.stream(node)
                .map(unordered -> unordered < 0 ? -1 : ranks[unordered])
                .toArray();
    }

    private void gatherBuses(Network network) {
        for (int row = 0; row < nodeOfBus.length; row++) {
            int node = nodeOfBus[row];
            if (node < 0) {
                continue;
            }
            Bus bus = network.buses().get(row);
            boolean first = startBus[node] == null;
            if (first || topology.isSlack(row)) {
                startBus[node] = bus;
            }
            if (first || bus.voltagePu().min() > minVoltagePu(node)) {
                floorBus[node] = bus;
            }
            if (first || bus.voltagePu().max() < maxVoltagePu(node)) {
                ceilingBus[node] = bus;
            }
            slack[node] |= topology.isSlack(row);
            hasCustomers[node] |= !bus.starPoint();
        }
    }

    private void gatherLoadsAndShunts(Network network) {
        for (Load load : network.loads()) {
            addAt(load.inService() ? node(load.bus()) : -1, loadPPu, load.pMw(), loadQPu, load.qMvar());
        }
        for (Shunt shunt : network.shunts()) {
            addAt(
                    shunt.inService() ? node(shunt.bus()) : -1,
                    shuntGPu,
                    shunt.drawnMw(),
                    shuntBPu,
                    shunt.injectedMvar());
        }
    }

    private void addAt(int node, double[] activePu, double mw, double[] reactivePu, double mvar) {
        if (node >= 0) {
            activePu[node] += mw / baseMva;
            reactivePu[node] += mvar / baseMva;
        }
    }

    private Line[] compileLines(Network network, Predicate<Branch> merges) {
        List<Line> compiled = new ArrayList<>();
        for (int row = 0; row < network.branches().size(); row++) {
            Branch branch = network.branches().get(row);
            if (!topology.isLive(row)) {
                if (topology.chargedFrom(row) >= 0) {
                    compiled.add(Line.charged(row, branch, nodeOfBus[topology.chargedFrom(row)], impedancePu(row)));
                }
                continue;
            }
            int from = nodeOfBus[topology.fromRow(row)];
            Impedance.PerUnit z = impedancePu(row);
            if (merges.test(branch)) {
                shuntGPu[from] += z.g();
                shuntBPu[from] += z.b();
            } else {
                compiled.add(Line.of(
                        row,
                        branch,
                        from,
                        nodeOfBus[topology.toRow(row)],
                        solvable(z),
                        branch.rating().limits() ? ratingMva(row) / baseMva : Double.POSITIVE_INFINITY));
            }
        }
        return compiled.toArray(Line[]::new);
    }

    public Impedance.PerUnit impedancePu(int branchRow) {
        Network network = topology.network();
        return network.branches()
                .get(branchRow)
                .perUnit(baseMva, network.buses().get(topology.toRow(branchRow)).nominalKv());
    }

    /** At nominal voltage; 0 where there is none. */
    public double ratingMva(int branchRow) {
        return topology.network()
                .branches()
                .get(branchRow)
                .rating()
                .inMva(topology.network().buses().get(topology.toRow(branchRow)).nominalKv());
    }

    private void stamp(int near, int far, Line.End end) {
        gPu[pattern.diagonal[near]] += end.gSelf();
        bPu[pattern.diagonal[near]] += end.bSelf();
        int slot = pattern.slot(near, far);
        gPu[slot] += end.gFar();
        bPu[slot] += end.bFar();
    }
}
