package windroom.studies.map;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Overrides;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * The capacity map.
 *
 * @param buses empty for all but the slacks
 * @param machineByBus where another machine stands in for the study's
 * @param points the answer is the least over these; a lone one named "base" stands for the network's named cases, if it has any
 * @param singleOutages whether it is also the least over the loss of each branch on the outage list or, without a list, of every branch
 * @param joint whether to find also the most that the buses take together
 */
@RecordBuilder
public record MapStudy(
        List<String> buses,
        MapRules rules,
        WindMachine machine,
        Map<String, WindMachine> machineByBus,
        List<OperatingPoint> points,
        Overrides overrides,
        @Nullable Double mostExportMw,
        boolean singleOutages,
        boolean joint,
        FaultRules faults)
        implements Study, MapStudyBuilder.With {
    public static final String KIND = "map";
    public static final MapStudy USUAL = new MapStudy(
            List.of(),
            MapRules.Fixed.USUAL,
            WindMachine.Dfig.UNITY,
            Map.of(),
            List.of(OperatingPoint.BASE),
            Overrides.NONE,
            null,
            false,
            false,
            FaultRules.NONE);

    public MapStudy {
        buses = List.copyOf(buses);
        points = List.copyOf(points);
        machineByBus = Collections.unmodifiableMap(new TreeMap<>(machineByBus));
        Require.distinct("bus", buses, Function.identity());
        Require.that(!points.isEmpty(), "", "a map needs an operating point");
        if (mostExportMw != null) {
            Require.notNegative("", "the export limit", mostExportMw);
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    WindMachine machineAt(String bus) {
        return machineByBus.getOrDefault(bus, machine);
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withBuses(renaming.all(buses)).withMachineByBus(renaming.keys(machineByBus));
    }

    List<NamedCase> casesOf(Network network) {
        return usesCasesOf(network)
                ? network.cases().stream()
                        .map(named -> named.withLoadScale(
                                named.loadScale() * points.get(0).loadScale()))
                        .toList()
                : points.stream()
                        .map(point -> NamedCase.atLoad(point.name(), point.loadScale()))
                        .toList();
    }

    private boolean usesCasesOf(Network network) {
        return !network.cases().isEmpty()
                && points.size() == 1
                && points.get(0).name().equals(OperatingPoint.BASE.name());
    }

    /** For legends: "fixed dispatch, DFIG at unity power factor". */
    public String describe(Network network) {
        return rules.dispatching().key() + " dispatch, " + machine.describe()
                + (machineByBus.isEmpty()
                        ? ""
                        : " (others at bus " + Words.list(List.copyOf(machineByBus.keySet())) + ")")
                + (points.size() > 1 ? ", least of " + points.size() + " load levels" : "")
                + (usesCasesOf(network)
                        ? ", in " + Words.count(network.cases().size(), "named case", "named cases")
                        : "")
                + (!singleOutages
                        ? ""
                        : network.branches().stream().anyMatch(Branch::listedOutage) ? ", listed outages" : ", N-1")
                + (network.generators().stream()
                                .anyMatch(unit ->
                                        unit.inService() && unit.contract().isQueued())
                        ? ", after the queue"
                        : "")
                + (faults.limits() ? ", within fault limits" : "");
    }

    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        Require.that(
                !joint || (buses.size() > 1 && buses.size() <= JointMaximum.MOST_BUSES),
                "",
                "a joint maximum needs a list of 2 to " + JointMaximum.MOST_BUSES + " buses");
        Require.that(
                !joint || !faults.limits(), "", "a joint maximum cannot hold fault limits; turn one of the two off");
        var mapper = new CapacityMapper(inputs.network(), this, progress);
        List<BusCapacity> capacities = mapper.map(mapper.buses(), progress.part(0, joint ? 0.3 : 1));
        Result alone = MapReport.of(this, inputs.network(), capacities, mapper.warnings(capacities));
        return joint ? MapReport.withJoint(alone, capacities, mapper.joint(progress.part(0.3, 1))) : alone;
    }

    @Override
    public StudyInputs reads(StudyInputs inputs) {
        return StudyInputs.of(inputs.network());
    }

    @Override
    public List<Parameter> parameters() {
        double firstScale = points.get(0).loadScale();
        List<Parameter> own = rules instanceof MapRules.Fixed fixed
                ? List.of(
                        new Parameter(
                                "allowancePercent",
                                "Allowance",
                                "%",
                                fixed.allowancePercent(),
                                percent -> withRules(new MapRules.Fixed(percent, fixed.voltageStepPercent()))),
                        new Parameter(
                                "voltageStepPercent",
                                "Voltage step",
                                "%",
                                fixed.voltageStepPercent(),
                                percent -> withRules(new MapRules.Fixed(fixed.allowancePercent(), percent))))
                : List.of(new Parameter(
                        "reservePercent",
                        "Spinning reserve",
                        "%",
                        ((MapRules.Optimal) rules).reservePercent(),
                        percent -> withRules(new MapRules.Optimal(percent, ((MapRules.Optimal) rules).netOfLosses()))));
        return Stream.of(
                        List.of(
                                new Parameter(
                                        "loadScale",
                                        points.size() > 1 ? "Load of the first operating point" : "Load",
                                        "",
                                        firstScale,
                                        scale -> withPoints(points.stream()
                                                .map(point -> new OperatingPoint(
                                                        point.name(),
                                                        firstScale == 0
                                                                ? point.loadScale() + scale
                                                                : point.loadScale() / firstScale * scale))
                                                .toList())),
                                new Parameter(
                                        "maxExportMw", "Export limit", "MW", mostExportMw, this::withMostExportMw)),
                        own,
                        Parameter.of(machine, this::withMachine),
                        Parameter.of(overrides, this::withOverrides))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void describe(Assumptions into) {
        into.put("Study", "Capacity map, " + rules.dispatching().key() + " dispatch")
                .put("Buses", buses.isEmpty() ? "All but the slack" : String.join(", ", buses))
                .put("Joint maximum", joint ? "Yes" : "")
                .put("Machine", machine.describe())
                .put(
                        "Outages",
                        singleOutages ? "Each listed branch in turn or, without a list, every branch (N-1)" : "None")
                .put(
                        "Operating points",
                        points.stream()
                                .map(point -> point.name() + " at " + Numbers.brief(point.loadScale()))
                                .collect(joining(", ")))
                .putAll(parameters().stream().skip(1).toList());
        faults.describe(machine, into);
        machineByBus.forEach((bus, own) -> into.put("At bus " + bus, own.describe()));
    }
}
