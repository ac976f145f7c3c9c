package windroom.solver;

import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.grid.equipment.Impedance;

/** Turns a network's branches into lines, or says that one merges its buses instead. */
final class LineCompiler {
    private final Topology topology;
    private final Network network;
    private final Stiffness stiffness;
    private final boolean keepsRatings;

    LineCompiler(Topology topology, boolean keepsRatings) {
        this.topology = topology;
        this.keepsRatings = keepsRatings;
        network = topology.network();
        stiffness = Stiffness.of(network);
    }

    private double toKv(int row) {
        return network.buses().get(topology.toRow(row)).nominalKv();
    }

    Impedance.PerUnit impedancePu(int row) {
        return network.branches().get(row).perUnit(network.baseMva(), toKv(row));
    }

    double ratingMva(int row) {
        return network.branches().get(row).rating().inMva(toKv(row));
    }

    boolean merges(int row) {
        Branch branch = network.branches().get(row);
        return branch.keepsVoltage()
                && !(keepsRatings && branch.rating().limits())
                && stiffness.isNegligible(impedancePu(row));
    }

    /** The branch is the one in that row, perhaps at another tap. */
    Line line(int row, Branch branch, int from, int to) {
        double baseMva = network.baseMva();
        Impedance.PerUnit z = stiffness.solvable(branch.perUnit(baseMva, toKv(row)));
        Impedance reverse = branch.reverse();
        return Line.of(
                row,
                branch,
                from,
                to,
                z,
                reverse == null
                        ? z
                        : stiffness.solvable(branch.withImpedance(reverse).perUnit(baseMva, toKv(row))),
                baseMva,
                branch.rating().limits() ? ratingMva(row) / baseMva : Double.POSITIVE_INFINITY);
    }
}
