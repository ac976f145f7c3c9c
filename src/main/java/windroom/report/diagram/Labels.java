package windroom.report.diagram;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import windroom.text.Numbers;
import windroom.text.Words;

/** Writes names and figures beside buses, the important ones first, and as many as there is room for. */
record Labels(Frame frame) {
    /** So few coloured buses are named even in a large network, where they would be lost among the rest. */
    private static final int FEW_VALUES = 20;

    /** Where buses are dots, a name keeps this far from the next, so that the network still shows. */
    private static final double APART_PX = 26;

    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}};

    private enum Weight {
        /** It always shows. */
        PLAN,
        STRONG,
        PLAIN,
        /** It shows only clear of every line. */
        SLIGHT
    }

    void write(int[] visible) {
        Diagram diagram = frame.diagram;
        Geometry geometry = frame.geometry;
        var named = new Occupancy(frame.width, frame.height);
        for (int bus : visible) {
            Optional.ofNullable(diagram.planned().get(geometry.bus(bus).id()))
                    .ifPresent(plan ->
                            place(bus, frame.hasSymbols() ? plan : frame.nameOf(bus) + ": " + plan, Weight.PLAN));
        }
        for (int bus : visible) {
            Double value = frame.valueAt(bus);
            boolean planned = diagram.planned().containsKey(geometry.bus(bus).id());
            if (geometry.bus(bus).starPoint() || (planned && !frame.hasSymbols())) {
                continue;
            }
            if (frame.hasSymbols()) {
                writeAll(bus);
            } else if (value != null
                    && diagram.busValues().size() <= FEW_VALUES
                    && !diagram.scale().isOfGroups()) {
                frame.pen.fill(
                        Pen.circle(frame.x[bus], frame.y[bus], frame.radius + 2),
                        diagram.scale().colourOf(value));
                place(bus, frame.nameOf(bus) + ": " + figure(value), Weight.PLAIN);
            } else if (named.isFree(
                    frame.x[bus],
                    frame.y[bus],
                    geometry.isStation(bus) ? 10 : 2 * APART_PX,
                    geometry.isStation(bus) ? 10 : APART_PX)) {
                Weight weight = geometry.isStation(bus)
                        ? Weight.STRONG
                        : geometry.queuedMw(bus) > 0
                                        || diagram.candidates()
                                                .contains(geometry.bus(bus).id())
                                ? Weight.PLAIN
                                : Weight.SLIGHT;
                if ((weight != Weight.SLIGHT || hasRoomBeside(bus))
                        && place(
                                bus,
                                Words.cut(frame.nameOf(bus), 28)
                                        + (geometry.isStation(bus)
                                                        && value != null
                                                        && !diagram.scale().isOfGroups()
                                                ? ": " + figure(value)
                                                : ""),
                                weight)) {
                    named.mark(frame.x[bus], frame.y[bus], 0, 0);
                }
            }
        }
    }

    /** Measuring a name is slow, and most buses of a large network are hemmed in. */
    private boolean hasRoomBeside(int bus) {
        return Arrays.stream(SIDES)
                .anyMatch(side -> frame.crossed.isFree(frame.x[bus] + 16 * side[0], frame.y[bus] + 11 * side[1], 8, 4)
                        && frame.taken.isFree(frame.x[bus] + 16 * side[0], frame.y[bus] + 11 * side[1], 8, 4));
    }

    private void writeAll(int bus) {
        Double value = frame.radius >= Frame.IDS_INSIDE_FROM_PX
                        && !frame.diagram.scale().isOfGroups()
                ? frame.valueAt(bus)
                : null;
        // Outside a substation's fence, a figure alone would not show which bus it is of.
        boolean fenced = frame.geometry.liesInStation(bus);
        if (fenced || !frame.hasIdInside(bus)) {
            place(
                    bus,
                    Words.cut(frame.nameOf(bus), 28) + (fenced && value != null ? ": " + figure(value) : ""),
                    frame.geometry.isStation(bus) ? Weight.STRONG : Weight.PLAIN);
        }
        if (frame.geometry.queuedMw(bus) > 0) {
            place(bus, Numbers.brief(frame.geometry.queuedMw(bus)) + " MW queued", Weight.PLAIN);
        }
        if (value != null && !fenced) {
            place(bus, figure(value), Weight.PLAIN);
        }
    }

    /** A published figure is rounded down already, and must not be rounded up again. */
    private String figure(double value) {
        return frame.geometry.isPublic()
                ? Numbers.plain(value)
                : frame.diagram.scale().label(value);
    }

    /** Beside a bus, clear of branches if it can, and never over anything else. Returns whether there was room. */
    private boolean place(int bus, String text, Weight weight) {
        boolean planned = weight == Weight.PLAN;
        Pen.Lettering lettering = planned || weight == Weight.STRONG ? Pen.STRONG : Pen.SMALL;
        double halfWidth = Pen.widthOf(text, lettering) / 2 + (planned ? 7 : 1);
        double halfHeight = planned ? 9 : 5;
        boolean station = frame.geometry.liesInStation(bus);
        double gap = station
                ? 6
                : frame.radius
                        + (frame.diagram
                                        .candidates()
                                        .contains(frame.geometry.bus(bus).id())
                                ? 8
                                : 4.5);
        Rectangle2D own = station ? frame.stationBox(bus) : new Rectangle2D.Double(frame.x[bus], frame.y[bus], 0, 0);
        // In a substation, the side that the bus is nearest to comes first.
        int[][] sides = !station
                ? SIDES
                : Arrays.stream(SIDES)
                        .sorted(Comparator.comparingDouble(side -> (side[0] * (own.getCenterX() - frame.x[bus])
                                        + side[1] * (own.getCenterY() - frame.y[bus]))
                                / Math.hypot(side[0], side[1])))
                        .toArray(int[][]::new);
        int attempts = weight == Weight.SLIGHT ? SIDES.length : 2 * SIDES.length + (planned ? 1 : 0);
        for (int attempt = 0; attempt < attempts; attempt++) {
            int[] side = sides[attempt % SIDES.length];
            double reach = side[0] != 0 && side[1] != 0 && !station ? 0.72 * gap : gap;
            double wishX = own.getCenterX() + side[0] * (own.getWidth() / 2 + reach + halfWidth);
            // A plan's label may be wider than the room beside a bus at the edge.
            double atX = planned && side[0] == 0
                    ? Math.max(halfWidth + 1, Math.min(frame.width - halfWidth - 1, wishX))
                    : wishX;
            double atY = own.getCenterY() + side[1] * (own.getHeight() / 2 + reach + halfHeight);
            if (attempt == 2 * SIDES.length
                    || (frame.holds(atX, atY, halfWidth, halfHeight)
                            && frame.taken.isFree(atX, atY, halfWidth, halfHeight)
                            && (attempt >= SIDES.length || frame.crossed.isFree(atX, atY, halfWidth, halfHeight)))) {
                frame.taken.mark(atX, atY, halfWidth, halfHeight);
                frame.pen.fill(
                        new RoundRectangle2D.Double(
                                atX - halfWidth, atY - halfHeight - 1, 2 * halfWidth, 2 * halfHeight + 2, 10, 10),
                        planned ? frame.palette.accent() : Pen.faint(frame.palette.background(), 200));
                frame.pen.write(
                        text, lettering, planned ? frame.palette.background() : frame.palette.text(), atX, atY, 0.5);
                return true;
            }
        }
        return false;
    }
}
