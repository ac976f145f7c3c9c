package windroom.solver.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.grid.equipment.EndShunts;
import windroom.grid.equipment.Impedance;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;
import windroom.solver.Unit;
import windroom.solver.sparse.Elimination;
import windroom.solver.sparse.Ldl;
import windroom.solver.sparse.Sparsity;

/** The power at both ends of every branch of a solved network, by its row. Merged couplers have theirs too. */
public final class BranchFlows {
    public final double[] pFromMw;
    public final double[] qFromMvar;
    public final double[] pToMw;
    public final double[] qToMvar;

    private final Newton newton;
    private final CompiledGrid grid;
    private final Topology topology;

    /** The buses are those of the flow's own farms, in their order. */
    public BranchFlows(Newton newton, List<String> farmBuses) {
        this.newton = newton;
        grid = newton.grid;
        topology = grid.topology;
        int count = topology.network().branches().size();
        pFromMw = new double[count];
        qFromMvar = new double[count];
        pToMw = new double[count];
        qToMvar = new double[count];
        var isLine = new boolean[count];
        for (Line line : grid.lines) {
            isLine[line.branch()] = true;
            pFromMw[line.branch()] = grid.baseMva * newton.flowPPu(line.fromEnd(), line.from(), line.to());
            qFromMvar[line.branch()] = grid.baseMva * newton.flowQPu(line.fromEnd(), line.from(), line.to());
            pToMw[line.branch()] = grid.baseMva * newton.flowPPu(line.toEnd(), line.to(), line.from());
            qToMvar[line.branch()] = grid.baseMva * newton.flowQPu(line.toEnd(), line.to(), line.from());
        }
        int[] couplers = IntStream.range(0, count)
                // After an outage the topology may still be that of the whole grid.
                .filter(row -> topology.isLive(row)
                        && !isLine[row]
                        && grid.nodeOfBus[topology.fromRow(row)] >= 0
                        && grid.nodeOfBus[topology.toRow(row)] >= 0)
                .toArray();
        if (couplers.length > 0) {
            shareAmongCouplers(couplers, farmBuses);
        }
    }

    /** In the branches. What bus shunts draw counts as load. */
    public double lossesMw() {
        return Arrays.stream(pFromMw).sum() + Arrays.stream(pToMw).sum();
    }

    /** At the busier end; NaN without a rating. */
    public double loadingPercent(int row) {
        boolean current = topology.network().branches().get(row).rating().limitsCurrent();
        double fromMva = Math.sqrt(pFromMw[row] * pFromMw[row] + qFromMvar[row] * qFromMvar[row]);
        double toMva = Math.sqrt(pToMw[row] * pToMw[row] + qToMvar[row] * qToMvar[row]);
        double most = Math.max(
                current && fromMva > 0 ? fromMva / Math.sqrt(squaredVoltage(topology.fromRow(row))) : fromMva,
                current && toMva > 0 ? toMva / Math.sqrt(squaredVoltage(topology.toRow(row))) : toMva);
        return grid.ratingMva(row) > 0 ? 100 * most / grid.ratingMva(row) : Double.NaN;
    }

    /** Couplers carry whatever balances each bus. In a ring of them, power divides as over equal impedances. */
    private void shareAmongCouplers(int[] couplers, List<String> farmBuses) {
        int busCount = grid.nodeOfBus.length;
        for (int row : couplers) {
            Impedance.PerUnit z = grid.impedancePu(row);
            EndShunts ends = topology.network().branches().get(row).ends();
            double square = squaredVoltage(topology.fromRow(row));
            pFromMw[row] = (z.g() / 2 * grid.baseMva + ends.fromDrawnMw()) * square;
            pToMw[row] = (z.g() / 2 * grid.baseMva + ends.toDrawnMw()) * square;
            qFromMvar[row] = -(z.b() / 2 * grid.baseMva + ends.fromInjectedMvar()) * square;
            qToMvar[row] = -(z.b() / 2 * grid.baseMva + ends.toInjectedMvar()) * square;
        }
        var pMw = new double[busCount];
        var qMvar = new double[busCount];
        addSurplus(pMw, qMvar);
        addPlants(pMw, qMvar, farmBuses);
        Sparsity pattern = Sparsity.symmetric(
                busCount,
                Arrays.stream(couplers).map(topology::fromRow).toArray(),
                Arrays.stream(couplers).map(topology::toRow).toArray());
        var laplacian = new double[pattern.entries()];
        for (int row : couplers) {
            int from = topology.fromRow(row);
            int to = topology.toRow(row);
            laplacian[pattern.diagonal[from]]++;
            laplacian[pattern.diagonal[to]]++;
            laplacian[pattern.slot(Math.max(from, to), Math.min(from, to))]--;
        }
        var grounded = new double[busCount];
        Arrays.setAll(
                grounded,
                bus -> grid.nodeOfBus[bus] < 0
                                || grid.startBus[grid.nodeOfBus[bus]].equals(
                                        topology.network().buses().get(bus))
                        ? 1
                        : 0);
        var factors = new Ldl(new Elimination(pattern));
        factors.factor(laplacian, grounded);
        factors.solve(pMw);
        factors.solve(qMvar);
        for (int row : couplers) {
            double throughMvar = qMvar[topology.fromRow(row)] - qMvar[topology.toRow(row)];
            double throughMw = pMw[topology.fromRow(row)] - pMw[topology.toRow(row)];
            pFromMw[row] += throughMw;
            pToMw[row] -= throughMw;
            qFromMvar[row] += throughMvar;
            qToMvar[row] -= throughMvar;
        }
    }

