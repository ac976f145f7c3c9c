package windroom.solver.feeder;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.Range;
import windroom.solver.Bisection;
import windroom.solver.CompiledGrid;
import windroom.solver.DependentLoad;
import windroom.solver.Farm;
import windroom.solver.Line;
import windroom.solver.ReactiveCurve;
import windroom.solver.flow.BandControl;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;

/**
 * Every tree of one solved flow, as its parent sees it. With taps held, all that happens in a tree follows from the
 * magnitude of one voltage. So a tree is the power that it draws at that voltage, and the span of voltages within which
 * all its limits hold. Each draw is fitted to exact solutions and tested at one more. A regulator that
 * rests at its target shields its tree, as far as its range reaches. Any thread may read it.
 */
public final class Equivalents {
    /** What hangs on a node of a part of the grid, as a load. */
    public record Folded(double pPu, double qPu, DependentLoad dependence, Span span) {}

    /** How far from its solved voltage a tree's equivalent is made to hold. It is halved until the fit passes. */
    private static final double REACH_PU = 0.15;

    private static final int MOST_HALVINGS = 6;

    /** As shares of the reach: four to fit, and the last, where the error is greatest, to test. */
    private static final double[] SAMPLES = {0, 0.4, -0.8, 0.8, -1};

    /** The error allowed there, as a share of what the tree draws. */
    private static final double FIT_ERROR = 2e-4;

    private static final int BISECTIONS = 40;

    final Feeders feeders;
    final Bounds bounds;
    final Newton flow;
    final double[] solvedPu;
    final FeederBranch[] links;

    /** By node: what it and its trees draw, and their span. */
    final Draw[] total;

    final Span[] span;

    /** By node: the same of its link and all behind it, at its parent. */
    final Draw[] atParent;

    private final Span[] spanAtParent;

    /** By node: the same of all else at its parent. */
    final Draw[] beside;

    final Span[] spanBeside;

    /** By node: how it is held, where a regulator rests at its target. */
    final BandControl.@Nullable Hold[] holds;

    /** The regulators are those that move; without any, the taps are held. */
    public Equivalents(Feeders feeders, Newton flow, Bounds bounds, Map<Integer, BandControl.Hold> regulators) {
        this.feeders = feeders;
        this.flow = flow;
        this.bounds = bounds;
        solvedPu = flow.state.vmPu;
        int count = solvedPu.length;
        links = new FeederBranch[count];
        total = new Draw[count];
        span = new Span[count];
        atParent = new Draw[count];
        spanAtParent = new Span[count];
        beside = new Draw[count];
        spanBeside = new Span[count];
        holds = new BandControl.Hold[count];
        regulators.forEach((node, hold) -> {
            if (hold.resting()) {
                holds[node] = hold;
            }
            // One at the end of its range comes back into play where the voltage crosses its target.
            else if (solvedPu[node] < hold.targetPu()) {
                bounds.keepBelow(node, hold.targetPu(), Bounds.UNKNOWN);
            } else {
                bounds.keepAbove(node, hold.targetPu(), Bounds.UNKNOWN);
            }
        });
        gatherOwn();
        var scratch = new double[3][SAMPLES.length];
        var shot = new FeederBranch.Shot();
        for (int node : feeders.inwards) {
            gatherChildren(node);
            links[node] = new FeederBranch(flow.grid, node, feeders.linesUp[node], bounds);
            fold(node, scratch[0], scratch[1], scratch[2], shot);
        }
        for (int node = 0; node < count; node++) {
            if (feeders.parent[node] == Feeders.CORE) {
                gatherChildren(node);
            }
        }
    }

    private void gatherOwn() {
        CompiledGrid grid = flow.grid;
        for (int node = 0; node < total.length; node++) {
            total[node] = new Draw();
            total[node].p0 = -flow.setPoints.pPu[node];
            total[node].q0 = -flow.setPoints.qPu[node];
            total[node].addAdmittance(grid.shuntGPu[node], grid.shuntBPu[node], solvedPu[node]);
            span[node] = new Span(
                    bounds.lowestPu[node], bounds.lowestCause[node], bounds.highestPu[node], bounds.highestCause[node]);
        }
        for (Line line : grid.lines) {
            if (line.from() == line.to()) {
                for (Line.End end : List.of(line.fromEnd(), line.toEnd())) {
                    total[line.from()].addAdmittance(
                            end.gSelf() + end.gFar(), end.bSelf() + end.bFar(), solvedPu[line.from()]);
                }
            }
        }
        double scale = flow.setPoints.loadScale;
        for (DependentLoad load : grid.dependentLoads) {
            Draw own = total[load.node()];
            double v = solvedPu[load.node()];
            own.p0 += scale * load.extraPPu(v);
            own.p1 += scale * load.pByVoltage(v);
            own.p2 += scale * load.impedancePPu();
            own.q0 += scale * load.extraQPu(v);
            own.q1 += scale * load.qByVoltage(v);
            own.q2 += scale * load.impedanceQPu();
        }
        var absorbed = new Farm.Absorption();
        for (SetPoints.Wind plant : flow.winds()) {
            int node = plant.farm.node();
            plant.farm.absorb(plant.pPu, solvedPu[node], absorbed);
            total[node].p0 -= plant.pPu;
            total[node].q0 += absorbed.value;
            total[node].q1 += absorbed.byU;
            ReactiveCurve curve = plant.farm.curve();
            if (curve != null && feeders.parent[node] != Feeders.CORE) {
                // A curve is straight only up to its next knee.
                Range piece = curve.piece(curve.pieceAt(plant.farm.loading(plant.pPu), solvedPu[node]))
                        .voltagePu();
                span[node] = span[node].within(Span.known(piece.min(), piece.max()));
            }
        }
    }

