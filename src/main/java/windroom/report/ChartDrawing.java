package windroom.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import windroom.study.ChartSpec;
import windroom.study.Field;
import windroom.study.Figure;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;

/** Turns a chart's description and its table into a JFreeChart in the application's look. */
final class ChartDrawing {
    /** Beyond this many bars, labels on them or under each would overlap. */
    private static final int MOST_LABELS = 40;

    private final ChartSpec spec;
    private final Table table;
    private final Palette palette;
    private final Field xField;
    private final Field valueField;
    /** Large amounts are drawn in millions or thousands. */
    private final double divisor;

    ChartDrawing(ChartSpec spec, Table table, Palette palette) {
        this.spec = spec;
        this.table = table;
        this.palette = palette;
        xField = table.columns().get(table.column(spec.x()));
        valueField = table.columns().get(table.column(spec.values().get(0)));
        int column = table.column(valueField.key());
        double largest = table.rows().stream()
                .mapToDouble(row -> Math.abs(row.get(column).number()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        divisor = !valueField.unit().endsWith("/year") || largest < 2e4 ? 1 : largest < 2e6 ? 1e3 : 1e6;
    }

    JFreeChart chart() {
        Plot plot = spec.style() == ChartSpec.Style.LINES ? lines() : bars();
        plot.setBackgroundPaint(palette.background());
        plot.setOutlineVisible(false);
        boolean severalSeries = spec.values().size() > 1 || !spec.splitBy().isEmpty();
        var chart = new JFreeChart(spec.title(), Typeface.bold(16), plot, severalSeries);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        chart.setBackgroundPaint(palette.background());
        chart.setPadding(new RectangleInsets(10, 10, 4, 12));
        alignLeft(chart.getTitle(), palette.text());
        if (!spec.subtitle().isEmpty()) {
            var subtitle = new TextTitle(spec.subtitle(), Typeface.regular(12));
            subtitle.setPadding(2, 1, 10, 1);
            alignLeft(subtitle, palette.muted());
            chart.addSubtitle(0, subtitle);
        }
        if (severalSeries) {
            LegendTitle legend = chart.getLegend();
            legend.setItemFont(Typeface.regular(12));
            legend.setItemPaint(palette.text());
            legend.setBackgroundPaint(palette.background());
            legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        }
        return chart;
    }

    private static void alignLeft(TextTitle title, Paint paint) {
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPaint(paint);
    }

    private String seriesName(int row, String valueKey) {
        if (spec.splitBy().isEmpty()) {
            return table.columns().get(table.column(valueKey)).label();
        }
        return table.columns().get(table.column(spec.splitBy())).label() + " " + display(row, spec.splitBy());
    }

    private String display(int row, String key) {
        int column = table.column(key);
        return new Figure(table.columns().get(column), table.rows().get(row).get(column)).display();
    }

    /** Null, which leaves a gap, where the value is unknown. */
    private @Nullable Double scaled(int row, String key) {
        return table.cell(row, key) instanceof Value.Amount amount ? amount.value() / divisor : null;
    }

    private CategoryPlot bars() {
        var data = new DefaultCategoryDataset();
        Map<List<Object>, Integer> rowOfBar = new HashMap<>();
        for (int row = 0; row < table.rows().size(); row++) {
            String category = table.cell(row, spec.x()).display(xField.decimals());
            for (String key : spec.values()) {
                data.addValue(scaled(row, key), seriesName(row, key), category);
                rowOfBar.put(List.of(seriesName(row, key), category), row);
            }
        }
        ToIntBiFunction<Integer, Integer> rowAt = (series, category) ->
                requireNonNull(rowOfBar.get(List.of(data.getRowKey(series), data.getColumnKey(category))));
        BarRenderer renderer =
                spec.style() == ChartSpec.Style.STACKED_BARS ? new StackedBarRenderer() : new BarRenderer();
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0.06);
        renderer.setMaximumBarWidth(0.12);
        renderer.setDefaultLegendShape(new Rectangle2D.Double(-5, -5, 10, 10));
        IntStream.range(0, data.getRowCount())
                .forEach(series -> renderer.setSeriesPaint(series, palette.series(series)));
        renderer.setDefaultToolTipGenerator((dataset, series, category) -> tooltip(rowAt.applyAsInt(series, category)));
        if (!spec.barLabel().isEmpty() && rowOfBar.size() <= MOST_LABELS) {
            renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator() {
                private static final long serialVersionUID = 1L;

                @Override
                public String generateLabel(CategoryDataset dataset, int series, int category) {
                    return display(rowAt.applyAsInt(series, category), spec.barLabel());
                }
            });
            renderer.setDefaultItemLabelsVisible(true);
            renderer.setDefaultItemLabelFont(Typeface.regular(10));
            renderer.setDefaultItemLabelPaint(palette.muted());
        }
        var plot = new CategoryPlot(data, categoryAxis(data), valueAxis(), renderer);
        plot.setRangeGridlinePaint(palette.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private CategoryAxis categoryAxis(DefaultCategoryDataset data) {
        var axis = style(new CategoryAxis(), xField.heading());
        axis.setLowerMargin(0.01);
        axis.setUpperMargin(0.01);
        axis.setMaximumCategoryLabelLines(2);
        int every = (data.getColumnCount() + MOST_LABELS - 1) / MOST_LABELS;
        if (every > 1) {
            axis.setCategoryLabelPositions(CategoryLabelPositions.UP_90);
            axis.setCategoryMargin(every > 4 ? 0 : 0.2);
            IntStream.range(0, data.getColumnCount())
                    .filter(category -> category % every != 0)
                    .forEach(category -> axis.setTickLabelPaint(data.getColumnKey(category), new Color(0, true)));
        }
        return axis;
    }

    private XYPlot lines() {
        var data = new XYSeriesCollection();
        Map<String, XYSeries> byName = new LinkedHashMap<>();
        for (int row = 0; row < table.rows().size(); row++) {
            for (String key : spec.values()) {
                byName.computeIfAbsent(seriesName(row, key), name -> new XYSeries(name, false))
                        .add(table.cell(row, spec.x()).number(), scaled(row, key), false);
            }
        }
        byName.values().forEach(data::addSeries);
        var renderer = new XYLineAndShapeRenderer(true, false);
        for (int series = 0; series < byName.size(); series++) {
            renderer.setSeriesPaint(series, palette.series(series));
            renderer.setSeriesStroke(series, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        }
        renderer.setDefaultToolTipGenerator((dataset, series, item) -> dataset.getSeriesKey(series) + ": "
                + Numbers.brief(dataset.getYValue(series, item) * divisor) + " " + valueField.unit() + " at "
                + Numbers.brief(dataset.getXValue(series, item)) + " " + xField.unit());
        var plot = new XYPlot(data, numberAxis(xField.heading()), valueAxis(), renderer);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(palette.grid());
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private String tooltip(int row) {
        return table.columns().stream()
                .filter(Field::isForPeople)
                .map(column -> column.label() + ": " + display(row, column.key()))
                .collect(joining("\n"));
    }

    private NumberAxis valueAxis() {
        String unit = (divisor == 1e6 ? "million " : divisor == 1e3 ? "thousand " : "") + valueField.unit();
        NumberAxis axis = numberAxis(unit.isEmpty() ? spec.axisLabel() : spec.axisLabel() + " (" + unit + ")");
        axis.setAxisLineVisible(false);
        axis.setUpperMargin(0.1);
        return axis;
    }

    private NumberAxis numberAxis(String label) {
        NumberAxis axis = style(new NumberAxis(), label);
        axis.setNumberFormatOverride(new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    private <A extends Axis> A style(A axis, String label) {
        axis.setLabel(label);
        axis.setLabelFont(Typeface.regular(12));
        axis.setLabelPaint(palette.muted());
        axis.setTickLabelFont(Typeface.regular(11));
        axis.setTickLabelPaint(palette.text());
        axis.setAxisLinePaint(palette.grid());
        axis.setTickMarksVisible(false);
        return axis;
    }
}
