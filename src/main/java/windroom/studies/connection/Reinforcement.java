package windroom.studies.connection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Impedance;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.Value;
import windroom.text.Keyed;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * One piece of work that strengthens the network.
 *
 * @param element the id of a branch or, for switchgear, of a bus
 * @param size the new rating, in the element's own unit; 0 for a second circuit
 */
public record Reinforcement(Kind kind, String element, double size) {
    /** Of standard switchgear at 50 Hz, by IEC 62271-1. */
    static final double MAKING_PER_BREAKING = 2.5;

    /** What is built. */
    public enum Kind implements Keyed {
        UPRATE("uprate"),
        SECOND_CIRCUIT("second circuit"),
        LARGER_TRANSFORMER("larger transformer"),
        SWITCHGEAR("switchgear");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    /** The works of each variant in a result, by its name. */
    public static Map<String, List<Reinforcement>> variantsIn(Result result) {
        Map<String, List<Reinforcement>> variants = new LinkedHashMap<>();
        result.tables().stream()
                .filter(table -> table.key().equals("works"))
                .forEach(table -> IntStream.range(0, table.rows().size())
                        .forEach(row -> variants.computeIfAbsent(
                                        table.cell(row, "variant").display(0), unused -> new ArrayList<>())
                                .add(new Reinforcement(
                                        Keyed.find(
                                                        Kind.values(),
                                                        table.cell(row, "kind").display(0))
                                                .orElseThrow(),
                                        table.cell(row, "element").display(0),
                                        table.cell(row, "size") instanceof Value.Amount size ? size.value() : 0))));
        return variants;
    }

    public static Network applyAll(List<Reinforcement> works, Network network) {
        Network changed = network;
        for (Reinforcement work : works) {
            changed = work.applyTo(changed);
        }
        return changed;
    }

    Network applyTo(Network network) {
        if (kind == Kind.SWITCHGEAR) {
            Bus old = new Topology(network).bus(element);
            return network.withBuses(network.buses().stream()
                    .map(bus -> bus.equals(old)
                            ? bus.withSwitchgearKa(size)
                                    .withMakingKa(bus.makingKa() > 0 ? MAKING_PER_BREAKING * size : 0)
                            : bus)
                    .toList());
        }
        Branch old = network.branch(element);
        if (kind == Kind.SECOND_CIRCUIT) {
            Branch twin = old.withId(Words.unused(
                            element + "b", network.branches().stream().map(Branch::id)))
                    .withName((old.name() + " new").strip());
            return network.withBranches(Stream.concat(network.branches().stream(), Stream.of(twin))
                            .toList())
                    .withRulesOf(
                            network.withOutages(List.of()),
                            id -> id.equals(element) ? Stream.of(id, twin.id()) : Stream.of(id))
                    .withOutages(network.outages());
        }
        double factor = size / old.rating().value();
        // A larger transformer has the same uk on its own rating.
        Branch larger = old.withRating(old.rating().times(factor))
                .withImpedance(
                        kind == Kind.LARGER_TRANSFORMER && old.impedance() instanceof Impedance.Percent z
                                ? z.withOnMva(Numbers.tidy(factor * z.onMva()))
                                : old.impedance());
        return network.withBranches(network.branches().stream()
                .map(branch -> branch.equals(old) ? larger : branch)
                .toList());
    }

    /** On the network as it is just before this work. */
    String text(Network network) {
        var names = new Names(network);
        return switch (kind) {
            case SWITCHGEAR -> Numbers.brief(size) + " kA switchgear at " + names.busLabel(element);
            case SECOND_CIRCUIT -> "a second circuit beside " + names.of(network.branch(element));
            case UPRATE ->
                names.of(network.branch(element)) + " uprated to "
                        + network.branch(element).rating().withValue(size).text();
            case LARGER_TRANSFORMER ->
                "a " + Numbers.brief(size) + " MVA unit in place of " + names.of(network.branch(element));
        };
    }

    double cost(Network network, Settings<ConnectionTerm> terms) {
        if (kind == Kind.SWITCHGEAR || network.branch(element).kind() == Branch.Kind.SWITCH) {
            return terms.get(ConnectionTerm.SWITCHGEAR_COST);
        }
        Branch old = network.branch(element);
        if (old.kind() == Branch.Kind.TRANSFORMER) {
            return terms.get(ConnectionTerm.TRANSFORMER_COST)
                    * (kind == Kind.LARGER_TRANSFORMER
                            ? size
                            : old.rating().limits() ? old.rating().value() : terms.get(ConnectionTerm.REQUEST));
        }
        return (old.lengthKm() > 0 ? old.lengthKm() : terms.get(ConnectionTerm.UNKNOWN_LENGTH))
                * terms.get(kind == Kind.UPRATE ? ConnectionTerm.UPRATE_COST : ConnectionTerm.CIRCUIT_COST);
    }
}
