package windroom.operation;

/**
 * The voltages, by node, that a change is measured from. Both have the taps where they stand with the plants on. One
 * that no rule needs is empty.
 *
 * @param trippedPu without the proposed plants
 * @param allOffPu without any plant
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Baselines(double[] trippedPu, double[] allOffPu) {
    static final double[] NONE = {};
    static final Baselines UNUSED = new Baselines(NONE, NONE);
}
