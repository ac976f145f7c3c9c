package windroom.report.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Labels that point at their points, each placed clear of the others and, where it can be, of the data. */
final class Callouts extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final int DIRECTIONS = 16;
    private static final int[] REACHES = {18, 34, 54, 80};

    /** A point of the data. Most have no text. */
    record Point(double x, double y, String text) {}

    private final transient ChartData data;
    private final transient List<Point> points;

    Callouts(ChartData data, List<Point> points) {
        this.data = data;
        this.points = points;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis across,
            ValueAxis up,
            int layer,
            PlotRenderingInfo info) {
        List<Point2D> places = points.stream()
                .<Point2D>map(point -> new Point2D.Double(
                        across.valueToJava2D(point.x, area, plot.getDomainAxisEdge()),
                        up.valueToJava2D(point.y, area, plot.getRangeAxisEdge())))
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        Font font = data.font(11);
        for (int index = 0; index < points.size(); index++) {
            String text = points.get(index).text;
            Point2D at = places.get(index);
            if (!text.isEmpty() && area.contains(at)) {
                boxesAround(at, NameLabels.widthOf(graphics, font, text) + 8, 16)
                        .filter(box -> area.contains(box) && taken.stream().noneMatch(box::intersects))
                        .min(Comparator.comparingLong(box -> crossings(box, places)))
                        .ifPresent(box -> {
                            taken.add(box);
                            paint(graphics, font, text, at, box);
                        });
            }
        }
    }

    /** The nearest first, and of those the one above. */
    private static Stream<Rectangle2D> boxesAround(Point2D at, double width, double height) {
        return Arrays.stream(REACHES)
                .boxed()
                .flatMap(reach -> IntStream.range(0, DIRECTIONS).mapToObj(direction -> {
                    double angle = -Math.PI / 2 - 2 * Math.PI * direction / DIRECTIONS;
                    return new Rectangle2D.Double(
                            at.getX() + Math.cos(angle) * (reach + width / 2) - width / 2,
                            at.getY() + Math.sin(angle) * (reach + height / 2) - height / 2,
                            width,
                            height);
                }));
    }

    private static long crossings(Rectangle2D box, List<Point2D> places) {
        var wide = new Rectangle2D.Double(box.getX() - 6, box.getY() - 6, box.getWidth() + 12, box.getHeight() + 12);
        return IntStream.range(0, places.size())
                .filter(index ->
                        wide.intersectsLine(new Line2D.Double(places.get(Math.max(0, index - 1)), places.get(index))))
                .count();
    }

    private void paint(Graphics2D graphics, Font font, String text, Point2D at, Rectangle2D box) {
        var end = new Point2D.Double(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), at.getX())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), at.getY())));
        double ring = 7 / Math.max(7, at.distance(end));
        graphics.setPaint(data.palette.background());
        graphics.fill(box);
        graphics.setPaint(data.palette.text());
        graphics.setStroke(new BasicStroke(1.2f));
        graphics.draw(new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14));
        graphics.draw(new Line2D.Double(
                at.getX() + ring * (end.x - at.getX()), at.getY() + ring * (end.y - at.getY()), end.x, end.y));
        graphics.setFont(font);
        graphics.drawString(text, (float) box.getMinX() + 4, (float) box.getCenterY() + 4);
    }
}
