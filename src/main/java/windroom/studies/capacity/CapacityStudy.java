package windroom.studies.capacity;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.Year;
import windroom.studies.map.FaultRules;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.OperatingPoint;
import windroom.studies.map.SitedStudy;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.ResultParts;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * The capacity plan.
 *
 * @param mostSites how many of the candidates may be built on
 * @param turbines the names of the types to choose from; empty for the whole catalogue
 * @param yieldLossPercent wake, availability and electrical losses, taken off the available power
 * @param monthlyLoad each month's load, as a multiple of the network's
 */
@RecordBuilder
public record CapacityStudy(
        List<String> candidates,
        Map<String, CandidateRules> rulesByBus,
        int mostSites,
        List<String> turbines,
        WindMachine machine,
        Finance finance,
        double yieldLossPercent,
        double reservePercent,
        List<Double> monthlyLoad,
        Overrides overrides,
        Binning binning,
        Adjustments adjustments,
        Search search)
        implements SitedStudy, CapacityStudyBuilder.With {
    public static final String KIND = "capacity";

    public CapacityStudy {
        candidates = List.copyOf(candidates);
        rulesByBus = Collections.unmodifiableMap(new TreeMap<>(rulesByBus));
        turbines = List.copyOf(turbines);
        monthlyLoad = List.copyOf(monthlyLoad);
        Require.distinct("candidate bus", candidates, Function.identity());
        Require.distinct("turbine", turbines, Function.identity());
        Require.between("", "the number of sites", mostSites, 1, 20);
        Require.between("", "the yield losses (%)", yieldLossPercent, 0, 90);
        Require.between("", "the spinning reserve (%)", reservePercent, 0, 100);
        Require.that(
                monthlyLoad.size() == Year.MONTHS,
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
                List.of(),
                WindMachine.Dfig.UNITY,
                new Finance(88.2, 10, 20),
                0,
                externalGrid ? 0 : 5,
                Collections.nCopies(Year.MONTHS, 1.0),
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
        return withCandidates(renaming.all(candidates)).withRulesByBus(renaming.keys(rulesByBus));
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
                                                renaming.apply(entry.getValue().turbines())))));
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** The map that shows the limits this plan works within: the same dispatch, machine, reserve and loads. */
    @Override
    public MapStudy matchingMap() {
        List<OperatingPoint> levels = monthlyLoad.stream()
                .distinct()
                .map(scale -> new OperatingPoint(
                        Words.list(IntStream.range(0, Year.MONTHS)
                                .filter(month -> monthlyLoad.get(month).equals(scale))
                                .mapToObj(Words::month)
                                .toList()),
                        scale))
                .toList();
        return new MapStudy(
                List.of(),
                new MapRules.Optimal(reservePercent, true),
                machine,
                candidates.stream()
                        .filter(bus -> !machineAt(bus).equals(machine))
                        .collect(Collectors.toMap(bus -> bus, this::machineAt)),
                levels,
                overrides,
                null,
                false,
                false,
                FaultRules.NONE);
    }

    @Override
    public List<Parameter> parameters() {
        double meanLoad =
                monthlyLoad.stream().mapToDouble(scale -> scale).average().orElseThrow();
        return Stream.of(
                        List.of(
                                new Parameter(
                                        "pricePerMwh",
                                        "Price of energy",
                                        "per MWh",
                                        finance.pricePerMwh(),
                                        price -> withFinance(
                                                new Finance(price, finance.interestPercent(), finance.years()))),
                                new Parameter(
                                        "interestPercent",
                                        "Interest",
                                        "%",
                                        finance.interestPercent(),
                                        percent -> withFinance(
                                                new Finance(finance.pricePerMwh(), percent, finance.years()))),
                                new Parameter(
                                        "years",
                                        "Term",
                                        "years",
                                        (double) finance.years(),
                                        years -> withFinance(
                                                new Finance(finance.pricePerMwh(), finance.interestPercent(), (int)
                                                        Math.round(years)))),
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
                                        "yieldLossPercent",
                                        "Yield losses",
                                        "%",
                                        yieldLossPercent,
                                        this::withYieldLossPercent),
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
                                        meanLoad,
                                        mean -> withMonthlyLoad(monthlyLoad.stream()
                                                .map(scale -> meanLoad == 0 ? mean : scale * (mean / meanLoad))
                                                .toList())),
                                new Parameter(
                                        "maxSites",
                                        "Most sites",
                                        "",
                                        (double) mostSites,
                                        sites -> withMostSites((int) Math.round(sites)))),
                        Parameter.of(machine, this::withMachine),
                        Parameter.of(overrides, this::withOverrides))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void describe(Assumptions into) {
        into.put("Study", "Capacity plan, with the network intact and generators redispatched by OPF")
                .put(
                        "Search",
                        search.method().label
                                + (search.method() == Search.Method.DIRECT
                                        ? ""
                                        : ": " + search.particles() + " particles, " + search.iterations()
                                                + " iterations, " + Words.count(search.seeds(), "seed", "seeds")))
                .put("Candidate buses", String.join(", ", candidates))
                .put("Machine", machine.describe())
                .put("Wind scenarios", binning == Binning.FINE ? "Fine bins" : "The paper's few")
                .put("Load by month", monthlyLoad.stream().map(Numbers::brief).collect(joining(", ")))
                .putAll(parameters().stream()
                        .filter(parameter ->
                                !parameter.key().matches(".*(Change|Cut).*") || !Objects.equals(parameter.value(), 0.0))
                        .toList())
                .put("Types whose costs change", String.join(", ", adjustments.turbines()));
        rulesByBus.forEach((bus, rules) -> into.put(
                "At bus " + bus,
                Stream.of(
                                String.join(", ", rules.turbines()),
                                Optional.ofNullable(rules.machine())
                                        .map(WindMachine::describe)
                                        .orElse(""),
                                Optional.ofNullable(rules.mostMw())
                                        .map(mw -> "at most " + Numbers.plain(mw) + " MW")
                                        .orElse(""))
                        .filter(part -> !part.isEmpty())
                        .collect(joining("; "))));
    }

    /** Only the paper's search draws random numbers. */
    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        var problem = new PlanProblem(inputs, this, progress);
        if (problem.solvedMonths().isEmpty()) {
            return PlanReport.impossible(problem);
        }
        Progress first = search.method() == Search.Method.DIRECT ? progress : progress.part(0, 0.2);
        var direct = new DirectSearch(problem, first.part(0.02, 0.3));
        PlanValue best = direct.best(first.part(0.3, 0.85));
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
    public StudyInputs reads(StudyInputs inputs) {
        return inputs.withWindOnlyAt(candidates)
                .withProfiles(List.of())
                .withTurbines(inputs.turbines().stream()
                        .filter(type -> candidates.stream()
                                .map(this::turbinesAt)
                                .anyMatch(names -> names.isEmpty() || names.contains(type.name())))
                        .toList());
    }
}
