package windroom.studies.connection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Reinforcement.Kind;
import windroom.operation.Rule;
import windroom.progress.Progress;
import windroom.solver.Limit;

/**
 * Finds the cheapest measures that make a request firm. For the present way to the network, and for each other way, it
 * mends what is broken until nothing is, and then drops what is needless. Where the combinations that cost less than the
 * best of these are few enough, it tries them all, the cheapest first.
 */
final class Reinforcer {
    private static final int MOST_ROUNDS = 14;
    private static final int MOST_CONFIRMATIONS = 8;
    private static final int MOST_TAP_STARTS = 4;
    private static final int SMALL_NETWORK_BUSES = 30;
    private static final int MOST_COMBINATIONS_IF_SMALL = 3000;
    private static final int MOST_COMBINATIONS = 30;
    private static final int MOST_FRONT_TRIALS = 14;
    private static final int MOST_FRONT_POINTS = 4;

    /** Of the impedance on the way, where a voltage limit does not tell how much must go. */
    private static final double USUAL_CUT = 0.15;

    private final ConnectionStudy study;
    private final Baseline baseline;
    private final Trials trials;
    private final Measures measures;
    private final Map<String, List<Measure>> byBranch = new LinkedHashMap<>();
    private final Set<Measure> switchgear = new LinkedHashSet<>();
    private final List<Measure> reroutings;

    /** The steps of each mending, which are the candidates for the front. */
    private final Set<List<Measure>> steps = new LinkedHashSet<>();

    /** What passed a trial, by each of the ways. */
    private final List<List<Measure>> mended = new ArrayList<>();

    private boolean triedAll;
    private boolean addsTransformers = true;

    Reinforcer(
            ConnectionStudy study, Baseline baseline, ConnectionOption option, Assessment asItIs, Progress progress) {
        this.study = study;
        this.baseline = baseline;
        trials = new Trials(study, baseline, option, asItIs, progress);
        measures = new Measures(study, baseline.network, option);
        reroutings = measures.reroutings();
    }

    private Variant variant(List<Measure> scheme, Assessment assessed) {
        return Variant.of(scheme, baseline.network, assessed);
    }

    Optional<Variant> cheapest() {
        for (int round = 0; round < MOST_CONFIRMATIONS; round++) {
            Optional<List<Measure>> best = search();
            Optional<Variant> confirmed =
                    best.flatMap(scheme -> trials.confirm(scheme).map(assessed -> variant(scheme, assessed)));
            if (best.isEmpty() || confirmed.isPresent()) {
                return confirmed;
            }
        }
        triedAll = false;
        return Optional.empty();
    }

    /** Whether every cheaper combination of the measures was tried. */
    boolean triedAll() {
        return triedAll;
    }

    /** The next cheapest by another way to the network. */
    Optional<Variant> alternativeTo(Variant cheapest) {
        return List.copyOf(mended).stream()
                .filter(scheme ->
                        !wayOf(scheme).equals(wayOf(cheapest.scheme())) && Measure.costOf(scheme) >= cheapest.cost())
                .min(Comparator.comparingDouble(Measure::costOf))
                .flatMap(scheme -> trials.confirm(scheme).map(assessed -> variant(scheme, assessed)));
    }

    private static List<Kind> wayOf(List<Measure> scheme) {
        return scheme.stream()
                .filter(one -> one.is(Kind.FEEDER) || one.is(Kind.OPEN_POINT))
                .map(one -> one.work().kind())
                .toList();
    }

    /** What less money than the given buys: each costs more than the one before, and makes more firm. */
    List<Variant> frontBelow(double cost) {
        Set<List<Measure>> all = new LinkedHashSet<>(steps);
        measures.voltageControl().ifPresent(control -> all.add(List.of(control)));
        List<List<Measure>> cheaper = all.stream()
                .filter(scheme -> !scheme.isEmpty() && Measure.costOf(scheme) < cost)
                .sorted(Comparator.comparingDouble(Measure::costOf))
                .toList();
        List<List<Measure>> promising = rising(spread(cheaper, MOST_FRONT_TRIALS), trials::firmAtMostMw);
        return rising(spread(promising, MOST_FRONT_POINTS), scheme -> {
                    double mw = trials.inFull(scheme).firm().mw();
                    trials.inFull(scheme).forgetOutages();
                    return mw;
                })
                .stream()
                .map(scheme -> variant(scheme, trials.inFull(scheme)))
                .toList();
    }

