package windroom.operation.firm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import windroom.grid.Outage;
import windroom.grid.Topology;
import windroom.operation.Operator;
import windroom.solver.CompiledGrid;
import windroom.solver.flow.BranchFlows;

/**
 * Chooses the open point that is closed when an outage cuts off buses: the one that restores the most load, then breaks
 * the fewest limits, then has the least losses. The new plant has no say in it.
 */
final class Restoration {
    record Choice(Outage outage, Operator solved, long loadKw, long broken, double lossesMw) {}

    private Restoration() {}

    /** From the intact network, with its post-fault limits. Empty where no open point helps. */
    static Optional<Choice> choose(Operator intact, Outage outage) {
        Topology whole = intact.grid().topology;
        var cut = new Topology(outage.applyTo(whole.network()));
        IntPredicate cutOff = bus -> whole.isEnergised(bus) && !cut.isEnergised(bus);
        return IntStream.range(0, whole.network().branches().size())
                .filter(row -> !whole.network().branches().get(row).inService())
                .filter(row -> (cutOff.test(cut.fromRow(row)) && cut.isEnergised(cut.toRow(row)))
                        || (cutOff.test(cut.toRow(row)) && cut.isEnergised(cut.fromRow(row))))
                .mapToObj(row -> whole.network().branches().get(row).id())
                .filter(id -> !outage.branches().contains(id))
                .flatMap(id -> judge(intact, outage.withClosed(List.of(id))).stream())
                .min(Comparator.comparingLong((Choice choice) -> -choice.loadKw)
                        .thenComparingLong(Choice::broken)
                        .thenComparingDouble(Choice::lossesMw));
    }

    private static Optional<Choice> judge(Operator intact, Outage switched) {
        Operator after = intact.after(switched);
        CompiledGrid grid = after.grid();
        return after.trouble().isPresent()
                ? Optional.empty()
                : Optional.of(new Choice(
                        switched,
                        after,
                        Math.round(1000 * grid.baseMva * grid.totalLoadPu()),
                        after.criteria().brokenBefore().count(),
                        new BranchFlows(after.before, List.of()).lossesMw()));
    }
}
