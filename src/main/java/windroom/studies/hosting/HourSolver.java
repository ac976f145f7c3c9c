package windroom.studies.hosting;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.TapChanger;
import windroom.grid.WindMachine;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.Dispatch;
import windroom.solver.opf.DispatchCheck;
import windroom.solver.opf.HeldDispatch;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfOutcome;
import windroom.solver.opf.OptimalPowerFlow;

/**
 * Runs one hour. Where the farms break no limit, no control acts. Otherwise an OPF takes what wind it can, its taps are
 * rounded, and a plain power flow must pass. Safe to call from many threads.
 */
final class HourSolver {
    private static final int STEPS = 20;

    /** Taps and generators' limits may answer a dispatch, which then needs another OPF. */
    private static final int MOST_ROUNDS = 4;

    /** Less curtailment than this share is the OPF's rounding. */
    private static final double ROUNDING = 1e-5;

    /** The lines whose taps move on load. */
    final List<Integer> tapped;

    private final HostingYear year;
    private final int[] nodes;
    private final WindMachine compensating;

    private final OptimalPowerFlow opf;
    private final TapControl taps;
    private final Newton typical;

    HourSolver(CompiledGrid grid, HostingYear year, List<String> sites, double powerFactor) {
        this.year = year;
        nodes = sites.stream().mapToInt(grid::node).toArray();
        compensating = new WindMachine.Dfig(WindMachine.Reactive.RANGE, powerFactor);

        opf = new OptimalPowerFlow(grid);
        taps = new TapControl(grid);
        tapped = taps.lines();
        var mean = new double[year.hours.get(0).hour.length];
        Arrays.setAll(
                mean,
                column -> year.hours.stream()
                        .mapToDouble(sample -> sample.share * sample.hour[column])
                        .sum());
        typical = new Newton(grid, setPoints(grid, mean), List.of(), PowerFlow.TOLERANCE_PU);
        // Only a start for the hours, each of which has its own fallback.
        if (PowerFlow.solve(typical, PowerFlow.Start.STORED, true) && new TapControl(taps).regulate(typical, true)) {
            typical.factor();
        }
    }

    private SetPoints setPoints(CompiledGrid grid, double[] hour) {
        return SetPoints.atOutputs(grid, hour[HostingYear.LOAD], year.unitPPu(grid, hour));
    }

    /** Empty where the hour has no power flow even without the new farms. Curtailment is always at hand. */
    Optional<HourOutcome> solve(double[] hour, double[] installedPu, ActiveControls controls, Progress progress) {
        progress.checkCancelled();
        var without = new Newton(typical, setPoints(typical.grid, hour), List.of());
        boolean solved = (without.solveWithinLimits(STEPS, false) && without.state.lowestVoltagePu() > 0.6)
                || PowerFlow.solve(without, PowerFlow.Start.STORED, true);
        return solved && new TapControl(taps).regulate(without, true)
                ? Optional.of(new Hour(hour, without, installedPu, controls, progress).run())
                : Optional.empty();
    }

    /** One hour's work. */
    private final class Hour {
        private final double loadScale;
        private final Newton without;
        private final HeldDispatch limits;
        private final ActiveControls controls;
        private final List<Farm> farms;
        private final HourOutcome outcome;
        private OpfOutcome.@Nullable Optimal kept;
        private final Progress progress;

        Hour(double[] hour, Newton without, double[] installedPu, ActiveControls controls, Progress progress) {
            loadScale = hour[HostingYear.LOAD];
            this.without = without;
            this.controls = controls;
            this.progress = progress;
            limits = new HeldDispatch(without, year.unitPPu(without.grid, hour), 0);
            farms = Arrays.stream(nodes)
                    .mapToObj(node ->
                            Farm.sizedToOutput(node, controls.reactive() ? compensating : WindMachine.Dfig.UNITY))
                    .toList();
            outcome = new HourOutcome(IntStream.range(0, nodes.length)
                    .mapToDouble(farm -> installedPu[farm] * hour[year.farmColumn[farm]])
                    .toArray());
        }

