package windroom.benchmark;

import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.loadflow.LoadFlowResult;
import com.powsybl.matpower.model.MBranch;
import com.powsybl.matpower.model.MBus;
import com.powsybl.matpower.model.MGen;
import com.powsybl.matpower.model.MatpowerFormatVersion;
import com.powsybl.matpower.model.MatpowerModel;
import com.powsybl.matpower.model.MatpowerWriter;
import com.powsybl.openloadflow.OpenLoadFlowParameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import windroom.grid.Network;
import windroom.grid.equipment.Impedance;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;
import windroom.solver.Unit;

/** The same question put to PowSyBl Open Load Flow: a flat start, one slack, no outer loops, 1e-8 pu. */
final class OpenLoadFlow {
    private final com.powsybl.iidm.network.Network network;
    private final LoadFlowParameters parameters = new LoadFlowParameters()
            .setDistributedSlack(false)
            .setUseReactiveLimits(false)
            .setWriteSlackBus(false);

    OpenLoadFlow(Network source) throws IOException {
        Path file = Files.createTempFile("windroom", ".mat");
        try {
            MatpowerWriter.write(model(CompiledGrid.merging(source)), file, false);
            network = com.powsybl.iidm.network.Network.read(file);
        } finally {
            Files.delete(file);
        }
        OpenLoadFlowParameters.create(parameters)
                .setNewtonRaphsonConvEpsPerEq(1e-8)
                .setPlausibleActivePowerLimit(1e9);
    }

    LoadFlowResult solve() {
        LoadFlowResult result = LoadFlow.run(network, parameters);
        if (!result.isFullyConverged()) {
            throw new IllegalStateException("Open Load Flow did not converge");
        }
        return result;
    }

    private static MatpowerModel model(CompiledGrid grid) {
        var model = new MatpowerModel("benchmark");
        model.setVersion(MatpowerFormatVersion.V2);
        model.setBaseMva(grid.baseMva);
        for (int node = 0; node < grid.nodeCount; node++) {
            var bus = new MBus();
            bus.setNumber(node + 1);
            bus.setType(grid.slack[node] ? MBus.Type.REF : MBus.Type.PQ);
            bus.setRealPowerDemand(grid.loadPPu[node] * grid.baseMva);
            bus.setReactivePowerDemand(grid.loadQPu[node] * grid.baseMva);
            bus.setShuntConductance(grid.shuntGPu[node] * grid.baseMva);
            bus.setShuntSusceptance(grid.shuntBPu[node] * grid.baseMva);
            bus.setVoltageMagnitude(1);
            bus.setBaseVoltage(100);
            model.addBus(bus);
        }
        for (Unit unit : grid.units) {
            var generator = new MGen();
            generator.setNumber(unit.node() + 1);
            generator.setStatus(1);
            generator.setRealPowerOutput(unit.generator().pMw());
            generator.setVoltageMagnitudeSetpoint(unit.generator().voltagePu());
            generator.setMinimumRealPowerOutput(-1e5);
            generator.setMaximumRealPowerOutput(1e5);
            generator.setMinimumReactivePowerOutput(-1e5);
            generator.setMaximumReactivePowerOutput(1e5);
            model.addGenerator(generator);
            if (!grid.slack[unit.node()]) {
                model.getBuses().get(unit.node()).setType(MBus.Type.PV);
            }
        }
        for (Line line : grid.lines) {
            Impedance.PerUnit z = grid.impedancePu(line.branch());
            var branch = new MBranch();
            branch.setFrom(line.from() + 1);
            branch.setTo(line.to() + 1);
            branch.setStatus(1);
            branch.setR(z.r());
            branch.setX(z.x());
            branch.setB(z.b());
            branch.setRatio(line.ratio() == 1 && line.shiftRad() == 0 ? 0 : line.ratio());
            branch.setPhaseShiftAngle(Math.toDegrees(line.shiftRad()));
            model.addBranch(branch);
        }
        return model;
    }
}
