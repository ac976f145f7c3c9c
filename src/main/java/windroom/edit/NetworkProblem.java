package windroom.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.NegativeResistances;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.equipment.Range;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * Something in a network that makes its answers wrong or doubtful.
 *
 * @param element where to look; null if it is no one element's
 */
public record NetworkProblem(String text, @Nullable Element element) {
    /** What can be seen without solving. */
    public static List<NetworkProblem> in(Topology topology) {
        Network network = topology.network();
        List<NetworkProblem> found = new ArrayList<>();
        BiConsumer<Element, String> add = (element, text) -> found.add(
                new NetworkProblem(Words.capitalised(topology.names().of(element)) + " " + text + ".", element));
        boolean fed = IntStream.range(0, network.buses().size()).anyMatch(topology::isSlack);
        if (!fed) {
            found.add(new NetworkProblem(
                    "The network has no slack. Add an external grid at a bus, or set a generator's control to slack.",
                    null));
        }
        IntStream.range(0, network.buses().size())
                .filter(row -> fed
                        && !topology.isEnergised(row)
                        && network.buses().get(row).inService())
                .forEach(row ->
                        add.accept(network.buses().get(row), "is de-energised: no closed branch leads to a slack"));
        for (Branch branch : network.branches()) {
            double fromKv = topology.bus(branch.from()).nominalKv();
            double toKv = topology.bus(branch.to()).nominalKv();
            if (branch.kind() != Branch.Kind.TRANSFORMER && Math.abs(fromKv - toKv) > 0.1 * toKv) {
                add.accept(
                        branch,
                        "joins " + Numbers.brief(fromKv) + " kV to " + Numbers.brief(toKv)
                                + " kV, and is no transformer");
            }
            if (branch.kind() != Branch.Kind.SWITCH && branch.impedance().isZero()) {
                add.accept(branch, "has no impedance, and acts as a closed switch");
            }
            if (branch.kind() == Branch.Kind.TRANSFORMER
                    && (branch.tappedRatio() < 0.7 || branch.tappedRatio() > 1.4)) {
                add.accept(
                        branch,
                        "has a ratio of " + Numbers.brief(branch.tappedRatio())
                                + "; it is counted from the buses' own levels, so 1 is nominal");
            }
        }
        NegativeResistances.in(network).forEach(branch -> add.accept(branch, "has a negative resistance"));
        for (Generator unit :
                network.generators().stream().filter(Generator::inService).toList()) {
            Range limitsPu = topology.bus(
                            unit.remote().bus().isEmpty()
                                    ? unit.bus()
                                    : unit.remote().bus())
                    .voltagePu();
            if (unit.fault().mostGridMva() > 0
                    && unit.fault().leastGridMva() > unit.fault().mostGridMva()) {
                add.accept(unit, "has a min fault level above its max");
            }
            if (unit.pLimitsMw().min() > unit.pLimitsMw().max()
                    || unit.qLimitsMvar().min() > unit.qLimitsMvar().max()) {
                add.accept(unit, "has a minimum above its maximum");
            }
            if (unit.control() != Generator.Control.FIXED
                    && (unit.voltagePu() < limitsPu.min() || unit.voltagePu() > limitsPu.max())) {
                add.accept(unit, "holds " + Numbers.brief(unit.voltagePu()) + " pu, outside the limits of its bus");
            }
        }
        return found;
    }
}
