package windroom.report.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import windroom.report.look.Typeface;

/** Draws shapes and text, and sets a colour or a stroke only when it changes. */
final class Pen {
    /** A size and weight of text. */
    record Lettering(boolean bold, float size) {
        Font fontFor(String text) {
            return Typeface.showing(text, bold ? Typeface.bold(size) : Typeface.regular(size));
        }
    }

    static final Lettering SMALL = new Lettering(false, 10.5f);
    static final Lettering STRONG = new Lettering(true, 11);
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private final Graphics2D graphics;
    private @Nullable Color colour;
    private double width = Double.NaN;

    Pen(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    static Shape square(double x, double y, double half) {
        return new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
    }

    static Color faint(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }

    /** Black or white, whichever shows on it. */
    static Color inkOn(Color fill) {
        return 0.3 * fill.getRed() + 0.59 * fill.getGreen() + 0.11 * fill.getBlue() > 125 ? Color.BLACK : Color.WHITE;
    }

    static double widthOf(String text, Lettering lettering) {
        return lettering.fontFor(text).getStringBounds(text, MEASURE).getWidth();
    }

    private void use(Color wanted) {
        if (!wanted.equals(colour)) {
            colour = wanted;
            graphics.setColor(wanted);
        }
    }

    void fill(Shape shape, Color paint) {
        use(paint);
        graphics.fill(shape);
    }

    /** A negative width draws dashes. */
    void draw(Shape shape, Color paint, double lineWidth) {
        use(paint);
        if (lineWidth != width) {
            width = lineWidth;
            graphics.setStroke(new BasicStroke(
                    (float) Math.abs(lineWidth),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    4,
                    lineWidth < 0 ? new float[] {3, 5} : null,
                    0));
        }
        graphics.draw(shape);
    }

    /** Centred on y. The anchor is 0 for the text's left end at x, and 1 for its right. */
    void write(String text, Lettering lettering, Color paint, double x, double y, double anchor) {
        if (!text.isEmpty()) {
            use(paint);
            graphics.setFont(lettering.fontFor(text));
            graphics.drawString(
                    text, (float) (x - anchor * widthOf(text, lettering)), (float) (y + 0.36 * lettering.size));
        }
    }
}
