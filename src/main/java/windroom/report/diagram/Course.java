package windroom.report.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import windroom.geo.Xy;

/** The way that a branch takes across the screen, from its first bus to its second. */
final class Course {
    /** Bends closer together than this cannot be told apart. */
    private static final double LEAST_STEP_PX = 1.5;

    /** A point on the way, and the direction there. */
    record Point(double x, double y, double alongX, double alongY) {}

    private final double[] x;
    private final double[] y;
    /** From the start to each point. */
    private final double[] run;

    private int count;

    Course(Geometry geometry, Viewport viewport, int branch) {
        int from = geometry.topology.fromRow(branch);
        int to = geometry.topology.toRow(branch);
        List<Xy> bends = geometry.bends.get(branch);
        x = new double[bends.size() + 2];
        y = new double[x.length];
        run = new double[x.length];
        double fromX = viewport.busX(geometry, from);
        double fromY = viewport.busY(geometry, from);
        double toX = viewport.busX(geometry, to);
        double toY = viewport.busY(geometry, to);
        double span = Math.hypot(toX - fromX, toY - fromY);
        double aside =
                span == 0 ? 0 : Viewport.laneOffsetPx(geometry.lane[branch], viewport.busRadius(geometry)) / span;
        double shiftX = -aside * (toY - fromY);
        double shiftY = aside * (toX - fromX);
        add(fromX + shiftX, fromY + shiftY, 0);
        bends.forEach(
                bend -> add(viewport.screenX(bend.x()) + shiftX, viewport.screenY(bend.y()) + shiftY, LEAST_STEP_PX));
        add(toX + shiftX, toY + shiftY, 0);
    }

    private void add(double atX, double atY, double leastStepPx) {
        double step = count == 0 ? 0 : Math.hypot(atX - x[count - 1], atY - y[count - 1]);
        if (step >= leastStepPx) {
            x[count] = atX;
            y[count] = atY;
            run[count] = count == 0 ? 0 : run[count - 1] + step;
            count++;
        }
    }

    double length() {
        return run[count - 1];
    }

    boolean isNear(Frame frame) {
        for (int leg = 1; leg < count; leg++) {
            if (frame.isNearScreen(x[leg - 1], y[leg - 1], x[leg], y[leg])) {
                return true;
            }
        }
        return false;
    }

    double distance(double atX, double atY) {
        double least = Double.POSITIVE_INFINITY;
        for (int leg = 1; leg < count; leg++) {
            least = Math.min(least, Line2D.ptSegDist(x[leg - 1], y[leg - 1], x[leg], y[leg], atX, atY));
        }
        return least;
    }

    /** At a share of its length. */
    Point at(double share) {
        double wanted = share * length();
        int found = Arrays.binarySearch(run, 0, count, wanted);
        int leg = Math.max(1, Math.min(count - 1, found < 0 ? -found - 1 : found));
        double step = Math.max(1e-9, run[leg] - run[leg - 1]);
        double alongX = (x[leg] - x[leg - 1]) / step;
        double alongY = (y[leg] - y[leg - 1]) / step;
        return new Point(
                x[leg - 1] + (wanted - run[leg - 1]) * alongX,
                y[leg - 1] + (wanted - run[leg - 1]) * alongY,
                alongX,
                alongY);
    }

    /** Between two shares of its length. */
    Path2D part(double fromShare, double toShare) {
        var path = new Path2D.Double(Path2D.WIND_NON_ZERO, count);
        Point start = at(fromShare);
        Point end = at(toShare);
        path.moveTo(start.x, start.y);
        for (int bend = 1; bend < count - 1; bend++) {
            if (run[bend] > fromShare * length() && run[bend] < toShare * length()) {
                path.lineTo(x[bend], y[bend]);
            }
        }
        path.lineTo(end.x, end.y);
        return path;
    }
}
