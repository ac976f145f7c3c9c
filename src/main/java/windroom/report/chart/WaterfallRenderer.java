package windroom.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.CategoryItemRendererState;
import org.jfree.data.Range;
import org.jfree.data.category.CategoryDataset;
import windroom.text.Numbers;

/** The first and last rows as bars in their runs' colours, and between them each change as a grey step. */
final class WaterfallRenderer extends BarRenderer {
    private static final long serialVersionUID = 1L;

    /** Steps that span less than this share of the figure would not show on an axis from zero. */
    private static final double VISIBLE_SHARE = 0.3;

    private final transient ChartData data;

    WaterfallRenderer(ChartData data) {
        this.data = data;
        setDefaultSeriesVisibleInLegend(false);
    }

    private double value(int row) {
        return data.scaled(row, data.valueField.key());
    }

    /** To four digits of the whole, so that small steps still add up. */
    private String text(double amount) {
        double whole = Math.max(1e-3, Math.abs(value(0)));
        return Numbers.fixed(amount, Math.max(0, 3 - (int) Math.floor(Math.log10(whole))));
    }

    /** With room for the numbers. */
    Range range() {
        DoubleSummaryStatistics all = IntStream.range(0, data.table.rows().size())
                .mapToDouble(this::value)
                .summaryStatistics();
        double span = all.getMax() - all.getMin();
        double low = all.getMin() > 0 && span > 0 && span < VISIBLE_SHARE * all.getMax()
                ? all.getMin() - span
                : Math.min(0, all.getMin());
        double high = Math.max(0, all.getMax());
        return new Range(low, high + Math.max(1e-6, 0.2 * (high - low)));
    }

    @Override
    public void drawItem(
            Graphics2D graphics,
            CategoryItemRendererState state,
            Rectangle2D area,
            CategoryPlot plot,
            CategoryAxis names,
            ValueAxis values,
            CategoryDataset dataset,
            int series,
            int row,
            int pass) {
        int rows = dataset.getColumnCount();
        boolean whole = row == 0 || row == rows - 1;
        DoubleUnaryOperator x =
                value -> values.valueToJava2D(values.getRange().constrain(value), area, plot.getRangeAxisEdge());
        IntToDoubleFunction y = place -> names.getCategoryMiddle(place, rows, area, plot.getDomainAxisEdge());
        double from = x.applyAsDouble(whole ? 0 : value(row - 1));
        double to = x.applyAsDouble(value(row));
        double half = Math.min(18, 0.32 * area.getHeight() / rows);
        var bar = new Rectangle2D.Double(
                Math.min(from, to), y.applyAsDouble(row) - half, Math.max(1.5, Math.abs(to - from)), 2 * half);
        graphics.setPaint(whole ? data.colour(data.category(row), 0) : data.palette.muted());
        graphics.fill(bar);
        if (whole && values.getLowerBound() > 0) {
            // The usual mark of a bar whose foot is cut off.
            graphics.setPaint(data.palette.background());
            graphics.setStroke(new BasicStroke(3));
            IntStream.of(12, 20)
                    .forEach(at -> graphics.draw(
                            new Line2D.Double(from + at, bar.getMaxY() + 2, from + at + 8, bar.getMinY() - 2)));
        }
        if (row < rows - 1) {
            graphics.setPaint(data.palette.muted());
            graphics.setStroke(new BasicStroke(0.8f));
            graphics.draw(new Line2D.Double(to, bar.getMaxY(), to, y.applyAsDouble(row + 1) - half));
        }
        double change = whole ? 0 : value(row) - value(row - 1);
        graphics.setFont(data.font(12));
        graphics.setPaint(data.palette.text());
        graphics.drawString(
                whole
                        ? text(value(row))
                        : Math.abs(change) < 1e-5 * values.getRange().getLength()
                                ? "none"
                                : (change > 0 ? "+" : "−") + text(Math.abs(change)),
                (float) bar.getMaxX() + 6,
                (float) bar.getCenterY() + 4);
        if (state.getEntityCollection() != null) {
            addItemEntity(state.getEntityCollection(), dataset, series, row, bar);
        }
    }
}
