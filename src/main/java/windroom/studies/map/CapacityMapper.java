package windroom.studies.map;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Network;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.flow.TapControl;
import windroom.text.Numbers;
import windroom.text.Words;

/** Maps one network under one set of rules: all its buses at once, or a few at a time. */
public final class CapacityMapper {
    /** The least room found so far at one bus, and its case. */
    private record Least(Room room, Cases.Case state) {
        Least lesser(Least other) {
            return other.room.isLessThan(room) ? other : this;
        }
    }

    /** Outages of one batch are held to the same bounds, so that no answer depends on which thread ends first. */
    private static final int OUTAGES_IN_A_BATCH = 16;

    private final MapStudy study;
    private final Network network;
    private final CompiledGrid intact;
    private final Cases cases;
    private final Optional<FaultLimits> faultLimits;
    private final Set<String> outagesLeftOut = new LinkedHashSet<>();
    private final Set<String> onOneCircuit = new LinkedHashSet<>();

    public CapacityMapper(Network source, MapStudy study, Progress progress) {
        this.study = study;
        cases = new Cases(source, study, progress);
        intact = cases.grid;
        network = intact.topology.network();
        faultLimits = study.faults().limits() ? Optional.of(new FaultLimits(cases, study)) : Optional.empty();
        for (String bus : study.buses()) {
            boolean slack = intact.topology.isSlack(intact.topology.busRow(bus));
            Require.that(
                    !slack || study.rules() instanceof MapRules.Optimal,
                    "bus " + bus,
                    "is the slack, which takes any injection with fixed dispatch; leave it out, or use optimal dispatch");
        }
    }

    /** The buses that the study asks for. */
    public List<String> buses() {
        return !study.buses().isEmpty()
                ? study.buses()
                : IntStream.range(0, network.buses().size())
                        .filter(row -> !intact.topology.isSlack(row)
                                && !network.buses().get(row).starPoint())
                        .mapToObj(row -> network.buses().get(row).id())
                        .toList();
    }

    public List<BusCapacity> map(List<String> buses, Progress progress) {
        List<Least> least = new ArrayList<>(
                progress.part(0, study.singleOutages() ? 0.05 : 1).inParallel("Mapping buses", buses, this::mapIntact));
        for (int first = 0; first < cases.outages.size(); first += OUTAGES_IN_A_BATCH) {
            progress.report(
                    0.05 + 0.95 * first / cases.outages.size(), "Outages, " + first + " of " + cases.outages.size());
            addOutages(
                    buses,
                    least,
                    cases.outages.subList(first, Math.min(cases.outages.size(), first + OUTAGES_IN_A_BATCH)),
                    progress.quiet());
        }
        List<BusCapacity> found = IntStream.range(0, buses.size())
                .mapToObj(index -> cases.capacity(buses.get(index), least.get(index).room, least.get(index).state))
                .toList();
        return faultLimits.map(limits -> limits.lower(found, progress.quiet())).orElse(found);
    }

    JointMaximum joint(Progress progress) {
        List<Bus> buses = study.buses().stream().map(intact.topology::bus).toList();
        buses.forEach(bus -> Require.that(
                intact.node(bus.id()) >= 0, bus.label(), "is de-energised, so it cannot share in a joint maximum"));
        return JointMaximum.of(cases, buses, progress);
    }

    /** A switching state that cuts the bus off does not count for it. */
    private Least mapIntact(String bus, Progress progress) {
        List<Cases.Case> fed = cases.intact.stream()
                .filter(state -> cases.solver(state, progress).grid().node(bus) >= 0)
                .toList();
        var least = new Least(fed.isEmpty() ? Room.unsolved("it is de-energised") : Room.ENOUGH, cases.intact.get(0));
        for (Cases.Case state : fed) {
            least = least.lesser(inCase(bus, cases.solver(state, progress), state, least, progress));
        }
        return least;
    }

    /** A case matters only below the least so far, so most need one power flow and not a whole search. */
    private Least inCase(String bus, CaseSolver solver, Cases.Case state, Least known, Progress progress) {
        return Double.isNaN(known.room.pu())
                ? known
                : new Least(solver.roomAt(solver.grid().topology.bus(bus), known.room.pu(), progress), state);
    }

