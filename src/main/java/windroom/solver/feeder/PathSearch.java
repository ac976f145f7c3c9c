package windroom.solver.feeder;

import java.util.ArrayList;
import java.util.List;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.WindMachine;
import windroom.solver.Farm;
import windroom.solver.ReactiveCurve;
import windroom.solver.flow.BandControl;

/**
 * Raises one injection to its first limit, solving only the path from its bus to the core. Given the bus's voltage and
 * the output, the AC equations give every voltage and flow on that path in one pass. So there are two unknowns, and
 * Newton finds both at once: the root's voltage must be the core's, and the nearest limit must be met. Each regulator on the way adds its ratio as an unknown, and its target as an equation. One thread's workspace.
 */
public final class PathSearch {
    /** The cause where no limit is met before the output that was enough. */
    public static final int NO_LIMIT = -2;

    /** How the root's voltage follows more power injected there. Both are 0 where it is held. */
    public record Response(double byP, double byQ) {
        public static final Response HELD = new Response(0, 0);
    }

    private static final int MOST_STEPS = 30;
    private static final double LONGEST_STEP_PU = 0.1;

    /** Short enough not to leap a piece of a control curve. */
    private static final double LONGEST_STEP_ON_A_CURVE_PU = 0.015;

    private static final double LONGEST_STEP_RAD = 0.25;

    /** The root's voltage follows the bus's about one to one, and not at all at the nose. */
    private static final double LEAST_GAIN = 0.25;

    /** A bound that is passed by less than this is rounding. */
    private static final double NOISE = 1e-9;

    /** What is kept of each node: V, J and their slopes by the bus's voltage and by the output. */
    private static final int KEPT = 9;

    /** A regulator on the path. Its share scales the voltage that it needs from the parent. */
    private static final class Ratio {
        final int node;
        final Range reach;
        double share = 1;
        double correction;
        double byOutput;

        Ratio(int node, Range reach) {
            this.node = node;
            this.reach = reach;
        }
    }

    private final int bus;
    private final Farm farm;
    private final double qPerP;
    private final int sign;
    private final Response core;
    private final double[] path;
    private final Farm.Absorption absorbed = new Farm.Absorption();
    private final Equivalents trees;

    /** By the place on the path, at the ratios of this search. */
    private final FeederBranch[] links;

    /** From the bus upwards. */
    private final List<Ratio> ratios = new ArrayList<>(0);

    /** By the place on the path: how far other ratios have moved what a change of voltage is measured from. */
    private final double[] baselinesPu;

    /** How far the core's regulators have moved the root. */
    private double rootShiftPu;

    /** The step of the bus's voltage that meets the first target on the path, or else the root's, and its slope. */
    private double busCorrectionPu;

    private double busByOutput;

    private double voltagePu;
    private double outputPu;
    private int cause = Bounds.UNKNOWN;

    /** At the root: the injection beyond what the feeder had, with its slopes, and the mismatch of the voltage. */
    private double addedPPu;

    private double addedPByVoltage;
    private double addedPByOutput;
    private double addedQPu;
    private double correctionPu;
    private double voltageByOutput;
    private double roomPu;

    /** The sign is −1 for a load. The farm's node is outside the core. */
    public PathSearch(Equivalents trees, Farm farm, double qPerP, int sign, Response core) {
        this.trees = trees;
        this.farm = farm;
        this.qPerP = qPerP;
        this.sign = sign;
        this.core = core;
        bus = farm.node();
        voltagePu = trees.solvedPu[bus];
        int nodes = 1;
        for (int node = bus; trees.feeders.parent[node] != Feeders.CORE; node = trees.feeders.parent[node]) {
            nodes++;
        }
        path = new double[KEPT * nodes];
        baselinesPu = new double[nodes];
        links = new FeederBranch[nodes - 1];
        for (int node = bus, place = 0; place < links.length; node = trees.feeders.parent[node], place++) {
            links[place] = trees.links[node];
            BandControl.Hold hold = trees.holds[node];
            if (hold != null) {
                ratios.add(new Ratio(node, hold.shares()));
            }
        }
    }

    public double outputPu() {
        return outputPu;
    }

    /** What the feeder now injects at its root, beyond what it did. */
    public double addedPPu() {
        return addedPPu;
    }

    public double addedQPu() {
        return addedQPu;
    }

    public double voltageChangePu() {
        return voltagePu - baselinesPu[0] - trees.solvedPu[bus];
    }

