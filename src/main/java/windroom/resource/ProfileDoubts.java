package windroom.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.text.Numbers;
import windroom.text.Words;

/** What a planner should know of how the profiles meet a network. */
public final class ProfileDoubts {
    /** A column in MW that peaks this many times above or below what its elements store is likely in another unit. */
    private static final double ODD_RATIO = 20;

    private static final double MOST_FACTOR = 5;

    private ProfileDoubts() {}

    /** A column that a study reads by name is in use too. */
    public static List<String> of(ProfileTable table, Network network, String alsoUsed) {
        if (table.isEmpty()) {
            return List.of();
        }
        var names = new Names(network);
        Map<String, Double> storedMw = storedMw(table.loads(), table.plants(), network);
        Set<String> used = Stream.concat(table.loads().values().stream(), table.plants().values().stream())
                .flatMap(link -> Stream.of(link.active(), link.reactive()))
                .collect(Collectors.toSet());
        Set<String> ofPlants =
                table.plants().values().stream().map(ProfileTable.Link::active).collect(Collectors.toSet());
        List<Generator> plants = network.generators().stream()
                .filter(unit -> unit.inService() && unit.control() != Generator.Control.SLACK && unit.isPowerPlant())
                .toList();
        List<Load> loose = network.loads().stream()
                .filter(load ->
                        load.inService() && load.pMw() != 0 && !table.loads().containsKey(load.id()))
                .toList();
        List<String> doubts = new ArrayList<>();
        add(
                doubts,
                "No load or plant follows these profiles: ",
                named(
                        table,
                        column ->
                                !used.contains(column.name()) && !column.name().equalsIgnoreCase(alsoUsed)));
        add(
                doubts,
                "No profile is matched to " + Words.count(loose.size(), "load", "loads") + " of "
                        + Numbers.brief(loose.stream().mapToDouble(Load::pMw).sum()) + " MW: ",
                loose.stream().map(names::of));
        add(
                doubts,
                "No profile is matched to these plants: ",
                plants.stream()
                        .filter(unit -> !table.plants().containsKey(unit.id()))
                        .map(names::of));

        add(
                doubts,
                "These profiles are implausible as factors, since they pass " + Numbers.plain(MOST_FACTOR)
                        + "; check their unit: ",
                named(
                        table,
                        column -> column.unit() == ProfileColumn.Unit.FACTOR
                                && storedMw.containsKey(column.name())
                                && Math.abs(column.peak()) > MOST_FACTOR));
        add(
                doubts,
                "These profiles are implausible, since they peak over " + Numbers.plain(ODD_RATIO)
                        + " times above or below the stored power; check their unit: ",
                named(table, column -> {
                    double ratio = column.unit() == ProfileColumn.Unit.MW
                            ? Math.abs(column.peak()) / storedMw.getOrDefault(column.name(), 0.0)
                            : 1;
                    return Double.isFinite(ratio) && ratio > 0 && (ratio > ODD_RATIO || ratio < 1 / ODD_RATIO);
                }));
        add(
                doubts,
                "These plants' profiles are implausible, since they peak below zero, and so draw power; check their sign: ",
                named(table, column -> ofPlants.contains(column.name()) && column.peak() < 0));
        add(
                doubts,
                "These plants are stored at zero, so their factors multiply their rating: ",
                plants.stream()
                        .filter(unit -> unit.pMw() == 0
                                && followsFactor(table, table.plants().get(unit.id())))
                        .map(names::of));
        add(
                doubts,
                "These loads are stored at zero, so their factors leave them at zero: ",
                network.loads().stream()
                        .filter(load -> load.pMw() == 0
                                && load.qMvar() == 0
                                && followsFactor(table, table.loads().get(load.id())))
                        .map(names::of));
        return doubts;
    }

    /** By column: what the elements store that take their P from it. */
    public static Map<String, Double> storedMw(
            Map<String, ProfileTable.Link> loads, Map<String, ProfileTable.Link> plants, Network network) {
        Map<String, Double> sums = new HashMap<>();
        network.loads()
                .forEach(load -> Optional.ofNullable(loads.get(load.id()))
                        .ifPresent(
                                link -> sums.merge(link.active(), Math.abs(load.pMw() / load.scaling()), Double::sum)));
        network.generators()
                .forEach(unit -> Optional.ofNullable(plants.get(unit.id()))
                        .ifPresent(
                                link -> sums.merge(link.active(), Math.abs(ProfileTable.baseMw(unit)), Double::sum)));
        return sums;
    }

    private static boolean followsFactor(ProfileTable table, ProfileTable.@Nullable Link link) {
        return link != null
                && table.column(link.active())
                        .filter(column -> column.unit() == ProfileColumn.Unit.FACTOR)
                        .isPresent();
    }

    private static Stream<String> named(ProfileTable table, Predicate<ProfileColumn> chosen) {
        return table.columns().stream().filter(chosen).map(column -> Words.quoted(column.name()));
    }

    private static void add(List<String> doubts, String opening, Stream<String> items) {
        List<String> all = items.toList();
        if (!all.isEmpty()) {
            doubts.add(opening + Words.list(all) + ".");
        }
    }
}
