package windroom.studies.capacity;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.Dispatching;
import windroom.operation.FarmInfeed;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Redispatch;
import windroom.operation.Rule;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.Quantity;
import windroom.resource.Year;
import windroom.study.Adopted;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Focus;
import windroom.study.FrontStudy;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.SitedStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * The capacity plan.
 *
 * @param candidates empty for every bus
 * @param mostSites how many of the candidates may be built on
 * @param mixTypes whether a farm may have several types of turbine
 * @param turbines the names of the types to choose from; empty for the whole catalogue
 * @param monthlyLoad each month's load, as a multiple of the network's; empty for the project's series, or the demand of the planning rules
 * @param dispatch null for what is usual of the network
 * @param hurdlePercent the least IRR that a plan must have; it has no effect up to the discount rate
 */
@RecordBuilder
public record CapacityStudy(
        List<String> candidates,
        Map<String, CandidateRules> rulesByBus,
        int mostSites,
        boolean mixTypes,
        List<String> turbines,
        WindMachine machine,

        double reservePercent,
        List<Double> monthlyLoad,
        Overrides overrides,
        Binning binning,
        Adjustments adjustments,
        Search search,
        @Nullable Dispatching dispatch,
        double hurdlePercent,
        @Nullable Adopted adopted)
        implements FrontStudy, CapacityStudyBuilder.With {

    /** The key of the table of the best farm at each bus, which a plan with no candidates has. */
    public static final String BUSES = "buses";

    public CapacityStudy {
        Require.between("", "the hurdle rate (%)", hurdlePercent, 0, 100);
        candidates = List.copyOf(candidates);
        rulesByBus = Collections.unmodifiableMap(new TreeMap<>(rulesByBus));
        turbines = List.copyOf(turbines);
        monthlyLoad = List.copyOf(monthlyLoad);
        Require.distinct("candidate bus", candidates, Function.identity());
        Require.distinct("turbine", turbines, Function.identity());
        Require.between("", "the number of sites", mostSites, 1, 20);

        Require.between("", "the spinning reserve (%)", reservePercent, 0, 100);
        Require.that(
                monthlyLoad.isEmpty() || monthlyLoad.size() == Year.MONTHS,
                "",
                "the monthly load needs twelve values, not " + monthlyLoad.size());
        monthlyLoad.forEach(scale -> Require.notNegative("", "a month's load", scale));
    }

    /** A first study for a network. A lone generator stands for the grid beyond, which needs no reserve from it. */
    public static CapacityStudy usualFor(Network network) {
        boolean externalGrid = network.generators().stream()
                                .filter(unit -> unit.inService() && !unit.followsWeather())
                                .count()
                        == 1
                || network.generators().stream().anyMatch(unit -> unit.plant() == Generator.Plant.EXTERNAL_GRID);
        return new CapacityStudy(
                List.of(),
                Map.of(),
                1,
                false,
                List.of(),
                WindMachine.Dfig.UNITY,
                externalGrid ? 0 : 5,
                List.of(),
                Overrides.NONE,
                Binning.FINE,
                Adjustments.NONE,
                Search.DIRECT,
                null,
                0,
                null);
    }

    @Override
    public SitedStudy at(List<String> buses) {
        return withCandidates(buses);
    }

    public CandidateRules rulesAt(String bus) {
        return rulesByBus.getOrDefault(bus, CandidateRules.NONE);
    }

    public CapacityStudy withRulesAt(String bus, CandidateRules rules) {
        Map<String, CandidateRules> all = new HashMap<>(rulesByBus);
        all.put(bus, rules);
        all.values().removeIf(CandidateRules.NONE::equals);
        return withRulesByBus(all);
    }

    WindMachine machineAt(String bus) {
        return Objects.requireNonNullElse(rulesAt(bus).machine(), machine);
    }

    /** Empty for the whole catalogue. */
    List<String> turbinesAt(String bus) {
        return rulesAt(bus).turbines().isEmpty() ? turbines : rulesAt(bus).turbines();
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withCandidates(renaming.all(candidates))
                .withRulesByBus(renaming.keys(rulesByBus))
                .withAdoptedChanged(plan -> plan.afterRenaming(renaming));
    }

    @Override
    public Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        return withAdjustments(
                        adjustments.turbines().isEmpty()
                                ? adjustments
                                : renaming.apply(adjustments.turbines()).isEmpty()
                                        ? Adjustments.NONE.withWindPercent(adjustments.windPercent())
                                        : adjustments.withTurbines(renaming.apply(adjustments.turbines())))
                .withTurbines(renaming.apply(turbines))
                .withRulesByBus(rulesByBus.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> entry.getValue()
                                        .withTurbines(
                                                renaming.apply(entry.getValue().turbines())))))
                .withAdoptedChanged(plan -> plan.afterRenamingTurbines(renaming));
    }

    @Override
    public StudyType type() {
        return StudyType.CAPACITY;
    }

    @Override
    public boolean usesTurbineCosts() {
        return true;
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    /** The limits that this plan works within: the same dispatch, machine and reserve, and its own loads if it has any. */
    @Override
    public MapSettings liveMap(Network network) {
        List<NamedCase> levels = monthlyLoad.stream()
                .distinct()
                .map(scale -> NamedCase.atLoad(
                        Words.list(IntStream.range(0, Year.MONTHS)
                                .filter(month -> monthlyLoad.get(month).equals(scale))
                                .mapToObj(Words::month)
                                .toList()),
                        scale))
                .toList();
        return new MapSettings(
                redispatches(network) ? Dispatching.OPTIMAL : Dispatching.FIXED,
                reservePercent,
                true,
                machine,
                candidates.stream()
                        .filter(bus -> !machineAt(bus).equals(machine))
                        .collect(Collectors.toMap(bus -> bus, this::machineAt)),
                levels,
                FarmInfeed.USUAL);
    }

    @Override
    public boolean concerns(Rule rule) {
        return rule != Rule.STEADY_DEMAND || monthlyLoad.isEmpty();
    }

    /** Whether an OPF moves the other generators to make room. */
    public boolean redispatches(Network network) {
        return dispatch == null ? Redispatch.isUsualFor(network) : dispatch == Dispatching.OPTIMAL;
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return redispatches(network) ? Redispatch.whyNot(rule) : "";
    }

    @Override
    public boolean hasSites() {
        return true;
    }

    @Override
    public boolean readsProfiles() {
        return true;
    }

    @Override
    public boolean followsWeather(Generator plant, StudyInputs inputs) {
        return plant.plant() == Generator.Plant.WIND
                || (plant.plant() == Generator.Plant.SOLAR
                        && !inputs.firstSeries(Quantity.IRRADIANCE).isEmpty());
    }

    @Override
    public List<Parameter> ownParameters() {
        OptionalDouble meanLoad =
                monthlyLoad.stream().mapToDouble(scale -> scale).average();
        return Stream.of(
                        List.of(
                                new Parameter(
                                        "capitalChangePercent",
                                        "Change in capital cost",
                                        "%",
                                        adjustments.capitalPercent(),
                                        percent -> withAdjustments(adjustments.withCapitalPercent(percent))),
                                new Parameter(
                                        "upkeepChangePercent",
                                        "Change in upkeep",
                                        "%",
                                        adjustments.upkeepPercent(),
                                        percent -> withAdjustments(adjustments.withUpkeepPercent(percent))),
                                new Parameter(
                                        "windChangePercent",
                                        "Change in wind speed",
                                        "%",
                                        adjustments.windPercent(),
                                        percent -> withAdjustments(adjustments.withWindPercent(percent))),
                                new Parameter(
                                        "reservePercent",
                                        "Spinning reserve",
                                        "%",
                                        reservePercent,
                                        this::withReservePercent),
                                new Parameter(
                                        "meanLoad",
                                        "Mean of the monthly loads",
                                        "",
                                        meanLoad.isPresent() ? (Double) meanLoad.getAsDouble() : null,
                                        mean -> withMonthlyLoad(
                                                meanLoad.orElse(0) == 0
                                                        ? Collections.nCopies(Year.MONTHS, mean)
                                                        : monthlyLoad.stream()
                                                                .map(scale -> scale * (mean / meanLoad.getAsDouble()))
                                                                .toList())),
                                new Parameter(
                                        "hurdlePercent",
                                        "Hurdle rate",
                                        "%",
                                        hurdlePercent > 0 ? (Double) hurdlePercent : null,
                                        this::withHurdlePercent),
                                new Parameter(
                                        "maxSites",
                                        "Most sites",
                                        "",
                                        (double) mostSites,
                                        sites -> withMostSites((int) Math.round(sites)))),
                        Parameter.of(machine, this::withMachine))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put(
                        "Study",
                        "Capacity plan, with the network intact and "
                                + (redispatches(into.network)
                                        ? "generators redispatched by OPF"
                                        : "other generators at their set points"))
                .put(
                        "Search",
                        search.method().label
                                + (search.method() == Search.Method.DIRECT
                                        ? ""
                                        : ": " + search.particles() + " particles, " + search.iterations()
                                                + " iterations, " + Words.count(search.seeds(), "seed", "seeds")))
                .put("Candidate buses", candidates.isEmpty() ? "Every bus" : into.names.buses(candidates))
                .put("Turbine types", turbines.isEmpty() ? "The whole catalogue" : String.join(", ", turbines))
                .put("Several types in a farm", mixTypes ? "Yes" : "")
                .put("Machine", machine.describe())
                .put("Wind scenarios, for fits alone", binning == Binning.FINE ? "Fine bins" : "Xie and Lu's few")
                .put("Load by month", monthlyLoad.stream().map(Numbers::brief).collect(joining(", ")))
                .put("Types whose costs change", String.join(", ", adjustments.turbines()));
        rulesByBus.forEach((bus, rules) -> into.put(
                "At " + into.names.busLabel(bus),
                Stream.of(
                                String.join(", ", rules.turbines()),
                                Optional.ofNullable(rules.machine())
                                        .map(WindMachine::describe)
                                        .orElse(""),
                                Optional.ofNullable(rules.connectionCost())
                                        .map(cost -> "connection costs " + Numbers.fixed(cost, 0))
                                        .orElse(""),
                                Optional.ofNullable(rules.mostMw())
                                        .map(mw -> "at most " + Numbers.plain(mw) + " MW")
                                        .orElse(""))
                        .filter(part -> !part.isEmpty())
                        .collect(joining("; "))));
    }

    /** Only the paper's search, and hours that are drawn from fits, use the seed. */
    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        return solve(inputs, true, seed, progress);
    }

    /** What the best farm at each bus would earn, in the table {@link #BUSES}, with no replay. The inputs hold the project's own rules. */
    public Result atEveryBus(StudyInputs inputs, Progress progress) {
        return with(plan -> plan.candidates(List.of())
                        .mostSites(1)
                        .mixTypes(false)
                        .search(Search.DIRECT)
                        .adopted(null))
                .solve(ruled(inputs), false, 1, progress);
    }

    /** Whether the hours that were solved for an earlier run serve this one too, so that it is quick. */
    public boolean revalues(StudyInputs inputs, CapacityStudy earlier, StudyInputs then) {
        BiFunction<CapacityStudy, StudyInputs, List<Object>> solved = (plan, own) -> List.of(
                own.network(),
                own.profileTable(),
                own.profiles(),
                own.rules().with(plan.overrides).without(Rule::isEconomic),
                plan.machine,
                plan.monthlyLoad,
                plan.reservePercent,
                plan.redispatches(own.network()));
        return search.method() == Search.Method.DIRECT
                && solved.apply(this, inputs).equals(solved.apply(earlier, then));
    }

    private Result solve(StudyInputs inputs, boolean replays, long seed, Progress progress) {
        Require.that(!inputs.turbines().isEmpty(), "", "the turbine catalogue is empty");
        List<String> buses = candidates.isEmpty() ? everyBus(inputs.network()) : checkedCandidates(inputs.network());
        return SitedStudy.withoutWind(inputs, buses)
                .orElseGet(() -> solve(
                        new PlanProblem(adjustments.applyTo(inputs), this, buses, seed, progress.quiet()),
                        replays,
                        seed,
                        progress));
    }

    private static List<String> everyBus(Network network) {
        var topology = new Topology(network);
        topology.requireSlack();
        return network.buses().stream()
                .filter(bus -> !bus.starPoint() && topology.isEnergised(topology.busRow(bus.id())))
                .map(Bus::id)
                .toList();
    }

    private Result solve(PlanProblem problem, boolean replays, long seed, Progress progress) {
        if (problem.candidates.isEmpty()) {
            return PlanReport.impossible(
                    problem,
                    "No turbine can stand at any candidate"
                            + candidates.stream()
                                    .findFirst()
                                    .flatMap(problem::faultLimitAt)
                                    .map(limit -> ": " + limit.reason() + " allows only " + Numbers.brief(limit.mw())
                                            + " MW.")
                                    .orElse("."));
        }
        PlanYears years = PlanYears.of(problem, binning);
        if (IntStream.range(0, years.full().periods().states.size())
                .noneMatch(state -> years.full().dispatcher().idle(state).isSolved())) {
            return PlanReport.impossible(
                    problem,
                    "No hour can be run even without wind. In the first, " + PlanWarnings.trouble(years.full(), 0)
                            + (redispatches(problem.inputs.network())
                                    ? " Ease those limits in the planning rules"
                                            + (reservePercent > 0 ? ", lower the reserve" : "")
                                            + ", or keep the other generators at their set points."
                                    : " A power flow study shows where it fails."));
        }
        boolean swarms = search.method() != Search.Method.DIRECT && adopted == null;
        Progress first = swarms ? progress.part(0, 0.2) : progress;
        var direct = new DirectSearch(problem, years, first.part(0, 0.35));
        PlanValue found = direct.search(first.part(0.35, 0.6));
        if (!swarms && adopted == null) {
            Result rough = new PlanReport(direct, found, found).preview(progress);
            if (!replays) {
                return rough;
            }
            progress.preview(rough);
        }
        PlanValue best = direct.replayed(found, first.part(0.6, 0.9));
        if (!swarms) {
            PlanValue plan = adopted == null ? best : direct.valuer.replay(problem.farmsOf(adopted), progress.quiet());
            return new PlanReport(direct, plan, best)
                    .result(
                            new ResultParts(),
                            adopted == null && direct.isExact() ? (Double) 0.0 : null,
                            progress.part(0.9, 1));
        }
        SwarmSearch.Outcome swarm = new SwarmSearch(direct, seed, progress.part(0.2, 0.4))
                .run(
                        seed,
                        progress.part(0.4, 0.9),
                        runs -> progress.preview(SwarmReport.convergence(problem, runs, best.netBenefit())
                                .result("Searching…", List.of())));
        return SwarmReport.of(
                direct,
                direct.valuer.replay(swarm.plan(), progress.part(0.9, 0.95)),
                swarm,
                best.netBenefit(),
                progress.part(0.95, 1));
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        StudyInputs series = inputs.withOnly(
                "",
                List.of(
                        inputs.firstSeries(Quantity.LOAD),
                        inputs.firstSeries(Quantity.IRRADIANCE),
                        priceSeries(inputs)));
        boolean windPlants = inputs.network().asPlanned().generators().stream()
                .anyMatch(unit -> unit.plant() == Generator.Plant.WIND);
        List<List<String>> allowed = Stream.concat(
                        Stream.of(turbines).filter(any -> candidates.isEmpty()),
                        (candidates.isEmpty() ? rulesByBus.keySet() : candidates)
                                .stream().map(this::turbinesAt))
                .toList();
        return (candidates.isEmpty() ? series : series.withWindOfPlantsAndAt(candidates))
                .withTurbines(inputs.turbines().stream()
                        .filter(type -> (windPlants && series.turbines().contains(type))
                                || allowed.stream().anyMatch(names -> names.isEmpty() || names.contains(type.name())))
                        .toList());
    }

    @Override
    public boolean namesUnratedBranches() {
        return true;
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "How many turbines of which type, at which "
                        + (candidates.isEmpty() ? "buses" : "of the candidate buses") + ", earn the most?",
                adopted != null ? "capital-front" : candidates.isEmpty() ? BUSES : "options",
                "netBenefit",
                "installedMw",
                "energyGwh",
                "curtailedPercent",
                "irr");
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return withMachine(other);
    }

    @Override
    public FrontStudy adopting(@Nullable Adopted plan) {
        return withAdopted(plan);
    }
}
