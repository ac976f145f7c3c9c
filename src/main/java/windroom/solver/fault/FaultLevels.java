package windroom.solver.fault;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import windroom.grid.Bus;
import windroom.grid.FaultSource;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.input.Require;
import windroom.solver.CompiledGrid;
import windroom.solver.Unit;
import windroom.solver.sparse.BlockLu;

/**
 * The initial symmetrical short-circuit power of a three-phase fault, by the equivalent voltage source of IEC 60909. With Z
 * the inverse of the admittance matrix and I the converters' currents, a fault at j draws (c + Σ|Z_jm|·I_m) / |Z_jj|.
 * Safe to call from many threads.
 */
public final class FaultLevels {
    /** All of Z that a fault at one node needs. */
    private record Seen(Complex own, List<Complex> converters) {}

    private final CompiledGrid grid;
    private final Extreme extreme;
    private final BlockLu factors;
    private final int[] converterNodes;
    private final double[] converterPu;
    private final Map<Integer, Seen> seen = new ConcurrentHashMap<>();

    /** Nothing may be {@link #missing}. */
    public FaultLevels(Network network, Extreme extreme) {
        this.extreme = extreme;
        grid = CompiledGrid.merging(FaultNetwork.of(network, extreme));
        var blocks = new double[4 * grid.gPu.length];
        IntStream.range(0, grid.gPu.length)
                .forEach(slot -> add(blocks, slot, new Complex(grid.gPu[slot], grid.bPu[slot])));
        converterPu = new double[grid.nodeCount];
        for (Unit unit : grid.units) {
            Infeed infeed = Infeed.of(
                    unit.generator(), grid.topology.bus(unit.generator().bus()), extreme, grid.baseMva);
            add(blocks, grid.pattern.diagonal[unit.node()], infeed.admittance());
            converterPu[unit.node()] += infeed.currentPu();
        }
        converterNodes = IntStream.range(0, grid.nodeCount)
                .filter(node -> converterPu[node] > 0)
                .toArray();
        factors = new BlockLu(grid.elimination);
        Require.that(
                factors.factor(blocks), "network", "has impedances that cancel, so its fault levels are undefined");
    }

    /** What must be supplied first, each as a phrase. */
    public static List<String> missing(Network network, Extreme extreme) {
        var topology = new Topology(network);
        return network.generators().stream()
                .filter(unit -> unit.inService() && topology.isEnergised(topology.busRow(unit.bus())))
                .flatMap(unit -> Infeed.missing(unit, extreme).stream())
                .toList();
    }

    /** A complex number is the block [re, −im; im, re]. */
    private static void add(double[] blocks, int slot, Complex value) {
        blocks[4 * slot] += value.getReal();
        blocks[4 * slot + 1] -= value.getImaginary();
        blocks[4 * slot + 2] += value.getImaginary();
        blocks[4 * slot + 3] += value.getReal();
    }

    private IntFunction<Complex> column(int node) {
        var x = new double[2 * grid.nodeCount];
        x[2 * node] = 1;
        factors.solve(x);
        return row -> new Complex(x[2 * row], x[2 * row + 1]);
    }

    private Seen from(int node) {
        return seen.computeIfAbsent(node, unused -> {
            IntFunction<Complex> z = column(node);
            return new Seen(
                    z.apply(node), Arrays.stream(converterNodes).mapToObj(z).toList());
        });
    }

    /** NaN where the bus is de-energised. */
    public double mva(Bus bus) {
        return withFarmAt(bus).mva(bus, FaultSource.UNKNOWN);
    }

    public static double kiloamperes(double mva, Bus bus) {
        return bus.nominalKv() > 0 ? mva / (Math.sqrt(3) * bus.nominalKv()) : Double.NaN;
    }

    public WithFarm withFarmAt(Bus bus) {
        return new WithFarm(bus);
    }

    /** One more source at a node k, of any size. Its admittance y makes Z_jm − Z_jk·Z_km·y / (1 + y·Z_kk) of Z_jm. */
    public final class WithFarm {
        private final Bus at;
        private final int node;
        private @Nullable IntFunction<Complex> toFarm;

        private WithFarm(Bus at) {
            this.at = at;
            node = grid.node(at.id());
        }

        /** For one thread. */
        public double mva(Bus faulted, FaultSource farm) {
            int fault = grid.node(faulted.id());
            if (fault < 0) {
                return Double.NaN;
            }
            Infeed infeed = Infeed.ofMachine(farm, at, grid.baseMva);
            if (toFarm == null && node >= 0 && farm.ratedMva() > 0) {
                toFarm = column(node);
            }
            IntFunction<Complex> z = Objects.requireNonNullElse(toFarm, row -> Complex.ZERO);
            Complex drawn = z.apply(fault)
                    .multiply(infeed.admittance())
                    .divide(infeed.admittance().multiply(z.apply(node)).add(1));
            Seen before = from(fault);
            double drivingPu = extreme.voltageFactor(faulted) + z.apply(fault).norm() * infeed.currentPu();
            for (int index = 0; index < converterNodes.length; index++) {
                drivingPu += before.converters
                                .get(index)
                                .subtract(drawn.multiply(z.apply(converterNodes[index])))
                                .norm()
                        * converterPu[converterNodes[index]];
            }
            return grid.baseMva
                    * drivingPu
                    / before.own.subtract(drawn.multiply(z.apply(fault))).norm();
        }
    }
}
