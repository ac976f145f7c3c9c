package windroom.studies.connection;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.NamedCase;
import windroom.operation.Criteria;
import windroom.operation.FlowOutcome;
import windroom.operation.Operator;
import windroom.operation.Plant;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.operation.Situation;
import windroom.operation.Situations;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.Limit;
import windroom.solver.Line;
import windroom.solver.flow.Newton;

/** Judges a farm of a given size by plain power flows, in every case and outage. */
final class FlowCheck {
    /** An unrated branch matters once its flow grows by this share of the farm. */
    private static final double CARRIED_SHARE = 0.1;

    private final Connected connected;
    private final Plant farm;
    private final Situations original;
    private final Situations withWorks;
    private final Rules rules;

    FlowCheck(Connected connected, Plant farm, Situations original, Situations withWorks) {
        this.connected = connected;
        this.farm = farm;
        this.original = original;
        this.withWorks = withWorks;
        rules = withWorks.rules;
    }

    Findings at(double mw, Progress progress) {
        var all = new Findings(rules);
        progress.inParallel("Cases and outages", withWorks.all(), (state, inner) -> inSituation(state, mw))
                .forEach(all::addAll);
        if (!rules.has(Rule.VOLTAGE_STEP)) {
            all.lack(Criterion.STEP, "a limit on the voltage step, in the planning rules or this study's overrides");
        }
        for (Criterion criterion : Criterion.ofFlow(true)) {
            if (!rules.has(Rule.OUTAGES)) {
                all.lack(criterion, "outages to be turned on in the planning rules");
            } else if (all.reading(criterion).isEmpty()
                    && all.missing(criterion).isEmpty()) {
                all.add(
                        criterion,
                        Findings.Reading.of(
                                -1,
                                Limit.unsolved("no outage that is studied leaves the farm connected"),
                                withWorks.intact.get(0),
                                ""));
            }
        }
        return all;
    }

