package windroom.report.diagram;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.grid.Element;
import windroom.layout.AutoLayout;
import windroom.project.Position;

/** Which part of the diagram is on screen. */
public final class Viewport {
    private static final double MOST_PIXELS_PER_UNIT = 400;
    private static final double MARGIN_PX = 44;
    /** A map zooms in until a pixel is this small. */
    private static final double LEAST_KM_PER_PIXEL = 0.0002;

    private static final double MOST_RADIUS_ON_A_MAP_PX = 9;

    /** Pixels to one unit of the diagram, which is about one branch. */
    public double scale = 60;

    public double mostRadiusPx = 14;

    private double offsetX;
    private double offsetY;
    private double leastScale = 1e-3;
    private double mostScale = MOST_PIXELS_PER_UNIT;

    /** For another thread to draw from. */
    public Viewport copy() {
        var copy = new Viewport();
        copy.scale = scale;
        copy.mostRadiusPx = mostRadiusPx;
        copy.offsetX = offsetX;
        copy.offsetY = offsetY;
        return copy;
    }

    AffineTransform toScreen() {
        return new AffineTransform(scale, 0, 0, scale, offsetX, offsetY);
    }

    public double planeX(double screenX) {
        return (screenX - offsetX) / scale;
    }

    public double planeY(double screenY) {
        return (screenY - offsetY) / scale;
    }

    public double busX(Geometry geometry, int bus) {
        return screenX(geometry.x[bus]) + geometry.stacks.offsetX[bus] * spreadPx(geometry, bus);
    }

    public double busY(Geometry geometry, int bus) {
        return screenY(geometry.y[bus]) + geometry.stacks.offsetY[bus] * spreadPx(geometry, bus);
    }

    /** From afar, a substation's buses all lie under its symbol. */
    private double spreadPx(Geometry geometry, int bus) {
        double radius = busRadius(geometry);
        return radius < Frame.SYMBOLS_FROM_PX && geometry.liesInStation(bus) ? 0 : radius;
    }

    public double screenX(double x) {
        return offsetX + scale * x;
    }

    public double screenY(double y) {
        return offsetY + scale * y;
    }

    public Position world(double screenX, double screenY) {
        return AutoLayout.rounded(planeX(screenX), planeY(screenY));
    }

    double busRadius(Geometry geometry) {
        return Math.max(
                1.5,
                Math.min(
                        geometry.ground.isPresent() ? Math.min(mostRadiusPx, MOST_RADIUS_ON_A_MAP_PX) : mostRadiusPx,
                        0.27 * scale * geometry.spacing));
    }

    static double laneOffsetPx(double lane, double busRadius) {
        return Math.max(-0.95, Math.min(0.95, 0.6 * lane)) * busRadius;
    }

    public void fit(Geometry geometry, double width, double height) {
        Rectangle2D box = geometry.extent();
        boolean map = geometry.ground.isPresent();
        double usable = height - (map ? MapKey.HEIGHT : 0);
        double margin = Math.min(MARGIN_PX, usable / (map ? 18 : 7));
        scale = Math.min(
                map && box.getWidth() + box.getHeight() > 0 ? MOST_PIXELS_PER_UNIT : 100,
                Math.min(
                        Math.max(1, width - (map ? 3 : 2) * MARGIN_PX) / Math.max(1e-9, box.getWidth()),
                        Math.max(1, usable - 2 * margin) / Math.max(1e-9, box.getHeight())));
        leastScale = scale / (map ? 32 : 4);
        mostScale = Math.max(
                MOST_PIXELS_PER_UNIT,
                geometry.ground
                        .map(ground -> ground.projection.kmPerUnit(0) / LEAST_KM_PER_PIXEL)
                        .orElse(0.0));
        centre(new Position(box.getCenterX(), box.getCenterY()), width, usable);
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
        double change = Math.max(leastScale, Math.min(mostScale, scale * factor)) / scale;
        scale *= change;
        offsetX = atX - change * (atX - offsetX);
        offsetY = atY - change * (atY - offsetY);
    }

    /** The nearest bus within reach of a pixel or, failing that, the nearest branch. */
    public Optional<Element> elementAt(Geometry geometry, double atX, double atY) {
        Element nearest = null;
        double leastPx = busRadius(geometry) + 4;
        for (int bus = 0; bus < geometry.x.length; bus++) {
            double distancePx = Math.hypot(busX(geometry, bus) - atX, busY(geometry, bus) - atY);
            if (distancePx < leastPx) {
                leastPx = distancePx;
                nearest = geometry.bus(bus);
            }
        }
        if (nearest != null && busRadius(geometry) < Frame.SYMBOLS_FROM_PX) {
            // From afar a substation shows as one symbol, which stands for its busbar.
            int found = geometry.topology.busRow(nearest.id());
            nearest = geometry.bus(IntStream.range(0, geometry.x.length)
                    .filter(bus -> geometry.isStation(bus)
                            && geometry.x[bus] == geometry.x[found]
                            && geometry.y[bus] == geometry.y[found])
                    .findFirst()
                    .orElse(found));
        }
        leastPx = nearest == null ? 5 : 0;
        for (int branch = 0; branch < geometry.lane.length && leastPx > 0; branch++) {
            double distancePx = new Course(geometry, this, branch).distance(atX, atY);
            if (distancePx < leastPx) {
                leastPx = distancePx;
                nearest = geometry.topology.network().branches().get(branch);
            }
        }
        return Optional.ofNullable(nearest);
    }
}
