package windroom.report.diagram;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import windroom.grid.Element;
import windroom.layout.AutoLayout;
import windroom.project.Position;

/** Which part of the diagram is on screen. */
public final class Viewport {
    private static final double MOST_PIXELS_PER_UNIT = 400;
    private static final double MARGIN_PX = 44;

    /** Pixels to one unit of the diagram, which is about one branch. */
    public double scale = 60;

    public double mostRadiusPx = 14;

    private double offsetX;
    private double offsetY;
    private double leastScale = 1e-3;

    public double screenX(double x) {
        return offsetX + scale * x;
    }

    public double screenY(double y) {
        return offsetY + scale * y;
    }

    public Position world(double screenX, double screenY) {
        return AutoLayout.rounded((screenX - offsetX) / scale, (screenY - offsetY) / scale);
    }

    double busRadius(Geometry geometry) {
        return Math.max(1.5, Math.min(mostRadiusPx, 0.27 * scale * geometry.spacing));
    }

    static double laneOffsetPx(double lane, double busRadius) {
        return Math.max(-0.95, Math.min(0.95, 0.6 * lane)) * busRadius;
    }

    public void fit(Geometry geometry, double width, double height) {
        DoubleSummaryStatistics xs = Arrays.stream(geometry.x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(geometry.y).summaryStatistics();
        double margin = Math.min(MARGIN_PX, height / 7);
        scale = Math.min(
                100,
                Math.min(
                        Math.max(1, width - 2 * MARGIN_PX) / Math.max(1e-9, xs.getMax() - xs.getMin()),
                        Math.max(1, height - 2 * margin) / Math.max(1e-9, ys.getMax() - ys.getMin())));
        leastScale = scale / 4;
        centre(new Position((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2), width, height);
    }

    public void centre(Position at, double width, double height) {
        offsetX = width / 2 - scale * at.x();
        offsetY = height / 2 - scale * at.y();
    }

    public void pan(double dx, double dy) {
        offsetX += dx;
        offsetY += dy;
    }

    /** The point under the given pixel stays there. */
    public void zoom(double factor, double atX, double atY) {
        double change = Math.max(leastScale, Math.min(MOST_PIXELS_PER_UNIT, scale * factor)) / scale;
        scale *= change;
        offsetX = atX - change * (atX - offsetX);
        offsetY = atY - change * (atY - offsetY);
    }

    /** The nearest bus within reach of a pixel or, failing that, the nearest branch. */
    public Optional<Element> elementAt(Geometry geometry, double atX, double atY) {
        Element nearest = null;
        double leastPx = busRadius(geometry) + 4;
        for (int bus = 0; bus < geometry.x.length; bus++) {
            double distancePx = Math.hypot(screenX(geometry.x[bus]) - atX, screenY(geometry.y[bus]) - atY);
            if (distancePx < leastPx) {
                leastPx = distancePx;
                nearest = geometry.bus(bus);
            }
        }
        leastPx = nearest == null ? 5 : 0;
        for (int branch = 0; branch < geometry.lane.length && leastPx > 0; branch++) {
            int from = geometry.topology.fromRow(branch);
            int to = geometry.topology.toRow(branch);
            double dx = geometry.x[to] - geometry.x[from];
            double dy = geometry.y[to] - geometry.y[from];
            double aside = geometry.lane[branch] == 0
                    ? 0
                    : laneOffsetPx(geometry.lane[branch], busRadius(geometry)) / Math.hypot(dx, dy);
            double distancePx = Line2D.ptSegDist(
                    screenX(geometry.x[from]),
                    screenY(geometry.y[from]),
                    screenX(geometry.x[to]),
                    screenY(geometry.y[to]),
                    atX + aside * dy,
                    atY - aside * dx);
            if (distancePx < leastPx) {
                leastPx = distancePx;
                nearest = geometry.topology.network().branches().get(branch);
            }
        }
        return Optional.ofNullable(nearest);
    }
}
