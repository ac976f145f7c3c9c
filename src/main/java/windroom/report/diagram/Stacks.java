package windroom.report.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.geo.Xy;

/** Buses that share a place on a map are drawn side by side around it, so that each can be seen and clicked. Lengths are in bus radii. */
final class Stacks {
    private static final double PITCH = 3.8;
    /** More buses than this stand in rows. */
    private static final int MOST_IN_A_FAN = 5;

    private static final Rectangle2D ALONE = new Rectangle2D.Double(-1, -1, 2, 2);

    final double[] offsetX;
    final double[] offsetY;
    private final Rectangle2D[] boxes;

    /** With no bus on another. */
    Stacks(int count) {
        offsetX = new double[count];
        offsetY = new double[count];
        boxes = new Rectangle2D[count];
        Arrays.fill(boxes, ALONE);
    }

    /** The function gives the directions in which a bus's lines leave its place. */
    Stacks(double[] x, double[] y, IntPredicate shown, IntFunction<List<Double>> lines) {
        this(x.length);
        for (List<Integer> stack : IntStream.range(0, x.length)
                .filter(shown)
                .boxed()
                .collect(Collectors.groupingBy(bus -> new Xy(x[bus], y[bus])))
                .values()) {
            if (stack.size() > MOST_IN_A_FAN) {
                standInRows(stack);
            } else if (stack.size() > 1) {
                fanOut(stack, lines);
            }
            Rectangle2D box = new Rectangle2D.Double(-1, -1, 2, 2);
            for (int bus : stack) {
                box.add(new Rectangle2D.Double(offsetX[bus] - 1, offsetY[bus] - 1, 2, 2));
                boxes[bus] = box;
            }
        }
    }

    /** The bus with most lines stays. The others go between its lines, or a line would seem to leave from them. */
    private void fanOut(List<Integer> stack, IntFunction<List<Double>> lines) {
        int middle = Collections.max(
                stack, Comparator.comparingInt(bus -> lines.apply(bus).size()));
        List<Double> used = new ArrayList<>(lines.apply(middle));
        for (int bus : stack) {
            if (bus != middle) {
                double angle = Geometry.freeAngle(used);
                used.add(angle);
                offsetX[bus] = PITCH * Math.cos(angle);
                offsetY[bus] = PITCH * Math.sin(angle);
            }
        }
    }

    private void standInRows(List<Integer> stack) {
        int across = (int) Math.ceil(Math.sqrt(stack.size()));
        int down = (stack.size() + across - 1) / across;
        for (int place = 0; place < stack.size(); place++) {
            int row = place / across;
            offsetX[stack.get(place)] = PITCH * (place % across - (across - 1) / 2.0);
            offsetY[stack.get(place)] = PITCH * (row - (down - 1) / 2.0);
        }
    }

    /** Around the bus's stack, measured from the place that they share. */
    Rectangle2D box(int bus) {
        return boxes[bus];
    }
}
