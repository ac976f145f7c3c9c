package windroom.operation;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.progress.Progress;
import windroom.solver.Farm;
import windroom.solver.Lazy;
import windroom.solver.Limit;
import windroom.solver.feeder.Bounds;
import windroom.solver.feeder.Equivalents;
import windroom.solver.feeder.Feeders;
import windroom.solver.feeder.PathSearch;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;

/**
 * Finds the headroom of one situation at the least cost that is sure. It follows the bus's path alone where it can, then
 * ramps the bus's feeder with the core, and last the whole grid. Each way says when it cannot hold. No answer depends on
 * what was asked before.
 */
final class Shortcut {
    /** The last step of a path's search, for a figure that is stated and for one among thousands of hours. */
    private static final double STATED_STEP = 1e-4;

    private static final double HOURLY_STEP = 3e-3;

    /** A ramp ends this far inside its limit, and so does a path. */
    private static final double INSIDE = 1e-6;

    /** The core's error may be this share of the change in the bus's voltage, or of the least change below. */
    private static final double CORE_ERROR = 2e-3;

    private static final double LEAST_CHANGE_PU = 0.005;
    private static final int MOST_BENDS = 3;
    private static final int MOST_TAP_STEPS = 40;
    private static final int MOST_PARTS = 64;
    private static final double MOST_KEPT_SHARE = 0.8;

    /** The equivalents with the taps at one set of positions, and those that each edge of a band leads to. */
    private final class AtTaps {
        final Newton flow;
        final Equivalents trees;
        final Map<List<Integer>, Optional<AtTaps>> next = new ConcurrentHashMap<>();

        AtTaps(Newton flow, Baselines baselines) {
            this.flow = flow;
            trees = equivalents(flow, baselines, kind -> true);
        }

        Optional<AtTaps> past(int edge, int head) {
            return next.computeIfAbsent(
                    List.of(edge, head),
                    any -> operator.taps
                            .stepped(flow, edge, node -> feeders.head(node) == head)
                            .flatMap(moved -> {
                                var tapped = new Newton(flow, flow.setPoints, List.of());
                                tapped.moveTo(moved);
                                return PowerFlow.solveNearby(tapped).isSolved()
                                        ? operator.baselines(tapped, List.of())
                                                .map(baselines -> new AtTaps(tapped, baselines))
                                        : Optional.empty();
                            }));
        }
    }

    private final Operator operator;
    private final Feeders feeders;

    /** Causes below this are criteria, and the rest are the edges of bands. */
    private final int limits;

    private final Lazy<AtTaps> asSolved;
    private final Lazy<Map<Limit.Kind, Equivalents>> families;
    private final Map<Integer, Optional<Operator>> parts = new ConcurrentHashMap<>();
    private final Lazy<Optional<Operator>> core;
    private final Map<Integer, Optional<Upstream>> upstreams = new ConcurrentHashMap<>();

    Shortcut(Operator operator, Feeders feeders) {
        this.operator = operator;
        this.feeders = feeders;
        limits = operator.criteria().size();
        asSolved = new Lazy<>(() -> new AtTaps(
                operator.before, operator.baselines(operator.before, List.of()).orElseThrow()));
        families = new Lazy<>(this::families);
        core = new Lazy<>(() -> withFeeder(Feeders.CORE));
    }

    private Equivalents equivalents(Newton flow, Baselines baselines, Predicate<Limit.Kind> wanted) {
        var bounds = new Bounds(flow.grid);
        operator.criteria().restrict(bounds, baselines, wanted);
        for (int edge = 0; edge < operator.taps.edges() && wanted.test(Limit.Kind.OVERVOLTAGE); edge++) {
            int node = operator.taps.node(edge);
            if (edge % 2 == 0) {
                bounds.keepBelow(node, flow.state.vmPu[node] - operator.taps.excessPu(flow, edge), limits + edge);
            } else {
                bounds.keepAbove(node, flow.state.vmPu[node] + operator.taps.excessPu(flow, edge), limits + edge);
            }
        }
        return new Equivalents(feeders, flow, bounds);
    }

