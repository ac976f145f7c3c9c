package windroom.studies.map;

import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.solver.Limit;

/**
 * The most wind that one bus takes, and why not more.
 *
 * @param capacityMw null where it is unsolved
 * @param caseKey the deciding case, for scripts
 * @param caseText the same as a phrase that can follow the limit; empty where there is only one case
 * @param unratedCarrier a branch without a rating that carries much of this wind, if there is one
 */
public record BusCapacity(
        String bus,
        @Nullable Double capacityMw,
        Limit limit,
        String caseKey,
        String caseText,
        @Nullable Branch unratedCarrier) {
    /** "the 50 MVA rating of line 12–14, in July". */
    public String reason() {
        return caseText.isEmpty() ? limit.text() : limit.text() + ", " + caseText;
    }
}
