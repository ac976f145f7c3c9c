package windroom.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.DisjointSets;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.ShuntSteps;
import windroom.grid.equipment.TapChanger;
import windroom.grid.equipment.VoltageDependence;
import windroom.solver.sparse.Elimination;
import windroom.solver.sparse.Sparsity;
import windroom.text.Notice;

/**
 * A network ready to be solved many times, by many threads. Its nodes are the energised buses, merged where couplers
 * join them, and numbered in the order in which the solvers eliminate them. Nothing writes to its arrays once it is
 * built.
 */
public final class CompiledGrid {

    private static final double MOST_ROUNDING_MW = 1e-4;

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
    public final DependentLoad[] dependentLoads;
    public final List<Bank> banks;
    public final boolean[] slack;
    /** False where a node is only an inner one. */
    public final boolean[] hasCustomers;
    /** The bus whose stored voltage and angle a node takes. */
    public final Bus[] startBus;
    /** The buses whose limits are the tightest at each node. */
    public final Bus[] floorBus;

    public final Bus[] ceilingBus;

    private final LineCompiler compiler;

    /** For a power flow: all couplers merge their buses. */
    public static CompiledGrid merging(Network network) {
        return new CompiledGrid(new Topology(network), false);
    }

    /** For work that holds limits: a coupler with a rating stays a branch, so that its flow is in the equations. */
    public static CompiledGrid keepingRatings(Network network) {
        return new CompiledGrid(new Topology(network), true);
    }

    private CompiledGrid(Topology topology, boolean keepsRatings) {
        this.topology = topology;
        Network network = topology.network();
        topology.requireSlack();
        baseMva = network.baseMva();
        compiler = new LineCompiler(topology, keepsRatings);
        nodeOfBus = numberNodes(topology, compiler::merges);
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
        dependentLoads = network.loads().stream()
                .filter(load ->
                        load.inService() && !load.dependence().equals(VoltageDependence.NONE) && node(load.bus()) >= 0)
                .map(load -> DependentLoad.of(
                        load.dependence(), node(load.bus()), load.pMw() / baseMva, load.qMvar() / baseMva))
                .toArray(DependentLoad[]::new);
        banks = gatherBanks(network);
        lines = compileLines(network);
        pattern = patternOf(nodeCount, lines);
        elimination = new Elimination(pattern);
        units = HeldNodes.assign(
                this,
                network.generators().stream()
                        .filter(Generator::inService)
                        .map(generator -> Unit.of(generator, node(generator.bus()), baseMva))
                        .filter(unit -> unit.node() >= 0)
                        .toList());
        gPu = new double[pattern.entries()];
        bPu = new double[pattern.entries()];
        stampAll();
    }

    private CompiledGrid(CompiledGrid other, Line[] lines, List<Bank> banks, double[] shuntBPu) {
        this(
                other,
                lines,
                banks,
                shuntBPu,
                new Loads(other.loadPPu, other.loadQPu, other.dependentLoads),
                new double[other.gPu.length],
                new double[other.gPu.length]);
        stampAll();
    }

    /** On the same nodes. */
    private CompiledGrid(
            CompiledGrid other,
            Line[] lines,
            List<Bank> banks,
            double[] shuntBPu,
            Loads loads,
            double[] gPu,
            double[] bPu) {
        this.lines = lines;
        this.banks = banks;
        this.shuntBPu = shuntBPu;
        compiler = other.compiler;
        dependentLoads = loads.dependent();
        topology = other.topology;
        baseMva = other.baseMva;
        nodeOfBus = other.nodeOfBus;
        nodeCount = other.nodeCount;
        shuntGPu = other.shuntGPu;

        loadPPu = loads.pPu();
        loadQPu = loads.qPu();
        slack = other.slack;
        hasCustomers = other.hasCustomers;
        startBus = other.startBus;
        floorBus = other.floorBus;
        ceilingBus = other.ceilingBus;
        units = other.units;
        pattern = other.pattern;
        elimination = other.elimination;
        this.gPu = gPu;
        this.bPu = bPu;
    }

