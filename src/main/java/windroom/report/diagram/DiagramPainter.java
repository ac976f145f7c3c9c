package windroom.report.diagram;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Element;
import windroom.grid.Topology;
import windroom.report.look.Palette;
import windroom.studies.connection.ConnectionOption;
import windroom.text.Numbers;
import windroom.text.Words;

/** Draws one frame of the diagram. What is off screen is skipped, and detail drops away as it gets small. */
public final class DiagramPainter {
    private static final double SYMBOLS_FROM_PX = 4.5;
    private static final double IDS_INSIDE_FROM_PX = 8;

    /** So few coloured buses are named even in a large network, where they would be lost among the rest. */
    private static final int FEW_VALUES = 20;

    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

    private final Pen pen;
    private final Symbols symbols;
    private final Diagram diagram;
    private final Geometry geometry;
    private final Palette palette;
    private final double width;
    private final double height;
    private final double radius;
    private final double[] x;
    private final double[] y;
    /** By buses, symbols and labels; and by branches. */
    private final Occupancy taken;

    private final Occupancy crossed;

    public DiagramPainter(
            Graphics2D graphics, double width, double height, Diagram diagram, Viewport viewport, Palette palette) {
        pen = new Pen(graphics);
        symbols = new Symbols(pen, palette);
        this.diagram = diagram;
        geometry = diagram.geometry();
        this.palette = palette;
        this.width = width;
        this.height = height;
        radius = viewport.busRadius(geometry);
        x = Arrays.stream(geometry.x).map(viewport::screenX).toArray();
        y = Arrays.stream(geometry.y).map(viewport::screenY).toArray();
        taken = new Occupancy(width, height);
        crossed = new Occupancy(width, height);
    }

    /** Lights up the selected buses and branches, and the element that limits them. */
    public void paint(Set<Element> selected, @Nullable Element limiting) {
        pen.fill(new Rectangle2D.Double(0, 0, width, height), palette.background());
        List<Branch> branches = geometry.topology.network().branches();
        IntStream.range(0, branches.size())
                .forEach(row -> paintBranch(row, branches.get(row), highlight(branches.get(row), selected, limiting)));
        int[] visible = IntStream.range(0, x.length)
                .filter(bus -> isNearScreen(x[bus], y[bus], x[bus], y[bus]))
                .toArray();
        Arrays.stream(visible).forEach(bus -> paintBus(bus, highlight(geometry.bus(bus), selected, limiting)));
        Arrays.stream(visible)
                .filter(bus -> geometry.acceptedMw[bus] + geometry.appliedMw[bus] > 0)
                .forEach(this::paintQueue);
        diagram.options().forEach(this::paintOption);
        for (int row = 0; row < branches.size(); row++) {
            boolean out =
                    diagram.switching().branches().contains(branches.get(row).id());
            if (out || diagram.switching().closed().contains(branches.get(row).id())) {
                markSwitching(row, out);
            }
        }
        for (int bus : visible) {
            Optional.ofNullable(diagram.planned().get(geometry.bus(bus).id()))
                    .ifPresent(plan -> label(bus, radius < SYMBOLS_FROM_PX ? nameOf(bus) + ": " + plan : plan, true));
        }
        if (radius < SYMBOLS_FROM_PX && diagram.busValues().size() <= FEW_VALUES) {
            Arrays.stream(visible)
                    .filter(bus ->
                            !diagram.planned().containsKey(geometry.bus(bus).id()))
                    .forEach(bus -> Optional.ofNullable(
                                    diagram.busValues().get(geometry.bus(bus).id()))
                            .ifPresent(value -> {
                                pen.fill(
                                        Pen.circle(x[bus], y[bus], radius + 2),
                                        diagram.scale().colourOf(value));
                                label(bus, nameOf(bus) + ": " + diagram.scale().label(value), false);
                            }));
        }
        if (radius >= SYMBOLS_FROM_PX) {
            Arrays.stream(visible).filter(bus -> !geometry.bus(bus).starPoint()).forEach(this::labelBus);
        }
    }

    /** A ring and a word, which show at any zoom. */
    private void markSwitching(int row, boolean out) {
        double middleX = (x[geometry.topology.fromRow(row)] + x[geometry.topology.toRow(row)]) / 2;
        double middleY = (y[geometry.topology.fromRow(row)] + y[geometry.topology.toRow(row)]) / 2;
        pen.draw(Pen.circle(middleX, middleY, 7), palette.text(), 1.5);
        pen.fill(
                new Rectangle2D.Double(middleX - (out ? 13 : 23), middleY - 24, out ? 26 : 46, 15),
                palette.background());
        pen.write(out ? "Out" : "Closed", Pen.STRONG, palette.text(), middleX, middleY - 17, 0.5);
        taken.mark(middleX, middleY - 10, 23, 15);
    }

    private @Nullable Color highlight(Element element, Set<Element> selected, @Nullable Element limiting) {
        return element.equals(limiting)
                ? palette.limit()
                : !selected.isEmpty() && selected.contains(element) ? palette.accent() : null;
    }

