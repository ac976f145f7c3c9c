package windroom.studies.connection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Range;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;
import windroom.studies.map.Cases;

/** Judges a farm of a given size by plain power flows, in every case and outage. */
final class FlowCriteria {
    static final int NEWTON_STEPS = 30;
    private static final int RATIO_SAMPLES = 8;
    /** An unrated branch matters once its flow grows by this share of the farm. */
    private static final double CARRIED_SHARE = 0.1;

    private static final double ROUNDING = 1e-7;

    private final ConnectionStudy study;
    private final Connected connected;
    private final Cases original;
    private final Cases withWorks;

    FlowCriteria(ConnectionStudy study, Connected connected, Cases original, Cases withWorks) {
        this.study = study;
        this.connected = connected;
        this.original = original;
        this.withWorks = withWorks;
    }

    Findings at(double mw, Progress progress) {
        var all = new Findings();
        progress.inParallel(
                        "Cases and outages",
                        Stream.concat(withWorks.intact.stream(), withWorks.outages.stream())
                                .toList(),
                        (state, inner) -> inState(state, mw, inner))
                .forEach(all::addAll);
        Criterion.ofFlow(true).stream()
                .filter(criterion -> all.reading(criterion).isEmpty()
                        && all.missing(criterion).isEmpty())
                .forEach(criterion -> {
                    if (study.singleOutages()) {
                        all.add(
                                criterion,
                                new Findings.Reading(
                                        Double.NaN,
                                        Double.NaN,
                                        Double.NaN,
                                        -1,
                                        () -> Limit.unsolved("no outage that is studied leaves the farm connected"),
                                        ""));
                    } else {
                        all.lack(criterion, "outages to be turned on in the study");
                    }
                });
        return all;
    }

