package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.grid.Branch;
import windroom.grid.WindMachine;
import windroom.operation.Fleet;
import windroom.operation.Remedies;
import windroom.operation.Rule;
import windroom.operation.Situation;
import windroom.solver.flow.BandPoint;
import windroom.solver.opf.DispatchCheck;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.year.EnergyAccount;
import windroom.year.YearRun;

/** What a planner must know before signing a plan. */
final class PlanWarnings {
    private final DirectSearch search;
    private final PlanProblem problem;
    private final YearRun run;
    private final List<String> warnings = new ArrayList<>();

    PlanWarnings(DirectSearch search) {
        this.search = search;
        problem = search.problem;
        run = search.valuer.years.full();
    }

    /** Why a state cannot be run without wind, and what would let it. */
    static String trouble(YearRun run, int state) {
        Fleet fleet = run.dispatcher().fleet;
        Situation hour = run.periods().states.get(state);
        return run.dispatcher().idle(state).trouble() + " at " + Numbers.fixed(100 * hour.loadShare(), 0) + " % load."
                + Remedies.sentence(
                        fleet.operatorsAround(hour, List.of(), BandPoint.UPPER).apply(hour));
    }

    List<String> of(List<PlannedFarm> plan, EnergyAccount account) {
        problem.grid.topology.deEnergisedWarning().ifPresent(warnings::add);
        addUnsolved(account);
        warnings.addAll(problem.year.warnings);
        warnings.addAll(run.periods().isInScenarios() ? List.of() : problem.year.warningsOfSyntheticWind());
        warnings.addAll(problem.inputs
                .rules()
                .allowanceWarning(account.periods.stream()
                        .flatMap(period -> Stream.ofNullable(
                                run.dispatcher().idle(period.state()).broken()))
                        .distinct()
                        .toList()));
        DispatchCheck check = account.check();
        if (!check.passes()) {
            warnings.add("Verification failed: a plain power flow at the plan's dispatch found "
                    + (Double.isFinite(check.worstExcess())
                            ? "an excess of " + Numbers.brief(100 * check.worstExcess()) + " % on "
                            : "")
                    + requireNonNull(check.worstLimit()).text() + ".");
        }
        if (problem.year.connectedShare < 1) {
            warnings.add(
                    "The plan is replayed on the intact network, and loses "
                            + Numbers.plain(problem.inputs.rules().get(Rule.INTERTRIP))
                            + " hours a year to an intertrip. It is not firm under outages; a connection request finds those that need the intertrip.");
        }
        warnings.addAll(problem.faultLimits.warnings());
        PlannedFarm.buses(plan).forEach(this::addUnratedBranches);
        plan.forEach(this::addFarm);
        problem.study.candidates().stream()
                .filter(bus -> !problem.candidates.contains(bus))
                .forEach(bus -> warnings.add(
                        "No turbine fits at " + problem.grid.names().busLabel(bus) + ", because of "
                                + problem.faultLimitAt(bus).orElseThrow().reason() + "."));
        return warnings;
    }

    private void addFarm(PlannedFarm farm) {
        WindMachine machine = problem.study.machineAt(farm.bus());
        if (farm.turbine().origin().assumedMachine() != null
                && farm.turbine().origin().assumedMachine() != machine.type()) {
            warnings.add("The " + farm.turbine().name()
                    + " probably has another kind of machine than the study's, which is " + machine.describe() + ".");
        }
        if (farm.count() == farm.mostCount()) {
            warnings.add("The farm at " + problem.grid.names().busLabel(farm.bus()) + " ends at "
                    + problem.faultLimitAt(farm.bus())
                            .map(limit -> "the " + Numbers.brief(limit.mw()) + " MW allowed by " + limit.reason())
                            .orElse(
                                    Double.isFinite(farm.mostMw())
                                            ? "its size limit of " + Numbers.brief(farm.mostMw()) + " MW"
                                            : "the bound of the search")
                    + ", so a larger one may earn more.");
        }
    }

    private void addUnsolved(EnergyAccount account) {
        int[] stateOfHour = run.periods().stateOfHour;
        int[] leftOut = IntStream.range(0, stateOfHour.length)
                .filter(hour -> !run.dispatcher().idle(stateOfHour[hour]).isSolved())
                .toArray();
        double leftOutHours =
                problem.year.connectedShare * Finance.HOURS_PER_YEAR * leftOut.length / stateOfHour.length;
        if (leftOut.length > 0) {
            warnings.add(Numbers.fixed(leftOutHours, 0) + " hours of the year, in "
                    + Words.list(Arrays.stream(leftOut)
                            .map(hour -> problem.year.months[hour])
                            .distinct()
                            .sorted()
                            .mapToObj(Words::month)
                            .toList())
                    + ", cannot be run even without wind: " + trouble(run, stateOfHour[leftOut[0]])
                    + " No sales are counted there, though the costs are the whole year's.");
        }
        if (account.unsolvedHours() > 1.01 * leftOutHours) {
            warnings.add("The OPF left " + Numbers.brief(account.unsolvedHours() - leftOutHours)
                    + " hours of the year unsolved. No sales are counted for them.");
        }
        List<String> doubtful =
                problem.candidates.stream().filter(search.valuer::isDoubtful).toList();
        if (!doubtful.isEmpty()) {
            warnings.add("At " + problem.grid.names().busList(doubtful)
                    + " the capacity of some hours was left unsolved, so the options there may earn more.");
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
