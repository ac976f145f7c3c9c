package windroom.solver.opf;

import static java.util.Objects.requireNonNull;

import java.util.List;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.TapChanger;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;

/**
 * A tap ratio as a variable of the OPF. The variable is the voltage behind the tapped winding, in the terms of the
 * present tap: the line's equations then keep their form, and the range of taps is two linear limits.
 *
 * @param line its index in the grid
 */
record FreeTap(int line, int node, int variable, TapChanger taps) {
    static FreeTap of(CompiledGrid grid, int index, int variable) {
        Line line = grid.lines[index];
        TapChanger taps = requireNonNull(grid.branch(line).taps()).withPosition(line.tap());
        return new FreeTap(index, taps.onToSide() ? line.to() : line.from(), variable, taps);
    }

    /** The voltage behind the winding over that of its node, at a position. */
    private double share(int position) {
        return taps.factor() / taps.withPosition(position).factor();
    }

    Range shares() {
        double one = share(taps.lowest());
        double other = share(taps.highest());
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    List<LinearRow> limits() {
        return List.of(
                LinearRow.of(variable, 1, Variables.voltage(node), -shares().max(), 0),
                LinearRow.of(variable, -1, Variables.voltage(node), shares().min(), 0));
    }

    /** Between whole steps, as a rule. */
    double position(double[] x) {
        return taps.positionOf(taps.factor() * x[Variables.voltage(node)] / x[variable]);
    }
}
