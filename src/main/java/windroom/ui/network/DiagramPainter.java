package windroom.ui.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.report.look.Typeface;
import windroom.text.Numbers;
import windroom.ui.session.Selection;

/** Draws one frame of the diagram. What is off screen is skipped, and detail drops away as it gets small. */
final class DiagramPainter {
    private static final double SYMBOLS_FROM_PX = 4.5;
    private static final double IDS_INSIDE_FROM_PX = 8;
    private static final double CELL_PX = 5;
    private static final Font SMALL = Font.font(Typeface.FAMILY, 10.5);
    private static final Font STRONG = Font.font(Typeface.FAMILY, FontWeight.BOLD, 11);

    private final GraphicsContext pen;
    private final Diagram diagram;
    private final Ink ink;
    private final double width;
    private final double height;
    private final double radius;
    private final double[] x;
    private final double[] y;
    /** For each bus, the sum of unit vectors towards its neighbours: symbols go the other way. */
    private final double[] crowdX;

    private final double[] crowdY;
    /** The cells of the screen that hold a bus, a symbol or a label, and those that a branch crosses. */
    private final BitSet taken = new BitSet();

    private final BitSet crossed = new BitSet();

    DiagramPainter(Canvas canvas, Diagram diagram, Viewport viewport, Ink ink) {
        pen = canvas.getGraphicsContext2D();
        this.diagram = diagram;
        this.ink = ink;
        width = canvas.getWidth();
        height = canvas.getHeight();
        radius = viewport.busRadius();
        x = Arrays.stream(diagram.x).map(viewport::screenX).toArray();
        y = Arrays.stream(diagram.y).map(viewport::screenY).toArray();
        crowdX = new double[x.length];
        crowdY = new double[x.length];
    }

    void paint(Selection selected, Selection limiting) {
        pen.setFill(ink.background());
        pen.fillRect(0, 0, width, height);
        pen.setTextAlign(TextAlignment.CENTER);
        pen.setTextBaseline(VPos.CENTER);
        List<Branch> branches = diagram.topology.network().branches();
        for (int row = 0; row < branches.size(); row++) {
            Selection own = Selection.branch(branches.get(row).id());
            paintBranch(row, own.equals(limiting) ? ink.limit() : own.equals(selected) ? ink.accent() : null);
        }
        int[] visible = IntStream.range(0, x.length)
                .filter(bus -> isNearScreen(x[bus], y[bus], x[bus], y[bus]))
                .toArray();
        for (int bus : visible) {
            Selection own = Selection.bus(diagram.busId(bus));
            paintBus(bus, own.equals(limiting) ? ink.limit() : own.equals(selected) ? ink.accent() : null);
        }
        Arrays.stream(visible)
                .filter(bus -> diagram.planned.containsKey(diagram.busId(bus)))
                .forEach(bus -> label(bus, String.valueOf(diagram.planned.get(diagram.busId(bus))), true));
        if (radius >= SYMBOLS_FROM_PX) {
            Arrays.stream(visible).forEach(this::labelBus);
        }
    }

    private boolean isNearScreen(double x1, double y1, double x2, double y2) {
        return Math.max(x1, x2) > -40
                && Math.min(x1, x2) < width + 40
                && Math.max(y1, y2) > -40
                && Math.min(y1, y2) < height + 40;
    }

    private void paintBranch(int row, @Nullable Color highlight) {
        int from = diagram.topology.fromRow(row);
        int to = diagram.topology.toRow(row);
        if (!isNearScreen(x[from], y[from], x[to], y[to])) {
            return;
        }
        double length = Math.max(1e-9, Math.hypot(x[to] - x[from], y[to] - y[from]));
        double alongX = (x[to] - x[from]) / length;
        double alongY = (y[to] - y[from]) / length;
        crowdX[from] += alongX;
        crowdY[from] += alongY;
        crowdX[to] -= alongX;
        crowdY[to] -= alongY;
        double value = diagram.branchValue[row];
        Color colour =
                highlight != null ? highlight : Double.isNaN(value) ? ink.line() : Ink.shade(diagram.shade(value));
        double thickness = Math.max(0.5, Math.min(1.5, radius / 5));
        pen.setStroke(colour);
        pen.setLineWidth(highlight != null ? 4 : Double.isNaN(value) ? thickness : 2.5 * thickness);
        if (diagram.topology.isClosed(row)) {
            pen.strokeLine(x[from], y[from], x[to], y[to]);
        } else {
            pen.setLineWidth(highlight != null ? 3 : thickness / 2);
            pen.setLineDashes(3, 5);
            pen.strokeLine(x[from], y[from], x[to], y[to]);
            pen.setLineDashes();
        }
        if (radius < SYMBOLS_FROM_PX) {
            return;
        }
        for (double at = 0; at < Math.min(length, 600); at += CELL_PX) {
            mark(crossed, x[from] + at * alongX, y[from] + at * alongY, 0, 0);
        }
        if (diagram.topology.network().branches().get(row).kind() == Branch.Kind.TRANSFORMER) {
            double size = 0.42 * radius;
            pen.setLineWidth(thickness);
            pen.setFill(ink.background());
            for (int pass = 0; pass < 4; pass++) {
                double shift = (pass % 2 == 0 ? 0.6 : -0.6) * size;
                circle((x[from] + x[to]) / 2 + shift * alongX, (y[from] + y[to]) / 2 + shift * alongY, size, pass < 2);
            }
        }
    }

