package windroom.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.grid.Generation;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.operation.Headroom;
import windroom.operation.StudiedPlant;
import windroom.operation.firm.BusCapacity;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.firm.MapSettings;
import windroom.operation.rules.Rules;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.solver.flow.BandPoint;
import windroom.text.Notice;
import windroom.text.Words;

/**
 * Finds each bus's capacity in every hour: the least with the network intact and, if the rules say so, after each outage.
 * The hours take the quick way, and the least of them is then found again by the exact one.
 */
public final class HourlyMapper {
    /**
     * One bus's capacity through the year.
     *
     * @param mw by the hour; NaN where it is unsolved
     * @param worstHour −1 where no hour is solved
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record BusYear(float[] mw, int worstHour, BusCapacity firm) {}

    /** The exact figure of the least hour may lie this far above the quick one of the next. */
    private static final double QUICK_ERROR = 2e-4;

    private static final int MOST_CONFIRMATIONS = 12;

    /** One bus while it is mapped. */
    private static final class Row {
        final StudiedPlant plant;
        final int busRow;
        final float[] mw;

        /** By the hour, which of the states sets it; empty where there is only one. */
        final int[] state;

        final Map<Integer, Headroom> confirmed = new HashMap<>();
        int worstHour = -1;

        /** Why an hour, and so the firm capacity, is not determined; empty where all are. */
        String trouble = "";

        Row(StudiedPlant plant, int busRow, int hours, boolean outages) {
            this.plant = plant;
            this.busRow = busRow;
            mw = new float[hours];
            Arrays.fill(mw, Float.NaN);
            state = new int[outages ? hours : 0];
        }

        int stateAt(int hour) {
            return state.length == 0 ? 0 : state[hour];
        }

        /** Moves to the least hour, and returns whether that is yet to be confirmed. */
        boolean findWorst() {
            int least = -1;
            for (int hour = 0; hour < mw.length; hour++) {
                least = !Float.isNaN(mw[hour]) && (least < 0 || mw[hour] < mw[least]) ? hour : least;
            }
            boolean stays = worstHour >= 0 && least >= 0 && mw[worstHour] <= (1 + QUICK_ERROR) * mw[least];
            worstHour = stays ? worstHour : least;
            return worstHour >= 0 && !confirmed.containsKey(worstHour);
        }
    }

    /** Knows the outages, and the limits that do not follow the hours. */
    public final CapacityMapper steady;

    private final HourlyYear year;
    private final Periods periods;
    private final Dispatcher intact;
    private final Function<String, StudiedPlant> plantAt;
    private final List<Situation> states;
    private final double baseMva;
    private final SortedSet<Integer> troubledOutages = new TreeSet<>();
    private final Set<String> onOneCircuit = new LinkedHashSet<>();

    public HourlyMapper(
            HourlyYear year,
            Network drawn,
            Rules rules,
            MapSettings settings,
            Function<String, StudiedPlant> plantAt,
            Progress progress) {
        this.year = year;
        this.plantAt = plantAt;
        baseMva = drawn.baseMva();
        periods = Periods.of(year);
        intact = new FixedDispatcher(periods);
        steady = new CapacityMapper(
                drawn.withCases(List.of(Situation.BASE
                        .withGeneration(Generation.greatest(drawn.cases()))
                        .withPostFaultPu(NamedCase.postFaultPuOf(drawn.cases())))),
                rules,
                settings,
                progress);
        states = Lists.filter(steady.situations.all(), state -> state.edge() == BandPoint.UPPER);
    }

    private Dispatcher dispatcher(int state) {
        return state == 0
                ? intact
                : new FixedDispatcher(
                        periods,
                        year.fleet.after(
                                steady.situations.switched(states.get(state)).outage()),
                        List.of());
    }

    private IntStream hoursThat(Predicate<Dispatcher.Idle> test) {
        return IntStream.range(0, year.hours.size()).filter(hour -> test.test(intact.idle(periods.stateOfHour[hour])));
    }

