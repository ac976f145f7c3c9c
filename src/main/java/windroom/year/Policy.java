package windroom.year;

import windroom.operation.Sharing;

/** How sites are curtailed while the other plants keep their output. */
public enum Policy {
    LAST_IN,
    PRO_RATA,
    /** An OPF shares the curtailment and picks any free Q. Regulators keep to their own bands. */
    OPTIMAL,
    /** The OPF picks the taps too. */
    COORDINATED,
    /** As {@link #OPTIMAL}, and where no limit is met, free Q cuts the losses. */
    OPTIMAL_LEAST_LOSSES,
    COORDINATED_LEAST_LOSSES,
    /** A bound on what any control could take, from the queue and the sites together. */
    BEST_CASE;

    public static Policy of(Sharing rule) {
        return rule == Sharing.LAST_IN ? LAST_IN : PRO_RATA;
    }

    public static Policy active(boolean picksTaps, boolean cutsLosses) {
        return picksTaps
                ? (cutsLosses ? COORDINATED_LEAST_LOSSES : COORDINATED)
                : cutsLosses ? OPTIMAL_LEAST_LOSSES : OPTIMAL;
    }

    boolean picksTaps() {
        return this == COORDINATED || this == COORDINATED_LEAST_LOSSES || this == BEST_CASE;
    }

    boolean cutsLosses() {
        return this == OPTIMAL_LEAST_LOSSES || this == COORDINATED_LEAST_LOSSES;
    }

    boolean isARule() {
        return this == LAST_IN || this == PRO_RATA;
    }
}