    /** A tap that moves in a part shifts what a change of voltage is measured from, so those limits are folded apart from the rest. */
    private Map<Limit.Kind, Equivalents> families() {
        List<Limit.Kind> changes =
                operator.taps.edges() == 0 ? List.of() : operator.criteria().voltageChanges();
        Baselines baselines = operator.baselines(operator.before, List.of()).orElseThrow();
        Map<Limit.Kind, Equivalents> found = new EnumMap<>(Limit.Kind.class);
        found.put(
                Limit.Kind.OVERVOLTAGE,
                changes.isEmpty()
                        ? asSolved.get().trees
                        : equivalents(operator.before, baselines, kind -> !kind.isVoltageChange()));
        changes.forEach(change -> found.put(change, equivalents(operator.before, baselines, kind -> kind == change)));
        return found;
    }

    private static Limit limit(Criteria criteria, int cause) {
        return cause >= 0 && cause < criteria.size() ? criteria.limit(cause) : FoldedCriterion.UNKNOWN;
    }

    private Limit limit(int cause) {
        return limit(operator.criteria(), cause);
    }

    private Optional<Operator> part(IntPredicate kept) {
        Criteria criteria = operator.criteria();
        return operator.taps.holdsAny()
                ? Optional.empty()
                : Part.of(operator, kept, families.get(), cause -> limit(criteria, cause));
    }

    private Optional<Operator> withFeeder(int head) {
        return part(node -> feeders.head(node) == Feeders.CORE || feeders.head(node) == head);
    }

    /** The core, with the way to each of the nodes and to every regulator. Empty where that is most of the grid. */
    Optional<Operator> around(IntStream nodes) {
        BitSet kept = feeders.coreAndWaysTo(IntStream.concat(
                nodes, IntStream.range(0, operator.taps.edges()).map(operator.taps::node)));
        return kept.cardinality() > MOST_KEPT_SHARE * operator.grid().nodeCount ? Optional.empty() : part(kept::get);
    }

    /** Empty where it would save little. */
    private Optional<Operator> partFor(int node) {
        int head = feeders.head(node);
        if (2 * feeders.sizeWith(head) > operator.grid().nodeCount) {
            return Optional.empty();
        }
        if (parts.size() > MOST_PARTS) {
            parts.clear();
        }
        return head == Feeders.CORE ? core.get() : parts.computeIfAbsent(head, this::withFeeder);
    }

    /** With its limit named, and as close as a ramp of the whole grid would give it. */
    Headroom headroom(Plant plant, double qPerP, double enoughPu, Progress progress) {
        Farm farm = plant.farm(operator.grid());
        if (feeders.head(farm.node()) != Feeders.CORE && operator.grid().slack[feeders.root(farm.node())]) {
            var search = new PathSearch(asSolved.get().trees, farm, qPerP, plant.sign(), PathSearch.Response.HELD);
            int cause = search.run(enoughPu, STATED_STEP);
            if (cause == PathSearch.NO_LIMIT) {
                return Headroom.ENOUGH;
            }
            if (cause >= 0 && cause < limits) {
                double pu = search.outputPu() < Ramp.LEAST_MW / operator.grid().baseMva
                        ? 0
                        : (1 - INSIDE) * search.outputPu();
                return new Headroom(pu, limit(cause), unratedCarrier(farm.node(), plant.sign() * pu), qPerP);
            }
        }
        return partFor(farm.node())
                .map(part -> part.ramp(plant, qPerP).run(enoughPu, progress))
                .filter(room -> room.equals(Headroom.ENOUGH) || room.limit().kind() != Limit.Kind.UNSOLVED)
                .orElseGet(() -> operator.ramp(plant, qPerP).run(enoughPu, progress));
    }

    /** As a ramp names it, but without the losses on the way. */
    private @Nullable Branch unratedCarrier(int node, double injectedPu) {
        Newton flow = operator.before;
        var carrier = new Ramp.Carrier(flow.grid, Math.abs(injectedPu));
        feeders.linesOnTheWay(node)
                .mapToObj(index -> flow.grid.lines[index])
                .filter(line -> !line.isRated())
                .forEach(line -> {
                    double towardsTheBus = feeders.parent(line.to()) == line.from() ? 1 : -1;
                    double pPu = flow.flowPPu(line.fromEnd(), line.from(), line.to()) - towardsTheBus * injectedPu;
                    carrier.offer(
                            line,
                            Math.hypot(pPu, flow.flowQPu(line.fromEnd(), line.from(), line.to()))
                                    - flow.apparentPu(line));
                });
        return carrier.branch;
    }

