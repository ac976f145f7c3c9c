package windroom.grid;

import windroom.input.Require;

/** Constant power drawn at a bus. */
public record Load(String id, String bus, double pMw, double qMvar) {
    public Load {
        Require.finite("load " + id, "the active power", pMw);
        Require.finite("load " + id, "the reactive power", qMvar);
    }
}
