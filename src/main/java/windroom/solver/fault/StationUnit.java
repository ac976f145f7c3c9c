package windroom.solver.fault;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.equipment.BranchFaultData;
import windroom.grid.equipment.FaultSource;
import windroom.solver.CompiledGrid;

/** A synchronous machine with its own transformer. IEC 60909 corrects the two by one factor. */
record StationUnit(Generator machine, Bus terminals, Branch transformer) {
    /** Of the machines that count, those whose bus is joined by switches alone to the low side of a unit's transformer. */
    static List<StationUnit> in(Network network, Extreme extreme) {
        List<Branch> transformers = network.branches().stream()
                .filter(branch -> branch.inService()
                        && branch.kind() == Branch.Kind.TRANSFORMER
                        && branch.fault().duty() != BranchFaultData.Duty.NETWORK)
                .toList();
        if (transformers.isEmpty()) {
            return List.of();
        }
        var grid = CompiledGrid.merging(network);
        return grid.units.stream()
                .filter(unit -> unit.generator().fault().technology() == FaultSource.Technology.SYNCHRONOUS
                        && Infeed.counts(unit.generator(), extreme))
                .flatMap(unit -> transformers.stream()
                        .filter(branch -> grid.node(Collections.min(
                                        List.of(branch.to(), branch.from()),
                                        Comparator.comparingDouble(
                                                bus -> grid.topology.bus(bus).nominalKv())))
                                == unit.node())
                        .limit(1)
                        .map(branch -> new StationUnit(
                                unit.generator(),
                                grid.topology.bus(unit.generator().bus()),
                                grid.node(branch.to()) == unit.node() ? branch : branch.withRatio(1 / branch.ratio()))))
                .toList();
    }

    private boolean hasOltc() {
        return transformer.fault().duty() == BranchFaultData.Duty.UNIT_WITH_OLTC;
    }

    /** K_S or K_SO, for a fault outside the unit. The transformer's reactance is on its own rating. */
    double factor(double transformerPercent) {
        FaultSource data = machine.fault();
        double ratio = transformer.ratio() * Infeed.ratedPu(data, terminals);
        return hasOltc()
                ? Infeed.loadedFactor(data, terminals, Math.abs(data.reactancePercent() - transformerPercent))
                        / (ratio * ratio)
                : Infeed.generatorFactor(data, terminals)
                        / transformer.ratio()
                        * (1 - transformer.fault().offLoadTapPercent() / 100);
    }

    /** K_G,S or K_G,SO, for a fault at the machine's terminals. The transformer then has no correction. */
    double terminalFactor() {
        FaultSource data = machine.fault();
        return Infeed.loadedFactor(data, terminals, data.reactancePercent())
                / (hasOltc() ? 1 : 1 + data.voltageRangePercent() / 100);
    }
}
