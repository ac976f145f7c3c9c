package windroom.report.diagram;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import windroom.collect.Lists;
import windroom.report.look.Palette;

/** What the painters of one frame share: where each bus falls on it, and which parts of it are in use. */
final class Frame {
    /** Below this radius a bus is a dot, without symbols. */
    static final double SYMBOLS_FROM_PX = 4.5;

    static final double IDS_INSIDE_FROM_PX = 8;
    static final double STATION_HALF_PX = 7;

    final Pen pen;
    final Symbols symbols;
    final Diagram diagram;
    final Geometry geometry;
    final Viewport viewport;
    final Palette palette;
    final double width;
    final double height;
    final double radius;
    final double[] x;
    final double[] y;
    /** By buses, symbols and labels; and by branches. */
    final Occupancy taken;

    final Occupancy crossed;

    Frame(Graphics2D graphics, double width, double height, Diagram diagram, Viewport viewport, Palette palette) {
        pen = new Pen(graphics);
        symbols = new Symbols(pen, palette);
        this.diagram = diagram;
        geometry = diagram.geometry();
        this.viewport = viewport;
        this.palette = palette;
        this.width = width;
        this.height = height;
        radius = viewport.busRadius(geometry);
        x = Lists.doubles(geometry.x.length, bus -> viewport.busX(geometry, bus));
        y = Lists.doubles(geometry.x.length, bus -> viewport.busY(geometry, bus));
        taken = new Occupancy(width, height);
        crossed = new Occupancy(width, height);
    }

    boolean hasSymbols() {
        return radius >= SYMBOLS_FROM_PX;
    }

    boolean isNearScreen(double x1, double y1, double x2, double y2) {
        return Math.max(x1, x2) > -40
                && Math.min(x1, x2) < width + 40
                && Math.max(y1, y2) > -40
                && Math.min(y1, y2) < height + 40;
    }

    boolean holds(double atX, double atY, double halfWidth, double halfHeight) {
        return atX > halfWidth && atX < width - halfWidth && atY > halfHeight + 2 && atY < height - halfHeight - 2;
    }

    /** Around a substation's buses or, from afar, its symbol. */
    Rectangle2D stationBox(int bus) {
        Rectangle2D stack = hasSymbols() ? geometry.stacks.box(bus) : new Rectangle2D.Double();
        double margin = hasSymbols() ? 4 : STATION_HALF_PX;
        return new Rectangle2D.Double(
                viewport.screenX(geometry.x[bus]) + radius * stack.getX() - margin,
                viewport.screenY(geometry.y[bus]) + radius * stack.getY() - margin,
                radius * stack.getWidth() + 2 * margin,
                radius * stack.getHeight() + 2 * margin);
    }

    String nameOf(int bus) {
        return geometry.topology.names().bus(geometry.bus(bus).id());
    }

    boolean hasIdInside(int bus) {
        return radius >= IDS_INSIDE_FROM_PX && 6.2 * nameOf(bus).length() < 2 * radius - 2;
    }

    @Nullable
    Double valueAt(int bus) {
        return diagram.busValues().get(geometry.bus(bus).id());
    }
}
