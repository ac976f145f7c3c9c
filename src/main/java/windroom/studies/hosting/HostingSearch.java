package windroom.studies.hosting;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.studies.map.OperatingPoint;
import windroom.study.Result;
import windroom.study.StudyInputs;
import windroom.text.Numbers;

/** One run: the baseline, the split among the sites, the curve, both optima, and their check on every hour. */
final class HostingSearch {
    /** An optimum on the bins, and the same run on every hour. */
    record Optimum(Energy binned, YearOutcome year) {}

    /** What a set of controls takes: with no curtailment, and with a little. */
    record Gain(ActiveControls controls, double firmMw, double curtailingMw) {}

    static final double COMPARED_PERCENT = 3;
    private static final int POINTS = 10;

    final HostingStudy study;
    final StudyInputs inputs;
    final CompiledGrid grid;
    final List<String> sites;
    private final long seed;

    HostingSearch(HostingStudy study, StudyInputs inputs, long seed) {
        this.study = study;
        this.inputs = inputs;
        this.seed = seed;
        grid = study.compile(inputs);
        sites = study.checkedCandidates(grid);
        sites.forEach(bus -> Require.that(
                !grid.slack[grid.node(bus)],
                "candidate bus " + bus,
                "is the slack, which takes any injection; pick a bus inside the network"));
    }

    HourSolver solver(HostingYear year) {
        return new HourSolver(grid, year, sites, study.terms().get(HostingTerm.POWER_FACTOR));
    }

    HostingYear year(HostingStudy settings) {
        return new HostingYear(
                new HostingYear.Sources(
                        settings.turbine(),
                        settings.loadSeries(),
                        1,
                        settings.sunSeries(),
                        1 + settings.terms().share(HostingTerm.WIND_CHANGE),
                        1 - settings.terms().share(HostingTerm.YIELD_LOSS)),
                inputs,
                grid,
                sites,
                seed);
    }

    /** All the wind that fits at the sites at the least load, with no control and the existing wind plants off. */
    private Result baseline(HostingYear year, Progress progress) {
        Network network = inputs.network();
        return study.matchingMap()
                .with(map -> map.buses(sites)
                        .joint(sites.size() > 1)
                        .points(List.of(new OperatingPoint("least load", year.leastLoad()))))
                .run(
                        StudyInputs.of(network.withGenerators(network.generators().stream()
                                .filter(unit -> unit.plant() != Generator.Plant.WIND)
                                .toList())),
                        0,
                        progress.quiet());
    }

    Result run(Progress progress) {
        HostingYear year = year(study);
        Result map = baseline(year, progress);
        Map<String, Double> aloneMw = map.table("buses").byId("capacityMw");
        HourSolver solver = solver(year);
        var farms = new Farms(
                year,
                solver,
                grid.baseMva,
                sites.stream()
                        .mapToDouble(bus -> aloneMw.getOrDefault(bus, 0.0) + 1e-6)
                        .toArray());
        if (farms.binned(0, ActiveControls.NONE, progress).solved().findAny().isEmpty()) {
            return HostingReport.impossible(this, year.warnings);
        }
        double baselineMw = map.figure(sites.size() > 1 ? "jointMw" : "mostMw").number();
        double guessMw =
                baselineMw > 1e-3 ? baselineMw / 2 : 0.1 * Math.max(1, Math.abs(grid.totalLoadPu()) * grid.baseMva);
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
        Accounts accounts = accounts(study, farms, gains.get(0).firmMw);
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
                        map,
                        baselineMw,
                        gains,
                        new Sensitivities(this, farms, accounts, curve, boundMw).table(progress.part(0.9, 1)));
    }

    static Accounts accounts(HostingStudy study, Farms farms, double passiveMw) {
        return new Accounts(
                study.terms(), farms.year.fullLoadHours(farms.shares), farms.year.peakFactor(farms.shares), passiveMw);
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