    /** The figure alone, to about a part in a thousand. NaN where it is unsolved. */
    double quickPu(Plant plant, int node, double qPerP, Progress progress) {
        int root = feeders.root(node);
        double pu = Double.NaN;
        if (node != root) {
            Optional<Upstream> upstream = operator.grid().slack[root]
                    ? Optional.empty()
                    : upstreams.computeIfAbsent(
                            root,
                            any -> core.get()
                                    .map(part -> new Upstream(
                                            part,
                                            part.grid()
                                                    .node(operator.grid()
                                                            .startBus[root]
                                                            .id()))));
            pu = operator.grid().slack[root]
                    ? alongThePath(plant, node, qPerP, PathSearch.Response.HELD, true)
                            .map(PathSearch::outputPu)
                            .orElse(Double.NaN)
                    : upstream.map(known -> againstTheCore(plant, node, qPerP, known))
                            .orElse(Double.NaN);
        }
        return Double.isNaN(pu)
                ? headroom(plant, qPerP, Double.POSITIVE_INFINITY, progress).pu()
                : pu;
    }

    /** Where the shared line is not close enough, as past a generator's reactive limit, it is bent through a solve of the bus's own. */
    private double againstTheCore(Plant plant, int node, double qPerP, Upstream upstream) {
        PathSearch.Response line = upstream.response;
        for (int round = 0; round < MOST_BENDS; round++) {
            PathSearch search = alongThePath(plant, node, qPerP, line, true).orElse(null);
            if (search == null) {
                break;
            }
            double allowedPu = CORE_ERROR * Math.max(LEAST_CHANGE_PU, Math.abs(search.voltageChangePu()));
            double missPu = round == 0 && upstream.errorPu(search.addedPPu(), search.addedQPu()) <= allowedPu
                    ? 0
                    : upstream.missPu(line, search.addedPPu(), search.addedQPu());
            if (Math.abs(missPu) <= allowedPu) {
                return search.outputPu();
            }
            if (!Double.isFinite(missPu)) {
                break;
            }
            line = new PathSearch.Response(line.byP() + missPu / search.addedPPu(), line.byQ());
        }
        return Double.NaN;
    }

    /** At the first limit. Empty where the path alone cannot tell. */
    private Optional<PathSearch> alongThePath(
            Plant plant, int node, double qPerP, PathSearch.Response upstream, boolean whole) {
        AtTaps at = asSolved.get();
        var search =
                new PathSearch(at.trees, plant.farmAt(node, operator.grid().baseMva), qPerP, plant.sign(), upstream);
        int cause = search.run(Double.POSITIVE_INFINITY, HOURLY_STEP);
        // Other taps need other equivalents, which are the cheaper the smaller the grid.
        Optional<Operator> part = cause >= limits && whole ? partFor(node) : Optional.empty();
        if (part.isPresent()) {
            Operator small = part.get();
            return small.shortcut().alongThePath(plant, small.grid().node(plant.bus()), qPerP, upstream, false);
        }
        for (int steps = 0; cause >= limits; steps++) {
            int edge = cause - limits;
            Optional<AtTaps> next = steps < MOST_TAP_STEPS && feeders.head(operator.taps.node(edge)) != Feeders.CORE
                    ? at.past(edge, feeders.head(node))
                    : Optional.empty();
            if (next.isEmpty()) {
                return Optional.empty();
            }
            at = next.get();
            cause = search.moveTo(at.trees);
            cause = cause == PathSearch.NO_LIMIT ? search.run(Double.POSITIVE_INFINITY, HOURLY_STEP) : cause;
        }
        return cause >= 0 && (whole || limit(cause).kind() != Limit.Kind.UNSOLVED)
                ? Optional.of(search)
                : Optional.empty();
    }
}
