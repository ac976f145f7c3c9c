package windroom.studies.capacity;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.economics.Finance;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.resource.Binning;
import windroom.resource.Year;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.studies.map.OperatingPoint;
import windroom.study.BusRenaming;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.StudyInputs;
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
        Binning binning)
        implements Study, CapacityStudyBuilder.With {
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
                Binning.FINE);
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
        return withTurbines(renaming.apply(turbines))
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
                false);
    }

    /** The direct method draws no random numbers, so the seed changes nothing. */
    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        var problem = new PlanProblem(inputs, this, progress);
        if (problem.solvedMonths().isEmpty()) {
            return PlanReport.impossible(problem);
        }
        return new PlanReport(problem, new DirectSearch(problem).run(progress)).result();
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