    /**
     * Goes on from the present output, and returns the cause of the bound that is met, {@link #NO_LIMIT} or {@link
     * Bounds#UNKNOWN}.
     *
     * @param lastStep as a share of the output; the error is about its square
     */
    public int run(double enoughPu, double lastStep) {
        for (int step = 0; step < MOST_STEPS && shoot(); step++) {
            roomPu = enoughPu - outputPu;
            cause = NO_LIMIT;
            if (!findRoom()) {
                break;
            }
            double longestPu = longestStepPu();
            double takenPu = Math.max(-outputPu, Math.min(roomPu, longestPu));
            double share = move(takenPu);
            if (share == 1
                    && roomPu < longestPu
                    && Math.abs(takenPu) <= lastStep * outputPu + NOISE
                    && largestCorrection() <= lastStep / 10) {
                return isWithinReach() ? cause : Bounds.UNKNOWN;
            }
        }
        return Bounds.UNKNOWN;
    }

    private double largestCorrection() {
        double largest = Math.abs(busCorrectionPu);
        for (int index = 0; index < ratios.size(); index++) {
            largest = Math.max(largest, Math.abs(ratios.get(index).correction));
        }
        return largest;
    }

    private boolean isWithinReach() {
        return ratios.isEmpty()
                || ratios.stream()
                        .allMatch(ratio -> ratio.reach.min() <= ratio.share && ratio.share <= ratio.reach.max());
    }

    /**
     * For a search with held taps: holds them where the regulators of another search stand, and measures changes of
     * voltage from the path at those ratios with no output. Returns whether that path has a solution at which the equivalents hold.
     */
    public boolean holdRatiosOf(PathSearch regulated) {
        var idle = new PathSearch(trees, Farm.sizedToOutput(bus, WindMachine.Dfig.UNITY), 0, sign, core);
        System.arraycopy(regulated.links, 0, links, 0, links.length);
        System.arraycopy(regulated.links, 0, idle.links, 0, links.length);
        rootShiftPu = (regulated.core.byP - core.byP) * regulated.addedPPu
                + (regulated.core.byQ - core.byQ) * regulated.addedQPu;
        idle.rootShiftPu = rootShiftPu;
        for (int step = 0; step < MOST_STEPS && idle.shoot(); step++) {
            if (Math.abs(idle.correctionPu) < 1e-4) {
                voltagePu -= baselinesPu[0];
                int below = bus;
                for (int node = bus, place = 0;
                        place < baselinesPu.length;
                        node = trees.feeders.parent[node], place++) {
                    baselinesPu[place] = idle.value(KEPT * place) - trees.solvedPu[node];
                    Span span = place == 0 ? regulated.trees.span[bus] : regulated.trees.spanBeside[below];
                    if (span.isUnknownAt(idle.value(KEPT * place)) && place < links.length) {
                        return false;
                    }
                    below = node;
                }
                voltagePu += baselinesPu[0];
                return true;
            }
            idle.move(0);
        }
        return false;
    }

    /** Returns the share of the step that was taken. */
    private double move(double takenPu) {
        double stepPu = busCorrectionPu + busByOutput * takenPu;
        ReactiveCurve curve = farm.curve();
        double share = curve == null ? 1 : curve.safeShare(voltagePu, stepPu);
        boolean samePiece = curve == null || curve.pieceAt(1, voltagePu) == curve.pieceAt(1, voltagePu + stepPu);
        voltagePu += share * stepPu;
        outputPu += share * takenPu;
        for (int node = bus, place = 0, next = 0; next < ratios.size(); node = trees.feeders.parent[node], place++) {
            Ratio ratio = ratios.get(next);
            if (ratio.node == node) {
                ratio.share += share * (ratio.correction + ratio.byOutput * takenPu);
                links[place] = trees.tapped(node, ratio.share);
                next++;
            }
        }
        return samePiece ? share : 0;
    }

    private double longestStepPu() {
        double impedancePu = 0;
        for (FeederBranch link : links) {
            impedancePu += Math.abs(link.bIm) + Math.abs(link.bRe) / 2;
        }
        return Math.min(
                LONGEST_STEP_RAD / impedancePu,
                (farm.curve() == null ? LONGEST_STEP_PU : LONGEST_STEP_ON_A_CURVE_PU) / Math.abs(busByOutput));
    }

