package windroom.studies.hosting;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import windroom.solver.Limit;

/** How one hour was run. Every figure is from a plain power flow. */
final class HourOutcome {
    final double[] offeredPu;
    final double[] takenPu;
    final double[] qPerP;

    /** By the lines that have a tap changer on load. */
    int[] taps = {};

    /** How the wind taken follows each farm's offer. */
    List<Double> slopes;

    double addedLossesPu;
    double exportPu;
    double exportWithoutPu;

    /** NaN where the uncontrolled farm has no power flow. */
    double exportUncontrolledPu = Double.NaN;

    double worstExcess;
    boolean controlled;
    /** Whether the OPF gave nothing that passes, and all farms came down together instead. */
    boolean cutTogether;

    @Nullable
    Limit curtailedBy;

    @Nullable
    Limit brokenWithout;

    HourOutcome(double[] offeredPu) {
        this.offeredPu = offeredPu;
        takenPu = offeredPu.clone();
        qPerP = new double[offeredPu.length];
        slopes = Collections.nCopies(offeredPu.length, 1.0);
    }

    double curtailedPu() {
        return Arrays.stream(offeredPu).sum() - Arrays.stream(takenPu).sum();
    }
}
