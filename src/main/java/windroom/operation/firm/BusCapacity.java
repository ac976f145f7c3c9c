package windroom.operation.firm;

import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.operation.rules.Situation;
import windroom.solver.Limit;

/**
 * The most that a new plant may deliver at one bus, and why not more.
 *
 * @param mw NaN where it is unsolved
 * @param situation the deciding one, with its switching
 * @param caseKey the same for scripts
 * @param caseText the same as a phrase that can follow the limit; empty where there is only one
 * @param unratedCarrier a branch without a rating that carries much of this wind, if there is one
 */
public record BusCapacity(
        String bus,
        double mw,
        Limit limit,
        Situation situation,
        String caseKey,
        String caseText,
        @Nullable Branch unratedCarrier) {
    public boolean isSolved() {
        return !Double.isNaN(mw);
    }

    /** "the 50 MVA rating of line 12–14, in July". */
    public String reason() {
        return caseText.isEmpty() ? limit.text() : limit.text() + ", " + caseText;
    }

    /** The first wins a tie, and one that is unsolved stays so. */
    public BusCapacity lesser(BusCapacity other) {
        return other.mw < mw ? other : this;
    }
}
