package windroom.studies.connection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.Limit;
import windroom.studies.map.BusCapacity;
import windroom.studies.map.CapacityMapper;
import windroom.studies.map.Cases;
import windroom.studies.map.MapRules;
import windroom.studies.map.MapStudy;
import windroom.text.Numbers;

/** One option on one network: its criteria at the requested size, and its firm capacity. */
final class Assessment {
    private static final int MOST_RUNGS = 6;
    /** Plain power flows must pass this close below the firm capacity. */
    private static final double CONFIRMED_WITHIN = 1e-4;

    final Connected connected;
    final Findings findings;
    final Rung firm;
    final FaultCriteria faults;

    private final ConnectionStudy study;
    private final MapStudy rules;
    private final Rung firstMapped;
    private final FlowCriteria flows;

    Assessment(ConnectionStudy study, Network source, ConnectionOption option, Progress progress) {
        this.study = study;
        Network judged = study.judged(source);
        connected = new Connected(judged, option, study.requestMw());
        rules = study.matchingMap()
                .withSingleOutages(study.singleOutages()
                        && connected.network.branches().stream().anyMatch(Branch::listedOutage));
        var cases = new Cases(connected.network, rules, progress);
        flows = new FlowCriteria(study, connected, new Cases(judged, rules, progress), cases);
        faults = new FaultCriteria(study, connected, cases, progress);
        findings = flows.at(study.requestMw(), progress.part(0, 0.4)).addAll(faults.findings);
        judged.queuedWithoutOutput()
                .forEach(unit -> Criterion.ofFlow(false)
                        .forEach(criterion -> findings.lack(criterion, "the contracted output of " + unit.label())));
        firstMapped = mapped(connected.network, rules, progress.part(0.4, 0.8));
        firm = faults.rungs.stream()
                .reduce(
                        confirmed(firstMapped, progress.quiet()),
                        (least, other) -> other.mw() < least.mw() ? other : least);
        if (Double.isNaN(firm.mw())) {
            findings.lack(Criterion.LOW_VOLTAGE, "a firm capacity, but " + firm.reason());
        } else if (firm.mw() < study.requestMw() && !fails()) {
            // The farm passes through every lower output on its way to the full one.
            findings.add(
                    Criterion.of(firm.limit().kind(), firm.state().endsWith(" out")),
                    new Findings.Reading(
                            Double.NaN,
                            Double.NaN,
                            Double.NaN,
                            1,
                            firm::limit,
                            (firm.state() + " at " + Numbers.brief(firm.mw()) + " MW of output").strip()));
        }
    }

    boolean fails() {
        return findings.worstFailure().isPresent();
    }

    /** Whether the option's works alone break nothing, which no curtailment could cure. */
    boolean holdsWhenIdle(Progress progress) {
        return flows.at(0, progress.quiet()).worstFailure().isEmpty();
    }

    List<String> intertrips(Progress progress) {
        return flows.intertrips(study.requestMw(), progress.quiet());
    }

    private Rung mapped(Network network, MapStudy map, Progress progress) {
        BusCapacity found = new CapacityMapper(network, map, progress)
                .map(List.of(connected.farm.id()), progress)
                .get(0);
        return new Rung(Objects.requireNonNullElse(found.capacityMw(), Double.NaN), found.limit(), found.caseText());
    }

    /** The map starts from the network with the works in it, so a limit that they break on their own shows only here. */
    private Rung confirmed(Rung found, Progress progress) {
        double mw = found.mw() * (1 - CONFIRMED_WITHIN);
        DoubleFunction<Optional<Findings.Reading>> failure =
                share -> flows.at(share * mw, progress).worstFailure();
        Optional<Findings.Reading> atOnce = Double.isNaN(mw) ? Optional.empty() : failure.apply(1);
        if (atOnce.isEmpty()) {
            return found;
        }
        double share = Bisection.greatestShare(trial -> failure.apply(trial).isEmpty(), CONFIRMED_WITHIN);
        Findings.Reading broken = failure.apply(share + 2 * CONFIRMED_WITHIN).orElse(atOnce.get());
        return new Rung(share * mw, broken.limit().get(), broken.state());
    }

    /** The limits in the order in which a growing farm meets them, if each were lifted in turn. */
    List<Rung> ladder(Progress progress) {
        List<Rung> rungs = new ArrayList<>(List.of(firstMapped));
        Network network = connected.network;
        MapStudy map = rules;
        for (Rung last = firstMapped;
                rungs.size() < MOST_RUNGS && (rungs.size() < 3 || last.mw() < study.requestMw()); ) {
            Limit limit = last.limit();
            switch (limit.kind()) {
                case LOADING ->
                    network = network.withBranches(network.branches().stream()
                            .map(branch ->
                                    branch.id().equals(limit.element()) ? branch.withRating(Rating.NONE) : branch)
                            .toList());
                case OVERVOLTAGE ->
                    network = withBands(network, band -> new Range(band.min(), Double.POSITIVE_INFINITY));
                case UNDERVOLTAGE -> network = withBands(network, band -> new Range(0, band.max()));
                case REVERSE_FLOW -> map = map.withMostExportMw(null);
                case VOLTAGE_STEP ->
                    map = map.withRules(new MapRules.Fixed(study.terms().get(ConnectionTerm.ALLOWANCE), null));
                default -> {
                    return inOrder(rungs);
                }
            }
            last = mapped(network, map, progress.quiet());
            rungs.add(last);
        }
        return inOrder(rungs);
    }

    /** Beyond the last rung that was looked for, others may be missing. */
    private List<Rung> inOrder(List<Rung> byFlows) {
        double topMw = byFlows.stream()
                .mapToDouble(Rung::mw)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Stream.concat(
                        Stream.of(firm),
                        Stream.concat(byFlows.stream(), faults.rungs.stream())
                                .filter(rung ->
                                        rung.mw() <= topMw && !rung.limit().equals(firm.limit()))
                                .sorted(Comparator.comparingDouble(Rung::mw)))
                .limit(MOST_RUNGS + 2)
                .toList();
    }

    private static Network withBands(Network network, UnaryOperator<Range> change) {
        return network.withBuses(network.buses().stream()
                .map(bus -> bus.withVoltagePu(change.apply(bus.voltagePu())))
                .toList());
    }
}
