package windroom.solver.feeder;

/** The voltages at one node within which some limits hold, with the cause of each end. It is empty where they cross. */
public record Span(double lowestPu, int lowestCause, double highestPu, int highestCause) {
    public static final Span ANY =
            new Span(Double.NEGATIVE_INFINITY, Bounds.UNKNOWN, Double.POSITIVE_INFINITY, Bounds.UNKNOWN);

    /** Ends that lie this close are one, and the first keeps its cause. */
    private static final double SAME_PU = 1e-12;

    Span within(Span other) {
        boolean low = other.lowestPu > lowestPu + SAME_PU;
        boolean high = other.highestPu < highestPu - SAME_PU;
        return !low && !high
                ? this
                : new Span(
                        low ? other.lowestPu : lowestPu, low ? other.lowestCause : lowestCause,
                        high ? other.highestPu : highestPu, high ? other.highestCause : highestCause);
    }

    static Span known(double lowestPu, double highestPu) {
        return new Span(lowestPu, Bounds.UNKNOWN, highestPu, Bounds.UNKNOWN);
    }

    boolean isUnknownAt(double voltagePu) {
        return (voltagePu < lowestPu && lowestCause == Bounds.UNKNOWN)
                || (voltagePu > highestPu && highestCause == Bounds.UNKNOWN);
    }
}
