package windroom.studies.connection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.grid.Network;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.operation.BusCapacity;
import windroom.operation.CapacityMapper;
import windroom.operation.Headroom;
import windroom.operation.MapSettings;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.operation.Situations;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.Lazy;
import windroom.solver.Limit;
import windroom.text.Numbers;

/** One option on one network: its criteria at the requested size, and its firm capacity. */
final class Assessment {
    private static final int MOST_LIMITS = 6;
    /** Plain power flows must pass this close below the firm capacity. */
    private static final double CONFIRMED_WITHIN = 1e-4;

    final Connected connected;

    final FaultCheck faults;
    final CapacityMapper mapper;
    private final ConnectionStudy study;
    private final BusCapacity firstMapped;
    private final FlowCheck flows;
    private final Situations original;

    /** The criteria at the requested size, and the firm capacity once plain power flows have confirmed it. */
    private record Checked(Findings findings, BusCapacity firm) {}

    /** Most trials of a reinforcement fail on the map alone, and never come to this. */
    private final Lazy<Checked> checked;

    /** The network is the one that the request is judged on, with the rules applied. */
    Assessment(ConnectionStudy study, Network network, Rules rules, ConnectionOption option, Progress progress) {
        this(study, network, rules, option, false, progress);
    }

    /** A trial of reinforcements leaves out the outages that the farm cannot feel. */
    Assessment(
            ConnectionStudy study,
            Network network,
            Rules rules,
            ConnectionOption option,
            boolean trial,
            Progress progress) {
        this.study = study;
        connected = new Connected(network, option, study.requestMw());
        MapSettings settings = study.liveMap(network);
        Network withCases = settings.applyTo(connected.network);
        mapper = new CapacityMapper(
                trial ? Situations.feltAt(connected.farm.id(), withCases, rules) : new Situations(withCases, rules),
                settings,
                progress);
        original = new Situations(network, rules);
        flows = new FlowCheck(connected, mapper.settings.plantAt(connected.farm.id()), original, mapper.situations);
        faults = new FaultCheck(study, connected, mapper, progress);
        firstMapped = mapped(mapper, progress.part(0, 0.4));
        checked = new Lazy<>(() -> check(progress.part(0.4, 1)));
    }

    private Checked check(Progress progress) {
        Findings findings = flows.at(study.requestMw(), progress).addAll(faults.findings);
        original.network
                .queuedWithoutOutput()
                .forEach(unit -> Criterion.ofFlow(false)
                        .forEach(criterion -> findings.lack(
                                criterion, "the contracted output of " + mapper.situations.elementNames.of(unit))));
        BusCapacity firm = faults.sizes.stream().reduce(confirmed(firstMapped, progress.quiet()), BusCapacity::lesser);
        if (!firm.isSolved()) {
            findings.lack(Criterion.LOW_VOLTAGE, "a firm capacity, but " + firm.reason());
        } else if (firm.mw() < study.requestMw() && findings.worstFailure().isEmpty()) {
            // The farm passes through every lower output on its way to the full one.
            findings.add(
                    Criterion.of(firm.limit().kind(), !firm.situation().isIntact()),
                    Findings.Reading.of(
                            1,
                            firm.limit(),
                            firm.situation(),
                            (firm.caseText() + " at " + Numbers.brief(firm.mw()) + " MW of output").strip()));
        }
        forgetOutages();
        return new Checked(findings, firm);
    }

    /** Frees what a kept trial has no more use for. */
    void forgetOutages() {
        original.forgetOutages();
        mapper.situations.forgetOutages();
    }

    Findings findings() {
        return checked.get().findings;
    }

    BusCapacity firm() {
        return checked.get().firm;
    }

    /** By the map where that falls short of the request, since confirming it could only lower it. */
    BusCapacity firmAtMost() {
        BusCapacity mapped = faults.sizes.stream().reduce(firstMapped, BusCapacity::lesser);
        return mapped.mw() < study.requestMw() ? mapped : firm();
    }

    boolean fails() {
        return firmAtMost().mw() < study.requestMw()
                || findings().worstFailure().isPresent();
    }

    /** Whether the option's works alone break nothing, which no curtailment could cure. */
    boolean holdsWhenIdle(Progress progress) {
        return flows.at(0, progress.quiet()).worstFailure().isEmpty();
    }

    List<String> intertrips(Progress progress) {
        return flows.intertrips(study.requestMw(), progress.quiet());
    }

    private BusCapacity mapped(CapacityMapper on, Progress progress) {
        return on.byFlows(List.of(connected.farm.id()), progress).get(0);
    }

    /** The map starts from the network with the works in it, so a limit that they break on their own shows only here. */
    private BusCapacity confirmed(BusCapacity found, Progress progress) {
        double mw = found.mw() * (1 - CONFIRMED_WITHIN);
        DoubleFunction<Optional<Findings.Reading>> failure =
                share -> flows.at(share * mw, progress).worstFailure();
        Optional<Findings.Reading> atOnce = found.isSolved() ? failure.apply(1) : Optional.empty();
        if (atOnce.isEmpty()) {
            return found;
        }
        double share = Bisection.greatestShare(trial -> failure.apply(trial).isEmpty(), CONFIRMED_WITHIN);
        Findings.Reading broken = failure.apply(share + 2 * CONFIRMED_WITHIN).orElse(atOnce.get());
        return mapper.situations.capacity(
                found.bus(),
                Headroom.of(
                        share * mw / connected.network.baseMva(), broken.limit().get()),
                broken.situation());
    }

    /** The limits in the order in which a growing farm meets them, if each were lifted in turn. */
    List<BusCapacity> limitsInOrder(Progress progress) {
        List<BusCapacity> met = new ArrayList<>(List.of(firstMapped));
        Network network = connected.network;
        Rules rules = mapper.situations.rules;
        for (BusCapacity last = firstMapped;
                met.size() < MOST_LIMITS && (met.size() < 3 || last.mw() < study.requestMw()); ) {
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
                case REVERSE_FLOW -> rules = rules.with(Rule.EXPORT, Double.NaN);
                case VOLTAGE_STEP -> rules = rules.with(Rule.VOLTAGE_STEP, Double.NaN);
                case VOLTAGE_RISE -> rules = rules.with(Rule.VOLTAGE_RISE, Double.NaN);
                default -> {
                    return withFaultLimits(met);
                }
            }
            last = mapped(new CapacityMapper(network, rules, mapper.settings, progress.quiet()), progress.quiet());
            met.add(last);
        }
        return withFaultLimits(met);
    }

    /** Beyond the last limit that was looked for, others may be missing. */
    private List<BusCapacity> withFaultLimits(List<BusCapacity> byFlows) {
        double topMw = byFlows.stream()
                .mapToDouble(BusCapacity::mw)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Stream.concat(
                        Stream.of(firm()),
                        Stream.concat(byFlows.stream(), faults.sizes.stream())
                                .filter(met -> met.mw() <= topMw && !met.limit().equals(firm().limit()))
                                .sorted(Comparator.comparingDouble(BusCapacity::mw)))
                .limit(MOST_LIMITS + 2)
                .toList();
    }

    private static Network withBands(Network network, UnaryOperator<Range> change) {
        return network.withBuses(network.buses().stream()
                .map(bus -> bus.withVoltagePu(change.apply(bus.voltagePu())))
                .toList());
    }
}
