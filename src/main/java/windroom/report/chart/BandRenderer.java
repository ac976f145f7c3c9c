package windroom.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.Range;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** A line inside a pale band. Unlike JFreeChart's own, it leaves a gap where values are missing. */
final class BandRenderer extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;

    BandRenderer() {
        super(true, false);
    }

    @Override
    public @Nullable Range findRangeBounds(XYDataset dataset) {
        return findRangeBounds(dataset, true);
    }

    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis across,
            ValueAxis up,
            XYDataset dataset,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        if (pass == 0 && !Double.isNaN(dataset.getYValue(series, item))) {
            var band = (IntervalXYDataset) dataset;
            int before = item > 0 && !Double.isNaN(dataset.getYValue(series, item - 1)) ? item - 1 : item;
            double left = across.valueToJava2D(dataset.getXValue(series, before), area, plot.getDomainAxisEdge())
                    - (before == item ? 1 : 0);
            double right = across.valueToJava2D(dataset.getXValue(series, item), area, plot.getDomainAxisEdge());
            DoubleUnaryOperator y = value -> up.valueToJava2D(value, area, plot.getRangeAxisEdge());
            var piece = new Path2D.Double();
            piece.moveTo(left, y.applyAsDouble(band.getStartYValue(series, before)));
            piece.lineTo(left, y.applyAsDouble(band.getEndYValue(series, before)));
            piece.lineTo(right, y.applyAsDouble(band.getEndYValue(series, item)));
            piece.lineTo(right, y.applyAsDouble(band.getStartYValue(series, item)));
            piece.closePath();
            graphics.setPaint(new Color((((Color) getItemPaint(series, item)).getRGB() & 0xffffff) | 0x48000000, true));
            graphics.fill(piece);
        }
        super.drawItem(graphics, state, area, info, plot, across, up, dataset, series, item, crosshair, pass);
    }
}
