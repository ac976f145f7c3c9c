package windroom.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import windroom.report.look.Palette;

/** A grid of coloured cells. */
final class HeatPlot {
    /** Cells that differ by less than this share are all alike. */
    private static final double ALIKE = 1e-3;

    private final ChartData data;
    private final List<String> across;
    private final List<String> down;
    private final int[] rows;
    private final double[][] cells;
    private final double least;
    private final double span;
    private final boolean alike;

    HeatPlot(ChartData data) {
        this.data = data;
        int count = data.table.rows().size();
        String key = data.valueField.key();
        across = IntStream.range(0, count).mapToObj(data::category).distinct().toList();
        down = IntStream.range(0, count).mapToObj(data::group).distinct().toList();
        rows = IntStream.range(0, count)
                .filter(row -> !Double.isNaN(data.scaled(row, key)))
                .toArray();
        cells = new double[][] {
            Arrays.stream(rows)
                    .mapToDouble(row -> across.indexOf(data.category(row)))
                    .toArray(),
            Arrays.stream(rows)
                    .mapToDouble(row -> down.indexOf(data.group(row)))
                    .toArray(),
            Arrays.stream(rows).mapToDouble(row -> data.scaled(row, key)).toArray()
        };
        least = Arrays.stream(cells[2]).min().orElse(0);
        span = Arrays.stream(cells[2]).max().orElse(0) - least;
        alike = span <= Math.max(1e-6, ALIKE * Math.abs(least));
    }

    /** In place of a scale, where there is nothing to tell apart. */
    String remark() {
        return alike && rows.length > 1
                ? " Every cell is "
                        + data.valueField
                                .is(data.table.cell(rows[0], data.valueField.key()))
                                .brief() + "."
                : "";
    }

    private PaintScale scale() {
        if (alike) {
            return new LookupPaintScale(0, 1, Palette.mix(data.palette.background(), data.palette.series(0), 0.25));
        }
        var scale = new LookupPaintScale(least, least + span * (1 + 1e-9), Palette.shade(0));
        IntStream.range(0, 64).forEach(step -> scale.add(least + span * step / 64, Palette.shade(step / 63.0)));
        return scale;
    }

    XYPlot plot() {
        var dataset = new DefaultXYZDataset();
        dataset.addSeries("", cells);
        var renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale());
        renderer.setDefaultSeriesVisibleInLegend(false);
        renderer.setDefaultToolTipGenerator((unused, series, item) -> data.tooltip(rows[item], data.valueField.key()));
        renderer.setURLGenerator((unused, series, item) -> String.valueOf(rows[item]));
        var plot = new XYPlot(
                dataset,
                data.style(new NameLabels(across, data).gridAxis(), data.xField.heading()),
                data.style(
                        new NameLabels(down, data).gridAxis(),
                        data.spec.splitBy().isEmpty()
                                ? ""
                                : data.table.field(data.spec.splitBy()).heading()),
                renderer);
        plot.getRangeAxis().setInverted(true);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new Values());
        return plot;
    }

    /** Each cell's number, where all have room. */
    private final class Values extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int layer,
                PlotRenderingInfo info) {
            Font font = data.font(11);
            List<String> texts = Arrays.stream(cells[2]).mapToObj(data::onBar).toList();
            double width = x.lengthToJava2D(1, area, plot.getDomainAxisEdge());
            if (y.lengthToJava2D(1, area, plot.getRangeAxisEdge()) < 13
                    || texts.stream().anyMatch(text -> NameLabels.widthOf(graphics, font, text) + 8 > width)) {
                return;
            }
            graphics.setFont(font);
            for (int item = 0; item < rows.length; item++) {
                graphics.setPaint(
                        alike ? data.palette.text() : cells[2][item] - least > 0.55 * span ? Color.BLACK : Color.WHITE);
                graphics.drawString(
                        texts.get(item),
                        (float) (x.valueToJava2D(cells[0][item], area, plot.getDomainAxisEdge())
                                - NameLabels.widthOf(graphics, font, texts.get(item)) / 2),
                        (float) y.valueToJava2D(cells[1][item], area, plot.getRangeAxisEdge()) + 4);
            }
        }
    }

    Optional<Title> legend() {
        if (alike) {
            return Optional.empty();
        }
        var legend = new PaintScaleLegend(scale(), data.valueAxis());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setBackgroundPaint(data.palette.background());
        legend.setMargin(8, 12, 30, 0);
        legend.setStripWidth(10);
        return Optional.of(legend);
    }
}