    /** One pass from the bus to the root. Names that end in X and T are slopes by the open unknown and by the output.
     * That unknown is the bus's voltage at first, and past a regulator its ratio. */
    private boolean shoot() {
        farm.absorb(outputPu, voltagePu, absorbed);
        double v = voltagePu;
        double vX = 1;
        double vT = 0;
        Draw draw = trees.total[bus];
        double d = v - trees.solvedPu[bus];
        double p = draw.pPu(d) - sign * outputPu;
        double pX = draw.pSlope(d);
        double pT = -sign;
        double q = draw.qPu(d) - qPerP * outputPu + absorbed.value;
        double qX = draw.qSlope(d) + absorbed.byU;
        double qT = absorbed.byP - qPerP;
        double perVolt = 1 / v;
        int passed = 0;
        for (int node = bus, at = 0; ; at += KEPT) {
            boolean regulated = passed < ratios.size() && ratios.get(passed).node == node;
            if (regulated) {
                if (!close(passed++, trees.solvedPu[node] - v, -vT, vX)) {
                    return false;
                }
                for (int kept = 0; kept < at; kept += 3) {
                    keep(kept, value(kept), 0, slope(kept));
                }
                p += pX * correctionPu;
                q += qX * correctionPu;
                pT += pX * voltageByOutput;
                qT += qX * voltageByOutput;
                pX = qX = vX = vT = 0;
                v = trees.solvedPu[node];
                perVolt = 1 / v;
            }
            double jRe = p * perVolt;
            double jIm = -q * perVolt;
            double jReX = (pX - jRe * vX) * perVolt;
            double jImX = (-qX - jIm * vX) * perVolt;
            double jReT = (pT - jRe * vT) * perVolt;
            double jImT = (-qT - jIm * vT) * perVolt;
            keep(at, v, vX, vT);
            keep(at + 3, jRe, jReX, jReT);
            keep(at + 6, jIm, jImX, jImT);
            FeederBranch link = links[at / KEPT];
            double uRe = link.aRe * v + link.bRe * jRe - link.bIm * jIm;
            double uIm = link.aIm * v + link.bRe * jIm + link.bIm * jRe;
            double uReX = link.aRe * vX + link.bRe * jReX - link.bIm * jImX;
            double uImX = link.aIm * vX + link.bRe * jImX + link.bIm * jReX;
            double uReT = link.aRe * vT + link.bRe * jReT - link.bIm * jImT;
            double uImT = link.aIm * vT + link.bRe * jImT + link.bIm * jReT;
            double iRe = link.cRe * v + link.dRe * jRe - link.dIm * jIm;
            double iIm = link.cIm * v + link.dRe * jIm + link.dIm * jRe;
            double iReX = link.cRe * vX + link.dRe * jReX - link.dIm * jImX;
            double iImX = link.cIm * vX + link.dRe * jImX + link.dIm * jReX;
            double iReT = link.cRe * vT + link.dRe * jReT - link.dIm * jImT;
            double iImT = link.cIm * vT + link.dRe * jImT + link.dIm * jReT;
            v = Math.sqrt(uRe * uRe + uIm * uIm);
            perVolt = 1 / v;
            vX = regulated ? v / ratios.get(passed - 1).share : (uRe * uReX + uIm * uImX) * perVolt;
            vT = (uRe * uReT + uIm * uImT) * perVolt;
            int parent = trees.feeders.parent[node];
            boolean atRoot = trees.feeders.parent[parent] == Feeders.CORE;
            // The core already counts what the feeder drew before, so there that is taken away.
            draw = atRoot ? trees.atParent[node] : trees.beside[node];
            double side = atRoot ? -1 : 1;
            d = v - trees.solvedPu[parent];
            double pSlope = side * draw.pSlope(d);
            double qSlope = side * draw.qSlope(d);
            p = uRe * iRe + uIm * iIm + side * draw.pPu(d);
            q = uIm * iRe - uRe * iIm + side * draw.qPu(d);
            pX = uReX * iRe + uImX * iIm + uRe * iReX + uIm * iImX + pSlope * vX;
            qX = uImX * iRe - uReX * iIm + uIm * iReX - uRe * iImX + qSlope * vX;
            pT = uReT * iRe + uImT * iIm + uRe * iReT + uIm * iImT + pSlope * vT;
            qT = uImT * iRe - uReT * iIm + uIm * iReT - uRe * iImT + qSlope * vT;
            if (atRoot) {
                keep(at + KEPT, v, vX, vT);
                addedPPu = -p;
                addedPByVoltage = -pX;
                addedPByOutput = -pT;
                addedQPu = -q;
                return close(
                        passed,
                        rootShiftPu - d - core.byP * p - core.byQ * q,
                        -(vT + core.byP * pT + core.byQ * qT),
                        vX + core.byP * pX + core.byQ * qX);
            }
            node = parent;
        }
    }