    private boolean isNearScreen(double x1, double y1, double x2, double y2) {
        return Math.max(x1, x2) > -40
                && Math.min(x1, x2) < width + 40
                && Math.max(y1, y2) > -40
                && Math.min(y1, y2) < height + 40;
    }

    private void paintBranch(int row, Branch branch, @Nullable Color highlight) {
        int from = geometry.topology.fromRow(row);
        int to = geometry.topology.toRow(row);
        double length = Math.hypot(x[to] - x[from], y[to] - y[from]);
        // Buses hide a branch that is shorter than they are wide.
        if (!isNearScreen(x[from], y[from], x[to], y[to])
                || (length <= 2 * radius
                        && highlight == null
                        && !diagram.branchValues().containsKey(branch.id()))
                || length == 0) {
            return;
        }
        double alongX = (x[to] - x[from]) / length;
        double alongY = (y[to] - y[from]) / length;
        double aside = Viewport.laneOffsetPx(geometry.lane[row], radius);
        var line = new Line2D.Double(
                x[from] - aside * alongY, y[from] + aside * alongX, x[to] - aside * alongY, y[to] + aside * alongX);
        Double value = diagram.branchValues().get(branch.id());
        Color colour = highlight != null
                ? highlight
                : value == null ? palette.line() : diagram.scale().colourOf(value);
        double thickness = Math.max(0.5, Math.min(1.5, radius / 5));
        boolean closed = geometry.topology.isClosed(row);
        pen.draw(
                line,
                colour,
                (closed ? 1 : -0.6) * (highlight != null ? 4 : value == null ? thickness : 2.5 * thickness));
        if (radius < SYMBOLS_FROM_PX) {
            return;
        }
        for (double at = 0; at < Math.min(length, 1500) && closed; at += Occupancy.CELL_PX) {
            crossed.mark(line.x1 + at * alongX, line.y1 + at * alongY, 0, 0);
        }
        if (branch.kind() == Branch.Kind.TRANSFORMER) {
            symbols.transformer(
                    (line.x1 + line.x2) / 2, (line.y1 + line.y2) / 2, alongX, alongY, 0.42 * radius, colour);
            taken.mark((line.x1 + line.x2) / 2, (line.y1 + line.y2) / 2, 0.5 * radius, 0.5 * radius);
        } else if (branch.kind() == Branch.Kind.SWITCH) {
            symbols.breaker((line.x1 + line.x2) / 2, (line.y1 + line.y2) / 2, 0.3 * radius, closed, colour);
        }
    }

    /** A triangle that points at the bus, and shows at any zoom. */
    private void paintQueue(int bus) {
        double size = Math.max(5, 0.5 * radius);
        double tipX = x[bus] + 0.75 * (radius + 1);
        double tipY = y[bus] - 0.75 * (radius + 1);
        var mark = new Path2D.Double();
        mark.moveTo(tipX, tipY);
        mark.lineTo(tipX + 0.6 * size, tipY - 2 * size);
        mark.lineTo(tipX + 2 * size, tipY - 0.6 * size);
        mark.closePath();
        pen.fill(mark, geometry.acceptedMw[bus] > 0 ? palette.text() : palette.background());
        pen.draw(mark, palette.text(), 1.4);
        taken.mark(tipX + size, tipY - size, size, size);
    }

    private void paintOption(ConnectionOption option) {
        Topology topology = geometry.topology;
        var painter = new OptionPainter(pen, palette, radius, taken, crossed);
        Double percent = option.teePercent();
        if (percent == null && topology.hasBus(option.at())) {
            painter.paint(option, x[topology.busRow(option.at())], y[topology.busRow(option.at())], width, height);
        }
        for (int row = 0; percent != null && row < geometry.lane.length; row++) {
            if (topology.network().branches().get(row).id().equals(option.at())) {
                int from = topology.fromRow(row);
                int to = topology.toRow(row);
                painter.paint(
                        option,
                        x[from] + percent / 100 * (x[to] - x[from]),
                        y[from] + percent / 100 * (y[to] - y[from]),
                        width,
                        height);
            }
        }
    }