    /** An outage that has no solution without wind is left out, and so is one for the buses that it cuts off. */
    private void addOutages(List<String> buses, List<Least> least, List<Cases.Case> batch, Progress progress) {
        List<Optional<List<Optional<Least>>>> answers = progress.inParallel(
                "",
                batch,
                (state, inner) -> Optional.of(cases.solver(state, inner))
                        .filter(solver -> solver.trouble().isEmpty())
                        .map(solver -> IntStream.range(0, buses.size())
                                .mapToObj(index -> Optional.of(buses.get(index))
                                        .filter(bus -> solver.grid().node(bus) >= 0)
                                        .map(bus -> inCase(bus, solver, state, least.get(index), inner)))
                                .toList()));
        for (int outage = 0; outage < batch.size(); outage++) {
            if (answers.get(outage).isEmpty()) {
                outagesLeftOut.add(cases.outage(batch.get(outage)).label());
                continue;
            }
            for (int index = 0; index < buses.size(); index++) {
                Optional<Least> answer = answers.get(outage).orElseThrow().get(index);
                if (answer.isPresent()) {
                    least.set(index, least.get(index).lesser(answer.get()));
                } else if (cases.intactSolvers()
                                .get(batch.get(outage).point())
                                .grid()
                                .node(buses.get(index))
                        >= 0) {
                    onOneCircuit.add(buses.get(index));
                }
            }
        }
    }

    /** What holds for the whole map, as far as it has been drawn. */
    public List<String> warnings(List<BusCapacity> capacities) {
        List<String> warnings = new ArrayList<>();
        intact.topology.deEnergisedWarning().ifPresent(warnings::add);
        List<CaseSolver> intactCases = cases.intactSolvers();
        for (int point = 0; point < intactCases.size(); point++) {
            String level = intactCases.size() > 1 ? cases.text(cases.intact.get(point)) + ", " : "";
            intactCases
                    .get(point)
                    .trouble()
                    .ifPresent(trouble -> warnings.add(Words.capitalised(level + trouble) + "."));
        }
        List<Limit> broken = intactCases.stream()
                .flatMap(solver -> solver.brokenWithoutWind().stream())
                .distinct()
                .toList();
        if (!broken.isEmpty() && study.rules() instanceof MapRules.Fixed fixed) {
            warnings.add("Broken without wind: " + Limit.list(broken) + ". Wind may make each worse by "
                    + Numbers.plain(fixed.allowancePercent()) + " % of its rating or voltage band.");
        }
        if (!outagesLeftOut.isEmpty()) {
            warnings.add("Outages left out, since they have no solution even without wind: "
                    + Words.list(List.copyOf(outagesLeftOut)) + ".");
        }
        if (!onOneCircuit.isEmpty()) {
            warnings.add("Hanging on one circuit, whose outage cuts off the farm and is not counted: "
                    + (onOneCircuit.size() == 1 ? "bus " : "buses ") + Words.list(List.copyOf(onOneCircuit)) + ".");
        }
        if (study.rules() instanceof MapRules.Optimal && new TapControl(intact).edges() > 0) {
            warnings.add("With optimal dispatch, tap changers stay at their set positions.");
        }
        faultLimits.flatMap(FaultLimits::warning).ifPresent(warnings::add);
        network.queuedWithoutOutput()
                .forEach(unit -> warnings.add(Words.capitalised(unit.label())
                        + " is in the queue with no contracted output, and counts as 0 MW."));
        addDoubts(capacities, warnings);
        return warnings;
    }

    private static void addDoubts(List<BusCapacity> capacities, List<String> warnings) {
        List<String> unsolved = capacities.stream()
                .filter(bus -> bus.capacityMw() == null)
                .map(BusCapacity::bus)
                .toList();
        if (!unsolved.isEmpty() && unsolved.size() < capacities.size()) {
            warnings.add("Unsolved, which does not mean 0 MW: " + (unsolved.size() == 1 ? "bus " : "buses ")
                    + Words.list(unsolved) + ".");
        }
        List<Branch> carriers = capacities.stream()
                .map(BusCapacity::unratedCarrier)
                .filter(Objects::nonNull)
                .toList();
        if (!carriers.isEmpty()) {
            warnings.add("At " + Words.count(carriers.size(), "bus", "buses")
                    + " the wind leaves over branches that have no rating ("
                    + Words.list(carriers.stream().map(Branch::label).distinct().toList())
                    + "), so the real capacity may be far lower. Give the branches a rating.");
        }
    }
}
