package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import windroom.input.Require;

/**
 * A state that the network must hold in, such as summer minimum or a switching state.
 *
 * @param opened ids of branches that are open in it, whatever their own state
 * @param postFaultPu how far voltages may go after an outage; an infinite end leaves each bus its own limit
 */
@RecordBuilder
public record NamedCase(
        String id, double loadScale, boolean winter, List<String> opened, List<String> closed, Range postFaultPu)
        implements Element, NamedCaseBuilder.With {
    public NamedCase {
        Require.that(!id.isBlank(), "case", "needs a name");
        Require.notNegative("case " + id, "the load", loadScale);
        opened = List.copyOf(opened);
        closed = List.copyOf(closed);
        Require.that(Collections.disjoint(opened, closed), "case " + id, "both opens and closes a branch");
        Require.that(
                postFaultPu.min() <= postFaultPu.max(),
                "case " + id,
                "the lowest voltage after a fault is above the highest");
    }

    public static NamedCase atLoad(String name, double loadScale) {
        return new NamedCase(name, loadScale, false, List.of(), List.of(), Range.UNLIMITED);
    }

    @Override
    public String label() {
        return "case " + id;
    }

    @Override
    public List<String> buses() {
        return List.of();
    }

    /** The network switched and rated as it is in this case. The load is left to the solver. */
    public Network applyTo(Network network, boolean afterFault) {
        List<Branch> branches = network.branches().stream()
                .map(branch -> {
                    Rating rating = branch.rating().applying(winter, afterFault);
                    Branch.State state = opened.contains(branch.id())
                            ? Branch.State.OPEN
                            : closed.contains(branch.id()) ? Branch.State.CLOSED : branch.state();
                    return rating.equals(branch.rating()) && state == branch.state()
                            ? branch
                            : branch.withRating(rating).withState(state);
                })
                .toList();
        // The band only ever widens a bus's own.
        List<Bus> buses = !afterFault || postFaultPu.equals(Range.UNLIMITED)
                ? network.buses()
                : network.buses().stream()
                        .map(bus -> bus.withVoltagePu(new Range(
                                Double.isFinite(postFaultPu.min())
                                        ? Math.min(
                                                postFaultPu.min(),
                                                bus.voltagePu().min())
                                        : bus.voltagePu().min(),
                                Double.isFinite(postFaultPu.max())
                                        ? Math.max(
                                                postFaultPu.max(),
                                                bus.voltagePu().max())
                                        : bus.voltagePu().max())))
                        .toList();
        return branches.equals(network.branches()) && buses.equals(network.buses())
                ? network
                : network.with(changed -> changed.branches(branches).buses(buses));
    }

    /** Once branches have been renamed, split or deleted. */
    public NamedCase afterRenaming(Function<String, Stream<String>> newIds) {
        return new NamedCase(
                id,
                loadScale,
                winter,
                opened.stream().flatMap(newIds).toList(),
                closed.stream().flatMap(newIds).toList(),
                postFaultPu);
    }
}