    /** The outages that break a limit even once the farm is curtailed to what the intact network takes. */
    List<String> intertrips(double mw, Progress progress) {
        Map<NamedCase, Double> takenMw = withWorks.intact.stream()
                .collect(Collectors.toMap(
                        Situation::named,
                        state -> {
                            DoublePredicate holds = share -> inSituation(state, share * mw)
                                    .worstFailure()
                                    .isEmpty();
                            return holds.test(1) ? mw : mw * Bisection.greatestShare(holds, 1e-3);
                        },
                        Math::min));
        return progress
                .inParallel(
                        "",
                        withWorks.outages,
                        (state, inner) -> inSituation(state, requireNonNull(takenMw.get(state.named())))
                                .worstFailure()
                                .map(unused -> withWorks.names(state.outage().branches())))
                .stream()
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** Solved three times: as it is, with the option's works, and with the farm too. */
    private Findings inSituation(Situation state, double mw) {
        boolean outage = !state.isIntact();
        String text = withWorks.text(state);
        Operator idle = withWorks.operator(state);
        Operator before = original.equals(withWorks) ? idle : original.operator(withWorks.switched(state));
        var found = new Findings(rules);
        if (before.trouble().isPresent()) {
            Criterion.ofFlow(outage)
                    .forEach(criterion ->
                            found.lack(criterion, ("a network that solves without the farm " + text).strip()));
        } else if (idle.trouble().isEmpty() && idle.grid().node(farm.bus()) < 0) {
            found.cutOff.add(
                    outage
                            ? withWorks.names(state.outage().branches())
                            : state.named().label());
        } else {
            double farmPu = mw / idle.grid().baseMva;
            Optional.of(idle)
                    .filter(operator -> operator.trouble().isEmpty())
                    .map(operator -> operator.solve(List.of(farm), new double[] {farm.sign() * farmPu}))
                    .filter(FlowOutcome::isSolved)
                    .ifPresentOrElse(
                            after -> {
                                readLimits(before.criteria(), after, state, text, found);
                                readCarriers(
                                        idle.before,
                                        after.flow,
                                        farmPu,
                                        Criterion.of(Limit.Kind.LOADING, outage),
                                        found);
                            },
                            () -> {
                                Criterion.ofFlow(outage)
                                        .forEach(criterion ->
                                                found.lack(criterion, ("a power flow with the farm " + text).strip()));
                                found.add(
                                        Criterion.of(Limit.Kind.COLLAPSE, outage),
                                        Findings.Reading.of(100, Limit.COLLAPSE, state, text));
                            });
        }
        return found;
    }

    /** Both the works and then the farm must keep a limit, or worsen a broken one by no more than the allowance. */
    private void readLimits(Criteria original, FlowOutcome after, Situation state, String text, Findings found) {
        Criteria criteria = after.criteria;
        var earlier = new Earlier(original, criteria);
        for (int index = 0; index < criteria.size(); index++) {
            int limit = index;
            Limit.Kind kind = criteria.kind(limit);
            Element element = criteria.element(limit);
            double was = earlier.of(
                    limit,
                    kind,
                    element instanceof Branch ? connected.originOf(element.id()).orElse("") : element.id());
            // A new bus inherits a voltage that was out of bounds before it came.
            double from = Double.isNaN(was) && element instanceof Bus
                    ? connected.anchors.stream()
                            .mapToDouble(bus -> earlier.of(limit, kind, bus))
                            .map(value -> Double.isNaN(value) ? criteria.before(limit) : value)
                            .max()
                            .orElseThrow()
                    : was;
            double byWorks = criteria.before(limit) - criteria.allowedFrom(limit, Double.isNaN(from) ? 0 : from);
            double excess = byWorks > 0 ? Math.max(byWorks, after.excess(limit)) : after.excess(limit);
            double scale = kind == Limit.Kind.REVERSE_FLOW
                    ? after.flow.grid.baseMva
                    : kind == Limit.Kind.UNDERVOLTAGE ? -1 : kind == Limit.Kind.OVERVOLTAGE ? 1 : 100;
            double now = after.value(limit);
            if (kind == Limit.Kind.REVERSE_FLOW && !rules.has(Rule.EXPORT)) {
                // With no limit the order is that of the export, which stays below any real excess.
                found.add(
                        Criterion.EXPORT,
                        new Findings.Reading(
                                scale * was,
                                scale * now,
                                Double.NaN,
                                Math.atan(now) - 2,
                                () -> Limit.unsolved((now > 0 ? "reverse flow" : "no reverse flow") + " at "
                                        + withWorks.elementNames.of(element)),
                                state,
                                text,
                                false));
                if (now > 0) {
                    found.lack(Criterion.EXPORT, "the export limit, since the flow reverses");
                }
            } else if (Double.isFinite(criteria.bound(limit))) {
                Criterion criterion = Criterion.of(kind, !state.isIntact());
                double shown = kind == Limit.Kind.VOLTAGE_STEP ? Double.NaN : scale * was;
                boolean brokenBefore = Math.min(now, from) > criteria.bound(limit) + 1e-6;
                if (excess > 0
                        || found.wants(
                                criterion,
                                Findings.Reading.weight(
                                        shown, scale * now, scale * criteria.bound(limit), excess, brokenBefore))) {

                    var reading = new Findings.Reading(
                            shown,
                            scale * now,
                            scale * criteria.bound(limit),
                            excess,
                            () -> criteria.stated(limit),
                            state,
                            text,
                            brokenBefore);
                    found.add(criterion, reading);
                    if (excess > 0 && kind == Limit.Kind.LOADING) {
                        found.overload(connected.originOf(element.id()).orElse(element.id()), reading);
                    }
                }
            }
        }
    }

    /** The quantities before the works, by kind and element. A voltage step is zero there in both directions. */
    private static final class Earlier {
        private final Criteria original;
        private final boolean same;
        private final Map<Limit.Kind, Map<String, Double>> byKind = new EnumMap<>(Limit.Kind.class);

        Earlier(Criteria original, Criteria now) {
            this.original = original;
            same = original.equals(now);
            for (int limit = 0; limit < original.size() && !same; limit++) {
                if (original.kind(limit) != Limit.Kind.VOLTAGE_STEP) {
                    byKind.computeIfAbsent(original.kind(limit), kind -> new HashMap<>(2 * original.size() / 3))
                            .put(original.element(limit).id(), original.before(limit));
                }
            }
        }

        /** NaN for an element that was not there. */
        double of(int limit, Limit.Kind kind, String id) {
            return same
                    ? original.before(limit)
                    : kind == Limit.Kind.VOLTAGE_STEP
                            ? 0
                            : byKind.getOrDefault(kind, Map.of()).getOrDefault(id, Double.NaN);
        }
    }

    private void readCarriers(Newton idle, Newton after, double farmPu, Criterion loading, Findings found) {
        for (int index = 0; index < after.grid.lines.length; index++) {
            Line line = after.grid.lines[index];
            Branch branch = after.grid.branch(line);
            double addedPu = Math.abs(after.flowPPu(line.fromEnd(), line.from(), line.to())
                    - idle.flowPPu(idle.grid.lines[index].fromEnd(), line.from(), line.to()));
            if (addedPu > CARRIED_SHARE * farmPu && branch.kind() != Branch.Kind.SWITCH) {
                connected
                        .originOf(branch.id())
                        .ifPresent(id -> found.strain.merge(id, addedPu * addedPu / line.couplingPu(), Double::sum));
                if (!line.isRated()) {
                    found.lack(loading, "the rating of " + withWorks.elementNames.of(branch));
                }
            }
        }
    }
}