    /** The outages that break a limit even once the farm is curtailed to what the intact network takes. */
    List<String> intertrips(double mw, Progress progress) {
        List<Double> takenMw = withWorks.intact.stream()
                .map(state -> {
                    DoublePredicate holds = share ->
                            inState(state, share * mw, progress).worstFailure().isEmpty();
                    return holds.test(1) ? mw : mw * Bisection.greatestShare(holds, 1e-3);
                })
                .toList();
        return progress
                .inParallel(
                        "",
                        withWorks.outages,
                        (state, inner) -> inState(state, takenMw.get(state.point()), inner)
                                .worstFailure()
                                .map(unused -> withWorks.outage(state).label()))
                .stream()
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private Findings inState(Cases.Case state, double mw, Progress progress) {
        boolean outage = state.outage() >= 0;
        String text = withWorks.text(state);
        Optional<Newton> before = original.flowWithoutWind(state, progress);
        Optional<Newton> idle = withWorks.flowWithoutWind(state, progress);
        var found = new Findings();
        if (before.isEmpty()) {
            Criterion.ofFlow(outage)
                    .forEach(criterion ->
                            found.lack(criterion, ("a network that solves without the farm " + text).strip()));
        } else if (idle.isEmpty()) {
            collapse(found, outage, text);
        } else if (idle.get().grid.node(connected.farm.id()) < 0) {
            found.cutOff.add(
                    outage
                            ? withWorks.outage(state).label()
                            : withWorks.named(state).label());
        } else {
            found.addAll(atBestRatio(before.get(), idle.get(), mw, outage, text));
        }

        return found;
    }

    private static void collapse(Findings found, boolean outage, String text) {
        Criterion.ofFlow(outage)
                .forEach(criterion -> found.lack(criterion, ("a power flow with the farm " + text).strip()));
        found.add(
                Criterion.of(Limit.Kind.COLLAPSE, outage),
                new Findings.Reading(Double.NaN, Double.NaN, Double.NaN, 100, () -> Limit.COLLAPSE, text));
    }

    /** A DFIG that is free within a range takes unity if that holds, and otherwise the ratio that does best. */
    private Findings atBestRatio(Newton before, Newton idle, double mw, boolean outage, String text) {
        Farm farm = Farm.sizedToOutput(idle.grid.node(connected.farm.id()), study.machine());
        Findings best = null;
        for (double ratio : ratios(farm)) {
            var found = new Findings();
            var after =
                    new Newton(idle, idle.setPoints, List.of(new SetPoints.Wind(farm, mw / idle.grid.baseMva, ratio)));
            if (settle(after)) {
                new State(before, idle, after, outage, text, found).read(mw);
            } else {
                collapse(found, outage, text);
            }
            if (found.worstFailure().isEmpty()) {
                return found;
            }
            best = best == null
                            || found.worstFailure().get().excess()
                                    < best.worstFailure().orElseThrow().excess()
                    ? found
                    : best;
        }
        return requireNonNull(best);
    }

    static double[] ratios(Farm farm) {
        Range range = farm.qPerP();
        return range.min() == range.max()
                ? new double[] {range.min()}
                : IntStream.rangeClosed(0, RATIO_SAMPLES)
                        .mapToObj(sample -> range.min() + (range.max() - range.min()) * sample / RATIO_SAMPLES)
                        .sorted(Comparator.comparingDouble(Math::abs))
                        .mapToDouble(ratio -> ratio)
                        .toArray();
    }

    /** Solves a flow that starts near another, and lets its taps regulate. */
    static boolean settle(Newton flow) {
        return (PowerFlow.solveFrom(flow, flow.state.copy()) || PowerFlow.solve(flow, PowerFlow.Start.STORED, true))
                && new TapControl(flow.grid).regulate(flow, true);
    }

    /** One state, solved three times: as it is, with the option's works, and with the farm too. */
    private final class State {
        private final Newton before;
        private final Newton idle;
        private final Newton after;
        private final boolean outage;
        private final String text;
        private final Findings found;

        State(Newton before, Newton idle, Newton after, boolean outage, String text, Findings found) {
            this.before = before;
            this.idle = idle;
            this.after = after;
            this.outage = outage;
            this.text = text;
            this.found = found;
        }

        void read(double mw) {
            readVoltages();
            readLoadings(mw / after.grid.baseMva);
            IntStream.range(0, after.grid.nodeCount)
                    .filter(node -> after.grid.slack[node])
                    .forEach(this::readExport);
            readStep();
        }

        /** Both the works and then the farm must keep a limit, or worsen a broken one by no more than the allowance. */
        private double excess(double was, double withWorksAlone, double now, double bound, double span) {
            DoubleUnaryOperator allowed = value -> ROUNDING
                    + (value > bound + ROUNDING ? value + study.terms().share(ConnectionTerm.ALLOWANCE) * span : bound);
            double byWorks = withWorksAlone - allowed.applyAsDouble(was);
            double byFarm = now - allowed.applyAsDouble(withWorksAlone);
            return byWorks > 0 ? Math.max(byWorks, byFarm) : byFarm;
        }

        private void readVoltages() {
            List<Bus> buses = after.grid.topology.network().buses();
            // A new bus inherits a voltage that was out of bounds before it came.
            DoubleSummaryStatistics inherited = connected.anchors.stream()
                    .mapToInt(before.grid::node)
                    .filter(node -> node >= 0)
                    .mapToDouble(node -> before.state.vmPu[node])
                    .summaryStatistics();
            for (int row = 0; row < buses.size(); row++) {
                int node = after.grid.nodeOfBus[row];
                if (node >= 0) {
                    Bus bus = buses.get(row);
                    double was = row < before.grid.nodeOfBus.length && before.grid.nodeOfBus[row] >= 0
                            ? before.state.vmPu[before.grid.nodeOfBus[row]]
                            : Double.NaN;
                    double now = after.state.vmPu[node];
                    Range band = bus.voltagePu();
                    double span = band.max() - band.min();
                    found.add(
                            Criterion.of(Limit.Kind.OVERVOLTAGE, outage),
                            new Findings.Reading(
                                    was,
                                    now,
                                    band.max(),
                                    excess(
                                            Double.isNaN(was) ? inherited.getMax() : was,
                                            idle.state.vmPu[node],
                                            now,
                                            band.max(),
                                            span),
                                    () -> Limit.overvoltage(bus),
                                    text));
                    found.add(
                            Criterion.of(Limit.Kind.UNDERVOLTAGE, outage),
                            new Findings.Reading(
                                    was,
                                    now,
                                    band.min(),
                                    excess(
                                            -(Double.isNaN(was) ? inherited.getMin() : was),
                                            -idle.state.vmPu[node],
                                            -now,
                                            -band.min(),
                                            span),
                                    () -> Limit.undervoltage(bus),
                                    text));
                }
            }
        }

        private void readLoadings(double farmPu) {
            Map<String, Double> loadingBefore = Arrays.stream(before.grid.lines)
                    .collect(Collectors.toMap(line -> before.grid.branch(line).id(), before::loading));
            Criterion criterion = Criterion.of(Limit.Kind.LOADING, outage);
            for (int index = 0; index < after.grid.lines.length; index++) {
                Line line = after.grid.lines[index];
                Line idleLine = idle.grid.lines[index];
                Branch branch = after.grid.branch(line);
                Optional<String> origin = connected.originOf(branch.id());
                double addedPu = Math.abs(after.flowPPu(line.fromEnd(), line.from(), line.to())
                        - idle.flowPPu(idleLine.fromEnd(), line.from(), line.to()));
                if (addedPu > CARRIED_SHARE * farmPu && branch.kind() != Branch.Kind.SWITCH) {
                    origin.ifPresent(id -> found.strain.merge(id, addedPu * addedPu / line.couplingPu(), Double::sum));
                    if (!line.isRated()) {
                        found.lack(criterion, "the rating of " + branch.label());
                    }
                }
                if (line.isRated()) {
                    double was = origin.map(loadingBefore::get).orElse(Double.NaN);
                    found.add(
                            criterion,
                            new Findings.Reading(
                                    100 * was,
                                    100 * after.loading(line),
                                    100,
                                    excess(was, idle.loading(idleLine), after.loading(line), 1, 1),
                                    () -> Limit.loading(branch),
                                    text));
                }
            }
        }

        private void readExport(int node) {
            Bus bus = after.grid.startBus[node];
            double baseMva = after.grid.baseMva;
            double was = -before.slackPPu(before.grid.node(bus.id()));
            double now = -after.slackPPu(node);
            Double mostMw = study.mostExportMw();
            if (mostMw != null) {
                found.add(
                        Criterion.EXPORT,
                        new Findings.Reading(
                                was * baseMva,
                                now * baseMva,
                                mostMw,
                                excess(was, -idle.slackPPu(node), now, mostMw / baseMva, mostMw / baseMva),
                                () -> Limit.export(bus, mostMw),
                                text));
                return;
            }
            // With no limit the order is that of the export, which stays below any real excess.
            found.add(
                    Criterion.EXPORT,
                    new Findings.Reading(
                            was * baseMva,
                            now * baseMva,
                            Double.NaN,
                            Math.atan(now) - 2,
                            () -> Limit.unsolved((now > 0 ? "reverse flow" : "no reverse flow") + " at " + bus.label()),
                            text));
            if (now > 0) {
                found.lack(Criterion.EXPORT, "the export limit, since the flow reverses");
            }
        }

        private void readStep() {
            var tripped = new Newton(idle, idle.setPoints, List.of());
            tripped.moveTo(after.grid);
            if (!tripped.solveWithinLimits(NEWTON_STEPS, true)) {
                found.add(
                        Criterion.STEP,
                        new Findings.Reading(Double.NaN, Double.NaN, Double.NaN, 100, () -> Limit.COLLAPSE, text));
                return;
            }
            double mostPercent = study.terms().get(ConnectionTerm.STEP);
            IntStream.range(0, after.grid.nodeCount)
                    .filter(node -> after.grid.hasCustomers[node])
                    .forEach(node -> {
                        double percent = 100 * Math.abs(after.state.vmPu[node] - tripped.state.vmPu[node]);
                        Bus bus = after.grid.startBus[node];
                        found.add(
                                Criterion.STEP,
                                new Findings.Reading(
                                        Double.NaN,
                                        percent,
                                        mostPercent,
                                        (percent - mostPercent) / 100 - ROUNDING,
                                        () -> Limit.voltageStep(bus, mostPercent),
                                        text));
                    });
        }
    }
}