    private void gatherChildren(int node) {
        int[] children = feeders.children[node];
        for (int child : children) {
            total[node].add(atParent[child], 1);
            spanBeside[child] = span[node];
            span[node] = span[node].within(spanAtParent[child]);
        }
        Span later = Span.ANY;
        for (int index = children.length - 1; index >= 0; index--) {
            int child = children[index];
            spanBeside[child] = spanBeside[child].within(later);
            later = spanAtParent[child].within(later);
            beside[child] = new Draw();
            beside[child].add(total[node], 1);
            beside[child].add(atParent[child], -1);
        }
    }

    FeederBranch tapped(int node, double share) {
        return FeederBranch.tapped(
                flow.grid,
                node,
                feeders.linesUp[node],
                bounds,
                requireNonNull(holds[node]).tapsTheHeldSide(),
                share);
    }

    /** A regulated node keeps its voltage, and the given one is what it would have had at the present ratio. */
    private void shoot(int node, double voltagePu, FeederBranch.Shot shot) {
        if (holds[node] != null) {
            tapped(node, voltagePu / solvedPu[node]).shoot(solvedPu[node], total[node].p0, total[node].q0, shot);
        } else {
            double d = voltagePu - solvedPu[node];
            links[node].shoot(voltagePu, total[node].pPu(d), total[node].qPu(d), shot);
        }
    }

    private void fold(int node, double[] d, double[] p, double[] q, FeederBranch.Shot shot) {
        double reachPu = REACH_PU;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++, reachPu /= 2) {
            double size = 0;
            for (int k = 0; k < SAMPLES.length; k++) {
                shoot(node, solvedPu[node] + reachPu * SAMPLES[k], shot);
                d[k] = shot.voltagePu - solvedPu[feeders.parent[node]];
                p[k] = shot.pPu;
                q[k] = shot.qPu;
                size = Math.max(size, Math.abs(p[k]) + Math.abs(q[k]));
            }
            Draw draw = Draw.through(d, p, q);
            atParent[node] = draw;
            // Voltages that fall out of order are past the nose.
            if (d[4] < d[2]
                    && d[2] < d[0]
                    && d[0] < d[1]
                    && d[1] < d[3]
                    && Math.abs(draw.pPu(d[4]) - p[4]) + Math.abs(draw.qPu(d[4]) - q[4]) <= FIT_ERROR * size + 1e-9) {
                spanAtParent[node] =
                        carried(node, Span.known(solvedPu[node] - reachPu, solvedPu[node] + reachPu), shot);
                return;
            }
        }
        spanAtParent[node] = Span.known(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** The node's span, narrowed to what its link can carry, as voltages of its parent. */
    private Span carried(int node, Span reach, FeederBranch.Shot shot) {
        BandControl.Hold hold = holds[node];
        Span own = (hold == null
                        ? span[node]
                        : Span.known(
                                hold.shares().min() * solvedPu[node],
                                hold.shares().max() * solvedPu[node]))
                .within(reach);
        if (!(own.lowestPu() <= own.highestPu())) {
            return new Span(Double.POSITIVE_INFINITY, own.lowestCause(), Double.NEGATIVE_INFINITY, own.highestCause());
        }
        shoot(node, own.lowestPu(), shot);
        double lowestPu = shot.voltagePu;
        FeederBranch.End low = shot.overloaded;
        shoot(node, own.highestPu(), shot);
        double highestPu = shot.voltagePu;
        FeederBranch.End high = shot.overloaded;
        if (low == null && high == null) {
            return new Span(lowestPu, own.lowestCause(), highestPu, own.highestCause());
        }
        // A loading is convex in the voltage, so it holds between any two voltages at which it does.
        double goodPu = low == null
                ? own.lowestPu()
                : high == null ? own.highestPu() : Math.max(own.lowestPu(), Math.min(own.highestPu(), solvedPu[node]));
        shoot(node, goodPu, shot);
        return shot.overloaded != null
                ? Span.known(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                : new Span(
                        low == null ? lowestPu : atTheRating(node, goodPu, own.lowestPu(), shot),
                                low == null ? own.lowestCause() : low.cause(),
                        high == null ? highestPu : atTheRating(node, goodPu, own.highestPu(), shot),
                                high == null ? own.highestCause() : high.cause());
    }

    private double atTheRating(int node, double goodPu, double badPu, FeederBranch.Shot shot) {
        double share = Bisection.greatestShare(
                trial -> {
                    shoot(node, goodPu + trial * (badPu - goodPu), shot);
                    return shot.overloaded == null;
                },
                Math.scalb(1.0, -BISECTIONS));
        shoot(node, goodPu + share * (badPu - goodPu), shot);
        return shot.voltagePu;
    }

    /** The trees on a node that are not kept, at that node's number in the part. A load has no cubic term, so that is left out. */
    public Folded folded(int node, IntPredicate kept, int nodeInPart) {
        var draw = new Draw();
        Span all = Span.ANY;
        for (int child : feeders.children[node]) {
            if (!kept.test(child)) {
                draw.add(atParent[child], 1);
                all = all.within(spanAtParent[child]);
            }
        }
        double v = solvedPu[node];
        var dependence =
                new DependentLoad(nodeInPart, draw.p1 - 2 * v * draw.p2, draw.p2, draw.q1 - 2 * v * draw.q2, draw.q2);
        return new Folded(draw.p0 - dependence.extraPPu(v), draw.q0 - dependence.extraQPu(v), dependence, all);
    }
}