    private void paintBus(int bus, @Nullable Color highlight) {
        String id = geometry.bus(bus).id();
        if (highlight != null) {
            pen.fill(Pen.circle(x[bus], y[bus], radius + 9), Pen.faint(highlight, 80));
        }
        if (diagram.planned().containsKey(id) && radius < SYMBOLS_FROM_PX) {
            pen.fill(Pen.circle(x[bus], y[bus], radius + 3), palette.accent());
        }
        if (radius >= SYMBOLS_FROM_PX) {
            paintAttachments(bus);
        }
        boolean candidate = diagram.candidates().contains(id);
        if (candidate) {
            pen.draw(Pen.circle(x[bus], y[bus], radius + 4), palette.accent(), 2.5);
        }
        Double value = diagram.busValues().get(id);
        Color fill = value != null
                ? diagram.scale().colourOf(value)
                : radius < SYMBOLS_FROM_PX || geometry.bus(bus).starPoint() ? palette.line() : palette.background();
        if (radius < 2.5 || geometry.bus(bus).starPoint()) {
            pen.fill(Pen.square(x[bus], y[bus], Math.min(radius, 2.5)), fill);
            return;
        }
        pen.fill(Pen.circle(x[bus], y[bus], radius), fill);
        if (radius >= SYMBOLS_FROM_PX) {
            pen.draw(Pen.circle(x[bus], y[bus], radius), palette.line(), geometry.topology.isEnergised(bus) ? 1 : -1);
        }
        taken.mark(x[bus], y[bus], radius + (candidate ? 2 : -2), radius + (candidate ? 2 : -2));
        if (hasIdInside(bus)) {
            boolean bright = 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue() > 125;
            pen.write(
                    nameOf(bus),
                    Pen.SMALL,
                    value == null ? palette.text() : bright ? Color.BLACK : Color.WHITE,
                    x[bus],
                    y[bus],
                    0.5);
        }
    }

    /** Each goes into the widest gap left between the bus's branches, upwards for choice. */
    private void paintAttachments(int bus) {
        List<Double> angles =
                new ArrayList<>(geometry.attachments.get(bus).isEmpty() ? List.of() : geometry.branchAngles(bus));
        for (Geometry.Attachment kind : geometry.attachments.get(bus)) {
            if (radius >= IDS_INSIDE_FROM_PX
                    || (kind != Geometry.Attachment.LOAD && kind != Geometry.Attachment.SHUNT)) {
                double angle = IntStream.range(0, 16)
                        .mapToObj(step -> (step - 4) * Math.PI / 8)
                        .max(Comparator.comparingDouble(option -> Math.min(
                                        1.5,
                                        angles.stream()
                                                .mapToDouble(used ->
                                                        Math.abs(Math.IEEEremainder(option - used, 2 * Math.PI)))
                                                .min()
                                                .orElse(Math.PI))
                                - 0.05 * Math.sin(option)))
                        .orElseThrow();
                symbols.attachment(kind, x[bus], y[bus], radius, angle, taken);
                angles.add(angle);
            }
        }
    }

    private boolean hasIdInside(int bus) {
        return radius >= IDS_INSIDE_FROM_PX && 6.2 * nameOf(bus).length() < 2 * radius - 2;
    }

    private String nameOf(int bus) {
        return geometry.topology.names().bus(geometry.bus(bus).id());
    }

    private void labelBus(int bus) {
        Bus own = geometry.bus(bus);
        if (!hasIdInside(bus)) {
            label(bus, Words.cut(nameOf(bus), 28), false);
        }
        double queuedMw = geometry.acceptedMw[bus] + geometry.appliedMw[bus];
        if (queuedMw > 0) {
            label(bus, Numbers.brief(queuedMw) + " MW queued", false);
        }
        Double value = diagram.busValues().get(own.id());
        if (value != null && radius >= IDS_INSIDE_FROM_PX) {
            label(bus, diagram.scale().label(value), false);
        }
    }

    /** Writes beside a bus, clear of branches if it can, and never over anything else. A plan's label always shows. */
    private void label(int bus, String text, boolean planned) {
        double halfWidth = Pen.widthOf(text, planned ? Pen.STRONG : Pen.SMALL) / 2 + (planned ? 7 : 1);
        double halfHeight = planned ? 9 : 4;
        double gap = radius + (diagram.candidates().contains(geometry.bus(bus).id()) ? 8 : 4);
        for (int attempt = 0; attempt <= 2 * SIDES.length - (planned ? 0 : 1); attempt++) {
            int[] side = SIDES[attempt % SIDES.length];
            double reach = side[0] != 0 && side[1] != 0 ? 0.72 * gap : gap;
            double wishX = x[bus] + side[0] * (reach + halfWidth);
            // A plan's label may be wider than the room beside a bus at the edge.
            double atX =
                    planned && side[0] == 0 ? Math.max(halfWidth + 1, Math.min(width - halfWidth - 1, wishX)) : wishX;
            double atY = y[bus] + side[1] * (reach + halfHeight);
            boolean onScreen =
                    atX > halfWidth && atX < width - halfWidth && atY > halfHeight + 2 && atY < height - halfHeight - 2;
            if (attempt == 2 * SIDES.length
                    || (onScreen
                            && taken.isFree(atX, atY, halfWidth, halfHeight)
                            && (attempt >= SIDES.length || crossed.isFree(atX, atY, halfWidth, halfHeight)))) {
                taken.mark(atX, atY, halfWidth, halfHeight);
                pen.fill(
                        new RoundRectangle2D.Double(
                                atX - halfWidth, atY - halfHeight - 1, 2 * halfWidth, 2 * halfHeight + 2, 10, 10),
                        planned ? palette.accent() : Pen.faint(palette.background(), 200));
                pen.write(
                        text,
                        planned ? Pen.STRONG : Pen.SMALL,
                        planned ? palette.background() : palette.text(),
                        atX,
                        atY,
                        0.5);
                return;
            }
        }
    }
}
