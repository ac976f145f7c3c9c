package windroom.ui.network;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.edit.NetworkProblem;
import windroom.grid.Branch;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Outage;
import windroom.operation.Operator;
import windroom.operation.StudiedPlant;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.firm.Dispatching;
import windroom.operation.firm.MapSettings;
import windroom.operation.firm.Situations;
import windroom.operation.limits.Criteria;
import windroom.operation.limits.FlowOutcome;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.solver.Unit;
import windroom.solver.flow.BranchFlows;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;
import windroom.text.Numbers;

/**
 * The power flow of the situation that the user has picked. What is unknown is left out of its maps.
 *
 * @param text the situation in words
 * @param switching what is opened and closed in it, against the network as it is drawn
 * @param withoutFarmPu the voltages in the same situation without the new farm; empty where there is none
 * @param problems why it has no solution, or the limits that it breaks
 */
record ShownFlow(
        String text,
        Outage switching,
        Map<String, Double> voltagesPu,
        Map<String, Double> withoutFarmPu,
        Map<String, Double> flowsMw,
        Map<String, Double> loadingsPercent,
        Map<String, Double> outputsMw,
        Map<String, Double> demandsMw,
        List<NetworkProblem> problems) {
    /** Before it is solved. */
    static final ShownFlow NONE = unsolved("", Outage.NONE, List.of());

    /** Limits are passed by less than this through rounding alone. */
    private static final double ROUNDING = 1e-5;

    static ShownFlow unsolved(String text, Outage switching, List<String> why) {
        return new ShownFlow(
                text,
                switching,
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                Lists.map(why, reason -> new NetworkProblem(reason, null)));
    }

    /** The network has that one case. The farm's bus is empty for none, and a negative output is a new load. */
    static ShownFlow of(
            Network network,
            Rules rules,
            MapSettings settings,
            Outage outage,
            String farmBus,
            double farmMw,
            Progress progress) {
        var mapper = new CapacityMapper(
                network,
                rules.with(Rule.OUTAGES, false),
                settings.withLevels(List.of())
                        .withDispatch(farmBus.isEmpty() ? Dispatching.FIXED : settings.dispatch()),
                progress);
        Situations situations = mapper.situations;
        StudiedPlant plant = farmMw < 0 ? StudiedPlant.load(farmBus) : settings.plantAt(farmBus);
        Situation state = Collections.min(
                Lists.map(situations.intact, edge -> situations.switched(edge.after(outage))),
                Comparator.comparingDouble(edge -> ease(situations.operator(edge), plant, progress)));
        Operator operator = situations.operator(state);
        String where = (state.named().id() + " " + situations.text(state)).strip();
        Outage switching = switching(network, situations.network(state));
        if (operator.trouble().isPresent()) {
            return unsolved(
                    where, switching, List.of(where + ": " + operator.trouble().orElseThrow() + "."));
        }
        if (farmBus.isEmpty() || operator.grid().node(farmBus) < 0) {
            return of(
                    where + (farmBus.isEmpty() ? ", without a new farm" : "; the farm is cut off"),
                    switching,
                    operator,
                    operator.before,
                    List.of(),
                    true);
        }
        return mapper.solver(state)
                .flowWith(plant, Math.abs(farmMw) / network.baseMva(), progress)
                .map(flow -> {
                    SetPoints.Wind farm = flow.winds().get(0);
                    String place = situations.elementNames.busLabel(farmBus);
                    String output = Numbers.brief(farm.pPu * network.baseMva()) + " MW and "
                            + Numbers.brief(flow.windQPu(farm) * network.baseMva()) + " Mvar"
                            + (settings.optimal() ? ", with generators redispatched" : "");
                    String text = farmMw < 0
                            ? where + "; the new load at " + place + " draws " + Numbers.brief(-farmMw) + " MW"
                            : where + "; the farm at " + place + " delivers " + output;
                    return of(text, switching, operator, flow, List.of(farmBus), !settings.optimal());
                })
                .orElseGet(() -> unsolved(
                        where,
                        switching,
                        List.of(where + ": the power flow has no solution with " + Numbers.brief(Math.abs(farmMw))
                                + (farmMw < 0 ? " MW of new load." : " MW of new wind."))));
    }

    /** Of the two edges of the regulators' bands, the one with less room, or more limits broken, is shown. */
    private static double ease(Operator operator, StudiedPlant plant, Progress progress) {
        return plant.bus().isEmpty() || operator.grid().node(plant.bus()) < 0
                ? -operator.brokenBefore().size()
                : operator.headroom(plant, Double.POSITIVE_INFINITY, progress).pu();
    }

    private static ShownFlow of(
            String text, Outage switching, Operator operator, Newton flow, List<String> farmBuses, boolean judged) {
        var flows = new BranchFlows(flow, farmBuses);
        List<Branch> branches = flow.grid.topology.network().branches();
        return new ShownFlow(
                text,
                switching,
                voltages(flow),
                farmBuses.isEmpty() ? Map.of() : voltages(operator.before),
                byId(branches, row -> flows.pFromMw[row]),
                byId(branches, flows::loadingPercent),
                outputsMw(flow),
                flow.grid.topology.network().loads().stream()
                        .filter(load -> load.inService() && flow.grid.node(load.bus()) >= 0)
                        .collect(Collectors.toMap(Load::id, load -> flow.setPoints.loadScale * load.pMw())),
                judged ? operator.judge(flow).map(ShownFlow::broken).orElse(List.of()) : List.of());
    }

    /** Slack units at one bus share alike. */
    private static Map<String, Double> outputsMw(Newton flow) {
        List<Unit> units = flow.grid.units;
        Map<Integer, Long> slacks = units.stream()
                .filter(unit -> unit.generator().control() == Generator.Control.SLACK)
                .collect(Collectors.groupingBy(Unit::node, Collectors.counting()));
        return byId(
                Lists.map(units, Unit::generator),
                index -> flow.grid.baseMva
                        * (units.get(index).generator().control() == Generator.Control.SLACK
                                ? flow.slackPPu(units.get(index).node())
                                        / requireNonNull(
                                                slacks.get(units.get(index).node()))
                                : flow.setPoints.unitPPu[index]));
    }

    /** How a branch differs from the network as it is drawn. */
    Optional<String> switched(String branch) {
        return switching.branches().contains(branch)
                ? Optional.of("out")
                : Optional.of("closed").filter(unused -> switching.closed().contains(branch));
    }

    private static Outage switching(Network drawn, Network switched) {
        Function<Boolean, List<String>> changedTo =
                closed -> IntStream.range(0, drawn.branches().size())
                        .filter(row -> switched.branches().get(row).inService() == closed
                                && drawn.branches().get(row).inService() != closed)
                        .mapToObj(row -> drawn.branches().get(row).id())
                        .toList();
        return Outage.NONE.withBranches(changedTo.apply(false)).withClosed(changedTo.apply(true));
    }

    private static Map<String, Double> voltages(Newton flow) {
        return byId(
                flow.grid.topology.network().buses(),
                row -> flow.grid.nodeOfBus[row] < 0 ? Double.NaN : flow.state.vmPu[flow.grid.nodeOfBus[row]]);
    }

    private static Map<String, Double> byId(List<? extends Element> elements, IntToDoubleFunction value) {
        return IntStream.range(0, elements.size())
                .filter(row -> Double.isFinite(value.applyAsDouble(row)))
                .boxed()
                .collect(Collectors.toMap(row -> elements.get(row).id(), value::applyAsDouble));
    }

    private static List<NetworkProblem> broken(FlowOutcome outcome) {
        Criteria criteria = outcome.criteria;
        return IntStream.range(0, criteria.size())
                .filter(limit -> outcome.value(limit) > criteria.bound(limit) + ROUNDING)
                .mapToObj(limit -> {
                    String reading = criteria.kind(limit).reading(outcome.value(limit), outcome.flow.grid.baseMva);
                    return new NetworkProblem(
                            "In the situation shown, " + reading + " breaks "
                                    + criteria.stated(limit).text() + ".",
                            criteria.element(limit));
                })
                .toList();
    }
}
