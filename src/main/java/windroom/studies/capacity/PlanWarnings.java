package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.economics.Finance;
import windroom.grid.Branch;
import windroom.resource.Year;
import windroom.solver.opf.DispatchCheck;
import windroom.text.Numbers;
import windroom.text.Words;

/** What a planner must know before signing a plan. */
final class PlanWarnings {
    private final PlanProblem problem;
    private final DirectSearch.Outcome outcome;
    private final List<String> warnings = new ArrayList<>();

    PlanWarnings(PlanProblem problem, DirectSearch.Outcome outcome) {
        this.problem = problem;
        this.outcome = outcome;
    }

    List<String> all() {
        problem.grid.topology.deEnergisedWarning().ifPresent(warnings::add);
        addMonthsLeftOut();
        addUnsolved();
        if (problem.study.monthlyLoad().isEmpty()) {
            warnings.add(
                    problem.inputs.rules().hasTypicalDemand()
                            ? "No monthly load is given, so each month has its mean of a synthetic typical year, from "
                                    + Numbers.fixed(100 * Collections.min(problem.loads), 0) + " to "
                                    + Numbers.fixed(100 * Collections.max(problem.loads), 0)
                                    + " % of the network's load. Curtailment in the lightest hours is then understated; a hosting study counts every hour."
                            : "No monthly load is given, so the load stays at "
                                    + Numbers.brief(100 * problem.loads.get(0)) + " % of the network's all year.");
        }
        DispatchCheck check = outcome.best().check();
        if (!check.passes()) {
            warnings.add("Verification failed: a plain power flow at the plan's dispatch found "
                    + (Double.isFinite(check.worstExcess())
                            ? "an excess of " + Numbers.brief(100 * check.worstExcess()) + " % on "
                            : "")
                    + requireNonNull(check.worstLimit()).text() + ".");
        }
        if (outcome.shortcutDropped()) {
            warnings.add(
                    "The network refuses some offers of wind below ones that it takes, so every plan was valued by an OPF in every scenario.");
        }
        List<PlannedFarm> plan = outcome.best().plan();
        PlannedFarm.buses(plan).forEach(this::addUnratedBranches);
        plan.stream()
                .filter(farm -> farm.turbine().origin().assumedMachine() != null
                        && farm.turbine().origin().assumedMachine()
                                != problem.study.machineAt(farm.bus()).type())
                .forEach(farm -> warnings.add("The " + farm.turbine().name()
                        + " probably has another kind of machine than the study's, which is "
                        + problem.study.machineAt(farm.bus()).describe() + "."));
        plan.stream()
                .filter(farm -> farm.count() == farm.mostCount())
                .forEach(farm ->
                        warnings.add("The farm at " + problem.grid.names().busLabel(farm.bus()) + " ends at "
                                + (Double.isFinite(farm.mostMw())
                                        ? "its size limit of " + Numbers.brief(farm.mostMw()) + " MW"
                                        : "the bound of the search")
                                + ", so a larger one may earn more."));
        problem.candidates.stream()
                .map(problem.inputs::windAt)
                .distinct()
                .forEach(site -> site.warning().ifPresent(warnings::add));
        if (plan.stream()
                                .map(farm -> problem.inputs.windAt(farm.bus()))
                                .distinct()
                                .count()
                        > 1
                && problem.jointRecord(plan).isEmpty()) {
            warnings.add(
                    "The plan's wind sites have no year of record in common, so their winds are taken to rise and fall together. That overstates curtailment where they share a limit.");
        }
        return warnings;
    }

    private void addMonthsLeftOut() {
        Map<String, List<String>> monthsByTrouble = IntStream.range(0, Year.MONTHS)
                .filter(month -> !problem.withoutWind(month).isSolved())
                .boxed()
                .collect(Collectors.groupingBy(
                        problem::trouble, LinkedHashMap::new, Collectors.mapping(Words::month, Collectors.toList())));
        monthsByTrouble.forEach(
                (trouble, months) -> warnings.add(Words.list(months) + " cannot be run even without wind: " + trouble
                        + " No sales are counted there, though the costs are the whole year's."));
    }

    private void addUnsolved() {
        double hours = Finance.HOURS_PER_YEAR * outcome.best().mean(PlanValue.MonthValue::unsolvedShare);
        if (hours > 0) {
            warnings.add("The OPF left " + Numbers.brief(hours) + " hours of the year unsolved, in "
                    + Words.list(outcome.best().months().stream()
                            .filter(month -> month.unsolvedShare() > 0)
                            .map(month -> Words.month(month.month()))
                            .toList())
                    + ". No sales are counted for them.");
        }
        List<String> doubtful = problem.candidates.stream()
                .filter(bus -> problem.solvedMonths().stream()
                                .anyMatch(month -> !outcome.limits()
                                        .at(bus, month)
                                        .answer()
                                        .isSolved())
                        || outcome.options().stream()
                                .anyMatch(option -> option.plan().get(0).bus().equals(bus)
                                        && (option.mean(PlanValue.MonthValue::unsolvedShare) > 0
                                                || !option.check().passes())))
                .toList();
        if (!doubtful.isEmpty()) {
            warnings.add("At " + problem.grid.names().busList(doubtful)
                    + " an OPF was left unsolved or failed its check, so the options there are uncertain.");
        }
    }

    private void addUnratedBranches(String bus) {
        List<Branch> unrated = problem.grid.unratedBranchesAt(problem.grid.node(bus));
        if (!unrated.isEmpty()) {
            warnings.add("The farm at " + problem.grid.names().busLabel(bus) + " feeds branches that have no rating ("
                    + Words.list(unrated.stream().map(problem.grid.names()::of).toList())
                    + "), so the real capacity may be far lower.");
        }
    }
}