    private CompiledGrid(CompiledGrid whole, int[] nodes, int[] nodeInPart, Loads loads) {
        topology = whole.topology;
        baseMva = whole.baseMva;
        compiler = whole.compiler;
        nodeCount = nodes.length;
        nodeOfBus = Arrays.stream(whole.nodeOfBus)
                .map(node -> node < 0 ? node : nodeInPart[node])
                .toArray();
        loadPPu = loads.pPu();
        loadQPu = loads.qPu();
        dependentLoads = loads.dependent();
        shuntGPu =
                Arrays.stream(nodes).mapToDouble(node -> whole.shuntGPu[node]).toArray();
        shuntBPu =
                Arrays.stream(nodes).mapToDouble(node -> whole.shuntBPu[node]).toArray();
        slack = new boolean[nodeCount];
        hasCustomers = new boolean[nodeCount];
        startBus = new Bus[nodeCount];
        floorBus = new Bus[nodeCount];
        ceilingBus = new Bus[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            slack[node] = whole.slack[nodes[node]];
            hasCustomers[node] = whole.hasCustomers[nodes[node]];
            startBus[node] = whole.startBus[nodes[node]];
            floorBus[node] = whole.floorBus[nodes[node]];
            ceilingBus[node] = whole.ceilingBus[nodes[node]];
        }
        lines = Arrays.stream(whole.lines)
                .filter(line -> nodeInPart[line.from()] >= 0 && nodeInPart[line.to()] >= 0)
                .map(line -> line.between(nodeInPart[line.from()], nodeInPart[line.to()]))
                .toArray(Line[]::new);
        banks = whole.banks.stream()
                .filter(bank -> nodeInPart[bank.node()] >= 0)
                .map(bank -> new Bank(
                        bank.shunt(),
                        nodeInPart[bank.node()],
                        nodeInPart[bank.heldNode()],
                        bank.steps(),
                        bank.injectedMvar()))
                .toList();
        units = whole.units.stream()
                .filter(unit -> nodeInPart[unit.node()] >= 0)
                .map(unit -> unit.at(nodeInPart[unit.node()], nodeInPart[unit.heldNode()]))
                .toList();
        pattern = patternOf(nodeCount, lines);
        elimination = new Elimination(pattern);
        gPu = new double[pattern.entries()];
        bPu = new double[pattern.entries()];
        stampAll();
    }

    private static Sparsity patternOf(int nodeCount, Line[] lines) {
        return Sparsity.symmetric(
                nodeCount,
                Arrays.stream(lines).mapToInt(Line::from).toArray(),
                Arrays.stream(lines).mapToInt(Line::to).toArray());
    }

    /**
     * Some of the nodes alone, with other loads. The buses of the rest count as de-energised.
     *
     * @param nodeInPart by node: its place among those kept, or −1
     */
    public CompiledGrid part(int[] nodes, int[] nodeInPart, Loads loads) {
        return new CompiledGrid(this, nodes, nodeInPart, loads);
    }

    public CompiledGrid withLoads(Loads loads) {
        return new CompiledGrid(this, lines, banks, shuntBPu, loads, gPu, bPu);
    }

    /** With the tap changer of one of the lines at another position. */
    public CompiledGrid withTap(int index, int position) {
        Line line = lines[index];
        Branch moved = branch(line).withTaps(requireNonNull(branch(line).taps()).withPosition(position));
        return withLine(index, compiler.line(line.branch(), moved, line.from(), line.to()));
    }

    /** With the voltage behind one winding of a line at a share of what it is now, as a ratio between two steps gives. */
    public CompiledGrid withWindingShare(int index, boolean atTo, double share) {
        return withLine(index, lines[index].withWindingShare(atTo, share));
    }

    /** One of the lines with its tapped winding at any voltage, as if its steps were endless. */
    public Line lineAt(int index, double tapFactor) {
        Line line = lines[index];
        TapChanger taps = requireNonNull(branch(line).taps());
        return compiler.line(line.branch(), branch(line).withTaps(taps.between(tapFactor)), line.from(), line.to())
                .nearestTo((int) Math.rint(taps.positionOf(tapFactor)));
    }

    /** With the same lines and switched shunts at other settings. */
    public CompiledGrid with(Line[] moved, List<Bank> switched) {
        double[] shuntsPu = shuntBPu.clone();
        for (int index = 0; index < banks.size(); index++) {
            shuntsPu[banks.get(index).node()] +=
                    (switched.get(index).injectedMvar() - banks.get(index).injectedMvar()) / baseMva;
        }
        return new CompiledGrid(this, moved, switched, shuntsPu);
    }

