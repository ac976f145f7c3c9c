package windroom.studies.flow;

import java.util.List;
import java.util.stream.Stream;
import windroom.collect.Lists;
import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.engine.StudyType;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.equipment.FaultSource;
import windroom.input.Require;
import windroom.operation.firm.SwitchgearRating;
import windroom.progress.Progress;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.solver.fault.Extreme;
import windroom.solver.fault.FaultLevels;
import windroom.text.Notice;
import windroom.text.Words;

/** The three-phase fault level at every bus of the network as it stands. */
public record FaultStudy(Extreme extreme) implements Study {
    @Override
    public StudyType type() {
        return StudyType.FAULTS;
    }

    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        Network network = inputs.network();
        List<String> missing = FaultLevels.missing(network, extreme);
        Require.that(
                missing.isEmpty(),
                "",
                "fault levels need " + Words.list(missing)
                        + ". Convert the network to .xlsx or open it in the window, and enter them");
        var levels = new FaultLevels(network, extreme);
        record Level(Bus bus, double mva, double peakMva) {}
        Table table = Table.of(
                "buses",
                "Buses",
                progress.inParallel(
                        "Bus", network.buses(), (bus, inner) -> new Level(bus, levels.mva(bus), levels.peakMva(bus))),
                Field.bus("id", "Bus").published().of(level -> level.bus.id()),
                Field.text("name", "Name").published().of(level -> level.bus.name()),
                Field.number("ikssKa", "Ik″", "kA", 3)
                        .published()
                        .of(level -> FaultLevels.kiloamperes(level.mva, level.bus)),
                Field.number("ipKa", "Peak", "kA", 3)
                        .published()
                        .of(level -> FaultLevels.kiloamperes(level.peakMva, level.bus)),
                Field.number("skMva", "Sk″", "MVA", 1).published().of(Level::mva));
        String verdict = "The " + (extreme == Extreme.GREATEST ? "greatest" : "least")
                + " three-phase fault levels, by IEC 60909.";
        return new ResultParts()
                .add(table)
                .result(
                        verdict,
                        Lists.joined(new Topology(network).deEnergisedWarning().stream(), warnings(network, levels)));
    }

    private Stream<Notice> warnings(Network network, FaultLevels levels) {
        var names = new Names(network);
        boolean greatest = extreme == Extreme.GREATEST;
        List<Branch> closed = Lists.filter(network.branches(), Branch::inService);
        return Stream.of(
                        Notice.serious("pastRating")
                                .listing(network.buses().stream()
                                        .filter(bus -> greatest)
                                        .flatMap(bus -> SwitchgearRating.of(bus).stream()
                                                .filter(rating -> FaultLevels.kiloamperes(
                                                                rating == SwitchgearRating.MAKING
                                                                        ? levels.peakMva(bus)
                                                                        : levels.mva(bus),
                                                                bus)
                                                        > rating.kiloamperes(bus))
                                                .map(rating ->
                                                        rating.limit(bus, names).text()))),
                        Notice.minor("endTemperatureAssumed")
                                .listing(closed.stream()
                                        .filter(branch -> !greatest
                                                && branch.kind() != Branch.Kind.TRANSFORMER
                                                && !branch.impedance().isZero()
                                                && branch.fault().endTemperatureCelsius() == 0)
                                        .map(names::of)),
                        Notice.normal("transformerSizeUnknown")
                                .listing(closed.stream()
                                        .filter(branch -> greatest
                                                && branch.kind() == Branch.Kind.TRANSFORMER
                                                && branch.fault().inSystemPerUnit()
                                                && !branch.rating().limits())
                                        .map(names::of)),
                        Notice.minor("powerFactorAssumed")
                                .listing(network.generators().stream()
                                        .filter(unit -> unit.inService()
                                                && unit.fault().technology() == FaultSource.Technology.SYNCHRONOUS
                                                && unit.fault().powerFactor() == 0)
                                        .map(names::of)),
                        Notice.serious("noFaultData")
                                .listing(network.generators().stream()
                                        .filter(unit -> unit.inService()
                                                && !unit.isPowerPlant()
                                                && unit.plant() != Generator.Plant.EXTERNAL_GRID
                                                && unit.fault().technology() == FaultSource.Technology.UNKNOWN)
                                        .map(names::of)),
                        Notice.normal("noNominalVoltage")
                                .listing(network.buses().stream()
                                        .filter(bus -> bus.nominalKv() == 0)
                                        .map(names::of)))
                .flatMap(some -> some);
    }
}
