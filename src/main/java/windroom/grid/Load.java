package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.VoltageDependence;
import windroom.input.Require;
import windroom.stored.Flat;
import windroom.stored.Usual;

/**
 * Power drawn at a bus, as it is at nominal voltage.
 *
 * @param fault what its motors, or the network that it stands for, feed into a fault
 * @param scaling by which its source has scaled it to this power; a profile of factors takes its place
 */
@RecordBuilder
public record Load(
        String id,
        @Usual String name,
        String bus,
        double pMw,
        double qMvar,
        @Usual("true") boolean inService,
        @Flat VoltageDependence dependence,
        @Usual("UNKNOWN") FaultSource fault,
        @Usual("1") double scaling)
        implements Element, LoadBuilder.With {
    public Load {
        Require.that(!id.isBlank(), "load", "needs an id");
        Require.finite("load " + id, "the active power", pMw);
        Require.finite("load " + id, "the reactive power", qMvar);
        Require.positive("load " + id, "the scaling", scaling);
    }

    public Load(String id, String bus, double pMw, double qMvar) {
        this(id, "", bus, pMw, qMvar, true, VoltageDependence.NONE, FaultSource.UNKNOWN, 1);
    }

    @Override
    public String label() {
        return "load " + id + " at bus " + bus;
    }

    @Override
    public List<String> buses() {
        return List.of(bus);
    }

    @Override
    public String noun() {
        return "load";
    }
}
