package windroom.io.network.matpower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import windroom.edit.ElementTable;
import windroom.edit.NetworkEdits;
import windroom.grid.Branch;
import windroom.grid.Impedance;
import windroom.grid.Network;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.input.Require;
import windroom.project.Project;

/**
 * What a case that we write holds beyond MATPOWER's model, in fields that MATPOWER ignores. A branch's conductance, and
 * the charging of one that is open at an end, stand in the bus shunts, so that MATPOWER finds the same voltages.
 * Reading takes them out again.
 */
final class CaseExtras {
    static final String BUS_IDS = "windroom_bus_id";
    /** A row for each such branch: its row, its conductance in pu, the open end (1 from, 2 to), and 1 for no impedance. */
    static final String BRANCHES = "windroom_branch";

    private CaseExtras() {}

    /** Hands over each bus's id with the MW drawn and the Mvar injected in the branch's stead. */
    static void standIns(Branch branch, Impedance.PerUnit z, double baseMva, BiConsumer<String, Complex> shunt) {
        double square = branch.tappedRatio() * branch.tappedRatio();
        Impedance.PerUnit y = branch.inService() ? new Impedance.PerUnit(0, 0, z.g() / 2, 0) : z.openEnded();
        if (branch.inService() || branch.state() == Branch.State.OPEN_AT_TO) {
            shunt.accept(branch.from(), new Complex(y.g(), y.b()).multiply(baseMva / square));
        }
        if (branch.inService() || branch.state() == Branch.State.OPEN_AT_FROM) {
            shunt.accept(branch.to(), new Complex(y.g(), y.b()).multiply(baseMva));
        }
    }

    static Network restore(Network plain, Map<String, Matrix> fields) {
        Matrix extras = fields.get(BRANCHES);
        Network network = extras == null ? plain : withBranchExtras(plain, new CaseTable("mpc." + BRANCHES, extras));
        Matrix ids = fields.get(BUS_IDS);
        if (ids == null || ids.texts.size() != network.buses().size()) {
            return network;
        }
        return NetworkEdits.change(
                        Project.around("", network),
                        ElementTable.BUSES,
                        IntStream.range(0, ids.texts.size())
                                .boxed()
                                .collect(Collectors.toMap(
                                        row -> network.buses().get(row).id(),
                                        row -> network.buses().get(row).withId(ids.texts.get(row)))),
                        List.of())
                .network();
    }

    private static Network withBranchExtras(Network network, CaseTable extras) {
        var topology = new Topology(network);
        List<Branch> branches = new ArrayList<>(network.branches());
        Map<String, Complex> shunts = new LinkedHashMap<>();
        network.shunts().forEach(shunt -> shunts.put(shunt.bus(), new Complex(shunt.drawnMw(), shunt.injectedMvar())));
        extras.map(row -> {
            Require.between("", "the branch's row", row.get(1), 1, branches.size());
            int index = (int) row.get(1) - 1;
            Branch old = branches.get(index);
            double kv = topology.bus(old.to()).nominalKv();
            Impedance.PerUnit read = old.perUnit(network.baseMva(), kv);
            var z = new Impedance.PerUnit(read.r(), row.get(4) == 1 ? 0 : read.x(), row.get(2), read.b());
            Branch branch = old.with(whole -> whole.impedance(
                            old.impedance() instanceof Impedance.Ohms
                                    ? z.inOhms(network.baseMva(), kv)
                                    : z.inPercent(network.baseMva()))
                    .kind(row.get(4) == 1 && old.kind() == Branch.Kind.LINE ? Branch.Kind.SWITCH : old.kind())
                    .state(row.get(3) == 0 ? old.state() : Branch.State.of(row.get(3) != 1, row.get(3) == 1)));
            standIns(branch, z, network.baseMva(), (bus, power) -> shunts.merge(bus, power.negate(), Complex::add));
            return branches.set(index, branch);
        });
        return network.withBranches(branches)
                .withShunts(shunts.entrySet().stream()
                        .filter(shunt -> shunt.getValue().norm() > 1e-11)
                        .map(shunt -> new Shunt(
                                shunt.getKey(),
                                shunt.getKey(),
                                shunt.getValue().getReal(),
                                shunt.getValue().getImaginary()))
                        .toList());
    }
}
