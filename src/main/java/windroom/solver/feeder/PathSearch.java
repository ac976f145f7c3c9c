package windroom.solver.feeder;

import windroom.solver.Farm;
import windroom.solver.ReactiveCurve;

/**
 * Raises one injection to its first limit, solving only the path from its bus to the core. Given the bus's voltage and
 * the output, the AC equations give every voltage and flow on that path in one pass. So there are two unknowns, and
 * Newton finds both at once: the root's voltage must be the core's, and the nearest limit must be met. One thread's
 * workspace.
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

    private final int bus;
    private final Farm farm;
    private final double qPerP;
    private final int sign;
    private final Response core;
    private final double[] path;
    private final Farm.Absorption absorbed = new Farm.Absorption();
    private Equivalents trees;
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
        return voltagePu - trees.solvedPu[bus];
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
            if (!findRoom(false)) {
                break;
            }
            double longestPu = longestStepPu();
            double takenPu = Math.max(-outputPu, Math.min(roomPu, longestPu));
            double share = move(takenPu);
            if (share == 1
                    && roomPu < longestPu
                    && Math.abs(takenPu) <= lastStep * outputPu + NOISE
                    && Math.abs(correctionPu) <= lastStep / 10) {
                return cause;
            }
        }
        return Bounds.UNKNOWN;
    }

    /** Solves the present output with the taps elsewhere, and returns the cause of a bound that is then passed, as {@link #run} does. */
    public int moveTo(Equivalents tapped) {
        voltagePu += tapped.solvedPu[bus] - trees.solvedPu[bus];
        trees = tapped;
        for (int step = 0; step < MOST_STEPS && shoot(); step++) {
            if (move(0) == 1 && Math.abs(correctionPu) < 1e-5) {
                cause = NO_LIMIT;
                findRoom(true);
                return cause;
            }
        }
        return Bounds.UNKNOWN;
    }

    /** Returns the share of the step that was taken. */
    private double move(double takenPu) {
        double stepPu = correctionPu + voltageByOutput * takenPu;
        ReactiveCurve curve = farm.curve();
        double share = curve == null ? 1 : curve.safeShare(voltagePu, stepPu);
        boolean samePiece = curve == null || curve.pieceAt(1, voltagePu) == curve.pieceAt(1, voltagePu + stepPu);
        voltagePu += share * stepPu;
        outputPu += share * takenPu;
        return samePiece ? share : 0;
    }

    private double longestStepPu() {
        double impedancePu = 0;
        for (int node = bus; trees.feeders.parent[node] != Feeders.CORE; node = trees.feeders.parent[node]) {
            impedancePu += Math.abs(trees.links[node].bIm) + Math.abs(trees.links[node].bRe) / 2;
        }
        return Math.min(
                LONGEST_STEP_RAD / impedancePu,
                (farm.curve() == null ? LONGEST_STEP_PU : LONGEST_STEP_ON_A_CURVE_PU) / Math.abs(voltageByOutput));
    }

    /** One pass from the bus to the root. Names that end in X and T are slopes by the bus's voltage and by the output. */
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
        for (int node = bus, at = 0; ; at += KEPT) {
            double jRe = p * perVolt;
            double jIm = -q * perVolt;
            double jReX = (pX - jRe * vX) * perVolt;
            double jImX = (-qX - jIm * vX) * perVolt;
            double jReT = (pT - jRe * vT) * perVolt;
            double jImT = (-qT - jIm * vT) * perVolt;
            keep(at, v, vX, vT);
            keep(at + 3, jRe, jReX, jReT);
            keep(at + 6, jIm, jImX, jImT);
            Link link = trees.links[node];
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
            vX = (uRe * uReX + uIm * uImX) * perVolt;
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
                double gain = vX + core.byP * pX + core.byQ * qX;
                correctionPu = -(d + core.byP * p + core.byQ * q) / gain;
                voltageByOutput = -(vT + core.byP * pT + core.byQ * qT) / gain;
                return gain > LEAST_GAIN && Math.abs(correctionPu) < LONGEST_STEP_PU;
            }
            node = parent;
        }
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
     * would not bring it back or where any passed bound is asked for.
     */
    private boolean findRoom(boolean anyPassed) {
        double v = value(0);
        double vSlope = slope(0);
        if (!watch(trees.span[bus], v, vSlope, anyPassed)) {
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
            for (Link.End end : trees.links[node].ends) {
                double scale = end.limitsCurrent() ? 1 : end.atParent() ? up : v;
                double scaleSlope = end.limitsCurrent() ? 0 : end.atParent() ? upSlope : vSlope;
                double re = end.re(v, jRe, jIm);
                double im = end.im(v, jRe, jIm);
                if (!watch(
                        end,
                        scale * re,
                        scale * im,
                        scale * end.re(vSlope, jReSlope, jImSlope) + scaleSlope * re,
                        scale * end.im(vSlope, jReSlope, jImSlope) + scaleSlope * im,
                        anyPassed)) {
                    return false;
                }
            }
            boolean held = at + 2 * KEPT == path.length && core.byP == 0 && core.byQ == 0;
            if (!held && !watch(trees.spanBeside[node], up, upSlope, anyPassed)) {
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
                        trees.bounds.exportCause[node],
                        anyPassed);
    }

    private boolean watch(Span span, double v, double vSlope, boolean anyPassed) {
        return watch(span.highestPu() - v, vSlope, span.highestCause(), anyPassed)
                && watch(v - span.lowestPu(), -vSlope, span.lowestCause(), anyPassed);
    }

    private boolean watch(double margin, double rise, int bound, boolean anyPassed) {
        if (!(margin > -NOISE) && (anyPassed || !(rise > 0) || Double.isInfinite(margin))) {
            cause = bound;
            return false;
        }
        if (rise > 0 && margin < roomPu * rise && !anyPassed) {
            roomPu = margin / rise;
            cause = bound;
        }
        return true;
    }

    /** The later root of |S + t·dS| = limit, which also sees a flow that first falls and then reverses. */
    private boolean watch(Link.End end, double re, double im, double reSlope, double imSlope, boolean anyPassed) {
        double a = reSlope * reSlope + imSlope * imSlope;
        double b = re * reSlope + im * imSlope;
        double margin = end.mostPu() * end.mostPu() - re * re - im * im;
        if (!(margin > -NOISE * end.mostPu()) && (anyPassed || !(b > 0 && b * b + a * margin > 0))) {
            cause = end.cause();
            return false;
        }
        // Most lines still hold at the room found so far, which spares the root.
        if (!anyPassed && (margin < 0 || (roomPu > 0 && roomPu * (a * roomPu + 2 * b) > margin))) {
            double crossingPu = (Math.sqrt(Math.max(0, b * b + a * margin)) - b) / a;
            if (crossingPu < roomPu) {
                roomPu = crossingPu;
                cause = end.cause();
            }
        }
        return true;
    }
}
