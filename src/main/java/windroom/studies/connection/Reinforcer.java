package windroom.studies.connection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.operation.Rules;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/**
 * Finds reinforcements that make a request firm. It lifts the lowest limit, solves again, and goes on; then it drops each work
 * that later ones made needless. That is done once with a liking for larger equipment and once for second circuits. The cheapest
 * found need not be the cheapest there is.
 */
final class Reinforcer {
    private static final int MOST_ROUNDS = 14;
    /** Against a limit that belongs to no branch, second circuits are tried on this many. */
    private static final int CIRCUITS_TRIED = 3;

    private static final List<Double> TRANSFORMERS_MVA = List.of(
            0.4, 0.63, 1.0, 1.6, 2.5, 4.0, 6.3, 10.0, 16.0, 20.0, 25.0, 31.5, 40.0, 50.0, 63.0, 80.0, 100.0, 125.0,
            160.0, 200.0, 250.0, 315.0, 400.0, 500.0, 630.0, 800.0, 1000.0, 1250.0, 1600.0);
    private static final List<Double> SWITCHGEAR_KA = List.of(12.5, 16.0, 20.0, 25.0, 31.5, 40.0, 50.0, 63.0, 80.0);

    private record Trial(List<Reinforcement> works, Assessment assessed) {}

    private final ConnectionStudy study;
    private final Network source;
    private final Rules rules;
    private final ConnectionOption option;
    private final Progress progress;
    private final Map<List<Reinforcement>, Trial> tried = new HashMap<>();

    Reinforcer(
            ConnectionStudy study, StudyInputs inputs, ConnectionOption option, Assessment asItIs, Progress progress) {
        this.study = study;
        source = inputs.network();
        rules = inputs.rules();
        this.option = option;
        this.progress = progress;
        tried.put(List.of(), new Trial(List.of(), asItIs));
    }

    /** The cheapest first. */
    List<Variant> variants() {
        return Stream.of(false, true)
                .flatMap(circuitsFirst -> search(circuitsFirst).stream())
                .map(this::pruned)
                .distinct()
                .map(trial -> Variant.of(trial.works, source, study.terms(), trial.assessed))
                .sorted(Comparator.comparingDouble(Variant::cost))
                .toList();
    }

    private Trial trial(List<Reinforcement> works) {
        progress.report(
                tried.size() / (tried.size() + 10.0), "Reinforcing for " + option.name() + ", trial " + tried.size());
        return tried.computeIfAbsent(works, unused -> {
            var assessed =
                    new Assessment(study, Reinforcement.applyAll(works, source), rules, option, true, progress.quiet());
            assessed.firmAtMost();
            assessed.forgetOutages();
            return new Trial(works, assessed);
        });
    }

    private Optional<Trial> search(boolean circuitsFirst) {
        Trial now = trial(List.of());
        for (int round = 0; round < MOST_ROUNDS && now.assessed.fails(); round++) {
            Trial from = now;
            Optional<Trial> next = remedies(from, circuitsFirst)
                    .map(work -> trial(plus(from.works, work)))
                    .max(Comparator.comparingDouble(
                            trial -> trial.assessed.firmAtMost().mw()));
            if (next.isEmpty() || Double.isNaN(next.get().assessed.firmAtMost().mw())) {
                return Optional.empty();
            }
            now = next.get();
        }
        return Optional.of(now).filter(trial -> !trial.assessed.fails());
    }

    /** A work of another size takes the place of the earlier one. */
    private static List<Reinforcement> plus(List<Reinforcement> works, Reinforcement added) {
        Predicate<Reinforcement> replaced =
                work -> work.kind() == added.kind() && work.element().equals(added.element());
        return works.stream().anyMatch(replaced)
                ? works.stream().map(work -> replaced.test(work) ? added : work).toList()
                : Stream.concat(works.stream(), Stream.of(added)).toList();
    }

    private Stream<Reinforcement> remedies(Trial from, boolean circuitsFirst) {
        Assessment assessed = from.assessed;
        Limit limit = assessed.firmAtMost().mw() < study.requestMw()
                ? assessed.firmAtMost().limit()
                : assessed.findings().worstFailure().orElseThrow().limit().get();
        Network network = Reinforcement.applyAll(from.works, source);
        return switch (limit.kind()) {
            case LOADING ->
                assessed.connected.originOf(limit.element()).stream()
                        .flatMap(id -> {
                            Stream<Reinforcement> larger = larger(network.branch(id), from.works);
                            return circuitsFirst
                                    ? Stream.concat(twin(id, from.works), larger)
                                    : Stream.concat(larger, twin(id, from.works));
                        })
                        .limit(1);
            case FAULT_LEVEL ->
                Stream.of(new Topology(network).bus(limit.element()))
                        .flatMap(bus -> next(
                                SWITCHGEAR_KA,
                                Math.max(bus.switchgearKa(), bus.makingKa() / Reinforcement.MAKING_PER_BREAKING)))
                        .map(ka -> new Reinforcement(Reinforcement.Kind.SWITCHGEAR, limit.element(), ka));
            case REVERSE_FLOW, UNSOLVED, GENERATION -> Stream.empty();
            default ->
                assessed.findings().strain.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry.comparingByKey()))
                        .flatMap(branch -> twin(branch.getKey(), from.works))
                        .limit(CIRCUITS_TRIED);
        };
    }

    /** Each of the network's own branches gets at most one. */
    private Stream<Reinforcement> twin(String id, List<Reinforcement> works) {
        return Stream.of(new Reinforcement(Reinforcement.Kind.SECOND_CIRCUIT, id, 0))
                .filter(work -> !works.contains(work)
                        && source.branches().stream()
                                .anyMatch(branch -> branch.id().equals(id)));
    }

    /** A line is uprated once. */
    private Stream<Reinforcement> larger(Branch branch, List<Reinforcement> works) {
        return branch.kind() == Branch.Kind.TRANSFORMER
                ? next(TRANSFORMERS_MVA, branch.rating().value())
                        .map(mva -> new Reinforcement(Reinforcement.Kind.LARGER_TRANSFORMER, branch.id(), mva))
                : Stream.of(new Reinforcement(
                                Reinforcement.Kind.UPRATE,
                                branch.id(),
                                Numbers.tidy(branch.rating().value()
                                        * (1 + study.terms().share(ConnectionTerm.UPRATE_GAIN)))))
                        .filter(unused -> works.stream()
                                .noneMatch(work -> work.kind() == Reinforcement.Kind.UPRATE
                                        && work.element().equals(branch.id())));
    }

    private static Stream<Double> next(List<Double> sizes, double present) {
        return sizes.stream().filter(size -> size > 1.01 * present).limit(1);
    }

    private Trial pruned(Trial found) {
        Trial best = found;
        for (Reinforcement work : found.works) {
            List<Reinforcement> rest =
                    best.works.stream().filter(other -> !other.equals(work)).toList();
            boolean builtOn = work.kind() == Reinforcement.Kind.SECOND_CIRCUIT
                    && rest.stream().anyMatch(other -> other.element().startsWith(work.element() + "b"));
            best = builtOn || trial(rest).assessed.fails() ? best : trial(rest);
        }
        return best;
    }
}