        HourOutcome run() {
            Optional<Newton> free = flow(without.grid, outcome.offeredPu, outcome.qPerP, true);
            free.ifPresent(found -> outcome.exportUncontrolledPu = exportPu(found));
            outcome.controlled =
                    free.filter(found -> limits.check(found).worstExcess() == 0).isEmpty();
            Newton last = !outcome.controlled
                    ? free.orElseThrow()
                    : (controls.taps() && !tapped.isEmpty()
                                    ? free.flatMap(this::byTapsAlone)
                                            .or(() -> withCoordinatedTaps()
                                                    .map(found -> unlessOwnTapsDoBetter(found, free.orElse(without))))
                                    : Optional.<Newton>empty())
                            .or(() -> withOwnTaps(free.orElse(without)))
                            .orElseGet(this::proRata);
            DispatchCheck before =
                    DispatchCheck.ofLimits(without, without.grid::minVoltagePu, without.grid::maxVoltagePu, line -> 1);
            outcome.brokenWithout = before.passes() ? null : before.worstLimit();
            outcome.worstExcess = limits.check(last).worstExcess();
            outcome.taps = tapped.stream()
                    .mapToInt(line -> last.grid.lines[line].tap())
                    .toArray();
            outcome.exportPu = exportPu(last);
            outcome.exportWithoutPu = exportPu(without);
            outcome.addedLossesPu = Arrays.stream(outcome.takenPu).sum() - outcome.exportPu + outcome.exportWithoutPu;
            return outcome;
        }

        private Optional<Newton> flow(CompiledGrid grid, double[] windPu, double[] qPerP, boolean tapsRegulate) {
            var flow = new Newton(
                    without,
                    without.setPoints,
                    IntStream.range(0, windPu.length)
                            .mapToObj(farm -> new SetPoints.Wind(farms.get(farm), windPu[farm], qPerP[farm]))
                            .toList());
            flow.moveTo(grid);
            return flow.solveWithinLimits(STEPS, false) && (!tapsRegulate || new TapControl(taps).regulate(flow, true))
                    ? Optional.of(flow)
                    : Optional.empty();
        }

        private Optional<OpfOutcome.Optimal> optimise(CompiledGrid grid, Newton generators, List<Integer> freeTaps) {
            var question = new OpfCase(
                    OpfCase.Goal.MOST_USEFUL_WIND,
                    loadScale,
                    farms,
                    Arrays.stream(outcome.offeredPu).boxed().toList(),
                    0,
                    Double.POSITIVE_INFINITY,
                    new HeldDispatch(limits, generators, freeTaps));
            return opf.on(grid).solveOnce(question, progress);
        }

        /** The tap changers follow their own bands. */
        private Optional<Newton> withOwnTaps(Newton start) {
            Newton latest = start;
            for (int round = 0; round < MOST_ROUNDS; round++) {
                CompiledGrid grid = latest.grid;
                Optional<OpfOutcome.Optimal> found = optimise(grid, latest, List.of());
                Optional<Newton> flow = found.flatMap(
                        optimal -> flow(grid, optimal.dispatch().windPu, optimal.dispatch().windQPerP, true));
                if (flow.filter(solved -> limits.check(solved).passes()).isPresent()) {
                    keep(found.orElseThrow());
                    return flow;
                }
                latest = flow.orElse(without);
            }
            return Optional.empty();
        }

        /** Most hours need only a few steps of a tap, which power flows find sooner than an OPF. */
        private Optional<Newton> byTapsAlone(Newton free) {
            Newton best = free;
            for (int edge = 0; edge < 2 * tapped.size(); edge++) {
                int line = tapped.get(edge / 2);
                TapChanger own =
                        requireNonNull(free.grid.branch(free.grid.lines[line]).taps());
                int step = edge % 2 == 0 ? 1 : -1;
                for (int position = best.grid.lines[line].tap() + step;
                        position >= own.lowest() && position <= own.highest();
                        position += step) {
                    double excess = limits.check(best).totalExcess();
                    Optional<Newton> moved = flow(
                                    best.grid.withTap(line, position), outcome.offeredPu, outcome.qPerP, false)
                            .filter(flow -> limits.check(flow).totalExcess() < excess);
                    if (moved.isEmpty()) {
                        break;
                    }
                    best = moved.get();
                }
            }
            return Optional.of(best).filter(flow -> limits.check(flow).totalExcess() == 0);
        }

