package windroom.studies.hosting;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.grid.Generation;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.operation.BusCapacity;
import windroom.operation.CapacityMapper;
import windroom.operation.HourlyYear;
import windroom.operation.JointMaximum;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.study.Result;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/** One run: the baseline, the split among the sites, the curve, both optima, and their check on every hour. */
final class HostingSearch {
    /** An optimum on the bins, and the same run on every hour. */
    record Optimum(Energy binned, YearOutcome year) {}

    /** All the wind that fits at the sites in the worst case, and at each of them alone. */
    record Baseline(double mw, List<BusCapacity> alone, List<String> warnings) {}

    /** What a set of controls takes: with no curtailment, and with a little. */
    record Gain(ActiveControls controls, double firmMw, double curtailingMw) {}

    static final double COMPARED_PERCENT = 3;
    private static final int POINTS = 10;

    final HostingStudy study;
    final StudyInputs inputs;

    final List<String> sites;
    private final long seed;

    HostingSearch(HostingStudy study, StudyInputs inputs, long seed) {
        this.study = study;
        this.inputs = inputs;
        this.seed = seed;
        sites = study.checkedCandidates(inputs.network());
    }

    HourSolver solver(HostingStudy settings) {
        var year = new HourlyYear(
                settings.yearOf(inputs, 1 + settings.terms().share(HostingTerm.WIND_CHANGE), bus -> bus),
                inputs.network(),
                inputs.rules(),
                sites,
                seed);
        CompiledGrid grid = year.fleet.grid;
        sites.forEach(bus -> Require.that(
                !grid.slack[grid.node(bus)],
                "candidate bus " + bus,
                "is the slack, which takes any injection; pick a bus inside the network"));
        return new HourSolver(settings, year, sites);
    }

    /** At the least load, intact, with no control and the existing wind plants off. */
    private Baseline baseline(HourlyYear year, Progress progress) {
        Network network = inputs.network();
        NamedCase least = NamedCase.atLoad("least load", Math.max(0, year.leastDemand))
                .withGeneration(Generation.greatest(network.cases()));
        var mapper = new CapacityMapper(
                network.withCases(List.of(least))
                        .withGenerators(network.generators().stream()
                                .filter(unit -> unit.plant() != Generator.Plant.WIND)
                                .toList()),
                inputs.rules().without(rule -> !study.whyNot(rule, network).isEmpty()),
                study.liveMap(network),
                progress);
        List<BusCapacity> alone = mapper.map(sites, progress);
        return new Baseline(
                (sites.size() > 1 ? JointMaximum.of(mapper, sites, progress).total() : alone.get(0)).mw(),
                alone,
                mapper.warnings(alone));
    }

    Result run(Progress progress) {
        HourSolver solver = solver(study);
        HourlyYear year = solver.year;
        Baseline baseline = baseline(year, progress.quiet());
        var farms = new Farms(
                solver,
                baseline.alone.stream()
                        .mapToDouble(site -> (site.isSolved() ? site.mw() : 0) + 1e-6)
                        .toArray());
        if (farms.binned(0, ActiveControls.NONE, progress).solved().findAny().isEmpty()) {
            return HostingReport.impossible(this, year.warnings);
        }
        double guessMw = baseline.mw > 1e-3
                ? baseline.mw / 2
                : 0.1 * Math.max(1, Math.abs(year.fleet.grid.totalLoadPu()) * year.fleet.grid.baseMva);
        if (sites.size() > 1) {
            var rough = new CapacityCurve(farms.coarse(), study.controls(), guessMw, 3, progress.part(0, 0.1));
            guessMw = rough.farMw();
            farms = farms.splitBest(
                    rough.interpolated()
                            .filter(energy -> energy.curtailedPercent() >= COMPARED_PERCENT)
                            .findFirst()
                            .orElseThrow()
                            .addedMw(),
                    study.controls(),
                    progress.part(0.1, 0.2));
        }
        var curve = new CapacityCurve(farms, study.controls(), guessMw, POINTS, progress.part(0.2, 0.35));
        List<Gain> gains = gains(farms, curve, !solver.tapped.isEmpty(), progress.part(0.35, 0.6));
        gains.forEach(gain -> curve.add(gain.firmMw));
        Accounts accounts = accounts(farms, gains.get(0).firmMw);
        if (study.mustBeatReinforcing()
                && curve.points().stream().noneMatch(energy -> accounts.savedByControl(energy) > 0)) {
            // Control may be the cheaper only in a window narrower than the curve's gaps.
            curve.refine(points -> points.filter(accounts::needsControl)
                    .max(Comparator.comparingDouble(accounts::savedByControl))
                    .orElse(Energy.NONE));
        }
        double boundMw = study.controls().curtailment() ? Double.POSITIVE_INFINITY : gains.get(gains.size() - 1).firmMw;
        Map<Side, Optimum> optima = new EnumMap<>(Side.class);
        for (Side side : Side.values()) {
            Energy best = curve.refine(
                    points -> side.best(study, accounts, points.filter(energy -> energy.addedMw() <= boundMw)));
            optima.put(
                    side,
                    verify(
                            farms,
                            curve,
                            accounts,
                            best,
                            side == Side.OPERATOR ? progress.part(0.6, 0.75) : progress.part(0.75, 0.9)));
        }
        return new HostingReport(this, farms, accounts, curve, optima)
                .result(
                        baseline,
                        gains,
                        new Sensitivities(this, farms, accounts, curve, boundMw).table(progress.part(0.9, 1)));
    }

    Accounts accounts(Farms farms, double passiveMw) {
        return new Accounts(
                study.terms(),
                inputs.rules().finance(),
                farms.fullLoadHours(),
                farms.year.peakFactor(farms.shares),
                passiveMw);
    }

    /** From no control to all that the study has on. */
    private List<Gain> gains(Farms farms, CapacityCurve curve, boolean hasTaps, Progress progress) {
        List<ActiveControls> sets = Stream.of(false, study.controls().reactive())
                .flatMap(reactive -> Stream.of(false, study.controls().taps() && hasTaps)
                        .map(taps -> new ActiveControls(false, taps, reactive)))
                .distinct()
                .toList();
        return progress.inParallel("What each control adds", sets, (controls, inner) -> {
            double firmMw = farms.firmMw(controls, curve.farMw(), inner);
            return new Gain(
                    controls,
                    firmMw,
                    study.controls().curtailment()
                            ? new CapacityCurve(farms, controls, curve, inner).curtailingMw(COMPARED_PERCENT, firmMw)
                            : Double.NaN);
        });
    }

    /** The bins can flatter a plan at the very edge of what is allowed; it then comes down a step at a time. */
    private Optimum verify(Farms farms, CapacityCurve curve, Accounts accounts, Energy chosen, Progress progress) {
        YearOutcome year = farms.everyHour(chosen.addedMw(), study.controls(), progress);
        for (int step = 0; !Side.allows(study, accounts, year.energy()); step++) {
            year = farms.everyHour(
                    step < 3
                            ? Numbers.tidy(year.addedMw - curve.stepMw)
                            : curve.add(accounts.passiveMw()).addedMw(),
                    study.controls(),
                    progress);
            if (step >= 3) {
                break;
            }
        }
        return new Optimum(curve.add(year.addedMw), year);
    }
}
