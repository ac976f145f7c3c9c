package windroom.solver;

/** What the loads draw at each node: at 1 pu, and beyond that as the voltage moves. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Loads(double[] pPu, double[] qPu, DependentLoad[] dependent) {}