    private List<List<Measure>> rising(List<List<Measure>> byCost, ToDoubleFunction<List<Measure>> firmMw) {
        List<List<Measure>> kept = new ArrayList<>();
        double bestMw = trials.inFull(List.of()).firm().mw();
        for (List<Measure> scheme : byCost) {
            double mw = firmMw.applyAsDouble(scheme);
            if (mw > bestMw + 0.01 * study.requestMw() && mw < study.requestMw()) {
                kept.add(scheme);
                bestMw = mw;
            }
        }
        return kept;
    }

    private static <T> List<T> spread(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(place -> all.get(place * (all.size() - 1) / (most - 1)))
                        .toList();
    }

    private Optional<List<Measure>> search() {
        mended.clear();
        double bestCost = Double.POSITIVE_INFINITY;
        List<List<Measure>> starts = Stream.concat(
                        Stream.of(List.<Measure>of()), reroutings.stream().map(List::of))
                .toList();
        for (List<Measure> start : starts) {
            // The first of each way is kept whatever it costs, as an alternative to offer.
            boolean first = mended.stream().noneMatch(scheme -> wayOf(scheme).equals(wayOf(start)))
                    && !wayOf(start).contains(Kind.OPEN_POINT);
            Optional<List<Measure>> found = mend(start, first ? Double.POSITIVE_INFINITY : 1.5 * bestCost)
                    .map(this::pruned);
            found.ifPresent(mended::add);
            bestCost = Math.min(bestCost, found.map(Measure::costOf).orElse(bestCost));
        }
        // A further transformer is the cheapest cure for an overload, but may raise the fault level past the
        // switchgear.
        if (steps.stream().flatMap(List::stream).anyMatch(measures::addsATransformer)) {
            addsTransformers = false;
            Optional<List<Measure>> found = mend(List.of(), bestCost).map(this::pruned);
            addsTransformers = true;
            found.ifPresent(mended::add);
            bestCost = Math.min(bestCost, found.map(Measure::costOf).orElse(bestCost));
        }
        for (List<Measure> start : controlAtOtherVoltages()) {
            Optional<List<Measure>> found = mend(start, bestCost).map(this::pruned);
            found.ifPresent(mended::add);
            bestCost = Math.min(bestCost, found.map(Measure::costOf).orElse(bestCost));
        }
        Optional<List<List<Measure>>> cheaper = combinationsBelow(bestCost);
        triedAll = cheaper.isPresent();
        return cheaper.flatMap(all -> all.stream().filter(trials::passes).findFirst())
                .or(() -> mended.stream().min(Comparator.comparingDouble(Measure::costOf)));
    }

    /** What Q(U) can do depends on where the taps leave the voltage, which neither shows when it is tried alone. */
    private List<List<Measure>> controlAtOtherVoltages() {
        List<Measure> taps = trials.of(List.of()).strain.keySet().stream()
                .sorted()
                .flatMap(branch -> at(branch).stream())
                .filter(one ->
                        one.is(Kind.TAP) && trials.of(List.of()).overloads.isEmpty())
                .limit(MOST_TAP_STARTS)
                .toList();
        return measures
                .voltageControl()
                .filter(control -> mended.stream().anyMatch(scheme -> scheme.contains(control)))
                .stream()
                .flatMap(control -> taps.stream().map(tap -> plus(List.of(control), List.of(tap))))
                .toList();
    }

    private List<Measure> at(String branch) {
        return byBranch.computeIfAbsent(branch, measures::of);
    }

    private static List<Measure> plus(List<Measure> scheme, List<Measure> added) {
        Set<String> slots = added.stream().map(Measure::slot).collect(Collectors.toSet());
        return Trials.inOrder(
                Stream.concat(scheme.stream().filter(one -> !slots.contains(one.slot())), added.stream()));
    }

    private Optional<List<Measure>> mend(List<Measure> start, double mostCost) {
        List<Measure> scheme = start;
        for (int round = 0; round < MOST_ROUNDS && Measure.costOf(scheme) < mostCost; round++) {
            Findings found = trials.of(scheme);
            found.strain.keySet().stream().sorted().forEach(this::at);
            if (found.worstFailure().isEmpty()) {
                return Optional.of(scheme);
            }
            steps.add(scheme);
            List<Measure> added = remedies(scheme, found);
            if (added.isEmpty()) {
                break;
            }
            for (int count = 1; count < added.size(); count++) {
                steps.add(plus(scheme, added.subList(0, count)));
            }
            scheme = plus(scheme, added);
        }
        return Optional.empty();
    }

