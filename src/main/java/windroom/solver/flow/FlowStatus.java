package windroom.solver.flow;

import java.util.function.Supplier;

/** How a power flow ended. */
public enum FlowStatus {
    SOLVED,
    /** The mismatch did not vanish in the steps allowed. */
    DIVERGED,
    /** The Jacobian could not be factorised. */
    SINGULAR,
    /** Generators kept switching at their reactive limits. */
    HUNTING,
    /** The equations hold, but on the lower branch of the voltage curve. */
    LOW_VOLTAGE_SOLUTION;

    public boolean isSolved() {
        return this == SOLVED;
    }

    /** Goes on to the next stage, if this one was solved. */
    public FlowStatus then(Supplier<FlowStatus> next) {
        return isSolved() ? next.get() : this;
    }

    /** Tries another way, if this one failed. */
    public FlowStatus orElse(Supplier<FlowStatus> otherWay) {
        return isSolved() ? this : otherWay.get();
    }
}