    private CompiledGrid withLine(int index, Line changed) {
        Line[] all = lines.clone();
        all[index] = changed;
        return new CompiledGrid(this, all, banks, shuntBPu);
    }

    /** With one of the switched shunts at another step. */
    public CompiledGrid withBank(int index, double injectedMvar) {
        List<Bank> all = new ArrayList<>(banks);
        all.set(index, banks.get(index).injecting(injectedMvar));
        return with(lines, all);
    }

    /** The network's shunts, at the steps where they stand. */
    public List<Shunt> shunts() {
        List<Shunt> shunts = new ArrayList<>(topology.network().shunts());
        banks.forEach(bank -> shunts.set(bank.shunt(), shunts.get(bank.shunt()).withInjectedMvar(bank.injectedMvar())));
        return shunts;
    }

    /** After an outage and its switching, with the taps and switched shunts where they stand. */
    public CompiledGrid after(Outage outage) {
        Network network = topology.network();
        Optional<CompiledGrid> sameNodes = outage.branches().size() > 1
                        || !outage.closed().isEmpty()
                ? Optional.empty()
                : IntStream.range(0, network.branches().size())
                        .filter(row -> outage.branches()
                                        .contains(network.branches().get(row).id())
                                && network.branches().get(row).circuits() == 1)
                        .boxed()
                        .findFirst()
                        .flatMap(this::without);
        return sameNodes.orElseGet(() -> keepingRatings(
                network.with(
                        now -> now.branches(outage.applyTo(branches(network))).shunts(shunts())),
                names()));
    }

    /** The branches of its network, or of one that is rated otherwise, with the taps where they stand. */
    public List<Branch> branches(Network network) {
        List<Branch> branches = new ArrayList<>(network.branches());
        for (Line line : lines) {
            TapChanger own = branch(line).taps();
            if (own != null && line.from() != line.to()) {
                branches.set(line.branch(), branches.get(line.branch()).withTaps(own.withPosition(line.tap())));
            }
        }
        return branches;
    }

