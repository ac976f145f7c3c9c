package windroom.io.network.dgs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.DisjointSets;
import windroom.grid.equipment.Range;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.io.network.NotGiven;
import windroom.io.network.SourceRow;
import windroom.text.Words;

/**
 * Makes buses of terminals, and knows where each element is connected. Terminals that closed switches join are one bus.
 * Its id is that of its voltage level and the number of its first node, as in "VL12_0".
 */
final class DgsBuses {
    /**
     * Where one side of an element is connected.
     *
     * @param switchAmperes the lowest rated current of the switches in its cubicle; 0 where none is stated
     */
    record End(Bus bus, SourceRow terminal, boolean closed, double switchAmperes) {}

    private record Cubicle(int terminal, int side, boolean closed, double switchAmperes) {}

    private static final List<List<String>> POINTERS =
            List.of(List.of("bus1", "bus2"), List.of("bushv", "busmv", "buslv"));

    private final DgsFile file;
    private final NetworkDraft draft;
    private final List<SourceRow> terminals;
    private final Map<SourceRow, List<Cubicle>> cubicles = new HashMap<>();
    private final Map<SourceRow, Bus> buses = new HashMap<>();
    private final Map<SourceRow, SourceRow> owners = new HashMap<>();

    /** How many nodes each terminal counts for: itself, and those in its cubicles. */
    private final int[] nodes;

    DgsBuses(DgsFile file, NetworkDraft draft) {
        this.file = file;
        this.draft = draft;
        terminals = file.all("ElmTerm");
        Require.that(!terminals.isEmpty(), "", "holds no terminal (ElmTerm); export the grid with its topology");
        nodes = new int[terminals.size()];
        findOwners();
        IntStream.range(0, nodes.length).forEach(this::connect);
        cubicles.values().forEach(sides -> sides.sort(Comparator.comparingInt(Cubicle::side)));
        makeBuses();
    }

    /** Some exports point from the element to its cubicles, and not the other way. */
    private void findOwners() {
        file.forEach(
                "StaCubic",
                cubicle -> file.pointed(cubicle, "obj_id").ifPresent(element -> owners.put(cubicle, element)));
        for (SourceRow element : file.all(DgsInjections.KINDS + " " + DgsBranches.KINDS)) {
            POINTERS.forEach(names -> IntStream.range(0, names.size())
                    .forEach(side -> file.find(element.peek(names.get(side)))
                            .filter(cubicle -> DgsFile.is(cubicle, "StaCubic") && !owners.containsKey(cubicle))
                            .ifPresent(cubicle -> {
                                owners.put(cubicle, element);
                                cubicle.put("obj_bus", String.valueOf(side));
                            })));
        }
    }

    private void connect(int terminal) {
        nodes[terminal] = 1;
        for (SourceRow cubicle : file.children(terminals.get(terminal), "StaCubic")) {
            SourceRow element = owners.get(cubicle);
            List<SourceRow> switches = Stream.of("StaSwitch", "RelFuse")
                    .flatMap(kind -> file.children(cubicle, kind).stream())
                    .toList();
            cubicle.readWith(row -> {
                boolean closed = switches.stream()
                                .filter(device -> !DgsFile.isClosed(device))
                                .count()
                        == 0;
                if (element != null) {
                    cubicles.computeIfAbsent(element, unused -> new ArrayList<>())
                            .add(new Cubicle(
                                    terminal,
                                    row.code("obj_bus", 0),
                                    closed,
                                    switches.stream()
                                            .mapToDouble(this::ratedAmperes)
                                            .filter(amperes -> amperes > 0)
                                            .min()
                                            .orElse(0)));
                    nodes[terminal] += (DgsFile.is(element, "ElmCoup") && switches.isEmpty() ? 0 : 1)
                            + (element.peek("outserv").equals("1") && !DgsFile.is(element, "ElmXnet") ? 1 : 0);
                }
            });
        }
    }

    /** 0 where its type does not say. */
    private double ratedAmperes(SourceRow device) {
        return file.pointed(device, "typ_id")
                .filter(type -> DgsFile.is(type, "TypSwitch"))
                .map(type -> NotGiven.orZero(1000 * type.positive("Inom", 0)))
                .orElse(0.0);
    }

    private void join(DisjointSets sets, String kinds, Predicate<SourceRow> joins) {
        file.forEach(kinds, element -> {
            List<Cubicle> sides = cubicles.getOrDefault(element, List.of());
            if (sides.size() > 1 && joins.test(element)) {
                sides.forEach(side -> sets.join(side.terminal, sides.get(0).terminal));
            }
        });
    }

    boolean isClosedSwitch(SourceRow element) {
        return DgsFile.isClosed(element)
                && DgsFile.inService(element)
                && cubicles.getOrDefault(element, List.of()).stream()
                        .allMatch(side -> side.closed && DgsFile.inService(terminals.get(side.terminal)));
    }

