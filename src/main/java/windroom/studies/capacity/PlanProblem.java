package windroom.studies.capacity;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.economics.AnnualMoney;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.JointRecord;
import windroom.resource.Scenarios;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.solver.CompiledGrid;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.study.StudyInputs;

/** One run's fixed facts: the grid, the months that work without wind, the wind's scenarios and the money. */
final class PlanProblem {
    private record Catch(WindSite site, Turbine turbine) {}

    private record ScenarioKey(List<Catch> farms, @Nullable Binning binning) {}

    /** Enough to rank plans, at a quarter of the work. */
    private static final int COARSE_PIECES = 12;

    final StudyInputs inputs;
    final CapacityStudy study;
    final CompiledGrid grid;
    final Dispatcher dispatcher;

    final List<String> candidates;

    private final List<Dispatcher.Answer> withoutWind;
    private final Map<ScenarioKey, List<Scenarios>> scenarios = new ConcurrentHashMap<>();

    private final Map<List<WindSite>, Optional<JointRecord>> jointRecords = new ConcurrentHashMap<>();

    private final boolean heuristic;

    /** The same problem, with SEOA in place of the OPF. */
    PlanProblem(PlanProblem exact, long seed) {
        inputs = exact.inputs;
        study = exact.study;
        grid = exact.grid;
        candidates = exact.candidates;
        withoutWind = exact.withoutWind;
        heuristic = true;
        dispatcher = new Dispatcher(
                grid, study, (question, progress) -> EmotionalDispatch.solve(exact.grid, question, seed, progress));
    }

    PlanProblem(StudyInputs given, CapacityStudy study, Progress progress) {
        inputs = study.adjustments().applyTo(given);
        heuristic = false;
        this.study = study;

        Require.that(!inputs.turbines().isEmpty(), "", "the turbine catalogue is empty");
        grid = study.compile(inputs);
        candidates = study.checkedCandidates(grid);
        for (String bus : candidates) {
            Require.that(
                    !typesAt(bus).isEmpty(),
                    "candidate bus " + bus,
                    "has a size limit below one turbine of any type allowed there");
        }

        dispatcher = new Dispatcher(grid, study, new OptimalPowerFlow(grid)::solve);
        withoutWind = progress.part(0, 0.02)
                .inParallel(
                        "Months without wind",
                        IntStream.range(0, Year.MONTHS).boxed().toList(),
                        (month, inner) -> dispatcher.offer(month, List.of(), new double[0], inner));
    }

    boolean isHeuristic() {
        return heuristic;
    }

    Dispatcher.Answer withoutWind(int month) {
        return withoutWind.get(month);
    }

    List<Integer> solvedMonths() {
        return IntStream.range(0, Year.MONTHS)
                .filter(month -> withoutWind(month).isSolved())
                .boxed()
                .toList();
    }

    /** By month. */
    List<Scenarios> scenarios(List<PlannedFarm> plan, Binning binning) {
        return scenarios(plan, binning, farms -> Scenarios.of(farms, binning));
    }

    List<Scenarios> coarseScenarios(List<PlannedFarm> plan) {
        return scenarios(
                plan,
                null,
                farms -> Scenarios.cut(
                        farms,
                        farm -> Math.min(COARSE_PIECES, study.binning().risingPieces(farm.curve(), farm.wind()))));
    }

    private List<Scenarios> scenarios(
            List<PlannedFarm> plan, @Nullable Binning binning, Function<List<Scenarios.Exposure>, Scenarios> cut) {
        List<Catch> farms = plan.stream()
                .map(farm -> new Catch(inputs.windAt(farm.bus()), farm.turbine()))
                .toList();
        return scenarios.computeIfAbsent(new ScenarioKey(farms, binning), key -> {
            Optional<JointRecord> joint = jointRecord(plan);
            return IntStream.range(0, Year.MONTHS)
                    .mapToObj(month -> {
                        List<Scenarios.Exposure> exposures = farms.stream()
                                .map(farm -> new Scenarios.Exposure(
                                        farm.turbine.curve(), farm.site.atHub(month, farm.turbine)))
                                .toList();
                        return joint.map(record -> record.scenarios(month, exposures))
                                .orElseGet(() -> cut.apply(exposures));
                    })
                    .toList();
        });
    }

    /** How the plan's sites blew together, where that was measured. */
    Optional<JointRecord> jointRecord(List<PlannedFarm> plan) {
        return jointRecords.computeIfAbsent(
                plan.stream().map(farm -> inputs.windAt(farm.bus())).toList(), JointRecord::of);
    }

    /** What a farm offers in full wind. */
    double peakMw(PlannedFarm farm) {
        return farm.installedMw() * (1 - study.yieldLossPercent() / 100);
    }

    double capital(List<PlannedFarm> plan) {
        return plan.stream()
                .mapToDouble(farm -> farm.installedMw() * farm.turbine().capitalPerMw())
                .sum();
    }

    AnnualMoney money(List<PlannedFarm> plan, double averageMw) {
        return study.finance()
                .year(
                        averageMw,
                        capital(plan),
                        plan.stream()
                                .mapToDouble(farm ->
                                        farm.installedMw() * farm.turbine().upkeepPerMwYear())
                                .sum());
    }

    boolean hasDfigs(List<PlannedFarm> plan) {
        return plan.stream().allMatch(farm -> study.machineAt(farm.bus()).type() == WindMachine.Type.DFIG);
    }

    List<Turbine> typesAt(String bus) {
        List<String> names = study.turbinesAt(bus);
        return (names.isEmpty() ? inputs.turbines().stream() : names.stream().map(inputs::turbine))
                .filter(type -> farm(bus, type, 0).mostCount() > 0)
                .toList();
    }

    /** About so many MW, within the bus's size limit. */
    PlannedFarm farm(String bus, Turbine turbine, double mw) {
        return new PlannedFarm(
                        bus,
                        turbine,
                        1,
                        Objects.requireNonNullElse(study.rulesAt(bus).mostMw(), Double.POSITIVE_INFINITY))
                .ofAbout(mw);
    }
}