    /** Without a branch, and the nodes that only it feeds. The topology stays that of the whole. Empty where the outage splits a node, or may part a control from its bus. */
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
        if (found >= 0 && joined.find(lines[found].from()) == joined.find(lines[found].to())) {
            return Optional.of(withLine(found, lines[found].opened()));
        }
        if (found < 0 || hasDistantControl()) {
            return Optional.empty();
        }
        var fed = new boolean[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            fed[joined.find(node)] |= slack[node];
        }
        int[] nodes = IntStream.range(0, nodeCount)
                .filter(node -> fed[joined.find(node)])
                .toArray();
        if (nodes.length == nodeCount) {
            return Optional.of(withLine(found, lines[found].opened()));
        }
        var nodeInPart = new int[nodeCount];
        Arrays.fill(nodeInPart, -1);
        IntStream.range(0, nodes.length).forEach(own -> nodeInPart[nodes[own]] = own);
        return Optional.of(part(
                nodes,
                nodeInPart,
                new Loads(
                        Arrays.stream(nodes).mapToDouble(node -> loadPPu[node]).toArray(),
                        Arrays.stream(nodes).mapToDouble(node -> loadQPu[node]).toArray(),
                        Arrays.stream(dependentLoads)
                                .filter(load -> nodeInPart[load.node()] >= 0)
                                .map(load -> load.scaledAt(nodeInPart[load.node()], 1))
                                .toArray(DependentLoad[]::new))));
    }

    private boolean hasDistantControl() {
        return units.stream().anyMatch(unit -> unit.heldNode() != unit.node())
                || banks.stream().anyMatch(bank -> bank.heldNode() != bank.node())
                || Arrays.stream(lines)
                        .map(line -> branch(line).taps())
                        .anyMatch(taps -> taps != null && !taps.heldBus().isEmpty());
    }

    /** The mismatch at which a power flow is solved: never more MW than on a base of 100 MVA, nor less than rounding leaves. */
    public double tolerancePu(double wishPu) {
        double stiffestPu = 0;
        for (int slot : pattern.diagonal) {
            stiffestPu = Math.max(stiffestPu, Math.abs(gPu[slot]) + Math.abs(bPu[slot]));
        }
        return Math.max(
                wishPu * Math.min(1, Stiffness.REFERENCE_MVA / baseMva),
                Math.min(2e-15 * stiffestPu, MOST_ROUNDING_MW / baseMva));
    }

    /** One sentence on the generators that cannot hold the distant bus which they name, if there are any. */
    public Stream<Notice> localControlWarning() {
        return Notice.normal("holdOwnBus")
                .listing(units.stream()
                        .filter(unit -> unit.generator().control() != Generator.Control.FIXED
                                && !unit.generator().remote().bus().isEmpty()
                                && node(unit.generator().remote().bus()) != unit.heldNode())
                        .map(unit -> names().of(unit.generator())));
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

    /** At the given voltages, by node. */
    public double totalLoadPu(double[] voltagesPu) {
        return totalLoadPu()
                + Arrays.stream(dependentLoads)
                        .mapToDouble(load -> load.extraPPu(voltagesPu[load.node()]))
                        .sum();
    }

    public double minVoltagePu(int node) {
        return floorBus[node].voltagePu().min();
    }

    public double maxVoltagePu(int node) {
        return ceilingBus[node].voltagePu().max();
    }

    private static int[] numberNodes(Topology topology, IntPredicate merges) {
        List<Branch> branches = topology.network().branches();
        int busCount = topology.network().buses().size();
        int[] live =
                IntStream.range(0, branches.size()).filter(topology::isLive).toArray();
        var merged = new DisjointSets(busCount);
        for (int row : live) {
            if (merges.test(row)) {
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

    private List<Bank> gatherBanks(Network network) {
        List<Bank> found = new ArrayList<>();
        for (int row = 0; row < network.shunts().size(); row++) {
            Shunt shunt = network.shunts().get(row);
            ShuntSteps steps = shunt.steps();
            if (steps != null && shunt.inService() && node(shunt.bus()) >= 0) {
                found.add(new Bank(
                        row,
                        node(shunt.bus()),
                        heldNode(steps.heldBus(), node(shunt.bus())),
                        steps,
                        shunt.injectedMvar()));
            }
        }
        return found;
    }

    /** The node of a distant bus that a control names, where that is in the same island as its own. */
    public int heldNode(String busId, int ownNode) {
        return busId.isEmpty()
                        || node(busId) < 0
                        || topology.island(topology.busRow(busId))
                                != topology.island(topology.busRow(startBus[ownNode].id()))
                ? ownNode
                : node(busId);
    }

    private void addAt(int node, double[] activePu, double mw, double[] reactivePu, double mvar) {
        if (node >= 0) {
            activePu[node] += mw / baseMva;
            reactivePu[node] += mvar / baseMva;
        }
    }

    private Line[] compileLines(Network network) {
        List<Line> compiled = new ArrayList<>();
        for (int row = 0; row < network.branches().size(); row++) {
            Branch branch = network.branches().get(row);
            if (!topology.isLive(row)) {
                if (topology.chargedFrom(row) >= 0) {
                    compiled.add(
                            Line.charged(row, branch, nodeOfBus[topology.chargedFrom(row)], impedancePu(row), baseMva));
                }
                continue;
            }
            int from = nodeOfBus[topology.fromRow(row)];
            if (compiler.merges(row)) {
                Impedance.PerUnit z = impedancePu(row);
                Complex ends = branch.ends().atFrom().add(branch.ends().atTo());
                shuntGPu[from] += z.g() + ends.getReal() / baseMva;
                shuntBPu[from] += z.b() + ends.getImaginary() / baseMva;
            } else {
                compiled.add(compiler.line(row, branch, from, nodeOfBus[topology.toRow(row)]));
            }
        }
        return compiled.toArray(Line[]::new);
    }

    public Impedance.PerUnit impedancePu(int branchRow) {
        return compiler.impedancePu(branchRow);
    }

    /** At nominal voltage; 0 where there is none. */
    public double ratingMva(int branchRow) {
        return compiler.ratingMva(branchRow);
    }

    private void stamp(int near, int far, Line.End end) {
        gPu[pattern.diagonal[near]] += end.gSelf();
        bPu[pattern.diagonal[near]] += end.bSelf();
        int slot = pattern.slot(near, far);
        gPu[slot] += end.gFar();
        bPu[slot] += end.bFar();
    }

    public Names names() {
        return topology.names();
    }

    /** With the names of the same network in another state, which are slow to index. */
    public static CompiledGrid keepingRatings(Network network, Names names) {
        return new CompiledGrid(new Topology(network, names), true);
    }
}
