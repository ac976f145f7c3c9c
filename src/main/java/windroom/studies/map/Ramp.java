package windroom.studies.map;

import java.util.Arrays;
import java.util.List;
import windroom.grid.Bus;
import windroom.progress.Progress;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.FlowState;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;
import windroom.text.Numbers;

/**
 * Raises the wind at one bus from zero to the first limit. From each good point the tangent predicts the nearest limit
 * and Newton corrects. Steps stay short enough in voltage and angle not to leap a limit, and a bracket guards the end.
 */
final class Ramp {
    /** Tighter than a plain power flow's, since a limit moved out to its no-wind value must not break on noise. */
    static final double TOLERANCE_PU = 1e-10;

    private static final double LONGEST_STEP_PU = 0.03;
    private static final double LONGEST_STEP_RAD = 0.15;
    /** A corrector that lands this far from the prediction has found another solution. */
    private static final double JUMP = 0.1;

    private static final int NEWTON_STEPS = 10;
    private static final int MOST_ATTEMPTS = 2000;
    private static final int COLLAPSED = -1;

    private final Watch watch;
    private final Bus bus;
    private final SetPoints.Wind wind;
    private final Newton flow;
    private final FlowState good;
    private final double[] tangent;
    private final double[] goodExcess;
    private final double[] excess;
    private final double leastResolutionPu;
    private double goodPu;
    private boolean goodIsNegative;
    private double predictedPu;
    private double longestStepPu;
    /** The least injection refused so far, why, and where a straight line puts that limit. */
    private double refusedPu = Double.POSITIVE_INFINITY;

    private int refusedBy;
    private double crossingPu;

    Ramp(Newton noWind, Watch watch, Bus bus, Farm farm, double qPerP) {
        this.watch = watch;
        this.bus = bus;
        wind = new SetPoints.Wind(farm, 0, qPerP);
        flow = new Newton(noWind.grid, noWind.setPoints, List.of(wind), TOLERANCE_PU);
        good = noWind.state.copy();
        tangent = new double[2 * flow.grid.nodeCount];
        goodExcess = new double[watch.size()];
        excess = new double[watch.size()];
        leastResolutionPu = 1e-5 / flow.grid.baseMva;
    }

    Room run(Progress progress) {
        restoreGood();
        watch.excesses(flow, excess);
        if (!accept()) {
            return new Room(0, stop(COLLAPSED), null);
        }
        boolean lastHeld = true;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            progress.checkCancelled();
            double resolutionPu = Math.max(leastResolutionPu, 2e-6 * goodPu);
            if (refusedPu - goodPu <= resolutionPu) {
                // A refusal from afar may have been Newton's failure and not the network's: ask again from here.
                int limit = refusedBy;
                double againPu = refusedPu;
                refusedPu = Double.POSITIVE_INFINITY;
                if (limit != COLLAPSED || !attempt(againPu)) {
                    restoreGood();
                    return new Room(goodPu, stop(refusedBy), null);
                }
                continue;
            }
            lastHeld = attempt(nextTrial(lastHeld, attempt, resolutionPu));
        }
        return Room.unsolved("no limit was found up to " + Numbers.brief(goodPu * flow.grid.baseMva) + " MW");
    }

    /** After {@link #run}: the network at the answer. */
    Newton flow() {
        return flow;
    }

    private double nextTrial(boolean lastHeld, int attempt, double resolutionPu) {
        double middlePu = (goodPu + refusedPu) / 2;
        double limitPu = lastHeld ? predictedPu : crossingPu;
        // Aim just short of the limit and then just past it, which closes the bracket in two solves.
        double aimPu =
                limitPu - goodPu > 0.8 * resolutionPu ? limitPu - 0.3 * resolutionPu : goodPu + 0.9 * resolutionPu;
        boolean trusted = aimPu < refusedPu && (attempt % 8 != 7 || Double.isInfinite(refusedPu));
        return Math.min(trusted ? aimPu : middlePu, goodPu + Math.max(longestStepPu, 0.9 * resolutionPu));
    }

    private boolean attempt(double trialPu) {
        double stepPu = trialPu - goodPu;
        flow.state.copyFrom(good);
        for (int node = 0; node < good.vmPu.length; node++) {
            flow.state.vaRad[node] += stepPu * tangent[2 * node];
            flow.state.vmPu[node] += stepPu * tangent[2 * node + 1];
        }
        wind.pPu = trialPu;
        boolean solved = flow.solveWithinLimits(NEWTON_STEPS, false) && !jumped();
        if (solved && !watch.excesses(flow, excess)) {
            refuseAtLimit(trialPu);
            return false;
        }
        if (!solved || !accept()) {
            refusedPu = trialPu;
            refusedBy = COLLAPSED;
            crossingPu = (goodPu + trialPu) / 2;
            return false;
        }
        return true;
    }

    private boolean jumped() {
        for (int node = 0; node < good.vmPu.length; node++) {
            if (Math.abs(flow.state.vmPu[node] - good.vmPu[node]) > LONGEST_STEP_PU + JUMP
                    || Math.abs(flow.state.vaRad[node] - good.vaRad[node]) > LONGEST_STEP_RAD + JUMP) {
                return true;
            }
        }
        return false;
    }

    private void refuseAtLimit(double trialPu) {
        refusedPu = trialPu;
        crossingPu = Double.POSITIVE_INFINITY;
        for (int k = 0; k < excess.length; k++) {
            double atPu = excess[k] > 0
                    ? goodPu + (trialPu - goodPu) * goodExcess[k] / (goodExcess[k] - excess[k])
                    : crossingPu;
            if (atPu < crossingPu) {
                crossingPu = atPu;
                refusedBy = k;
            }
        }
    }

    /** Takes the solved state as the new good point, unless it lies beyond the nose of the voltage curve. */
    private boolean accept() {
        if (!flow.factor()) {
            return false;
        }
        boolean negative = flow.hasNegativeDeterminant();
        if (wind.pPu > 0 && negative != goodIsNegative && Arrays.equals(good.atLimit, flow.state.atLimit)) {
            return false;
        }
        goodIsNegative = negative;
        goodPu = wind.pPu;
        good.copyFrom(flow.state);
        System.arraycopy(excess, 0, goodExcess, 0, excess.length);
        flow.sensitivity(wind, tangent);
        predictedPu = goodPu + watch.predictedRoomPu(flow, goodExcess, tangent);
        longestStepPu = Double.POSITIVE_INFINITY;
        for (int k = 0; k < tangent.length; k++) {
            longestStepPu =
                    Math.min(longestStepPu, (k % 2 == 0 ? LONGEST_STEP_RAD : LONGEST_STEP_PU) / Math.abs(tangent[k]));
        }
        return true;
    }

    private void restoreGood() {
        flow.state.copyFrom(good);
        wind.pPu = goodPu;
        flow.updateMismatch();
    }

    private Limit stop(int limit) {
        if (limit != COLLAPSED) {
            return watch.limit(limit);
        }
        return good.vmPu[wind.farm.node()] - 1e-3 <= wind.farm.pullOutVoltagePu(goodPu)
                ? Limit.pullOut(bus)
                : Limit.COLLAPSE;
    }
}