        /** The ratios are variables first. Then the nearest whole steps are tried and, if wind is still lost, the next nearest. */
        private Optional<Newton> withCoordinatedTaps() {
            Optional<OpfOutcome.Optimal> relaxed = optimise(without.grid, without, tapped);
            Optional<Newton> best = Optional.empty();
            double bestPu = -1;
            for (int way = 0;
                    way < 2
                            && relaxed.isPresent()
                            && bestPu
                                    < (1 - ROUNDING) * relaxed.get().dispatch().totalWindPu();
                    way++) {
                CompiledGrid grid = without.grid;
                for (int tap = 0; tap < tapped.size(); tap++) {
                    double position = relaxed.get().dispatch().tapPositions[tap];
                    grid = grid.withTap(tapped.get(tap), (int)
                            (way == 0
                                    ? Math.rint(position)
                                    : Math.floor(position) + Math.ceil(position) - Math.rint(position)));
                }
                CompiledGrid rounded = grid;
                Optional<OpfOutcome.Optimal> found = relaxed.filter(
                                same -> flow(rounded, same.dispatch().windPu, same.dispatch().windQPerP, false)
                                        .filter(solved -> limits.check(solved).worstExcess() < ROUNDING)
                                        .isPresent())
                        .or(() -> optimise(rounded, without, List.of()));
                Optional<Newton> flow = found.flatMap(optimal ->
                                flow(rounded, optimal.dispatch().windPu, optimal.dispatch().windQPerP, false))
                        .filter(solved -> limits.check(solved).passes());
                if (flow.isPresent() && found.orElseThrow().dispatch().totalWindPu() > bestPu) {
                    bestPu = found.get().dispatch().totalWindPu();
                    keep(found.get());
                    best = flow;
                }
            }
            return best;
        }

        /** Rounding several ratios at once can land on worse steps than the tap changers find by themselves. */
        private Newton unlessOwnTapsDoBetter(Newton coordinated, Newton start) {
            OpfOutcome.Optimal rounded = requireNonNull(kept);
            if (tapped.size() == 1 || outcome.curtailedBy == null) {
                return coordinated;
            }
            Optional<Newton> own = withOwnTaps(start)
                    .filter(unused -> requireNonNull(kept).dispatch().totalWindPu()
                            > rounded.dispatch().totalWindPu());
            if (own.isEmpty()) {
                keep(rounded);
            }
            return own.orElse(coordinated);
        }

        private void keep(OpfOutcome.Optimal optimal) {
            kept = optimal;
            Dispatch dispatch = optimal.dispatch();
            double offeredPu = Arrays.stream(outcome.offeredPu).sum();
            boolean whole = offeredPu - dispatch.totalWindPu() < ROUNDING * offeredPu;
            System.arraycopy(whole ? outcome.offeredPu : dispatch.windPu, 0, outcome.takenPu, 0, nodes.length);
            System.arraycopy(dispatch.windQPerP, 0, outcome.qPerP, 0, nodes.length);
            outcome.slopes = optimal.windSlopes();
            outcome.curtailedBy = whole ? null : optimal.mainLimit();
        }

        /** Where the OPF gives nothing that passes: all farms come down together, by bisection on power flows. */
        private Newton proRata() {
            outcome.cutTogether = true;
            Newton good = without;
            double share = 0;
            for (double step = 0.5; step > ROUNDING; step /= 2) {
                double trial = share + step;
                Optional<Newton> flow = flow(
                        without.grid,
                        Arrays.stream(outcome.offeredPu).map(pu -> trial * pu).toArray(),
                        outcome.qPerP,
                        true);
                Limit broken = flow.isEmpty()
                        ? Limit.COLLAPSE
                        : limits.check(flow.get()).worstLimit();
                if (broken == null) {
                    good = flow.orElseThrow();
                    share = trial;
                } else {
                    outcome.curtailedBy = broken;
                }
            }
            for (int farm = 0; farm < nodes.length; farm++) {
                outcome.takenPu[farm] = share * outcome.offeredPu[farm];
            }
            outcome.slopes = Collections.nCopies(nodes.length, 0.0);
            return good;
        }
    }

    private static double exportPu(Newton flow) {
        return -flow.slacksPPu();
    }
}
