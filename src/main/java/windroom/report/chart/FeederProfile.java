package windroom.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Topology;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Table;
import windroom.text.Numbers;
import windroom.text.Words;

/** The voltage along a feeder: from its source, through one bus, and on to the far end. */
public final class FeederProfile {
    private record Reached(int bus, @Nullable Reached from, double km, int branches) {
        Stream<Reached> path() {
            return Stream.iterate(this, Objects::nonNull, step -> step.from);
        }
    }

    private static final double NEAR_PU = 0.03;

    private FeederProfile() {}

    /**
     * Empty where no voltage is known. Without a bus, or with one that is de-energised, it takes the longest feeder.
     *
     * @param withoutFarmPu empty where there is no new farm
     */
    public static Optional<Chart> of(
            Topology topology,
            Optional<String> through,
            Map<String, Double> voltagesPu,
            Map<String, Double> withoutFarmPu,
            String situation) {
        List<Bus> buses = topology.network().buses();
        List<Reached> tree = tree(topology);
        Optional<Reached> middle = Lists.find(
                tree, step -> through.equals(Optional.of(buses.get(step.bus).id())));
        Set<Integer> beyond = new HashSet<>();
        // A bus is reached after the one that feeds it.
        tree.stream()
                .filter(step -> middle.isEmpty()
                        || step.bus == middle.get().bus
                        || (step.from != null && beyond.contains(step.from.bus)))
                .forEachOrdered(step -> beyond.add(step.bus));
        return tree.stream()
                .filter(step -> beyond.contains(step.bus)
                        && voltagesPu.containsKey(buses.get(step.bus).id()))
                .max(Comparator.comparingDouble(Reached::km).thenComparingInt(Reached::branches))
                .map(end -> chart(topology, end, middle, voltagesPu, withoutFarmPu, situation));
    }

    private static Chart chart(
            Topology topology,
            Reached end,
            Optional<Reached> middle,
            Map<String, Double> voltagesPu,
            Map<String, Double> withoutFarmPu,
            String situation) {
        Function<Reached, Bus> bus = step -> topology.network().buses().get(step.bus);
        Function<Reached, String> id = bus.andThen(Bus::id);
        Function<Reached, String> name = bus.andThen(topology.names()::of);
        List<Reached> path = Lists.sortedBy(
                end.path().filter(step -> !bus.apply(step).starPoint()).toList(), Reached::branches);
        boolean inKm = end.km > 0
                && topology.network().branches().stream()
                        .allMatch(branch -> branch.lengthKm() > 0
                                || (branch.kind() != Branch.Kind.LINE && branch.kind() != Branch.Kind.CABLE));
        Table table = Table.of(
                "voltage-profile",
                "Voltage profile",
                path,
                Field.bus("bus", "Bus").of(id::apply),
                inKm
                        ? Field.number("distance", "Distance from the source", "km", 2)
                                .of(Reached::km)
                        : Field.number("distance", "Branches from the source", "", 0)
                                .of(Reached::branches),
                voltage("voltage", withoutFarmPu.isEmpty() ? "Voltage" : "With the farm")
                        .of(step -> voltagesPu.get(id.apply(step))),
                voltage("without", "Without it").of(step -> withoutFarmPu.get(id.apply(step))),
                voltage("max", "Upper limit")
                        .of(step -> bus.apply(step).voltagePu().max()),
                voltage("min", "Lower limit")
                        .of(step -> bus.apply(step).voltagePu().min()));
        String where = middle.map(step -> " " + Words.capitalised(name.apply(step)) + " is at "
                        + (inKm ? Numbers.brief(step.km) + " km." : step.branches + "."))
                .orElse("");
        ChartSpec spec = table.chart(ChartSpec.Style.LINES, "distance", "voltage", "without")
                .titled("Voltage from " + name.apply(path.get(0)) + " to " + name.apply(end), situation + "." + where)
                .withAxisLabel("Voltage");
        // The farther limit would only flatten the curves.
        for (String key : Lists.filter(List.of("max", "min"), limit -> !limit.equals(fartherLimit(table)))) {
            spec = spec.limitAlong(table.field(key).label(), key);
        }
        return new Chart(spec, table.named(topology.names()));
    }

    /** Empty where both are near. */
    private static String fartherLimit(Table table) {
        ToDoubleFunction<String> roomPu =
                limit -> IntStream.range(0, table.rows().size())
                        .mapToDouble(row -> (limit.equals("max") ? 1 : -1)
                                * (table.cell(row, limit).number()
                                        - table.cell(row, "voltage").number()))
                        .filter(pu -> Math.abs(pu) > 1e-9)
                        .min()
                        .orElse(0);
        String farther = roomPu.applyAsDouble("max") > roomPu.applyAsDouble("min") ? "max" : "min";
        return roomPu.applyAsDouble(farther) > NEAR_PU ? farther : "";
    }

    private static Field voltage(String key, String label) {
        return Field.number(key, label, "pu", 4);
    }

    /** Every energised bus, by the fewest branches from a source. */
    private static List<Reached> tree(Topology topology) {
        List<Branch> branches = topology.network().branches();
        Map<Integer, List<Integer>> atBus = new HashMap<>();
        IntStream.range(0, branches.size())
                .filter(topology::isLive)
                .forEach(row -> IntStream.of(topology.fromRow(row), topology.toRow(row))
                        .forEach(bus -> atBus.computeIfAbsent(bus, unused -> new ArrayList<>())
                                .add(row)));
        List<Reached> reached =
                new ArrayList<>(IntStream.range(0, topology.network().buses().size())
                        .filter(topology::isSlack)
                        .mapToObj(bus -> new Reached(bus, null, 0, 0))
                        .toList());
        Set<Integer> seen = reached.stream().map(Reached::bus).collect(Collectors.toCollection(HashSet::new));
        for (int next = 0; next < reached.size(); next++) {
            Reached from = reached.get(next);
            for (int row : atBus.getOrDefault(from.bus, List.of())) {
                int far = topology.fromRow(row) == from.bus ? topology.toRow(row) : topology.fromRow(row);
                if (seen.add(far)) {
                    reached.add(
                            new Reached(far, from, from.km + branches.get(row).lengthKm(), from.branches + 1));
                }
            }
        }
        return reached;
    }
}
