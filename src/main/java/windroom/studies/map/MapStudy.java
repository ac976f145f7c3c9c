package windroom.studies.map;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.BusCapacity;
import windroom.operation.CapacityMapper;
import windroom.operation.Dispatching;
import windroom.operation.Headroom;
import windroom.operation.JointMaximum;
import windroom.operation.MapSettings;
import windroom.operation.Overrides;
import windroom.operation.Plant;
import windroom.operation.Redispatch;
import windroom.operation.Rule;
import windroom.operation.Situation;
import windroom.operation.Situations;
import windroom.progress.Progress;
import windroom.solver.Bisection;
import windroom.solver.Limit;
import windroom.study.Assumptions;
import windroom.study.BindingHours;
import windroom.study.BusRenaming;
import windroom.study.Focus;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.text.Numbers;
import windroom.year.SizeLimits;

/**
 * The capacity map.
 *
 * @param buses empty for all but the slacks
 * @param joint whether to find also the most that the buses take together
 */
@RecordBuilder
public record MapStudy(List<String> buses, boolean joint, MapSettings settings, Overrides overrides)
        implements NetworkStudy, MapStudyBuilder.With {

    public static final MapStudy USUAL = new MapStudy(List.of(), false, MapSettings.USUAL, Overrides.NONE);

    public MapStudy {
        buses = List.copyOf(buses);
        Require.distinct("bus", buses, Function.identity());
    }

    @Override
    public StudyType type() {
        return StudyType.MAP;
    }

    @Override
    public MapStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    public MapStudy withMachine(WindMachine machine) {
        return withSettings(settings.withMachine(machine));
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withBuses(renaming.all(buses))
                .withSettings(settings.withMachineByBus(renaming.keys(settings.machineByBus())));
    }

    @Override
    public MapSettings liveMap(Network network) {
        return settings;
    }

    @Override
    public boolean concerns(Rule rule) {
        return !Rule.OF_MONEY.contains(rule)
                && !Rule.OF_LOSSES.contains(rule)
                && !Rule.OF_INVESTMENT.contains(rule)
                && rule != Rule.TYPICAL_YEAR
                && rule != Rule.STEADY_DEMAND;
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return settings.optimal() ? Redispatch.whyNot(rule) : "";
    }

    @Override
    public boolean runsCases() {
        return true;
    }

    @Override
    public Network judged(Network network) {
        return settings.applyTo(network);
    }

    @Override
    public Map<String, String> ownOverrides() {
        return settings.levels().isEmpty()
                ? Map.of()
                : Map.of(
                        settings.levels().size() > 1
                                ? "Demand levels in place of the cases"
                                : "Demand of every case, times",
                        settings.levels().stream()
                                .map(level -> (settings.levels().size() > 1 ? level.id() + " at " : "")
                                        + Numbers.brief(level.loadScale()))
                                .collect(joining(", ")));
    }

    @Override
    public NetworkStudy withoutOwnOverrides() {
        return withSettings(settings.withLevels(List.of()));
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        Require.that(
                !joint || (buses.size() > 1 && buses.size() <= JointMaximum.MOST_BUSES),
                "",
                "a joint maximum needs a list of 2 to " + JointMaximum.MOST_BUSES + " buses");
        var mapper = new CapacityMapper(
                withHours(inputs, settings::plantAt, progress.quiet()), inputs.rules(), settings, progress);

        mapper.requireFaultData(overrides);
        var topology = new Topology(inputs.network());
        buses.forEach(bus -> Require.that(
                !topology.isSlack(topology.busRow(bus)) || settings.optimal(),
                topology.names().busLabel(bus),
                "is the slack, which takes any injection with fixed dispatch; leave it out, or use optimal dispatch"));
        List<BusCapacity> capacities =
                mapper.map(buses.isEmpty() ? mapper.allBuses() : buses, progress.part(0, joint ? 0.3 : 1));
        Result alone = MapReport.of(settings, inputs, capacities, mapper);
        return joint
                ? MapReport.withJoint(
                        alone,
                        capacities,
                        withinFaultLimits(JointMaximum.of(mapper, buses, progress.part(0.3, 1)), inputs, mapper))
                : alone;
    }

    /** All the farms shrink alike until the fault levels allow them. */
    private JointMaximum withinFaultLimits(JointMaximum joint, StudyInputs inputs, CapacityMapper mapper) {
        var limits = new SizeLimits(inputs.network(), inputs.rules());
        DoublePredicate allowed =
                share -> limits.allow(IntStream.range(0, joint.mwByBus().size())
                        .mapToObj(bus -> Plant.proposed(
                                buses.get(bus),
                                settings.plantAt(buses.get(bus)).machine(),
                                share * joint.mwByBus().get(bus)))
                        .filter(plant -> plant.ratingMw() > 0)
                        .toList());
        double share = allowed.test(1) ? 1 : Bisection.greatestShare(allowed, 1e-4);
        return share == 1
                ? joint
                : new JointMaximum(
                        mapper.situations.atEitherEdge(mapper.situations.capacity(
                                "",
                                Headroom.of(
                                        share
                                                * joint.total().mw()
                                                / inputs.network().baseMva(),
                                        new Limit(Limit.Kind.FAULT_LEVEL, "", "the fault levels", "the fault levels")),
                                mapper.situations.intact.get(0))),
                        joint.mwByBus().stream().map(mw -> share * mw).toList());
    }

    /** Load levels of its own take the place of the hours, and an OPF those of the plants' profiles. */
    @Override
    public boolean readsProfiles() {
        return settings.levels().isEmpty() && !settings.optimal();
    }

    private Network withHours(StudyInputs inputs, Function<String, Plant> plantAt, Progress progress) {
        var topology = new Topology(inputs.network());
        buses.forEach(topology::bus);
        return readsProfiles()
                ? BindingHours.addTo(
                        inputs.network(),
                        inputs,
                        (buses.isEmpty() ? inputs.network().buses().stream().map(Bus::id) : buses.stream())
                                .map(plantAt)
                                .toList(),
                        progress)
                : inputs.network();
    }

    /** The steady load, at unity power factor, that each of its buses takes under the same rules. Generators keep their set points. */
    public List<BusCapacity> demand(StudyInputs inputs, Progress progress) {
        StudyInputs ruled = ruled(inputs);
        Network network = ruled.network().desk().charging(withHours(ruled, Plant::load, progress.quiet()));
        var mapper = new CapacityMapper(
                new Situations(settings.applyTo(network), ruled.rules().inDirection(-1)),
                settings.withDispatch(Dispatching.FIXED),
                Plant::load,
                progress);
        return mapper.byFlows(
                mapper.allBuses().stream()
                        .filter(bus -> buses.isEmpty() || buses.contains(bus))
                        .toList(),
                progress);
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return StudyInputs.of(inputs.network()).withProfileTable(inputs.profileTable());
    }

    @Override
    public List<Parameter> ownParameters() {
        List<NamedCase> levels = settings.levels().isEmpty() ? List.of(Situation.BASE) : settings.levels();
        double firstScale = levels.get(0).loadScale();
        var load = new Parameter(
                "loadScale",
                levels.size() > 1 ? "Load of the first operating point" : "Load",
                "",
                firstScale,
                scale -> withSettings(settings.withLevels(levels.stream()
                        .map(level -> level.withLoadScale(
                                firstScale == 0 ? level.loadScale() + scale : level.loadScale() / firstScale * scale))
                        .toList())));
        var reserve = new Parameter(
                "reservePercent",
                "Spinning reserve",
                "%",
                settings.reservePercent(),
                percent -> withSettings(settings.withReservePercent(percent)));
        return Stream.concat(
                        settings.optimal() ? Stream.of(load, reserve) : Stream.of(load),
                        Parameter.of(settings.machine(), this::withMachine).stream())
                .toList();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Capacity map, " + settings.dispatch().key() + " dispatch")
                .put("Buses", buses.isEmpty() ? "All but the slack" : into.names.buses(buses))
                .put("Joint maximum", joint ? "Yes" : "")
                .put("Machine", settings.infeed().naming(settings.machine()))
                .put("Fault infeed of the farm", settings.infeed().describe(settings.machine()));
        settings.machineByBus().forEach((bus, own) -> into.put("At " + into.names.busLabel(bus), own.describe()));
    }

    @Override
    public boolean namesUnratedBranches() {
        return true;
    }

    @Override
    public Focus focus() {
        String question = "How much wind can each bus take, and what stops more?";
        return joint
                ? Focus.on(question, "jointSplit", "jointMw", "meanMw", "mostMw", "leastMw")
                : Focus.on(question, "buses", "meanMw", "mostMw", "leastMw");
    }

    @Override
    public WindMachine machine() {
        return settings.machine();
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return withMachine(other);
    }
}
