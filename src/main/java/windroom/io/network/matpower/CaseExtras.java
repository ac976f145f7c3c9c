package windroom.io.network.matpower;

import java.util.Collections;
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
import windroom.grid.Network;
import windroom.grid.Shunt;
import windroom.grid.equipment.EndShunts;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.project.Project;

/**
 * What a case that we write holds beyond MATPOWER's model, in fields that MATPOWER ignores. A branch's conductance, the
 * shunts at its ends, and the charging of one that is open at an end, stand in the bus shunts, so that MATPOWER finds
 * the same voltages. Reading takes them out again.
 */
final class CaseExtras {
    static final String BUS_IDS = "windroom_bus_id";

    /**
     * A row for each such branch: its row, its conductance in pu, the open end (1 from, 2 to), 1 for no impedance, and MW
     * and Mvar of the shunt at each end.
     */
    static final String BRANCHES = "windroom_branch";

    /** A row for each plant that MATPOWER is to hold at its output: its row, its least and its greatest MW. */
    static final String PLANTS = "windroom_plant";

    private CaseExtras() {}

    static void restorePlants(NetworkDraft draft, CaseTable extras) {
        extras.map(row -> {
            Require.between("", "the generator's row", row.get(1), 1, draft.generators.size());
            int index = (int) row.get(1) - 1;
            return draft.generators.set(
                    index, draft.generators.get(index).withPLimitsMw(new Range(row.get(2), row.get(3))));
        });
    }

    /** Hands over each bus's id with the MW drawn and the Mvar injected in the branch's stead. */
    static void standIns(Branch branch, Impedance.PerUnit z, double baseMva, BiConsumer<String, Complex> shunt) {
        if (branch.inService()) {
            double halfMw = z.g() / 2 * baseMva;
            shunt.accept(branch.from(), branch.ends().atFrom().add(halfMw / Math.pow(branch.tappedRatio(), 2)));
            shunt.accept(branch.to(), branch.ends().atTo().add(halfMw));
        } else if (branch.state() != Branch.State.OPEN) {
            shunt.accept(
                    branch.state() == Branch.State.OPEN_AT_TO ? branch.from() : branch.to(),
                    branch.openEndedPu(z, baseMva).multiply(baseMva));
        }
    }

    static void restoreIds(NetworkDraft draft, List<String> ids) {
        if (ids.size() != draft.buses.size()) {
            draft.remarks.leftOut(
                    "The bus ids in mpc." + BUS_IDS + " are left out, since there is not one for each bus", "", 0);
            return;
        }
        Network plain = draft.network();
        Network named = NetworkEdits.change(
                        Project.around("", plain),
                        ElementTable.BUSES,
                        IntStream.range(0, ids.size())
                                .boxed()
                                .collect(Collectors.toMap(
                                        row -> plain.buses().get(row).id(),
                                        row -> plain.buses().get(row).withId(ids.get(row)))),
                        List.of())
                .network();
        draft.buses.clear();
        named.buses().forEach(draft::add);
        Collections.copy(draft.branches, named.branches());
        Collections.copy(draft.generators, named.generators());
        Collections.copy(draft.loads, named.loads());
        Collections.copy(draft.shunts, named.shunts());
    }

    static void restoreBranches(NetworkDraft draft, CaseTable extras) {
        Map<String, Complex> shunts = new LinkedHashMap<>();
        draft.shunts.forEach(shunt -> shunts.put(shunt.bus(), new Complex(shunt.drawnMw(), shunt.injectedMvar())));
        extras.map(row -> {
            Require.between("", "the branch's row", row.get(1), 1, draft.branches.size());
            int index = (int) row.get(1) - 1;
            Branch old = draft.branches.get(index);
            double kv = draft.bus(old.to()).nominalKv();
            Impedance.PerUnit read = old.perUnit(draft.baseMva, kv);
            var z = new Impedance.PerUnit(read.r(), row.get(4) == 1 ? 0 : read.x(), row.get(2), read.b());
            Branch branch = old.with(whole -> whole.impedance(
                            old.impedance() instanceof Impedance.Ohms
                                    ? z.inOhms(draft.baseMva, kv)
                                    : z.inPercent(draft.baseMva))
                    .kind(row.get(4) == 1 && old.kind() == Branch.Kind.LINE ? Branch.Kind.SWITCH : old.kind())
                    .state(row.get(3) == 0 ? old.state() : Branch.State.of(row.get(3) != 1, row.get(3) == 1))
                    .ends(new EndShunts(row.optional(5), row.optional(6), row.optional(7), row.optional(8))));
            standIns(branch, z, draft.baseMva, (bus, power) -> shunts.merge(bus, power.negate(), Complex::add));
            return draft.branches.set(index, branch);
        });
        draft.shunts.clear();
        shunts.forEach((bus, power) -> {
            if (power.norm() > 1e-11) {
                draft.shunts.add(new Shunt(bus, bus, power.getReal(), power.getImaginary()));
            }
        });
    }
}
