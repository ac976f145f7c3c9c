package windroom.operation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import windroom.operation.limits.FlowOutcome;
import windroom.solver.Limit;

/**
 * What the network took of the plants' offers.
 *
 * @param lostPu the proposed plants' part of what was curtailed, by the limit that caused it
 * @param slopes how the total taken follows each plant's offer
 * @param outcome the plain power flow at what was taken
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Curtailment(
        Ending ending, double[] takenPu, Map<Limit, Double> lostPu, List<Double> slopes, FlowOutcome outcome) {
    /** What decided it. */
    public enum Ending {
        /** The offers break no limit, or the taps alone cure it. */
        ALL_TAKEN,
        BY_OPF,
        BY_RULE
    }

    static Curtailment none(double[] offeredPu, FlowOutcome outcome) {
        return new Curtailment(
                Ending.ALL_TAKEN, offeredPu, Map.of(), Collections.nCopies(offeredPu.length, 1.0), outcome);
    }

    /** As another power flow confirms it. */
    public Curtailment withOutcome(FlowOutcome confirmed) {
        return new Curtailment(ending, takenPu, lostPu, slopes, confirmed);
    }

    public double totalTakenPu() {
        return Arrays.stream(takenPu).sum();
    }

    public double[] qPerP() {
        return outcome.qPerP;
    }

    /** Whether it was found on a part of the grid, and met the end of an equivalent. */
    public boolean needsTheWholeGrid() {
        return lostPu.keySet().stream().anyMatch(limit -> limit.kind() == Limit.Kind.UNSOLVED);
    }
}
