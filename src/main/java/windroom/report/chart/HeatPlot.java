package windroom.report.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;
import windroom.report.look.Palette;
import windroom.text.Numbers;

/** A grid of coloured cells. */
final class HeatPlot {
    private static final int MOST_LABELLED_COLUMNS = 14;

    private HeatPlot() {}

    static XYPlot of(ChartData data) {
        int count = data.table.rows().size();
        String key = data.spec.values().get(0);
        IntFunction<String> band = row -> data.spec.splitBy().isEmpty()
                ? ""
                : data.table
                        .cell(row, data.spec.splitBy())
                        .display(data.table.field(data.spec.splitBy()).decimals());
        List<String> across =
                IntStream.range(0, count).mapToObj(data::category).distinct().toList();
        List<String> down = IntStream.range(0, count).mapToObj(band).distinct().toList();
        int[] rows = IntStream.range(0, count)
                .filter(row -> !Double.isNaN(data.scaled(row, key)))
                .toArray();
        double[][] cells = {
            Arrays.stream(rows)
                    .mapToDouble(row -> across.indexOf(data.category(row)))
                    .toArray(),
            Arrays.stream(rows)
                    .mapToDouble(row -> down.indexOf(band.apply(row)))
                    .toArray(),
            Arrays.stream(rows).mapToDouble(row -> data.scaled(row, key)).toArray()
        };
        var dataset = new DefaultXYZDataset();
        dataset.addSeries("", cells);
        double least = Arrays.stream(cells[2]).min().orElse(0);
        double span = Math.max(
                1e-9 * (1 + Math.abs(least)), Arrays.stream(cells[2]).max().orElse(0) - least);
        var scale = new LookupPaintScale(least, least + span * (1 + 1e-9), Palette.shade(0));
        IntStream.range(0, 64).forEach(step -> scale.add(least + span * step / 64, Palette.shade(step / 63.0)));
        var renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale);
        renderer.setDefaultToolTipGenerator((unused, series, item) -> data.tooltip(rows[item]));
        renderer.setURLGenerator((unused, series, item) -> String.valueOf(rows[item]));
        var plot = new XYPlot(
                dataset,
                axis(data, across, data.xField.heading()),
                axis(
                        data,
                        down,
                        data.spec.splitBy().isEmpty()
                                ? ""
                                : data.table.field(data.spec.splitBy()).heading()),
                renderer);
        plot.getRangeAxis().setInverted(true);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        for (int item = 0; item < rows.length && across.size() <= MOST_LABELLED_COLUMNS && down.size() <= 12; item++) {
            var label = new XYTextAnnotation(Numbers.brief(cells[2][item]), cells[0][item], cells[1][item]);
            label.setFont(data.font(11));
            label.setPaint(cells[2][item] - least > 0.55 * span ? Color.BLACK : Color.WHITE);
            plot.addAnnotation(label);
        }
        return plot;
    }

    private static SymbolAxis axis(ChartData data, List<String> names, String label) {
        SymbolAxis axis = data.style(new SymbolAxis("", names.toArray(String[]::new)), label);
        axis.setGridBandsVisible(false);
        axis.setAxisLineVisible(false);
        return axis;
    }

    static PaintScaleLegend legend(ChartData data, XYPlot plot) {
        var legend = new PaintScaleLegend(((XYBlockRenderer) plot.getRenderer()).getPaintScale(), data.valueAxis());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setBackgroundPaint(data.palette.background());
        legend.setMargin(6, 12, 44, 0);
        legend.setStripWidth(10);
        return legend;
    }
}
