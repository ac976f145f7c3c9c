package windroom.studies.hosting;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import windroom.grid.WindMachine;
import windroom.operation.FlowOutcome;
import windroom.operation.HourlyYear;
import windroom.operation.Operator;
import windroom.operation.OptimalCurtailment;
import windroom.operation.Plant;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.solver.Limit;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.OptimalPowerFlow;

/** Runs the new farms through any hour of one year. Safe to call from many threads. */
final class HourSolver {
    /** Bins are solved at many capacities, and are kept ready while their nodes number less than this. */
    private static final int MOST_KEPT_NODES = 1_500_000;

    /** Farms whose offers add up to less than this share of their own headrooms break no limit together either. */
    private static final double CLEARLY_WITHIN = 0.8;

    /** A bin without the farms: as small a part of the grid as will do, and the limit that the whole breaks most. */
    private record Ready(Operator operator, List<Limit> broken) {}

    final boolean hasTaps;
    final HourlyYear year;
    private final List<String> sites;
    private final HostingStudy study;
    private final OptimalPowerFlow opf;
    private final Function<Situation, Operator> operators;
    private final Map<Situation, Optional<Ready>> bins = new ConcurrentHashMap<>();

    /** By the machine and the hour: each farm's headroom alone. The farms' own wind has no part in it. */
    private final Map<List<Object>, double[]> headroomsPu;

    HourSolver(HostingStudy study, HourlyYear year, List<String> sites, Map<List<Object>, double[]> headroomsPu) {
        this.study = study;
        this.year = year;
        this.sites = sites;
        this.headroomsPu = headroomsPu;
        opf = new OptimalPowerFlow(year.fleet.grid);
        hasTaps = !new TapControl(year.fleet.grid).lines().isEmpty();
        operators = year.fleet.operatorsAround(year.typical(), List.of(), true);
    }

    private WindMachine machine(ActiveControls controls) {
        return controls.reactive()
                ? new WindMachine.Dfig(WindMachine.Reactive.RANGE, study.terms().get(HostingTerm.POWER_FACTOR))
                : study.machine();
    }

    private double[] offeredPu(Situation hour, double[] installedMw) {
        return IntStream.range(0, sites.size())
                .mapToDouble(
                        site -> installedMw[site] / year.fleet.grid.baseMva * hour.weather()[year.farmSource[site]])
                .toArray();
    }

    private Optional<Operator> solved(Situation hour) {
        return Optional.of(operators.apply(hour))
                .filter(operator -> operator.trouble().isEmpty());
    }

    /** Empty where the hour has no power flow even without the new farms. Curtailment is always at hand. */
    Optional<HourOutcome> solve(Situation hour, double[] installedMw, ActiveControls controls, Progress progress) {
        return solved(hour).map(whole -> {
            var asked = new Asked(
                    hour,
                    installedMw,
                    controls,
                    whole.worstBrokenBefore().stream().toList(),
                    progress);
            // Most hours need one power flow, which is less work than their equivalents.
            FlowOutcome free = asked.control(whole).uncontrolled();
            return (free.holds() && !asked.cutsLosses() ? Optional.<Operator>empty() : whole.around(sites))
                    .flatMap(part -> asked.onPart(part, asked.control(part)))
                    .orElseGet(() -> asked.on(whole, asked.control(whole), free));
        });
    }

    /** The same for a bin of hours, which will be asked for again. */
    Optional<HourOutcome> solveBin(Situation bin, double[] installedMw, ActiveControls controls, Progress progress) {
        Optional<Ready> ready = bins.containsKey(bin)
                ? requireNonNull(bins.get(bin))
                : solved(bin)
                        .map(whole -> new Ready(
                                whole.around(sites).orElse(whole),
                                whole.worstBrokenBefore().stream().toList()));
        if ((long) bins.size() * year.fleet.grid.nodeCount < MOST_KEPT_NODES) {
            bins.putIfAbsent(bin, ready);
        }
        return ready.flatMap(known -> {
            var asked = new Asked(bin, installedMw, controls, known.broken, progress);
            return asked.onPart(known.operator, asked.control(known.operator))
                    .or(() -> solve(bin, installedMw, controls, progress));
        });
    }

    /** Whether the year's hour of that number takes all that the farms offer. */
    boolean fits(int index, double[] installedMw, ActiveControls controls, Progress progress) {
        Situation hour = year.hours.get(index);
        WindMachine machine = machine(controls);
        if (!machine.dependsOnRating()) {
            WindMachine idle =
                    machine.qPerP().isOpen() || machine.qPerP().min() == 0 ? WindMachine.Dfig.UNITY : machine;
            double[] alonePu = headroomsPu.get(List.of(idle, index));
            if (alonePu == null) {
                alonePu = solved(hour)
                        .map(operator -> sites.stream()
                                .mapToDouble(bus -> operator.quickHeadroomPu(
                                        Plant.sizedToOutput(bus, idle),
                                        operator.grid().node(bus),
                                        progress))
                                .toArray())
                        .orElseGet(() -> new double[sites.size()]);
                headroomsPu.put(List.of(idle, index), alonePu);
            }
            double[] offeredPu = offeredPu(hour, installedMw);
            double used = 0;
            for (int site = 0; site < offeredPu.length; site++) {
                used += offeredPu[site] / alonePu[site];
            }
            if (used < (sites.size() == 1 ? 0.99 : CLEARLY_WITHIN)) {
                return true;
            }
        }
        if (!machine.qPerP().isOpen() && !(controls.taps() && hasTaps)) {
            // With nothing to control, the plain power flow decides.
            return solved(hour)
                    .map(whole -> new Asked(hour, installedMw, controls, List.of(), progress)
                            .control(whole)
                            .uncontrolled()
                            .holds())
                    .orElse(true);
        }
        return solve(hour, installedMw, controls, progress)
                .filter(outcome -> outcome.curtailedBy != null)
                .isEmpty();
    }

    /** The farms in one hour or bin. */
    private final class Asked {
        private final List<Plant> plants;
        private final double[] offeredPu;
        private final ActiveControls controls;
        private final List<Limit> broken;
        private final Progress progress;

        Asked(Situation hour, double[] installedMw, ActiveControls controls, List<Limit> broken, Progress progress) {
            progress.checkCancelled();
            plants = IntStream.range(0, sites.size())
                    .mapToObj(site -> Plant.proposed(sites.get(site), machine(controls), installedMw[site]))
                    .toList();
            offeredPu = offeredPu(hour, installedMw);
            this.controls = controls;
            this.broken = broken;
            this.progress = progress;
        }

        boolean cutsLosses() {
            return controls.reactive()
                    && study.terms().isOn(HostingTerm.CUT_LOSSES)
                    && Arrays.stream(offeredPu).sum() > 0;
        }

        OptimalCurtailment control(Operator operator) {
            return operator.curtailOptimally(plants, offeredPu, opf, progress);
        }

        HourOutcome on(Operator operator, OptimalCurtailment control, FlowOutcome free) {
            return new HourOutcome(
                    operator,
                    offeredPu,
                    free,
                    cutsLosses() && free.holds() ? control.withLeastLosses(free) : control.run(free, controls.taps()),
                    broken);
        }

        Optional<HourOutcome> onPart(Operator part, OptimalCurtailment control) {
            return Optional.of(on(part, control, control.uncontrolled())).filter(outcome -> !outcome.needsTheWholeGrid);
        }
    }
}
