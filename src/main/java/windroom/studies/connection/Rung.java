package windroom.studies.connection;

import windroom.solver.Limit;

/**
 * The size at which a farm meets a limit.
 *
 * @param mw NaN where it is unsolved
 * @param state the deciding case, as a phrase; may be empty
 */
record Rung(double mw, Limit limit, String state) {
    String reason() {
        return limit.text() + (state.isEmpty() ? "" : ", " + state);
    }
}
