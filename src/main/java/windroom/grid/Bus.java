package windroom.grid;

import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Numbers;

/**
 * A busbar.
 *
 * @param nominalKv 0 where the source does not state it
 * @param startVoltagePu where a power flow starts from
 * @param startAngleDeg where a power flow starts from; at a slack bus, the angle it holds
 */
public record Bus(
        String id,
        String name,
        double nominalKv,
        Range voltagePu,
        double startVoltagePu,
        double startAngleDeg,
        boolean inService) {
    public Bus {
        String place = "bus " + id;
        Require.that(!id.isBlank(), "bus", "needs an id");
        Require.notNegative(place, "the nominal voltage", nominalKv);
        Require.finite(place, "the lowest voltage", voltagePu.min());
        Require.finite(place, "the start voltage", startVoltagePu);
        Require.finite(place, "the start angle", startAngleDeg);
        if (voltagePu.min() > voltagePu.max()) {
            throw new BadInput(
                    place,
                    "the lowest voltage (" + Numbers.plain(voltagePu.min()) + " pu) is above the highest ("
                            + Numbers.plain(voltagePu.max()) + " pu)");
        }
    }

    public Bus withVoltageLimits(Range limitsPu) {
        return new Bus(id, name, nominalKv, limitsPu, startVoltagePu, startAngleDeg, inService);
    }

    /** "bus 14", or "bus 14 (Mill Lane)". */
    public String label() {
        return name.isEmpty() || name.equals(id) ? "bus " + id : "bus " + id + " (" + name + ")";
    }
}
