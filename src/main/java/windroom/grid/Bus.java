package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import windroom.grid.equipment.Range;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.stored.Flat;
import windroom.stored.Usual;
import windroom.text.Numbers;

/**
 * A busbar.
 *
 * @param nominalKv 0 where the source does not state it
 * @param startVoltagePu where a power flow starts from
 * @param startAngleDeg where a power flow starts from; at a slack bus, the angle it holds
 * @param starPoint whether it is only an inner node, as of a three-winding transformer, with no customer or switchgear
 * @param switchgearKa the short-circuit current that its switchgear is rated for; 0 where that is not stated
 * @param makingKa the peak current that its switchgear can close onto; 0 where that is not stated
 */
@RecordBuilder
public record Bus(
        String id,
        @Usual String name,
        double nominalKv,
        @Flat("VoltagePu") Range voltagePu,
        @Usual("1") double startVoltagePu,
        @Usual double startAngleDeg,
        @Usual("true") boolean inService,
        @Usual boolean starPoint,
        @Usual double switchgearKa,
        @Usual double makingKa)
        implements Element, BusBuilder.With {
    /** For a bus whose file states no limits. */
    public static final Range USUAL_VOLTAGE_PU = new Range(0.9, 1.1);

    public Bus {
        String place = "bus " + id;
        Require.that(!id.isBlank(), "bus", "needs an id");
        Require.notNegative(place, "the nominal voltage", nominalKv);
        Require.finite(place, "the lowest voltage", voltagePu.min());
        Require.finite(place, "the start voltage", startVoltagePu);
        Require.finite(place, "the start angle", startAngleDeg);
        Require.notNegative(place, "the switchgear's rating", switchgearKa);
        Require.notNegative(place, "the switchgear's making rating", makingKa);
        if (voltagePu.min() > voltagePu.max()) {
            throw new BadInput(
                    place,
                    "the lowest voltage (" + Numbers.plain(voltagePu.min()) + " pu) is above the highest ("
                            + Numbers.plain(voltagePu.max()) + " pu)");
        }
    }

    public Bus(
            String id,
            String name,
            double nominalKv,
            Range voltagePu,
            double startVoltagePu,
            double startAngleDeg,
            boolean inService) {
        this(id, name, nominalKv, voltagePu, startVoltagePu, startAngleDeg, inService, false, 0, 0);
    }

    @Override
    public List<String> buses() {
        return List.of(id);
    }

    /** "bus 14", or "bus 14 (Mill Lane)". */
    @Override
    public String label() {
        return name.isEmpty() || name.equals(id) ? "bus " + id : "bus " + id + " (" + name + ")";
    }

    public boolean hasRatedSwitchgear() {
        return (switchgearKa > 0 || makingKa > 0) && nominalKv > 0;
    }

    @Override
    public String noun() {
        return "bus";
    }
}