    private double kv(int terminal) {
        return BadInput.inside(
                terminals.get(terminal).place(), () -> terminals.get(terminal).number("uknom"));
    }

    private void makeBuses() {
        var stations = new DisjointSets(nodes.length);
        join(stations, "ElmCoup ElmTr2 ElmTr3", any -> true);
        var merged = new DisjointSets(nodes.length);
        join(merged, "ElmCoup", this::isClosedSwitch);
        Map<List<Double>, List<Integer>> levels = IntStream.range(0, nodes.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        terminal -> List.of((double) stations.find(terminal), kv(terminal)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Integer> level : levels.values()) {
            String name = levelName(level.stream().map(terminals::get).toList());
            Map<Integer, List<SourceRow>> joined = level.stream()
                    .collect(Collectors.groupingBy(
                            merged::find, Collectors.mapping(terminals::get, Collectors.toList())));
            int node = 0;
            for (int terminal : level) {
                List<SourceRow> together = joined.remove(merged.find(terminal));
                if (together != null) {
                    addBus(name + "_" + node, together);
                }
                node += nodes[terminal];
            }
        }
    }

    /** That of its substation, if it is the whole of one. */
    private String levelName(List<SourceRow> level) {
        return file.parent(level.get(0))
                .filter(folder -> DgsFile.is(folder, "ElmSubstat")
                        && Set.copyOf(file.children(folder, "ElmTerm")).equals(Set.copyOf(level)))
                .map(SourceRow::shortLabel)
                .orElseGet(() -> "VL"
                        + level.stream()
                                .map(terminal -> terminal.id)
                                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                                .orElseThrow());
    }

    private void addBus(String id, List<SourceRow> together) {
        together.stream()
                .filter(terminal -> terminal.peek("iUsage").equals("0"))
                .findFirst()
                .orElse(together.get(0))
                .readWith(busbar -> {
                    boolean limited =
                            busbar.number("vmin", 0) > 0 && busbar.number("vmax", 0) > busbar.number("vmin", 0);
                    String station = file.parent(busbar)
                            .filter(folder -> folder.table.name.matches("ElmSubstat|ElmTrfstat"))
                            .map(folder -> folder.shortLabel() + ", ")
                            .orElse("");
                    Bus bus = new Bus(
                                    draft.buses.containsKey(id) ? Words.unused(id, draft.buses.keySet().stream()) : id,
                                    station + busbar.shortLabel(),
                                    busbar.number("uknom"),
                                    limited
                                            ? new Range(busbar.number("vmin"), busbar.number("vmax"))
                                            : draft.usualVoltagePu(),
                                    busbar.positive("m:u", 1),
                                    busbar.number("m:phiu", 0),
                                    DgsFile.inService(busbar))
                            .withSwitchgearKa(lowest(together, "Ithlim"))
                            .withMakingKa(lowest(together, "Iplim"));
                    draft.add(bus);
                    together.forEach(terminal -> buses.put(terminal, bus));
                    Stream.concat(Stream.of(busbar), together.stream())
                            .flatMap(terminal -> DgsPlaces.of(file, terminal).stream())
                            .findFirst()
                            .ifPresent(point -> draft.points.put(bus.id(), point));
                });
    }

    /** Of those that state it; or 0. */
    private static double lowest(List<SourceRow> terminals, String rating) {
        return terminals.stream()
                .mapToDouble(terminal -> NotGiven.orZero(terminal.number(rating, 0)))
                .filter(ka -> ka > 0)
                .min()
                .orElse(0);
    }

    /** Empty, with a remark, unless the element has that many. */
    List<End> ends(SourceRow element, int count, double mw) {
        List<Cubicle> sides = cubicles.getOrDefault(element, List.of());
        if (sides.size() != count) {
            draft.remarks.leftOut("Elements that are not connected at every end are left out", element.label(), mw);
            return List.of();
        }
        boolean inService = DgsFile.inService(element);
        return sides.stream()
                .map(side -> new End(
                        requireNonNull(buses.get(terminals.get(side.terminal))),
                        terminals.get(side.terminal),
                        side.closed && inService,
                        side.switchAmperes))
                .toList();
    }

    /** At its first end; NaN where it has none. */
    double kvAt(SourceRow element) {
        return cubicles.getOrDefault(element, List.of()).stream()
                .mapToDouble(side -> kv(side.terminal))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The bus of a terminal, or of a cubicle, that a controller points to. */
    Optional<Bus> pointed(SourceRow controller, String attribute) {
        return file.pointed(controller, attribute)
                .flatMap(target -> DgsFile.is(target, "StaCubic") ? file.parent(target) : Optional.of(target))
                .map(buses::get);
    }
}
