package windroom.solver.feeder;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;

/**
 * The lines from a node to its parent, as a two-port. With the node's voltage V taken as real and the current J that it
 * draws, the parent's voltage is A·V + B·J, and the parent delivers the current C·V + D·J. No iteration is needed.
 */
final class FeederBranch {
    /** A rated end of one of the lines. Its current is α·V + β·J. */
    record End(
            double alphaRe,
            double alphaIm,
            double betaRe,
            double betaIm,
            boolean atParent,
            boolean limitsCurrent,
            double mostPu,
            int cause) {
        double re(double v, double jRe, double jIm) {
            return alphaRe * v + betaRe * jRe - betaIm * jIm;
        }

        double im(double v, double jRe, double jIm) {
            return alphaIm * v + betaRe * jIm + betaIm * jRe;
        }
    }

    /** What the parent sees. */
    static final class Shot {
        double voltagePu;
        double pPu;
        double qPu;

        /** The first end that is overloaded, if one is. */
        @Nullable
        End overloaded;
    }

    private static final End[] UNRATED = {};

    final double aRe;
    final double aIm;
    final double bRe;
    final double bIm;
    final double cRe;
    final double cIm;
    final double dRe;
    final double dIm;
    final End[] ends;

    FeederBranch(CompiledGrid grid, int node, int[] lines, Bounds bounds) {
        this(index -> grid.lines[index], node, lines, bounds);
    }

    /** With the ratio of its transformers changed, so that the parent's voltage is a share of what it was. */
    static FeederBranch tapped(
            CompiledGrid grid, int node, int[] lines, Bounds bounds, boolean atTheNode, double share) {
        return new FeederBranch(
                index -> grid.lines[index].withWindingShare(
                        (grid.lines[index].to() == node) == atTheNode, atTheNode ? share : 1 / share),
                node,
                lines,
                bounds);
    }

    private FeederBranch(IntFunction<Line> lineAt, int node, int[] lines, Bounds bounds) {
        Line.End near = nearEnd(lineAt.apply(lines[0]), node);
        Line.End far = farEnd(lineAt.apply(lines[0]), node);
        for (int index = 1; index < lines.length; index++) {
            near = sum(near, nearEnd(lineAt.apply(lines[index]), node));
            far = sum(far, farEnd(lineAt.apply(lines[index]), node));
        }
        double square = near.gFar() * near.gFar() + near.bFar() * near.bFar();
        bRe = -near.gFar() / square;
        bIm = near.bFar() / square;
        aRe = near.gSelf() * bRe - near.bSelf() * bIm;
        aIm = near.gSelf() * bIm + near.bSelf() * bRe;
        cRe = far.gSelf() * aRe - far.bSelf() * aIm + far.gFar();
        cIm = far.gSelf() * aIm + far.bSelf() * aRe + far.bFar();
        dRe = far.gSelf() * bRe - far.bSelf() * bIm;
        dIm = far.gSelf() * bIm + far.bSelf() * bRe;
        End[] rated = UNRATED;
        for (int index : lines) {
            Line line = lineAt.apply(index);
            if (bounds.mostLoading[index] < Double.POSITIVE_INFINITY) {
                double mostPu = bounds.mostLoading[index] * line.ratingPu();
                rated = Arrays.copyOf(rated, rated.length + 2);
                rated[rated.length - 2] = end(nearEnd(line, node), false, line, mostPu, bounds.loadingCause[index]);
                rated[rated.length - 1] = end(farEnd(line, node), true, line, mostPu, bounds.loadingCause[index]);
            }
        }
        ends = rated;
    }

    private static Line.End nearEnd(Line line, int node) {
        return line.from() == node ? line.fromEnd() : line.toEnd();
    }

    private static Line.End farEnd(Line line, int node) {
        return line.from() == node ? line.toEnd() : line.fromEnd();
    }

    private static Line.End sum(Line.End one, Line.End other) {
        return new Line.End(
                one.gSelf() + other.gSelf(),
                one.bSelf() + other.bSelf(),
                one.gFar() + other.gFar(),
                one.bFar() + other.bFar());
    }

    private End end(Line.End y, boolean atParent, Line line, double mostPu, int cause) {
        double gOfParent = atParent ? y.gSelf() : y.gFar();
        double bOfParent = atParent ? y.bSelf() : y.bFar();
        return new End(
                gOfParent * aRe - bOfParent * aIm + (atParent ? y.gFar() : y.gSelf()),
                gOfParent * aIm + bOfParent * aRe + (atParent ? y.bFar() : y.bSelf()),
                gOfParent * bRe - bOfParent * bIm,
                gOfParent * bIm + bOfParent * bRe,
                atParent,
                line.limitsCurrent(),
                mostPu,
                cause);
    }

    /** From the node's voltage and the power that it draws. */
    void shoot(double v, double pPu, double qPu, Shot into) {
        double perVolt = 1 / v;
        double jRe = pPu * perVolt;
        double jIm = -qPu * perVolt;
        double vRe = aRe * v + bRe * jRe - bIm * jIm;
        double vIm = aIm * v + bRe * jIm + bIm * jRe;
        double iRe = cRe * v + dRe * jRe - dIm * jIm;
        double iIm = cIm * v + dRe * jIm + dIm * jRe;
        into.voltagePu = Math.sqrt(vRe * vRe + vIm * vIm);
        into.pPu = vRe * iRe + vIm * iIm;
        into.qPu = vIm * iRe - vRe * iIm;
        into.overloaded = null;
        for (End end : ends) {
            double re = end.re(v, jRe, jIm);
            double im = end.im(v, jRe, jIm);
            double scale = end.limitsCurrent ? 1 : end.atParent ? into.voltagePu : v;
            if (scale * scale * (re * re + im * im) > end.mostPu * end.mostPu) {
                into.overloaded = end;
                return;
            }
        }
    }
}
