package windroom.report.diagram;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.stream.IntStream;
import windroom.report.look.Palette;
import windroom.studies.connection.check.ConnectionOption;
import windroom.text.Words;

/** Draws a request's option: a dashed line from its bus or tee to a farm, in the direction where there is most room. */
record OptionPainter(Pen pen, Palette palette, double radius, Occupancy taken, Occupancy crossed) {
    private static final int DIRECTIONS = 24;
    private static final int SAMPLES = 6;

    void paint(ConnectionOption option, double fromX, double fromY, double width, double height) {
        double size = Math.max(6, 0.7 * radius);
        double reach = radius + 5 * size;
        String name = Words.cut(option.name(), 24);
        double halfWidth = Pen.widthOf(name, Pen.STRONG) / 2;
        double angle = IntStream.range(0, DIRECTIONS)
                .mapToObj(step -> 2 * Math.PI * step / DIRECTIONS - Math.PI / 2)
                .min(Comparator.comparingDouble(trial -> {
                    double x = fromX + reach * Math.cos(trial);
                    double y = fromY + reach * Math.sin(trial);
                    double labelY = labelY(y, trial, size);
                    return IntStream.rangeClosed(3, SAMPLES)
                                    .map(sample -> clashes(
                                            fromX + (x - fromX) * sample / SAMPLES,
                                            fromY + (y - fromY) * sample / SAMPLES,
                                            size,
                                            size))
                                    .sum()
                            + 2 * clashes(x, labelY, halfWidth, 6)
                            + (x < halfWidth || x > width - halfWidth || labelY < 8 || labelY > height - 8 ? 20 : 0);
                }))
                .orElseThrow();
        double alongX = Math.cos(angle);
        double alongY = Math.sin(angle);
        double x = fromX + reach * alongX;
        double y = fromY + reach * alongY;
        double gap = option.isTee() ? 0 : radius + 4;
        var symbols = new Symbols(pen, palette);
        pen.draw(new Line2D.Double(fromX + gap * alongX, fromY + gap * alongY, x, y), palette.accent(), -2);
        if (option.isTee()) {
            pen.fill(Pen.circle(fromX, fromY, 3.5), palette.accent());
        }
        if (option.transformerMva() > 0) {
            symbols.transformer(
                    x - 2.3 * size * alongX, y - 2.3 * size * alongY, alongX, alongY, 0.5 * size, palette.accent());
        }
        symbols.proposedFarm(x, y, size);
        pen.write(name, Pen.STRONG, palette.accent(), x, labelY(y, angle, size), 0.5);
        IntStream.rangeClosed(2, SAMPLES)
                .forEach(sample -> taken.mark(
                        fromX + (x - fromX) * sample / SAMPLES,
                        fromY + (y - fromY) * sample / SAMPLES,
                        0.6 * size,
                        0.6 * size));
        taken.mark(x, labelY(y, angle, size), halfWidth, 6);
    }

    private static double labelY(double y, double angle, double size) {
        return y + (Math.sin(angle) < 0 ? -1 : 1) * (size + 8);
    }

    private int clashes(double x, double y, double halfWidth, double halfHeight) {
        return (taken.isFree(x, y, halfWidth, halfHeight) ? 0 : 2)
                + (crossed.isFree(x, y, halfWidth, halfHeight) ? 0 : 1);
    }
}