    /** The most needed first. Empty where something that is broken has no remedy. */
    private List<Measure> remedies(List<Measure> scheme, Findings found) {
        if (!found.overloads.isEmpty()) {
            List<Optional<Measure>> each = found.overloads.entrySet().stream()
                    .sorted(Comparator.comparingDouble((Map.Entry<String, Findings.Reading> one) ->
                                    -one.getValue().excess())
                            .thenComparing(Map.Entry::getKey))
                    .map(one -> forLoading(scheme, one.getKey(), one.getValue()))
                    .toList();
            return each.stream().allMatch(Optional::isPresent)
                    ? each.stream().flatMap(Optional::stream).distinct().toList()
                    : List.of();
        }
        Findings.Reading worst = found.worstFailure().orElseThrow();
        Limit limit = worst.limit();
        return switch (limit.kind()) {
            case FAULT_LEVEL -> {
                List<Measure> sizes = measures.switchgear(limit.element()).stream()
                        .filter(size -> scheme.stream()
                                .noneMatch(one -> one.slot().equals(size.slot())
                                        && one.work().size() >= size.work().size()))
                        .filter(size -> size.work().size() >= worst.after()
                                || worst.bound() > size.work().size())
                        .limit(1)
                        .toList();
                switchgear.addAll(sizes);
                yield sizes;
            }
            case REVERSE_FLOW, UNSOLVED, GENERATION, LOADING -> List.of();
            default ->
                bySetting(scheme, found, worst).map(List::of).orElseGet(() -> forImpedance(scheme, found, worst));
        };
    }

    /** The cheapest that carries the flow or, failing that, the largest. */
    private Optional<Measure> forLoading(List<Measure> scheme, String overloaded, Findings.Reading reading) {
        // An overloaded second circuit is relieved by a larger first one.
        String branch = scheme.stream()
                .filter(one -> one.is(Kind.SECOND_CIRCUIT)
                        && overloaded.equals(one.work().element() + "b"))
                .map(one -> one.work().element())
                .findFirst()
                .orElse(overloaded);
        Map<Boolean, Double> now = new HashMap<>();
        scheme.stream()
                .filter(one -> one.ratingShare() > 0 && one.work().element().equals(branch))
                .forEach(one -> now.put(one.is(Kind.SECOND_CIRCUIT), one.ratingShare()));
        double needed = 1 + reading.excess();
        boolean twinMayFail = study.technology().directions().stream()
                        .anyMatch(sign -> baseline.rules.inDirection(sign).has(Rule.OUTAGES))
                && reading.situation().isIntact()
                && (baseline.network.branches().stream().noneMatch(Branch::listedOutage)
                        || baseline.network.branches().stream()
                                .anyMatch(own -> own.id().equals(branch) && own.listedOutage()));
        ToDoubleFunction<Measure> gain = one -> one.is(Kind.SECOND_CIRCUIT) && twinMayFail
                ? 1
                : one.ratingShare() / now.getOrDefault(one.is(Kind.SECOND_CIRCUIT), 1.0);
        List<Measure> larger = at(branch).stream()
                .filter(one -> gain.applyAsDouble(one) > 1.001 && (addsTransformers || !measures.addsATransformer(one)))
                .toList();
        return larger.stream()
                .filter(one -> gain.applyAsDouble(one) >= needed)
                .min(Comparator.comparingDouble(Measure::cost))
                .or(() -> larger.stream().max(Comparator.comparingDouble(gain)));
    }

    /** The tap setting, or Q(U), that helps most. They cost so little that each is simply tried. */
    private Optional<Measure> bySetting(List<Measure> scheme, Findings found, Findings.Reading worst) {
        Stream<Measure> taps = found.strain.keySet().stream()
                .sorted()
                .flatMap(branch -> at(branch).stream())
                .filter(one -> one.is(Kind.TAP) && !worst.limit().kind().isVoltageChange());
        ToDoubleFunction<Measure> left = one -> trials.of(plus(scheme, List.of(one)))
                .worstFailure()
                .map(Findings.Reading::excess)
                .orElse(-1 / (1 + one.cost()));
        return Stream.concat(measures.voltageControl().stream(), taps)
                .filter(one -> scheme.stream().noneMatch(own -> own.slot().equals(one.slot())))
                .filter(one -> left.applyAsDouble(one) < 0.95 * worst.excess())
                .min(Comparator.comparingDouble(left));
    }

