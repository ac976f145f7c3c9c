package windroom.io.places;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.geo.Coordinates;
import windroom.geo.Xy;
import windroom.grid.Element;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.io.importing.Wording;
import windroom.text.Words;

/** Matches rows with a point to buses, and rows with a line to branches, by the column that names most of them. */
final class Join {
    private static final String OF_BRANCHES = "(line|branch|cable|leitung|kabel)(id|name|no|nr)?";
    private static final String OF_BUSES = ".*(bus|node|station|terminal|knoten).*";
    /** A column of numbers under any other heading is a quantity, though it may happen to match ids. */
    private static final String OF_KEYS = OF_BUSES + "|" + OF_BRANCHES + "|.*(id|name|index|number|key|code)|no|nr|";

    private record Row(Map<String, String> keys, List<Xy> points) {}

    /** One kind of element, by id and by name. */
    private record Index(Map<String, List<String>> byId, Map<String, List<String>> byName) {
        static Index of(List<? extends Element> elements) {
            Function<Function<Element, String>, Map<String, List<String>>> by = key -> elements.stream()
                    .collect(Collectors.groupingBy(
                            element -> folded(key.apply(element)),
                            Collectors.mapping(Element::id, Collectors.toList())));
            return new Index(by.apply(Element::id), by.apply(Element::name));
        }

        /** Several buses of one substation may share its name. */
        List<String> find(Row row, String column) {
            String key = folded(row.keys.getOrDefault(column, ""));
            List<String> named = byName.getOrDefault(key, List.of());
            return key.isEmpty()
                    ? List.of()
                    : !named.isEmpty() && Wording.squeezed(column).contains("name")
                            ? named
                            : byId.getOrDefault(key, named);
        }
    }

    private final Network network;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> found = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Join(Network network) {
        this.network = network;
    }

    /** A spreadsheet turns bus 7 into 7.0. */
    private static String folded(String key) {
        return Normalizer.normalize(key, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(\\d+)[.,]0+$", "$1");
    }

    void add(Map<String, String> keys, List<Xy> points) {
        rows.add(new Row(keys, points));
    }

    /** The entries without coordinates are named by their places in the file. */
    PlaceFile finish(String system, List<String> withoutCoordinates, Guesses guesses) {
        Require.that(!rows.isEmpty(), "", "holds no coordinates");
        // A table may give a route as one row for each of its points.
        List<String> headings =
                rows.get(0).keys.keySet().stream().map(Wording::squeezed).toList();
        boolean ofVertices = headings.stream().anyMatch(heading -> heading.matches(OF_BRANCHES))
                && headings.stream().noneMatch(heading -> heading.matches(OF_BUSES));
        Map<Boolean, List<Row>> ofLines =
                rows.stream().collect(Collectors.partitioningBy(row -> ofVertices || row.points.size() > 1));

        Map<String, Xy> buses = new HashMap<>();
        Set<String> twice = new LinkedHashSet<>();
        match(requireNonNull(ofLines.get(false)), Index.of(network.buses()), "bus", "buses", guesses, (id, points) -> {
            if (!buses.computeIfAbsent(id, any -> points.get(0)).equals(points.get(0))) {
                twice.add(id);
            }
        });
        Map<String, List<Xy>> routes = new HashMap<>();
        match(
                requireNonNull(ofLines.get(true)),
                Index.of(network.branches()),
                "branch",
                "branches",
                guesses,
                (id, points) ->
                        routes.computeIfAbsent(id, any -> new ArrayList<>()).addAll(points));

        Require.that(
                !found.isEmpty(),
                "",
                "none of its columns holds the id or the name of a bus or a line, such as "
                        + Words.quoted(
                                new Names(network).bus(network.buses().get(0).id())));
        if (!twice.isEmpty()) {
            warnings.add("The first of several different places is taken for "
                    + new Names(network).busList(List.copyOf(twice)) + ".");
        }
        if (!withoutCoordinates.isEmpty()) {
            warnings.add("There are no coordinates in " + Words.list(withoutCoordinates) + ".");
        }
        return new PlaceFile(
                new Coordinates(system, buses, routes), "The file matches " + Words.list(found) + ".", warnings);
    }

    private void match(
            List<Row> some,
            Index index,
            String one,
            String many,
            Guesses guesses,
            BiConsumer<String, List<Xy>> onMatch) {
        // Names win a tie, since a GIS numbers its features in a column called id.
        Optional<String> likeliest = some.stream()
                .flatMap(row -> row.keys.keySet().stream())
                .distinct()
                .map(column -> Map.entry(column, matches(some, index, column)))
                .filter(column -> column.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        Optional<String> best = some.isEmpty()
                ? likeliest
                : guesses.settle(
                        Guess.column(Words.capitalised(one)),
                        likeliest,
                        Stream.concat(
                                        Stream.of(Optional.<String>empty()),
                                        some.stream()
                                                .flatMap(row -> row.keys.keySet().stream())
                                                .distinct()
                                                .map(Optional::of))
                                .toList(),
                        column -> column.orElse(Guesses.NONE));
        Set<String> matched = new HashSet<>();
        Set<String> strangers = new LinkedHashSet<>();
        for (Row row : some) {
            List<String> ids = best.map(column -> index.find(row, column)).orElse(List.of());
            ids.forEach(id -> onMatch.accept(id, row.points));
            matched.addAll(ids);
            if (ids.isEmpty()) {
                strangers.add(Words.quoted(best.map(column -> row.keys.getOrDefault(column, ""))
                        .orElseGet(() -> row.keys.values().stream().findFirst().orElse(""))));
            }
        }
        best.ifPresent(column ->
                found.add(Words.count(matched.size(), one, many) + ", by its column " + Words.quoted(column)));
        if (!strangers.isEmpty()) {
            warnings.add(
                    "Left out, since the network has no such " + one + ": " + Words.list(List.copyOf(strangers)) + ".");
        }
    }

    /** How many elements the column names. One that is named in words counts half as much again as one named by a number. */
    private static double matches(List<Row> some, Index index, String column) {
        String heading = Wording.squeezed(column);
        double perNumber = heading.matches(OF_BUSES + "|" + OF_BRANCHES) ? 1.25 : heading.matches(OF_KEYS) ? 1 : 0;
        Map<String, Double> weights = new HashMap<>();
        some.forEach(row -> index.find(row, column)
                .forEach(id -> weights.put(
                        id, folded(row.keys.getOrDefault(column, "")).matches("\\d+") ? perNumber : 1.5)));
        return weights.values().stream().mapToDouble(weight -> weight).sum();
    }
}
