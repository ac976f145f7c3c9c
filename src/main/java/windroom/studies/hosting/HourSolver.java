package windroom.studies.hosting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import windroom.grid.WindMachine;
import windroom.operation.FlowOutcome;
import windroom.operation.HourBins;
import windroom.operation.HourlyYear;
import windroom.operation.Operator;
import windroom.operation.OptimalCurtailment;
import windroom.operation.Plant;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.OptimalPowerFlow;

/** Runs the new farms through any hour of one year. Safe to call from many threads. */
final class HourSolver {
    /** The lines whose taps move on load. */
    final List<Integer> tapped;

    final HourlyYear year;
    private final List<String> sites;
    private final HostingStudy study;
    private final OptimalPowerFlow opf;
    private final Function<Situation, Operator> operators;

    HourSolver(HostingStudy study, HourlyYear year, List<String> sites) {
        this.study = study;
        this.year = year;
        this.sites = sites;
        opf = new OptimalPowerFlow(year.fleet.grid);
        tapped = new TapControl(year.fleet.grid).lines();
        operators = year.fleet.operatorsAround(new HourBins.Bin(year.hours).mean, List.of(), true);
    }

    /** Empty where the hour has no power flow even without the new farms. Curtailment is always at hand. */
    Optional<HourOutcome> solve(Situation hour, double[] installedMw, ActiveControls controls, Progress progress) {
        progress.checkCancelled();
        WindMachine machine = controls.reactive()
                ? new WindMachine.Dfig(WindMachine.Reactive.RANGE, study.terms().get(HostingTerm.POWER_FACTOR))
                : study.machine();
        List<Plant> plants = IntStream.range(0, sites.size())
                .mapToObj(site -> Plant.proposed(sites.get(site), machine, installedMw[site]))
                .toList();
        double[] offeredPu = IntStream.range(0, sites.size())
                .mapToDouble(
                        site -> installedMw[site] / year.fleet.grid.baseMva * hour.weather()[year.farmSource[site]])
                .toArray();
        return Optional.of(operators.apply(hour))
                .filter(operator -> operator.trouble().isEmpty())
                .map(operator -> {
                    OptimalCurtailment control = operator.curtailOptimally(plants, offeredPu, opf, progress);
                    FlowOutcome uncontrolled = control.uncontrolled();
                    boolean cutsLosses = controls.reactive()
                            && study.terms().isOn(HostingTerm.CUT_LOSSES)
                            && uncontrolled.holds()
                            && Arrays.stream(offeredPu).sum() > 0;
                    return new HourOutcome(
                            operator,
                            offeredPu,
                            uncontrolled,
                            cutsLosses
                                    ? control.withLeastLosses(uncontrolled)
                                    : control.run(uncontrolled, controls.taps()),
                            tapped);
                });
    }
}
