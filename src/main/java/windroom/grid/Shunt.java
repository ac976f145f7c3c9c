package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.ShuntSteps;
import windroom.input.Require;
import windroom.stored.Usual;

/** A constant admittance, given by what it draws and injects at nominal voltage. A capacitor injects.
 *
 * @param steps null where it is not switched automatically
 */
@RecordBuilder
public record Shunt(
        String id,
        @Usual String name,
        String bus,
        double drawnMw,
        double injectedMvar,
        @Usual("true") boolean inService,
        @Nullable ShuntSteps steps)
        implements Element, ShuntBuilder.With {
    public Shunt {
        Require.that(!id.isBlank(), "shunt", "needs an id");
        Require.finite("shunt " + id, "the active power", drawnMw);
        Require.finite("shunt " + id, "the reactive power", injectedMvar);
    }

    public Shunt(String id, String bus, double drawnMw, double injectedMvar) {
        this(id, "", bus, drawnMw, injectedMvar, true, null);
    }

    public Shunt afterRenamingBuses(UnaryOperator<String> newId) {
        return withSteps(steps == null ? null : steps.withHeldBus(newId.apply(steps.heldBus())))
                .withBus(newId.apply(bus));
    }

    @Override
    public String label() {
        return "shunt " + id + " at bus " + bus;
    }

    @Override
    public List<String> buses() {
        return List.of(bus);
    }

    @Override
    public String noun() {
        return "shunt";
    }
}
