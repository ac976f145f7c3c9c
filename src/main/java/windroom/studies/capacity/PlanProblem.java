package windroom.studies.capacity;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.economics.AnnualMoney;
import windroom.economics.Finance;
import windroom.grid.Generation;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.operation.Operator;
import windroom.operation.Redispatch;
import windroom.operation.Remedies;
import windroom.operation.Rule;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.JointRecord;
import windroom.resource.Scenarios;
import windroom.resource.Turbine;
import windroom.resource.TypicalYear;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.solver.CompiledGrid;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.study.Adopted;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/** One run's fixed facts: the grid, the months that work without wind, the wind's scenarios and the money. */
final class PlanProblem {
    private record Exposed(WindSite site, Turbine turbine) {}

    private record ScenarioKey(
            List<Exposed> farms, @Nullable Binning binning) {}

    /** Enough to rank plans, at a quarter of the work. */
    private static final int COARSE_PIECES = 12;

    final StudyInputs inputs;
    final CapacityStudy study;
    final Finance finance;
    final CompiledGrid grid;
    final Dispatcher dispatcher;

    final List<String> candidates;
    /** By month, as a multiple of the network's. */
    final List<Double> loads;
    /** Months that are alike share one. */
    final List<Redispatch> months;

    private final List<Dispatcher.Answer> withoutWind;
    private final Map<ScenarioKey, List<Scenarios>> scenarios = new ConcurrentHashMap<>();

    private final Map<List<WindSite>, Optional<JointRecord>> jointRecords = new ConcurrentHashMap<>();

    private final boolean heuristic;

    /** The same problem, with SEOA in place of the OPF. */
    PlanProblem(PlanProblem exact, long seed) {
        inputs = exact.inputs;
        study = exact.study;
        finance = exact.finance;
        grid = exact.grid;
        candidates = exact.candidates;
        withoutWind = exact.withoutWind;
        heuristic = true;
        loads = exact.loads;
        months = exact.months;
        dispatcher = new Dispatcher(
                months,
                study,
                (month, question, progress) -> EmotionalDispatch.solve(month.grid(), question, seed, progress));
    }

    PlanProblem(StudyInputs given, CapacityStudy study, Progress progress) {
        inputs = study.adjustments().applyTo(given);
        heuristic = false;
        this.study = study;
        finance = inputs.rules().finance();

        Require.that(!inputs.turbines().isEmpty(), "", "the turbine catalogue is empty");
        candidates = study.checkedCandidates(inputs.network());
        Network network = inputs.rules().applyTo(inputs.network());
        loads = !study.monthlyLoad().isEmpty()
                ? study.monthlyLoad()
                : inputs.rules().hasTypicalDemand()
                        ? TypicalYear.monthlyMeans(inputs.rules().demandByHour(network))
                        : Collections.nCopies(Year.MONTHS, inputs.rules().steadyDemand(network));
        // The OPF sets the other plants, so only wind and solar take their output from the cases.
        Generation most =
                Generation.greatest(network.cases()).withOtherPercent(null).withOthersFollowDemand(false);
        Network generating = (inputs.rules().has(Rule.TYPICAL_YEAR)
                        ? most.withSolarPercent(100
                                * IntStream.range(0, TypicalYear.HOURS)
                                        .mapToDouble(TypicalYear::sun)
                                        .average()
                                        .orElseThrow())
                        : most)
                .applyTo(network, 1);
        grid = CompiledGrid.keepingRatings(generating);
        var opf = new OptimalPowerFlow(grid);
        var winterOpf = !network.hasWinterRatings()
                ? opf
                : new OptimalPowerFlow(CompiledGrid.keepingRatings(
                        Situation.BASE.withWinter(true).applyTo(generating, false)));
        boolean seasonal = network.hasWinterRatings();
        Map<List<Object>, Redispatch> alike = new HashMap<>();
        months = IntStream.range(0, Year.MONTHS)
                .mapToObj(month -> {
                    boolean winter = seasonal && inputs.rules().isWinter(month);
                    return alike.computeIfAbsent(
                            List.of(loads.get(month), winter),
                            unused -> new Redispatch(
                                    winter ? winterOpf : opf,
                                    loads.get(month),
                                    inputs.rules(),
                                    study.reservePercent(),
                                    true));
                })
                .toList();
        for (String bus : candidates) {
            Require.that(
                    !typesAt(bus).isEmpty(),
                    "candidate " + grid.names().busLabel(bus),
                    "has a size limit below one turbine of any type allowed there");
        }

        dispatcher = new Dispatcher(months, study, Redispatch::solve);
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
        List<Exposed> farms = plan.stream()
                .map(farm -> new Exposed(inputs.windAt(farm.bus()), farm.turbine()))
                .toList();
        return scenarios.computeIfAbsent(new ScenarioKey(farms, binning), key -> {
            Optional<JointRecord> joint = jointRecord(plan);
            return IntStream.range(0, Year.MONTHS)
                    .mapToObj(month -> {
                        List<Scenarios.Exposure> exposures = farms.stream()
                                .map(farm -> farm.site.exposure(month, farm.turbine))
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
        return farm.installedMw() * inputs.rules().yieldShare();
    }

    /** Of the turbines and their connections. */
    double capital(List<PlannedFarm> plan) {
        return plan.stream()
                        .mapToDouble(farm -> farm.installedMw() * farm.turbine().capitalPerMw())
                        .sum()
                + connectionCost(plan);
    }

    double connectionCost(List<PlannedFarm> plan) {
        return PlannedFarm.buses(plan).stream()
                .mapToDouble(bus -> Objects.requireNonNullElse(
                        study.rulesAt(bus).connectionCost(), inputs.rules().get(Rule.CONNECTION_COST)))
                .sum();
    }

    /** Why a month cannot be run without wind, and what would let it. */
    String trouble(int month) {
        return withoutWind(month).trouble() + " at " + Numbers.fixed(100 * loads.get(month), 0) + " % load."
                + Remedies.sentence(Operator.of(months.get(month).grid(), loads.get(month), inputs.rules()));
    }

    AnnualMoney money(List<PlannedFarm> plan, double averageMw) {
        return finance.year(
                averageMw,
                capital(plan),
                plan.stream()
                        .mapToDouble(farm -> farm.installedMw() * farm.turbine().upkeepPerMwYear())
                        .sum());
    }

    /** Whether the network's limits are the same for farms of any size, as at a constant power factor. */
    boolean isFreeOfRating(List<PlannedFarm> plan) {
        return plan.stream().noneMatch(farm -> study.machineAt(farm.bus()).dependsOnRating());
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

    List<PlannedFarm> farmsOf(Adopted plan) {
        Require.that(!plan.sites().isEmpty(), "", "the adopted plan has no turbine");
        plan.requireAllowed(
                grid.names(),
                site -> candidates.contains(site.bus())
                        && typesAt(site.bus()).stream()
                                .anyMatch(type -> type.name().equals(site.turbine())
                                        && site.count()
                                                <= farm(site.bus(), type, 0).mostCount()));
        return plan.sites().stream()
                .map(site -> farm(site.bus(), inputs.turbine(site.turbine()), 0).withCount(site.count()))
                .toList();
    }

    /** "1,101 × D at bus 24". */
    String describe(List<PlannedFarm> plan) {
        return Words.list(plan.stream()
                .map(farm -> Numbers.fixed(farm.count(), 0) + " × "
                        + farm.turbine().name() + " at " + grid.names().busLabel(farm.bus()))
                .toList());
    }
}
