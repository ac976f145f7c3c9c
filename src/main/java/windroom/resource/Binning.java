package windroom.resource;

import windroom.text.Keyed;

/** How finely a month's wind is cut into scenarios. */
public enum Binning implements Keyed {
    /** Fine enough that curtailed energy is right to about 0.01 % of the yield. */
    FINE,
    /** Xie and Lu's rule: pieces about one standard deviation wide. */
    PAPER;

    private static final int FINE_PIECES = 48;

    /** The number of equal pieces between cut-in and rated speed. */
    public int risingPieces(PowerCurve curve, Weibull wind) {
        if (this == FINE) {
            return FINE_PIECES;
        }
        double widths = (curve.ratedMps() - curve.cutInMps()) / wind.standardDeviationMps();
        return widths >= 2 ? (int) Math.min(FINE_PIECES, Math.round(widths)) : widths > 1 ? 2 : 1;
    }
}
