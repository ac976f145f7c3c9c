package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;

/**
 * A transformer's taps. Positions count from the neutral one.
 *
 * @param stepPercent how much each step raises the voltage of the tapped winding
 * @param onToSide which winding is tapped
 * @param regulates whether it moves on load to keep a bus inside the band
 * @param holdsFromBus whether that bus is the from bus, and not the to bus
 */
@RecordBuilder
public record TapChanger(
        int position,
        int lowest,
        int highest,
        double stepPercent,
        boolean onToSide,
        boolean regulates,
        boolean holdsFromBus,
        Range bandPu)
        implements TapChangerBuilder.With {
    public static final TapChanger TYPICAL = new TapChanger(0, -9, 9, 1.5, false, false, false, new Range(0.99, 1.02));

    public TapChanger {
        Require.between("", "the lowest tap", lowest, -999, 999);
        Require.between("", "the highest tap", highest, lowest, 999);
        Require.between("", "the tap position", position, lowest, highest);
        Require.that(
                stepPercent != 0
                        && Math.min(lowest * stepPercent, highest * stepPercent) > -90
                        && Double.isFinite(stepPercent),
                "",
                "the tap step must not be 0, nor take a winding's whole voltage");
        Require.that(
                bandPu.min() > 0 && bandPu.min() <= bandPu.max() && Double.isFinite(bandPu.max()),
                "",
                "the tap changer's band must rise from its lower to its upper voltage");
    }

    /** The tapped winding's voltage over that at the neutral tap. */
    public double factor() {
        return 1 + position * stepPercent / 100;
    }
}
