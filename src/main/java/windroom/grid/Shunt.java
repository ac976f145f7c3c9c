package windroom.grid;

import windroom.input.Require;

/** A constant admittance, given by what it draws and injects at nominal voltage. A capacitor injects. */
public record Shunt(String id, String bus, double drawnMw, double injectedMvar) {
    public Shunt {
        Require.finite("shunt " + id, "the active power", drawnMw);
        Require.finite("shunt " + id, "the reactive power", injectedMvar);
    }
}
