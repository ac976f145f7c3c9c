package windroom.operation.limits;

import windroom.solver.Limit;

/**
 * The voltages, by node, that a change is measured from. Both have the taps where they stand with the plants on. One
 * that no rule needs is empty.
 *
 * @param trippedPu without the proposed plants
 * @param allOffPu without any plant
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Baselines(double[] trippedPu, double[] allOffPu) {
    public static final double[] NONE = {};
    public static final Baselines UNUSED = new Baselines(NONE, NONE);

    /** What a kind of limit measures a node's voltage from. */
    public double of(Limit.Kind kind, int node) {
        return kind == Limit.Kind.VOLTAGE_STEP ? trippedPu[node] : kind == Limit.Kind.VOLTAGE_RISE ? allOffPu[node] : 0;
    }

    /** How far other ratios have moved a node's baseline; NaN where no rule needs one. */
    public double shiftPu(Baselines from, int node) {
        return trippedPu.length > 0
                ? trippedPu[node] - from.trippedPu[node]
                : allOffPu.length > 0 ? allOffPu[node] - from.allOffPu[node] : Double.NaN;
    }
}
