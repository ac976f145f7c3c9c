package windroom.year;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import windroom.collect.Lists;
import windroom.operation.Fleet;
import windroom.operation.Headroom;
import windroom.operation.Operator;
import windroom.operation.StudiedPlant;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.solver.Lazy;
import windroom.solver.feeder.Feeders;
import windroom.solver.flow.BandPoint;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.OptimalPowerFlow;

/** The other plants keep their profile or set point, and the sources take the difference. All that it takes holds at both edges of the regulators' bands. */
public final class FixedDispatcher extends Dispatcher {
    /** Solved states are kept while their nodes number less than this, and their parts while the whole's number less than the second. */
    private static final int MOST_KEPT_NODES = 150_000;

    private static final int MOST_NODES_OF_KEPT_PARTS = 1_500_000;

    /** A year of hours is asked for once or twice, and bins again and again. */
    private static final int MOST_KEPT_STATES = 2000;

    private static final int SMALL_CORE_NODES = 20;

    private final Lazy<Feeders> feeders = new Lazy<>(() -> new Feeders(fleet.grid));
    private final List<Integer> queue;
    private final OptimalPowerFlow opf;
    private final boolean hasTaps;
    private final List<Function<Situation, Operator>> atEdges;
    private final Lazy<Function<Situation, Operator>> inTheMiddle;
    private final Map<List<Object>, List<Operator>> wholes = new ConcurrentHashMap<>();
    private final Map<List<Object>, List<Optional<Operator>>> parts = new ConcurrentHashMap<>();

    public FixedDispatcher(Periods periods) {
        this(periods, periods.year.fleet, List.of());
    }

    /** The fleet may have an outage. The units of the queue are curtailed together with the sites, which come last. */
    public FixedDispatcher(Periods periods, Fleet fleet, List<Integer> queue) {
        super(fleet, periods.states);
        this.queue = queue;
        opf = new OptimalPowerFlow(fleet.grid);
        hasTaps = !new TapControl(fleet.grid).lines().isEmpty();
        Situation typical = Situation.mean(states);
        atEdges = Lists.map(BandPoint.edgesOf(fleet.grid), edge -> fleet.operatorsAround(typical, queue, edge));
        inTheMiddle = new Lazy<>(() -> fleet.operatorsAround(typical, queue, BandPoint.MIDDLE));
    }

    @Override
    Object settings() {
        return queue;
    }

    /** At each edge of the bands; none where one has no solution. */
    public List<Operator> operators(int state) {
        return operators(state, false);
    }

    private List<Operator> operators(int state, boolean picksTaps) {
        List<Operator> found = wholes.get(List.of(state, picksTaps));
        if (found != null) {
            return found;
        }
        List<Operator> all = picksTaps
                ? List.of(inTheMiddle.get().apply(states.get(state)).onWholeSteps())
                : Lists.map(atEdges, edge -> edge.apply(states.get(state)));
        Optional<String> trouble =
                all.stream().flatMap(operator -> operator.trouble().stream()).findFirst();
        if (!picksTaps) {
            note(
                    state,
                    () -> new Idle(
                            trouble.orElse(""),
                            all.stream()
                                    .flatMap(operator -> operator.worstBrokenBefore().stream())
                                    .findFirst()
                                    .orElse(null),
                            all.get(0).before.lossesPu() * fleet.grid.baseMva));
        }
        found = trouble.isPresent() ? List.of() : all;
        if (states.size() <= MOST_KEPT_STATES
                && (long) states.size() * atEdges.size() * fleet.grid.nodeCount < MOST_KEPT_NODES) {
            wholes.put(List.of(state, picksTaps), found);
        }
        return found;
    }

    @Override
    void solveIdle(int state) {
        requireNonNull(operators(state));
    }

    @Override
    public double[] idleVoltagesPu(int state) {
        return operators(state).get(0).before.state.vmPu;
    }

    /** Whether each hour of the bus takes microseconds. In or behind a large mesh, it needs a search of the grid. */
    public boolean isQuickAt(String bus) {
        int node = fleet.grid.node(bus);
        Feeders trees = feeders.get();
        return trees.head(node) != Feeders.CORE
                && (fleet.grid.slack[trees.root(node)] || trees.sizeWith(Feeders.CORE) <= SMALL_CORE_NODES);
    }

    @Override
    double[] capacitiesMw(int state, List<StudiedPlant> plants, Progress progress) {
        List<Operator> edges = operators(state);
        var mw = new double[plants.size()];
        for (int plant = 0; plant < mw.length; plant++) {
            int node = fleet.grid.node(plants.get(plant).bus());
            mw[plant] = edges.isEmpty() || node < 0 || fleet.grid.slack[node] ? Double.NaN : Double.POSITIVE_INFINITY;
            for (int edge = 0; edge < edges.size() && !Double.isNaN(mw[plant]); edge++) {
                mw[plant] = Math.min(
                        mw[plant],
                        fleet.grid.baseMva * edges.get(edge).quickHeadroomPu(plants.get(plant), node, progress));
            }
        }
        return mw;
    }

    @Override
    Function<StudiedPlant, Headroom> headroomIn(int state, Progress progress) {
        List<Operator> edges = operators(state);
        return plant -> edges.stream()
                .map(operator -> operator.headroom(plant, Double.POSITIVE_INFINITY, progress))
                .reduce(Headroom::lesser)
                .orElseGet(() -> Headroom.unsolved(idle(state).trouble()));
    }

    @Override
    Taker taker(int state, List<StudiedPlant> sites, Policy policy, boolean replay) {
        boolean picksTaps = policy.picksTaps() && hasTaps;
        List<StudiedPlant> plants = Lists.joined(queue.stream().map(fleet::plant), sites.stream());
        List<String> buses = Lists.map(plants, StudiedPlant::bus);
        var edges = new Lazy<>(() -> operators(state, picksTaps));
        var small = new Lazy<>(() -> {
            List<Object> key = List.of(state, picksTaps, buses);
            List<Optional<Operator>> found = Objects.requireNonNullElseGet(
                    parts.get(key), () -> Lists.map(edges.get(), whole -> whole.around(buses)));
            if (states.size() <= MOST_KEPT_STATES
                    && (long) parts.size() * fleet.grid.nodeCount < MOST_NODES_OF_KEPT_PARTS) {
                parts.put(key, found);
            }
            return found;
        });
        double[] queuedMw = queue.stream()
                .mapToDouble(unit -> Math.max(0, fleet.outputMw(unit, states.get(state))))
                .toArray();
        var period = new CurtailedPeriod(plants, sites.size(), policy, picksTaps, replay, edges, small, opf);
        return (offeredMw, voltages, progress) -> period.take(
                queue.isEmpty()
                        ? offeredMw
                        : DoubleStream.concat(Arrays.stream(queuedMw), Arrays.stream(offeredMw))
                                .toArray(),
                voltages,
                progress);
    }
}