    /** Keeps four bytes for each bus and hour, so a large network is mapped some buses at a time. */
    public List<BusYear> map(List<String> buses, Progress progress) {
        Topology topology = year.fleet.grid.topology;
        List<Row> rows = Lists.map(
                buses, bus -> new Row(plantAt.apply(bus), topology.busRow(bus), year.hours.size(), states.size() > 1));
        for (int state = 0; state < states.size(); state++) {
            mapState(state, rows, progress.part(0.97 * state / states.size(), 0.97 * (state + 1) / states.size()));
        }
        progress.report(0.97, "Confirming each firm figure");
        for (int round = 0; round < MOST_CONFIRMATIONS; round++) {
            confirm(Lists.filter(rows, Row::findWorst), progress.quiet());
        }
        List<BusCapacity> highest = Lists.map(rows, row -> {
            double mostMw = IntStream.range(0, row.mw.length)
                    .mapToDouble(hour -> row.mw[hour])
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NaN);
            return capacity(row, Headroom.of(mostMw / baseMva, Limit.COLLAPSE), 0);
        });
        List<BusCapacity> caps = rows.isEmpty() || rows.get(0).plant.sign() < 0
                ? highest
                : steady.withinFaultLimits(highest, progress.quiet());
        return Lists.byIndex(
                rows.size(),
                index -> finish(
                        rows.get(index), Optional.of(caps.get(index)).filter(cap -> !cap.equals(highest.get(index)))));
    }

    private void mapState(int state, List<Row> rows, Progress progress) {
        Dispatcher dispatcher = dispatcher(state);
        List<float[]> found = dispatcher.capacitiesMw(Lists.map(rows, row -> row.plant), progress);
        if (state > 0
                && !IntStream.range(0, periods.states.size())
                        .allMatch(own -> dispatcher.idle(own).isSolved())) {
            troubledOutages.add(state);
        }
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (dispatcher.fleet.grid.nodeOfBus[row.busRow] < 0 && year.fleet.grid.nodeOfBus[row.busRow] >= 0) {
                onOneCircuit.add(row.plant.bus());
                continue;
            }
            for (int hour = 0; hour < row.mw.length; hour++) {
                float mw = found.get(index)[periods.stateOfHour[hour]];
                if (row.trouble.isEmpty()
                        && Float.isNaN(mw)
                        && !dispatcher.idle(periods.stateOfHour[hour]).isSolved()) {
                    row.trouble = ("the network has no solution at " + year.joined.timeText(hour) + " "
                                    + steady.situations.caseText(states.get(state)))
                            .strip();
                }
                if (state == 0) {
                    row.mw[hour] = mw;
                } else if (!Float.isNaN(row.mw[hour])
                        && !(mw >= (1 - 1e-5) * row.mw[hour])
                        && dispatcher.idle(periods.stateOfHour[hour]).isSolved()) {
                    row.mw[hour] = mw;
                    row.state[hour] = state;
                }
            }
        }
    }

    private void confirm(List<Row> rows, Progress progress) {
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.stateAt(row.worstHour), TreeMap::new, Collectors.toList()))
                .forEach((state, alike) -> {
                    Dispatcher dispatcher = dispatcher(state);
                    List<Headroom> rooms = dispatcher.headrooms(
                            Lists.map(alike, row -> Map.entry(periods.stateOfHour[row.worstHour], row.plant)),
                            progress);
                    for (int index = 0; index < rooms.size(); index++) {
                        Row row = alike.get(index);
                        row.confirmed.put(row.worstHour, rooms.get(index));
                        row.mw[row.worstHour] =
                                (float) (baseMva * rooms.get(index).pu());
                    }
                });
    }

    /** No hour is left below the firm figure, nor above a fault limit. */
    private BusYear finish(Row row, Optional<BusCapacity> cap) {
        int node = year.fleet.grid.nodeOfBus[row.busRow];
        Headroom room = row.confirmed.getOrDefault(
                row.worstHour,
                Headroom.unsolved(
                        node < 0
                                ? "it is de-energised"
                                : year.fleet.grid.slack[node]
                                        ? "it is joined to the slack, which takes any injection"
                                        : "no hour has a solution"));
        BusCapacity byFlows = capacity(row, room, row.worstHour < 0 ? 0 : row.stateAt(row.worstHour));
        BusCapacity firm = cap.map(byFlows::lesser).orElse(byFlows);
        float mostMw = (float) (double) cap.map(BusCapacity::mw).orElse(Double.POSITIVE_INFINITY);
        for (int hour = 0; hour < row.mw.length; hour++) {
            row.mw[hour] = Math.max((float) firm.mw(), Math.min(mostMw, row.mw[hour]));
        }
        return new BusYear(
                row.mw, row.worstHour, row.trouble.isEmpty() ? firm : capacity(row, Headroom.unsolved(row.trouble), 0));
    }

    private BusCapacity capacity(Row row, Headroom room, int state) {
        return steady.situations.atEitherEdge(steady.situations.capacity(row.plant.bus(), room, states.get(state)));
    }

    public int solvedHours() {
        return (int) hoursThat(Dispatcher.Idle::isSolved).count();
    }

    /** Of all that has been mapped so far. */
    public List<Notice> warnings() {
        List<Notice> warnings = new ArrayList<>(
                year.fleet.grid.topology.deEnergisedWarning().stream().toList());
        List<Integer> unsolvedHours =
                hoursThat(idle -> !idle.isSolved()).boxed().toList();
        List<Limit> broken = Arrays.stream(periods.stateOfHour)
                .mapToObj(intact::idle)
                .flatMap(idle -> Stream.ofNullable(idle.broken()))
                .toList();
        if (!unsolvedHours.isEmpty()) {
            warnings.add(Notice.serious(
                    "noFirmInSomeHours",
                    Words.count(unsolvedHours.size(), "hour", "hours"),
                    Words.list(Lists.map(unsolvedHours, year.joined::timeText))));
        }
        warnings.addAll(
                steady.situations.rules.allowanceWarning("in " + Words.count(broken.size(), "hour", "hours"), broken));
        Notice.serious("noFirmAfterOutages")
                .listing(troubledOutages.stream()
                        .map(state -> steady.situations.names(
                                states.get(state).outage().branches())))
                .forEach(warnings::add);
        warnings.addAll(steady.oneCircuitWarning(onOneCircuit));
        return warnings;
    }
}