    /** Those that take most impedance out of the plant's way for their cost, until a straight line says that it is enough. */
    private List<Measure> forImpedance(List<Measure> scheme, Findings found, Findings.Reading worst) {
        double share = Math.abs((worst.after() - worst.bound())
                / (worst.after() - (worst.limit().kind().isVoltageChange() ? 0 : worst.before())));
        double wanted = (share > 0 && share < 1 ? 0.7 * share : USUAL_CUT)
                * found.strain.values().stream().mapToDouble(value -> value).sum();
        Map<String, Measure> present = scheme.stream().collect(Collectors.toMap(Measure::slot, one -> one));
        ToDoubleFunction<Measure> cut =
                one -> found.strain.getOrDefault(one.work().element(), 0.0)
                        * (1
                                - one.impedanceShare()
                                        / Optional.ofNullable(present.get(one.slot()))
                                                .map(Measure::impedanceShare)
                                                .orElse(1.0));
        ToDoubleFunction<Measure> extra = one -> Math.max(
                1,
                one.cost()
                        - Optional.ofNullable(present.get(one.slot()))
                                .map(Measure::cost)
                                .orElse(0.0));
        Map<String, Measure> added = new LinkedHashMap<>();
        for (Measure one : found.strain.keySet().stream()
                .sorted()
                .flatMap(branch -> at(branch).stream())
                .filter(own -> cut.applyAsDouble(own) > 0)
                .sorted(Comparator.comparingDouble(own -> -cut.applyAsDouble(own) / extra.applyAsDouble(own)))
                .toList()) {
            if (wanted > 0 && added.putIfAbsent(one.work().element(), one) == null) {
                wanted -= cut.applyAsDouble(one);
            }
        }
        return List.copyOf(added.values());
    }

    /** Without each measure that is needless, the dearest first, and with a cheaper size where one will do. */
    private List<Measure> pruned(List<Measure> found) {
        List<Measure> best = found;
        for (Measure one : found.stream()
                .sorted(Comparator.comparingDouble(own -> -own.cost()))
                .toList()) {
            List<Measure> rest =
                    best.stream().filter(other -> !other.equals(one)).toList();
            Stream<List<Measure>> smaller = byBranch.getOrDefault(one.work().element(), List.of()).stream()
                    .filter(other -> other.slot().equals(one.slot()) && other.cost() < one.cost())
                    .sorted(Comparator.comparingDouble(Measure::cost))
                    .map(other -> plus(rest, List.of(other)));
            best = Stream.concat(Stream.of(rest), smaller)
                    .filter(trials::passes)
                    .findFirst()
                    .orElse(best);
        }
        return best;
    }

    /** All that the search knows of, on the branches that carry the plant's power by any of its ways. */
    List<Measure> menu() {
        return Stream.of(
                        reroutings.stream(),
                        measures.voltageControl().stream(),
                        byBranch.values().stream().flatMap(List::stream),
                        switchgear.stream())
                .flatMap(some -> some)
                .toList();
    }

    /** The cheapest first. Empty where they are too many. */
    private Optional<List<List<Measure>>> combinationsBelow(double cost) {
        int most =
                baseline.network.buses().size() <= SMALL_NETWORK_BUSES ? MOST_COMBINATIONS_IF_SMALL : MOST_COMBINATIONS;
        List<List<Measure>> all = new ArrayList<>(List.of(List.of()));
        for (List<Measure> slot : menu().stream()
                .collect(Collectors.groupingBy(Measure::slot, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            for (List<Measure> scheme : List.copyOf(all)) {
                slot.stream()
                        .filter(one -> Measure.costOf(scheme) + one.cost() < cost)
                        .forEach(one -> all.add(plus(scheme, List.of(one))));
            }
            if (all.size() > most) {
                return Optional.empty();
            }
        }
        all.sort(Comparator.comparingDouble(Measure::costOf));
        return Optional.of(all);
    }
}
