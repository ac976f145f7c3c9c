package windroom.solver.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import windroom.grid.Branch;
import windroom.grid.Impedance;
import windroom.grid.Network;
import windroom.grid.Topology;

/** The network as IEC 60909 sees it: no loads or shunts, rated ratios, and corrected impedances. */
final class FaultNetwork {
    /** Of a conductor at 80 °C over that at 20 °C. */
    private static final double WARM_RESISTANCE = 1.24;

    private final Topology topology;
    private final double baseMva;

    private FaultNetwork(Network network) {
        topology = new Topology(network);
        baseMva = network.baseMva();
    }

    static Network of(Network network, Extreme extreme) {
        var source = new FaultNetwork(network);
        Map<String, Complex> arms = extreme == Extreme.GREATEST ? source.correctedArms() : Map.of();
        return network.with(bare -> bare.loads(List.of())
                .shunts(List.of())
                .branches(network.branches().stream()
                        .map(branch -> {
                            Complex own = source.seriesPu(branch);
                            Complex z = branch.kind() != Branch.Kind.TRANSFORMER
                                    ? new Complex(
                                            own.getReal() * (extreme == Extreme.LEAST ? WARM_RESISTANCE : 1),
                                            own.getImaginary())
                                    : extreme == Extreme.LEAST
                                            ? own
                                            : arms.getOrDefault(
                                                    branch.id(), source.corrected(own, source.ratedMva(branch)));
                            return branch.with(plain -> plain.taps(null)
                                    .shiftDeg(0)
                                    .impedance(new Impedance.Percent(
                                            network.baseMva(), 100 * z.getReal(), 100 * z.getImaginary(), 0, 0)));
                        })
                        .toList()));
    }

    private Complex seriesPu(Branch branch) {
        Impedance.PerUnit z =
                branch.impedance().perUnit(baseMva, topology.bus(branch.to()).nominalKv());
        return new Complex(z.r(), z.x());
    }

    /** An impedance on the system's base says nothing of the transformer's size, so its rating must. */
    private double ratedMva(Branch transformer) {
        double onMva = transformer.impedance() instanceof Impedance.Percent z ? z.onMva() : baseMva;
        return onMva == baseMva && transformer.rating().limits()
                ? transformer.rating().value()
                : onMva;
    }

    /** K_T = 0.95·c_max / (1 + 0.6·x_T), with x_T on the transformer's own rating. */
    private Complex corrected(Complex z, double ratedMva) {
        return z.multiply(0.95 * 1.1 / (1 + 0.6 * Math.abs(z.getImaginary()) * ratedMva / baseMva));
    }

    /** A three-winding transformer is corrected pair by pair, and only then made a star again. By branch id. */
    private Map<String, Complex> correctedArms() {
        Map<String, List<Branch>> byStar = new HashMap<>();
        topology.network().branches().stream()
                .filter(branch -> branch.kind() == Branch.Kind.TRANSFORMER)
                .forEach(branch -> branch.buses().stream()
                        .filter(bus -> topology.bus(bus).starPoint())
                        .forEach(bus -> byStar.computeIfAbsent(bus, unused -> new ArrayList<>())
                                .add(branch)));
        Map<String, Complex> corrected = new HashMap<>();
        byStar.forEach((star, arms) -> {
            if (arms.size() == 3) {
                // An impedance stands on the to side, so one that leaves the star is seen through its ratio.
                List<Double> toStar = arms.stream()
                        .map(arm -> arm.from().equals(star) ? arm.ratio() * arm.ratio() : 1)
                        .toList();
                List<Double> mva = IntStream.range(0, 3)
                        .mapToObj(arm -> ratedMva(arms.get(arm)) / toStar.get(arm))
                        .toList();
                IntFunction<Complex> atStar = arm -> seriesPu(arms.get(arm % 3)).multiply(toStar.get(arm % 3));
                IntFunction<Complex> pair = arm -> corrected(
                        atStar.apply(arm).add(atStar.apply(arm + 1)),
                        Math.min(mva.get(arm % 3), mva.get((arm + 1) % 3)));
                IntStream.range(0, 3)
                        .forEach(arm -> corrected.put(
                                arms.get(arm).id(),
                                pair.apply(arm)
                                        .add(pair.apply(arm + 2))
                                        .subtract(pair.apply(arm + 1))
                                        .divide(2 * toStar.get(arm))));
            }
        });
        return corrected;
    }
}
