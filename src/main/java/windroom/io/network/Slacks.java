package windroom.io.network;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.equipment.Range;

/** Chooses slacks for formats that need not mark one. */
public final class Slacks {
    private Slacks() {}

    /**
     * Gives one to each island that has none but can hold its own voltage: the marked unit, else an external grid, else
     * the largest.
     */
    public static void complete(NetworkDraft draft, Predicate<Generator> marked) {
        var topology = new Topology(new Network(
                draft.baseMva, List.copyOf(draft.buses.values()), draft.branches, List.of(), List.of(), List.of()));
        ToIntFunction<Generator> island = unit -> topology.island(topology.busRow(unit.bus()));
        Map<Integer, Long> sizes = IntStream.range(0, draft.buses.size())
                .boxed()
                .collect(Collectors.groupingBy(topology::island, Collectors.counting()));
        Predicate<Generator> isGrid = unit -> unit.plant() == Generator.Plant.EXTERNAL_GRID;
        Comparator<Generator> fitness = Comparator.<Generator, Boolean>comparing(
                        unit -> unit.control() == Generator.Control.SLACK)
                .thenComparing(marked::test)
                .thenComparing(isGrid::test)
                .thenComparing(unit -> unit.control() == Generator.Control.VOLTAGE)
                .thenComparingDouble(unit -> unit.pLimitsMw().max())
                .thenComparingDouble(Generator::pMw);
        Set<Integer> fed = new HashSet<>();
        for (Generator unit : draft.generators.stream()
                .filter(unit -> unit.inService()
                        && draft.bus(unit.bus()).inService()
                        && unit.plant() != Generator.Plant.COMPENSATOR)
                .sorted(fitness.reversed())
                .toList()) {
            boolean able = marked.test(unit) || isGrid.test(unit) || unit.control() != Generator.Control.FIXED;
            if (unit.control() == Generator.Control.SLACK) {
                fed.add(island.applyAsInt(unit));
            } else if ((fed.isEmpty() || (able && sizes.getOrDefault(island.applyAsInt(unit), 0L) > 1))
                    && fed.add(island.applyAsInt(unit))) {
                draft.generators.set(draft.generators.indexOf(unit), promoted(draft, unit));
                if (!marked.test(unit)) {
                    draft.remarks.assumed(
                            "The file marks no slack, so "
                                    + (isGrid.test(unit) ? "the external grid" : "the largest generator") + " is taken",
                            (unit.name().isEmpty() ? "the one" : unit.name()) + " at bus " + unit.bus());
                }
            }
        }
    }

    public static Generator promoted(NetworkDraft draft, Generator unit) {
        if (unit.control() == Generator.Control.FIXED) {
            draft.remarks.assumed(
                    "A slack without a voltage set point holds its stored voltage, or else 1 pu", "bus " + unit.bus());
        }
        return unit.control() == Generator.Control.FIXED
                ? unit.with(slack -> slack.voltagePu(draft.bus(unit.bus()).startVoltagePu())
                        .control(Generator.Control.SLACK)
                        .qLimitsMvar(unit.qLimitsMvar().isOpen() ? unit.qLimitsMvar() : Range.UNLIMITED)
                        .pLimitsMw(unit.pLimitsMw().isOpen() ? unit.pLimitsMw() : Range.UNLIMITED))
                : unit.withControl(Generator.Control.SLACK);
    }

    /** For a slack bus that the file gives no machine. */
    public static void addStandIn(NetworkDraft draft, Bus bus) {
        draft.generators.add(Generator.of(
                        draft.generatorIds.of(bus.id()), bus.id(), Generator.Control.SLACK, 0, 0, bus.startVoltagePu())
                .withPlant(Generator.Plant.EXTERNAL_GRID));
        draft.remarks.assumed("A slack bus without a machine gets an external grid at its stored voltage", bus.label());
    }
}
