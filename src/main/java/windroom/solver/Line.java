package windroom.solver;

import org.hipparchus.complex.Complex;
import windroom.grid.Branch;
import windroom.grid.equipment.EndShunts;
import windroom.grid.equipment.Impedance;

/**
 * A live branch between two nodes, as the admittances of I_from = Y_ff·V_from + Y_ft·V_to and its mirror image.
 *
 * @param branch its row in the network
 * @param ratingPu infinite where it has none
 * @param limitsCurrent whether the rating is of |S|/V, and not of |S|
 * @param tap the position of its tap changer, or the nearest one; 0 without one
 * @param tapFactor the tapped winding's voltage over that at the neutral tap
 */
public record Line(
        int branch,
        int from,
        int to,
        End fromEnd,
        End toEnd,
        double ratio,
        double shiftRad,
        double ratingPu,
        boolean limitsCurrent,
        int tap,
        double tapFactor) {
    /** The admittances seen from one end: to its own voltage, and to the far one. */
    public record End(double gSelf, double bSelf, double gFar, double bFar) {
        private End times(double self, double far) {
            return new End(self * gSelf, self * bSelf, far * gFar, far * bFar);
        }
    }

    /**
     * MATPOWER's π model, with an ideal transformer ratio∠shift at the from end.
     *
     * @param back the series impedance that the to end sees
     */
    static Line of(
            int row,
            Branch branch,
            int from,
            int to,
            Impedance.PerUnit z,
            Impedance.PerUnit back,
            double baseMva,
            double ratingPu) {
        double square = z.r() * z.r() + z.x() * z.x();
        double g = z.r() / square;
        double b = -z.x() / square;
        double backSquare = back.r() * back.r() + back.x() * back.x();
        double backG = back.r() / backSquare;
        double backB = -back.x() / backSquare;
        double ratio = branch.tappedRatio();
        double shiftRad = Math.toRadians(branch.tappedShiftDeg());
        double cos = (shiftRad == 0 ? 1 : Math.cos(shiftRad)) / ratio;
        double sin = shiftRad == 0 ? 0 : Math.sin(shiftRad) / ratio;
        EndShunts ends = branch.ends();
        return new Line(
                row,
                from,
                to,
                new End(
                        (g + z.g() / 2) / (ratio * ratio) + ends.fromDrawnMw() / baseMva,
                        (b + z.b() / 2) / (ratio * ratio) + ends.fromInjectedMvar() / baseMva,
                        -(g * cos - b * sin),
                        -(b * cos + g * sin)),
                new End(
                        backG + z.g() / 2 + ends.toDrawnMw() / baseMva,
                        backB + z.b() / 2 + ends.toInjectedMvar() / baseMva,
                        -(backG * cos + backB * sin),
                        -(backB * cos - backG * sin)),
                ratio,
                shiftRad,
                ratingPu,
                branch.rating().limitsCurrent(),
                branch.taps() == null ? 0 : branch.taps().position(),
                branch.taps() == null ? 1 : branch.taps().factor());
    }

    /** A branch that is open at one end, as a shunt at the node of the other. */
    static Line charged(int row, Branch branch, int node, Impedance.PerUnit z, double baseMva) {
        Complex y = branch.openEndedPu(z, baseMva);
        var open = new End(0, 0, 0, 0);
        var live = new End(y.getReal(), y.getImaginary(), 0, 0);
        boolean atFrom = branch.state() == Branch.State.OPEN_AT_TO;
        return new Line(
                row,
                node,
                node,
                atFrom ? live : open,
                atFrom ? open : live,
                1,
                0,
                Double.POSITIVE_INFINITY,
                false,
                0,
                1);
    }

    /** Carries nothing, but keeps its place in the equations. */
    Line opened() {
        var open = new End(0, 0, 0, 0);
        return new Line(branch, from, to, open, open, 1, 0, ratingPu, limitsCurrent, tap, tapFactor);
    }

    Line nearestTo(int position) {
        return new Line(
                branch, from, to, fromEnd, toEnd, ratio, shiftRad, ratingPu, limitsCurrent, position, tapFactor);
    }

    /** With the voltage behind one winding at a share of what it is now. */
    public Line withWindingShare(boolean atTo, double share) {
        return new Line(
                branch,
                from,
                to,
                fromEnd.times(atTo ? 1 : share * share, share),
                toEnd.times(atTo ? share * share : 1, share),
                ratio,
                shiftRad,
                ratingPu,
                limitsCurrent,
                tap,
                tapFactor);
    }

    public boolean isRated() {
        return ratingPu < Double.POSITIVE_INFINITY;
    }

    /** |Y_ft|: how stiffly it ties its ends. */
    public double couplingPu() {
        return Math.sqrt(fromEnd.gFar * fromEnd.gFar + fromEnd.bFar * fromEnd.bFar);
    }

    Line between(int otherFrom, int otherTo) {
        return new Line(
                branch, otherFrom, otherTo, fromEnd, toEnd, ratio, shiftRad, ratingPu, limitsCurrent, tap, tapFactor);
    }
}
