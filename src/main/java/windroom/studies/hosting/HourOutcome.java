package windroom.studies.hosting;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import windroom.operation.Curtailment;
import windroom.operation.FlowOutcome;
import windroom.operation.Operator;
import windroom.solver.Limit;

/** How one hour was run. Every figure is from a plain power flow. It keeps no flow, since a year has many hours. */
final class HourOutcome {
    final double[] offeredPu;
    final double[] takenPu;
    final double[] qPerP;
    /** By the lines that have a tap changer on load. */
    final int[] taps;
    /** How the wind taken follows each farm's offer. */
    final List<Double> slopes;

    final double exportPu;
    final double exportWithoutPu;
    /** NaN where the uncontrolled farm has no power flow. */
    final double exportUncontrolledPu;

    final boolean verified;
    final boolean needsTheWholeGrid;
    /** Whether the OPF gave nothing that passes, and all farms came down together instead. */
    final boolean cutTogether;

    final @Nullable Limit curtailedBy;
    final List<Limit> brokenWithout;

    HourOutcome(
            Operator operator,
            double[] offeredPu,
            FlowOutcome uncontrolled,
            Curtailment taken,
            List<Limit> brokenWithout) {
        this.offeredPu = offeredPu;
        takenPu = taken.takenPu();
        qPerP = taken.qPerP();
        taps = operator.tappedLines().stream()
                .mapToInt(line -> taken.outcome().flow.grid.lines[line].tap())
                .toArray();
        slopes = taken.slopes();
        exportPu = taken.outcome().exportPu();
        exportWithoutPu = -operator.before.slacksPPu();
        exportUncontrolledPu = uncontrolled.exportPu();
        verified = taken.outcome().passes();
        cutTogether = taken.ending() == Curtailment.Ending.BY_RULE;
        curtailedBy = taken.lostPu().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        this.brokenWithout = brokenWithout;
        needsTheWholeGrid = taken.needsTheWholeGrid();
    }

    double curtailedPu() {
        return sum(offeredPu) - sum(takenPu);
    }

    double addedLossesPu() {
        return sum(takenPu) - exportPu + exportWithoutPu;
    }

    private static double sum(double[] byFarm) {
        double sum = 0;
        for (double pu : byFarm) {
            sum += pu;
        }
        return sum;
    }
}
