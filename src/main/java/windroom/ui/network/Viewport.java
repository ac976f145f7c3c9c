package windroom.ui.network;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import windroom.ui.session.Selection;

/** Which part of the diagram is on screen. */
final class Viewport {
    private static final double MOST_PIXELS_PER_UNIT = 400;
    private static final double MARGIN_PX = 44;

    /** Pixels to one unit of the diagram, which is about one branch. */
    double scale = 60;

    private double offsetX;
    private double offsetY;
    private double leastScale = 1e-3;

    double screenX(double x) {
        return offsetX + scale * x;
    }

    double screenY(double y) {
        return offsetY + scale * y;
    }

    double worldX(double screenX) {
        return (screenX - offsetX) / scale;
    }

    double worldY(double screenY) {
        return (screenY - offsetY) / scale;
    }

    double busRadius() {
        return Math.max(1.5, Math.min(14, 0.23 * scale));
    }

    void fit(Diagram diagram, double width, double height) {
        DoubleSummaryStatistics xs = Arrays.stream(diagram.x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(diagram.y).summaryStatistics();
        double margin = Math.min(MARGIN_PX, height / 12);
        scale = Math.min(
                130,
                Math.min(
                        Math.max(1, width - 2 * MARGIN_PX) / Math.max(1e-9, xs.getMax() - xs.getMin()),
                        Math.max(1, height - 2 * margin) / Math.max(1e-9, ys.getMax() - ys.getMin())));
        leastScale = scale / 4;
        centre((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2, width, height);
    }

    void centre(double x, double y, double width, double height) {
        offsetX = width / 2 - scale * x;
        offsetY = height / 2 - scale * y;
    }

    void pan(double dx, double dy) {
        offsetX += dx;
        offsetY += dy;
    }

    /** The point under the given pixel stays there. */
    void zoom(double factor, double atX, double atY) {
        double x = worldX(atX);
        double y = worldY(atY);
        scale = Math.max(leastScale, Math.min(MOST_PIXELS_PER_UNIT, scale * factor));
        offsetX = atX - scale * x;
        offsetY = atY - scale * y;
    }

    /** The nearest bus within reach of a pixel or, failing that, the nearest branch. */
    Selection elementAt(Diagram diagram, double atX, double atY) {
        Selection nearest = Selection.NOTHING;
        double leastPx = busRadius() + 4;
        for (int bus = 0; bus < diagram.x.length; bus++) {
            double distancePx = Point2D.distance(screenX(diagram.x[bus]), screenY(diagram.y[bus]), atX, atY);
            if (distancePx < leastPx) {
                leastPx = distancePx;
                nearest = Selection.bus(diagram.busId(bus));
            }
        }
        leastPx = nearest.equals(Selection.NOTHING) ? 5 : 0;
        for (int branch = 0; branch < diagram.branchValue.length; branch++) {
            int from = diagram.topology.fromRow(branch);
            int to = diagram.topology.toRow(branch);
            double distancePx = Line2D.ptSegDist(
                    screenX(diagram.x[from]),
                    screenY(diagram.y[from]),
                    screenX(diagram.x[to]),
                    screenY(diagram.y[to]),
                    atX,
                    atY);
            if (distancePx < leastPx) {
                leastPx = distancePx;
                nearest = Selection.branch(
                        diagram.topology.network().branches().get(branch).id());
            }
        }
        return nearest;
    }
}