    private void paintBus(int bus, @Nullable Color highlight) {
        if (highlight != null) {
            pen.setFill(highlight.deriveColor(0, 1, 1, 0.3));
            circle(x[bus], y[bus], radius + 9, true);
        }
        if (diagram.hasGenerator[bus] && radius >= SYMBOLS_FROM_PX) {
            paintGenerator(bus);
        }
        boolean candidate = diagram.candidates.contains(diagram.busId(bus));
        if (candidate) {
            pen.setStroke(ink.accent());
            pen.setLineWidth(2.5);
            circle(x[bus], y[bus], radius + 4, false);
        }
        double value = diagram.busValue[bus];
        pen.setFill(
                !Double.isNaN(value)
                        ? Ink.shade(diagram.shade(value))
                        : radius < SYMBOLS_FROM_PX ? ink.line() : ink.background());
        if (radius < 2.5) {
            pen.fillRect(x[bus] - radius, y[bus] - radius, 2 * radius, 2 * radius);
            return;
        }
        circle(x[bus], y[bus], radius, true);
        pen.setStroke(ink.line());
        pen.setLineWidth(1);
        circle(x[bus], y[bus], radius, false);
        mark(taken, x[bus], y[bus], radius + (candidate ? 2 : -2), radius + (candidate ? 2 : -2));
        if (hasIdInside(bus)) {
            pen.setFont(SMALL);
            pen.setFill(Double.isNaN(value) ? ink.text() : diagram.shade(value) > 0.55 ? Color.BLACK : Color.WHITE);
            pen.fillText(diagram.busId(bus), x[bus], y[bus]);
        }
    }

    private boolean hasIdInside(int bus) {
        return radius >= IDS_INSIDE_FROM_PX && 6.2 * diagram.busId(bus).length() < 2 * radius - 2;
    }

    /** A circle with a wave in it; the slack's is heavier. */
    private void paintGenerator(int bus) {
        double angle =
                Math.hypot(crowdX[bus], crowdY[bus]) < 0.1 ? -Math.PI / 3 : Math.atan2(-crowdY[bus], -crowdX[bus]);
        double size = 0.55 * radius;
        double atX = x[bus] + (radius + size + 6) * Math.cos(angle);
        double atY = y[bus] + (radius + size + 6) * Math.sin(angle);
        boolean slack = diagram.topology.isSlack(bus);
        pen.setStroke(slack ? ink.text() : ink.line());
        pen.setLineWidth(slack ? 1.8 : 1.2);
        pen.strokeLine(x[bus], y[bus], atX, atY);
        pen.setFill(ink.background());
        circle(atX, atY, size, true);
        circle(atX, atY, size, false);
        pen.beginPath();
        pen.moveTo(atX - 0.6 * size, atY);
        pen.bezierCurveTo(atX - 0.2 * size, atY - size, atX + 0.2 * size, atY + size, atX + 0.6 * size, atY);
        pen.stroke();
        mark(taken, atX, atY, size, size);
    }

    private void labelBus(int bus) {
        double value = diagram.busValue[bus];
        if (!hasIdInside(bus)) {
            label(bus, diagram.busId(bus), false);
        } else if (!Double.isNaN(value)) {
            label(
                    bus,
                    Numbers.fixed(
                            value, diagram.colouring == Colouring.VOLTAGE ? 3 : value >= 100 ? 0 : value >= 10 ? 1 : 2),
                    false);
        }
    }

    /** Writes beside a bus, clear of branches if it can, and never over anything else. A plan's label always shows. */
    private void label(int bus, String text, boolean planned) {
        double halfWidth = (planned ? 3.5 : 3.0) * text.length() + (planned ? 7 : 0);
        double halfHeight = planned ? 9 : 4;
        double gap = radius + (diagram.candidates.contains(diagram.busId(bus)) ? 9 : 5);
        int[][] sides = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}};
        for (int attempt = 0; attempt < 2 * sides.length + (planned ? 1 : 0); attempt++) {
            int[] side = sides[attempt % sides.length];
            double reach = side[0] != 0 && side[1] != 0 ? 0.72 * gap : gap;
            double atX = x[bus] + side[0] * (reach + halfWidth);
            double atY = y[bus] + side[1] * (reach + halfHeight);
            var wanted = new BitSet();
            mark(wanted, atX, atY, halfWidth, halfHeight);
            boolean onScreen =
                    atX > halfWidth && atX < width - halfWidth && atY > halfHeight + 2 && atY < height - halfHeight - 2;
            if (attempt == 2 * sides.length
                    || (onScreen
                            && !wanted.intersects(taken)
                            && (attempt >= sides.length || !wanted.intersects(crossed)))) {
                taken.or(wanted);
                pen.setFill(planned ? ink.accent() : ink.background().deriveColor(0, 1, 1, 0.8));
                pen.fillRoundRect(atX - halfWidth, atY - halfHeight - 1, 2 * halfWidth, 2 * halfHeight + 2, 10, 10);
                pen.setFont(planned ? STRONG : SMALL);
                pen.setFill(planned ? ink.background() : ink.text());
                pen.fillText(text, atX, atY);
                return;
            }
        }
    }

    private void mark(BitSet cells, double atX, double atY, double halfWidth, double halfHeight) {
        int columns = (int) (width / CELL_PX) + 1;
        int left = (int) Math.max(0, (atX - halfWidth) / CELL_PX);
        int right = (int) Math.min(columns - 1, Math.floor((atX + halfWidth) / CELL_PX));
        for (int row = (int) Math.max(0, (atY - halfHeight) / CELL_PX);
                row <= Math.min(height, atY + halfHeight) / CELL_PX && left <= right;
                row++) {
            cells.set(row * columns + left, row * columns + right + 1);
        }
    }

    private void circle(double atX, double atY, double size, boolean filled) {
        if (filled) {
            pen.fillOval(atX - size, atY - size, 2 * size, 2 * size);
        } else {
            pen.strokeOval(atX - size, atY - size, 2 * size, 2 * size);
        }
    }
}
