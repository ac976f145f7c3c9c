package windroom.report.chart;

import static java.util.Objects.requireNonNull;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.AbstractCategoryItemRenderer;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import windroom.study.ChartSpec;

/** Bars by category. */
final class BarPlot {
    /** Beyond this many bars, labels on them or under each would overlap. */
    private static final int MOST_LABELS = 40;

    private BarPlot() {}

    static CategoryPlot of(ChartData data) {
        var bars = new DefaultCategoryDataset();
        Map<List<Object>, Integer> rowOfBar = new HashMap<>();
        for (ChartData.Trace trace : data.traces(data.spec.values())) {
            for (int row : trace.rows()) {
                double value = data.scaled(row, trace.key());
                bars.addValue(Double.isNaN(value) ? null : (Double) value, trace.name(), data.category(row));
                rowOfBar.put(List.of(trace.name(), data.category(row)), row);
            }
        }
        ToIntBiFunction<Integer, Integer> rowAt = (series, category) ->
                requireNonNull(rowOfBar.get(List.of(bars.getRowKey(series), bars.getColumnKey(category))));
        AbstractCategoryItemRenderer renderer =
                data.spec.style() == ChartSpec.Style.PROFILE ? marks(bars.getColumnCount()) : bars(data.spec.style());
        IntStream.range(0, bars.getRowCount())
                .forEach(series -> renderer.setSeriesPaint(series, data.palette.series(series)));
        renderer.setDefaultToolTipGenerator(
                (dataset, series, category) -> data.tooltip(rowAt.applyAsInt(series, category)));
        renderer.setDefaultItemURLGenerator(
                (dataset, series, category) -> String.valueOf(rowAt.applyAsInt(series, category)));
        if (!data.spec.barLabel().isEmpty() && rowOfBar.size() <= MOST_LABELS) {
            renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
                private static final long serialVersionUID = 1L;

                @Override
                public String generateLabel(CategoryDataset dataset, int series, int category) {
                    return data.display(rowAt.applyAsInt(series, category), data.spec.barLabel());
                }
            });
            renderer.setDefaultItemLabelsVisible(true);
            renderer.setDefaultItemLabelFont(data.font(10));
            renderer.setDefaultItemLabelPaint(data.palette.muted());
        }
        var plot = new CategoryPlot(bars, axis(data, bars), data.valueAxis(), renderer);
        ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(data.spec.style() != ChartSpec.Style.PROFILE);
        plot.setRangeGridlinePaint(data.palette.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        if (data.spec.style() == ChartSpec.Style.HORIZONTAL_BARS) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
            plot.getDomainAxis().setLabel(null);
            plot.getDomainAxis().setMaximumCategoryLabelWidthRatio(0.35f);
        }
        return plot;
    }

    private static BarRenderer bars(ChartSpec.Style style) {
        BarRenderer renderer = style == ChartSpec.Style.STACKED_BARS ? new StackedBarRenderer() : new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0.06);
        renderer.setMaximumBarWidth(0.12);
        renderer.setDefaultLegendShape(ChartData.swatch());
        return renderer;
    }

    private static LineAndShapeRenderer marks(int categories) {
        var renderer = new LineAndShapeRenderer(true, categories <= 70);
        renderer.setAutoPopulateSeriesShape(false);
        renderer.setDefaultShape(new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        return renderer;
    }

    private static CategoryAxis axis(ChartData data, DefaultCategoryDataset bars) {
        CategoryAxis axis = data.style(new CategoryAxis(), data.xField.heading());
        axis.setLowerMargin(0.01);
        axis.setUpperMargin(0.01);
        axis.setMaximumCategoryLabelLines(2);
        int every = (bars.getColumnCount() + MOST_LABELS - 1) / MOST_LABELS;
        if (bars.getColumnCount() > 12
                && IntStream.range(0, bars.getColumnCount())
                                        .map(category -> bars.getColumnKey(category)
                                                .toString()
                                                .length())
                                        .max()
                                        .orElseThrow()
                                * bars.getColumnCount()
                        > 85) {
            axis.setCategoryLabelPositions(CategoryLabelPositions.UP_90);
            axis.setCategoryMargin(every > 4 ? 0 : 0.2);
            IntStream.range(0, bars.getColumnCount())
                    .filter(category -> category % every != 0)
                    .forEach(category -> axis.setTickLabelPaint(bars.getColumnKey(category), new Color(0, true)));
        }
        return axis;
    }
}
