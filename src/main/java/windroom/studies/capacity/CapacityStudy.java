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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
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
 * @param mostSites how many of the candidates may be built on
 * @param mixTypes whether a farm may have several types of turbine
 * @param turbines the names of the types to choose from; empty for the whole catalogue
 * @param monthlyLoad each month's load, as a multiple of the network's; empty for the steady demand of the planning rules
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
        @Nullable Adopted adopted)
        implements FrontStudy, CapacityStudyBuilder.With {

    public CapacityStudy {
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

    public CapacityStudy(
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
            Search search) {
        this(
                candidates,
                rulesByBus,
                mostSites,
                mixTypes,
                turbines,
                machine,
                reservePercent,
                monthlyLoad,
                overrides,
                binning,
                adjustments,
                search,
                null);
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
                Search.DIRECT);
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
                !levels.isEmpty() || Redispatch.canMove(network) ? Dispatching.OPTIMAL : Dispatching.FIXED,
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

    @Override
    public String whyNot(Rule rule, Network network) {
        return Redispatch.whyNot(rule, network) + FrontStudy.super.whyNot(rule, network);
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
        into.put("Study", "Capacity plan, with the network intact and generators redispatched by OPF")
                .put(
                        "Search",
                        search.method().label
                                + (search.method() == Search.Method.DIRECT
                                        ? ""
                                        : ": " + search.particles() + " particles, " + search.iterations()
                                                + " iterations, " + Words.count(search.seeds(), "seed", "seeds")))
                .put("Candidate buses", into.names.buses(candidates))
                .put("Turbine types", turbines.isEmpty() ? "The whole catalogue" : String.join(", ", turbines))
                .put("Several types in a farm", mixTypes ? "Yes" : "")
                .put("Machine", machine.describe())
                .put("Wind scenarios", binning == Binning.FINE ? "Fine bins" : "Xie and Lu's few")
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

    /** Only the paper's search draws random numbers. */
    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        var problem = new PlanProblem(inputs, this, progress);
        if (problem.solvedMonths().isEmpty()) {
            return PlanReport.impossible(problem);
        }
        Progress first = search.method() == Search.Method.DIRECT ? progress : progress.part(0, 0.2);
        var direct = new DirectSearch(problem, first.part(0.02, 0.3));
        PlanValue best = direct.best(first.part(0.3, 0.85));
        if (adopted != null) {
            return new PlanReport(
                            problem,
                            direct.explainAdopted(problem.farmsOf(adopted), best, progress.part(0.85, 1)),
                            new ResultParts(),
                            null)
                    .result();
        }
        if (search.method() == Search.Method.DIRECT) {
            return new PlanReport(
                            problem,
                            direct.explain(best, progress.part(0.85, 1)),
                            new ResultParts(),
                            direct.isExact() ? (Double) 0.0 : null)
                    .result();
        }
        PlanProblem inner = search.method() == Search.Method.SWARM_SEOA ? new PlanProblem(problem, seed) : problem;
        SwarmSearch.Outcome swarm = new SwarmSearch(
                        inner, inner.isHeuristic() ? new BusLimits(inner, progress.part(0.2, 0.6)) : direct.limits)
                .run(
                        seed,
                        progress.part(inner.isHeuristic() ? 0.6 : 0.2, 0.9),
                        runs -> progress.preview(SwarmReport.convergence(problem, runs, best.netBenefit())
                                .result("Searching…", List.of())));
        return SwarmReport.of(
                problem,
                direct.explain(direct.verify(swarm.plan(), progress.part(0.9, 0.95)), progress.part(0.95, 1)),
                swarm,
                best.netBenefit());
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return inputs.withWindOnlyAt(candidates)
                .withProfiles(List.of())
                .withTurbines(inputs.turbines().stream()
                        .filter(type -> candidates.stream()
                                .map(this::turbinesAt)
                                .anyMatch(names -> names.isEmpty() || names.contains(type.name())))
                        .toList());
    }

    @Override
    public boolean namesUnratedBranches() {
        return true;
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "How many turbines of which type, at which of the candidate buses, earn the most?",
                adopted == null ? "options" : "capital-front",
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
