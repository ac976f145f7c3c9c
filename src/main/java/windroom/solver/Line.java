package windroom.solver;

import windroom.grid.Branch;
import windroom.grid.Impedance;

/**
 * A live branch between two nodes, as the admittances of I_from = Y_ff·V_from + Y_ft·V_to and its mirror image.
 *
 * @param branch its row in the network
 * @param ratingPu infinite where it has none
 */
public record Line(
        int branch, int from, int to, End fromEnd, End toEnd, double ratio, double shiftRad, double ratingPu) {
    /** The admittances seen from one end: to its own voltage, and to the far one. */
    public record End(double gSelf, double bSelf, double gFar, double bFar) {}

    /** MATPOWER's π model, with an ideal transformer ratio∠shift at the from end. */
    static Line of(int row, Branch branch, int from, int to, Impedance.PerUnit z, double baseMva) {
        double square = z.r() * z.r() + z.x() * z.x();
        double g = z.r() / square;
        double b = -z.x() / square;
        double ratio = branch.ratio();
        double shiftRad = Math.toRadians(branch.shiftDeg());
        double cos = Math.cos(shiftRad) / ratio;
        double sin = Math.sin(shiftRad) / ratio;
        double bSelf = b + z.b() / 2;
        return new Line(
                row,
                from,
                to,
                new End(g / (ratio * ratio), bSelf / (ratio * ratio), -(g * cos - b * sin), -(b * cos + g * sin)),
                new End(g, bSelf, -(g * cos + b * sin), -(b * cos - g * sin)),
                ratio,
                shiftRad,
                branch.ratingMva() > 0 ? branch.ratingMva() / baseMva : Double.POSITIVE_INFINITY);
    }

    public boolean isRated() {
        return ratingPu < Double.POSITIVE_INFINITY;
    }

    /** |Y_ft|: how stiffly it ties its ends. */
    public double couplingPu() {
        return Math.sqrt(fromEnd.gFar * fromEnd.gFar + fromEnd.bFar * fromEnd.bFar);
    }
}
