package windroom.report.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.renderer.DefaultPolarItemRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import windroom.report.look.Palette;

/** A wind rose: a wedge for each direction, in rings by speed. */
final class RosePlot {
    private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private RosePlot() {}

    static PolarPlot of(ChartData data) {
        List<String> keys = data.spec.values();
        int sectors = data.table.rows().size();
        var rings = new XYSeriesCollection();
        var renderer = new DefaultPolarItemRenderer();
        for (int ring = 0; ring < keys.size(); ring++) {
            var outline = new XYSeries(data.table.field(keys.get(ring)).label(), false);
            for (int sector = 0; sector < sectors; sector++) {
                int row = sector;
                double degrees = data.table.cell(row, data.spec.x()).number();
                double reach = keys.stream()
                        .limit(ring + 1L)
                        .mapToDouble(key -> data.scaled(row, key))
                        .sum();
                outline.add(degrees, 0);
                IntStream.rangeClosed(-2, 2).forEach(step -> outline.add(degrees + step * 80.0 / sectors, reach));
            }
            rings.addSeries(outline);
            renderer.setSeriesPaint(ring, Palette.shade(ring / Math.max(1.0, keys.size() - 1)));
            renderer.setSeriesFilled(ring, true);
        }
        renderer.setShapesVisible(false);
        renderer.setFillComposite(AlphaComposite.SrcOver);
        renderer.setLegendLine(ChartData.swatch());
        NumberAxis radius = data.numberAxis("");
        radius.setNumberFormatOverride(new DecimalFormat(
                "0.#' " + data.valueField.unit().replace("'", "''") + "'",
                DecimalFormatSymbols.getInstance(Locale.ROOT)));
        radius.setAxisLineVisible(false);
        radius.setTickLabelInsets(new RectangleInsets(8, 4, 8, 4));
        var plot = new PolarPlot(rings, radius, renderer) {
            private static final long serialVersionUID = 1L;

            @Override
            protected List<ValueTick> refreshAngleTicks() {
                return IntStream.range(0, COMPASS.size())
                        .<ValueTick>mapToObj(point -> new NumberTick(
                                45.0 * point,
                                COMPASS.get(point),
                                calculateTextAnchor(45.0 * point),
                                TextAnchor.CENTER,
                                0))
                        .toList();
            }

            @Override
            public LegendItemCollection getLegendItems() {
                var items = new LegendItemCollection();
                IntStream.range(0, keys.size())
                        .forEach(ring -> items.add(
                                new LegendItem(rings.getSeriesKey(ring).toString(), renderer.getSeriesPaint(ring))));
                return items;
            }

            @Override
            protected void render(Graphics2D graphics, Rectangle2D area, PlotRenderingInfo info) {
                // The outer rings first, so that the inner ones lie on top.
                for (int ring = keys.size() - 1; ring >= 0; ring--) {
                    renderer.drawSeries(graphics, area, info, this, rings, ring);
                }
            }
        };
        plot.setAngleLabelFont(data.font(12));
        plot.setAngleLabelPaint(data.palette.text());
        plot.setAngleGridlinePaint(data.palette.grid());
        plot.setRadiusGridlinePaint(data.palette.grid());
        plot.setAngleGridlineStroke(new BasicStroke(1));
        plot.setRadiusGridlineStroke(new BasicStroke(1));
        plot.setRadiusMinorGridlinesVisible(false);
        return plot;
    }
}