    /** What each bus has left over for its couplers. */
    private void addSurplus(double[] pMw, double[] qMvar) {
        double loadScale = newton.setPoints.loadScale;
        for (int row = 0; row < pFromMw.length; row++) {
            pMw[topology.fromRow(row)] -= pFromMw[row];
            qMvar[topology.fromRow(row)] -= qFromMvar[row];
            pMw[topology.toRow(row)] -= pToMw[row];
            qMvar[topology.toRow(row)] -= qToMvar[row];
        }
        for (Load load : Lists.filter(topology.network().loads(), Load::inService)) {
            int bus = topology.busRow(load.bus());
            double voltagePu = Math.sqrt(squaredVoltage(bus));
            pMw[bus] -= loadScale * load.pMw() * load.dependence().pFactor(voltagePu);
            qMvar[bus] -= loadScale * load.qMvar() * load.dependence().qFactor(voltagePu);
        }
        for (Shunt shunt : Lists.filter(grid.shunts(), Shunt::inService)) {
            int bus = topology.busRow(shunt.bus());
            pMw[bus] -= shunt.drawnMw() * squaredVoltage(bus);
            qMvar[bus] += shunt.injectedMvar() * squaredVoltage(bus);
        }
    }

    private void addPlants(double[] pMw, double[] qMvar, List<String> farmBuses) {
        List<String> windBuses = Lists.joined(
                farmBuses.stream(),
                grid.units.stream()
                        .filter(unit -> unit.law() != null)
                        .map(unit -> unit.generator().bus()));
        List<SetPoints.Wind> winds = newton.winds();
        for (int index = 0; index < winds.size(); index++) {
            pMw[topology.busRow(windBuses.get(index))] += grid.baseMva * winds.get(index).pPu;
            qMvar[topology.busRow(windBuses.get(index))] += grid.baseMva * newton.windQPu(winds.get(index));
        }
        var slacks = new int[grid.nodeCount];
        var regulating = new int[grid.nodeCount];
        for (Unit unit : grid.units) {
            slacks[unit.node()] += unit.generator().control() == Generator.Control.SLACK ? 1 : 0;
            regulating[unit.node()] += unit.generator().control() == Generator.Control.FIXED ? 0 : 1;
        }
        Map<Integer, Double> remoteQPu = new HashMap<>();
        for (RemoteGroup group : newton.setPoints.remoteGroups) {
            double[] qPu = group.share(newton.regulatedQPu(group.heldNode)).qPu();
            IntStream.range(0, qPu.length)
                    .forEach(member -> remoteQPu.put(group.members.get(member).unit(), qPu[member]));
        }
        for (int index = 0; index < grid.units.size(); index++) {
            Unit unit = grid.units.get(index);
            if (unit.law() != null) {
                continue;
            }
            Generator generator = unit.generator();
            int bus = topology.busRow(generator.bus());
            int node = unit.node();
            pMw[bus] += generator.control() == Generator.Control.SLACK
                    ? grid.baseMva * newton.slackPPu(node) / slacks[node]
                    : grid.baseMva * newton.setPoints.unitPPu[index];
            qMvar[bus] += generator.control() == Generator.Control.FIXED
                    ? generator.qMvar()
                    : grid.baseMva * remoteQPu.getOrDefault(index, newton.regulatedQPu(node) / regulating[node]);
        }
    }

    private double squaredVoltage(int bus) {
        double vmPu = grid.nodeOfBus[bus] < 0 ? 0 : newton.state.vmPu[grid.nodeOfBus[bus]];
        return vmPu * vmPu;
    }
}