    /** Meets a target with the unknown that is open once so many regulators are passed. Returns false near the nose. */
    private boolean close(int passed, double missPu, double missByOutput, double gain) {
        correctionPu = missPu / gain;
        voltageByOutput = missByOutput / gain;
        if (passed == 0) {
            busCorrectionPu = correctionPu;
            busByOutput = voltageByOutput;
        } else {
            ratios.get(passed - 1).correction = correctionPu;
            ratios.get(passed - 1).byOutput = voltageByOutput;
        }
        return gain > LEAST_GAIN && Math.abs(correctionPu) < LONGEST_STEP_PU;
    }

    private void keep(int at, double value, double byVoltage, double byOutput) {
        path[at] = value;
        path[at + 1] = byVoltage;
        path[at + 2] = byOutput;
    }

    /** Once the root's voltage is right. */
    private double value(int at) {
        return path[at] + path[at + 1] * correctionPu;
    }

    /** By the output, while the root's voltage stays right. */
    private double slope(int at) {
        return path[at + 1] * voltageByOutput + path[at + 2];
    }

    /**
     * Lowers the room to the nearest bound along the tangent. Returns false at a bound that is passed, where less output
     * would not bring it back .
     */
    private boolean findRoom() {
        double v = value(0);
        double vSlope = slope(0);
        if (!watch(trees.span[bus], v - baselinesPu[0], vSlope)) {
            return false;
        }
        int node = bus;
        for (int at = 0; at + KEPT < path.length; at += KEPT) {
            double up = value(at + KEPT);
            double upSlope = slope(at + KEPT);
            double jRe = value(at + 3);
            double jIm = value(at + 6);
            double jReSlope = slope(at + 3);
            double jImSlope = slope(at + 6);
            for (FeederBranch.End end : links[at / KEPT].ends) {
                double scale = end.limitsCurrent() ? 1 : end.atParent() ? up : v;
                double scaleSlope = end.limitsCurrent() ? 0 : end.atParent() ? upSlope : vSlope;
                double re = end.re(v, jRe, jIm);
                double im = end.im(v, jRe, jIm);
                if (!watch(
                        end,
                        scale * re,
                        scale * im,
                        scale * end.re(vSlope, jReSlope, jImSlope) + scaleSlope * re,
                        scale * end.im(vSlope, jReSlope, jImSlope) + scaleSlope * im)) {
                    return false;
                }
            }
            boolean held = at + 2 * KEPT == path.length && core.byP == 0 && core.byQ == 0;
            if (!held && !watch(trees.spanBeside[node], up - baselinesPu[at / KEPT + 1], upSlope)) {
                return false;
            }
            v = up;
            vSlope = upSlope;
            node = trees.feeders.parent[node];
        }
        double mostExportPu = trees.bounds.mostExportPu[node];
        return mostExportPu == Double.POSITIVE_INFINITY
                || watch(
                        mostExportPu + trees.flow.slackPPu(node) - addedPPu - addedPByVoltage * correctionPu,
                        addedPByVoltage * voltageByOutput + addedPByOutput,
                        trees.bounds.exportCause[node]);
    }

    private boolean watch(Span span, double v, double vSlope) {
        return watch(span.highestPu() - v, vSlope, span.highestCause())
                && watch(v - span.lowestPu(), -vSlope, span.lowestCause());
    }

    private boolean watch(double margin, double rise, int bound) {
        if (!(margin > -NOISE) && (!(rise > 0) || Double.isInfinite(margin))) {
            cause = bound;
            return false;
        }
        if (rise > 0 && margin < roomPu * rise) {
            roomPu = margin / rise;
            cause = bound;
        }
        return true;
    }

    /** The later root of |S + t·dS| = limit, which also sees a flow that first falls and then reverses. */
    private boolean watch(FeederBranch.End end, double re, double im, double reSlope, double imSlope) {
        double a = reSlope * reSlope + imSlope * imSlope;
        double b = re * reSlope + im * imSlope;
        double margin = end.mostPu() * end.mostPu() - re * re - im * im;
        if (!(margin > -NOISE * end.mostPu()) && !(b > 0 && b * b + a * margin > 0)) {
            cause = end.cause();
            return false;
        }
        // Most lines still hold at the room found so far, which spares the root.
        if (margin < 0 || (roomPu > 0 && roomPu * (a * roomPu + 2 * b) > margin)) {
            double crossingPu = (Math.sqrt(Math.max(0, b * b + a * margin)) - b) / a;
            if (crossingPu < roomPu) {
                roomPu = crossingPu;
                cause = end.cause();
            }
        }
        return true;
    }
}
