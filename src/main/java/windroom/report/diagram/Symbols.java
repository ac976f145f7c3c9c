package windroom.report.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import windroom.report.look.Palette;

/** The symbols of what hangs on a bus and what sits in a branch. */
record Symbols(Pen pen, Palette palette) {
    void attachment(
            Geometry.Attachment kind, double busX, double busY, double busRadius, double angle, Occupancy taken) {
        boolean small = kind == Geometry.Attachment.LOAD || kind == Geometry.Attachment.SHUNT;
        double size = (small ? 0.28 : 0.58) * busRadius;
        double reach = 1.5 * busRadius + size;
        double x = busX + reach * Math.cos(angle);
        double y = busY + reach * Math.sin(angle);
        Color ink = kind == Geometry.Attachment.SLACK || kind == Geometry.Attachment.EXTERNAL_GRID
                ? palette.text()
                : palette.line();
        pen.draw(
                new Line2D.Double(
                        busX,
                        busY,
                        x - (kind == Geometry.Attachment.SHUNT ? 0.4 * size * Math.cos(angle) : 0),
                        y - (kind == Geometry.Attachment.SHUNT ? 0.4 * size * Math.sin(angle) : 0)),
                ink,
                1);
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.scale(size, size);
        place.rotate(small ? angle : 0);
        if (!small) {
            Shape body = kind == Geometry.Attachment.EXTERNAL_GRID || kind == Geometry.Attachment.SOLAR
                    ? Pen.square(x, y, 0.9 * size)
                    : Pen.circle(x, y, size);
            pen.fill(body, palette.background());
            pen.draw(body, ink, 1.2);
        }
        if (kind == Geometry.Attachment.LOAD) {
            pen.fill(place.createTransformedShape(strokes(-0.8, -0.9, 1.1, 0, -0.8, 0.9, -0.8, -0.9)), ink);
        } else {
            pen.draw(place.createTransformedShape(mark(kind)), ink, 1.1);
        }
        taken.mark(x, y, size, size);
    }

    private static Shape mark(Geometry.Attachment kind) {
        double lift = Double.NaN;
        return switch (kind) {
            case EXTERNAL_GRID ->
                strokes(
                        -0.9, 0, 0, 0.9, 0.9, 0, 0, -0.9, -0.9, 0, lift, lift, -0.9, -0.9, 0.9, 0.9, lift, lift, -0.9,
                        0.9, 0.9, -0.9);
            case SOLAR -> strokes(-0.9, -0.9, 0, 0.1, 0.9, -0.9);
            case WIND -> strokes(0, -0.8, 0, 0, 0.69, 0.4, lift, lift, 0, 0, -0.69, 0.4);
            case SHUNT, LOAD -> strokes(-0.4, -1.3, -0.4, 1.3, lift, lift, 0.5, -1.3, 0.5, 1.3);
            case GENERATOR, SLACK -> new CubicCurve2D.Double(-0.6, 0, -0.2, -1, 0.2, 1, 0.6, 0);
        };
    }

    /** Through pairs of x and y; a pair of NaN lifts the pen. */
    private static Path2D strokes(double... points) {
        var path = new Path2D.Double();
        for (int at = 0; at < points.length; at += 2) {
            if (at == 0 || Double.isNaN(points[at - 2])) {
                path.moveTo(points[at], points[at + 1]);
            } else if (!Double.isNaN(points[at])) {
                path.lineTo(points[at], points[at + 1]);
            }
        }
        return path;
    }

    void proposedFarm(double x, double y, double size) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.scale(size, size);
        pen.fill(Pen.circle(x, y, size), palette.background());
        pen.draw(Pen.circle(x, y, size), palette.accent(), 2);
        pen.draw(place.createTransformedShape(mark(Geometry.Attachment.WIND)), palette.accent(), 1.5);
    }

    void transformer(double x, double y, double alongX, double alongY, double size, Color ink) {
        List<Shape> windings = DoubleStream.of(0.6, -0.6)
                .mapToObj(shift -> Pen.circle(x + shift * size * alongX, y + shift * size * alongY, size))
                .toList();
        windings.forEach(winding -> pen.fill(winding, palette.background()));
        windings.forEach(winding -> pen.draw(winding, ink, 1.2));
    }

    /** A square, with a transformer's windings on the given colour where its buses are too small to show. */
    void substation(Rectangle2D box, @Nullable Color fill) {
        pen.fill(box, fill == null ? palette.background() : fill);
        pen.draw(box, palette.text(), 1.6);
        if (fill != null) {
            DoubleStream.of(0.135, -0.135)
                    .forEach(shift -> pen.draw(
                            Pen.circle(
                                    box.getCenterX() + shift * box.getWidth(),
                                    box.getCenterY(),
                                    0.225 * box.getWidth()),
                            Pen.inkOn(fill),
                            1));
        }
    }

    /** A ring with a gap across it. */
    void openPoint(double x, double y) {
        pen.fill(Pen.circle(x, y, 4.5), palette.background());
        pen.draw(Pen.circle(x, y, 4.5), palette.guide(), 1.5);
        pen.draw(new Line2D.Double(x - 3.2, y + 3.2, x + 3.2, y - 3.2), palette.guide(), 1.5);
    }

    /** A triangle that points down and to the left, at its bus. */
    void queue(double tipX, double tipY, double size, boolean accepted) {
        Path2D mark = strokes(tipX, tipY, tipX + 0.6 * size, tipY - 2 * size, tipX + 2 * size, tipY - 0.6 * size);
        mark.closePath();
        pen.fill(mark, accepted ? palette.text() : palette.background());
        pen.draw(mark, palette.text(), 1.4);
    }

    void unknownPlace(double x, double y, double size) {
        pen.draw(Pen.circle(x, y, size), palette.text(), -1.2);
    }

    void northArrow(double x, double y) {
        pen.fill(strokes(x, y - 9, x + 6, y + 9, x, y + 4, x - 6, y + 9), palette.text());
        pen.write("N", Pen.STRONG, palette.text(), x, y + 18, 0.5);
    }

    void breaker(double x, double y, double size, boolean closed, Color ink) {
        pen.fill(Pen.square(x, y, size), closed ? ink : palette.background());
        pen.draw(Pen.square(x, y, size), ink, 1.2);
    }
}
