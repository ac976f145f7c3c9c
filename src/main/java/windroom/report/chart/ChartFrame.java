package windroom.report.chart;

import java.awt.Paint;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import windroom.collect.Lists;
import windroom.report.look.Palette;
import windroom.report.look.Typeface;
import windroom.result.ChartSpec;

/** Puts a plot under its title and legend, in the application's look. */
final class ChartFrame {
    private ChartFrame() {}

    private static Plot plot(ChartData data) {
        return switch (data.spec.style()) {
            case BARS, STACKED_BARS, HORIZONTAL_BARS, PROFILE, RANKED, WATERFALL -> new BarPlot(data).plot();
            case LINES, BAND, HISTOGRAM, POINTS, SCATTER -> new CurvePlot(data).plot();
            case ROSE -> RosePlot.of(data);
            case HEAT_MAP -> new HeatPlot(data).plot();
        };
    }

    /** Under the series' usual names. */
    static List<LegendItem> legend(ChartData data) {
        return legend(data, plot(data));
    }

    /** A lone series needs none, unless it says whose or of what kind it is. */
    private static List<LegendItem> legend(ChartData data, Plot plot) {
        LegendItemCollection series = plot.getLegendItems();
        List<LegendItem> all = Lists.joined(
                IntStream.range(0, series.getItemCount()).mapToObj(series::get), new Guides(data).legend().stream());
        return all.size() > 1 || !data.spec.splitBy().isEmpty() ? all : List.of();
    }

    static JFreeChart of(ChartData data) {
        Plot plot = plot(data);
        Palette palette = data.palette;
        plot.setBackgroundPaint(palette.background());
        plot.setOutlineVisible(false);
        String title = data.chart.title();
        var chart = new JFreeChart(title, Typeface.showing(title, Typeface.bold(16)), plot, false);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        chart.setBackgroundPaint(palette.background());
        chart.setPadding(new RectangleInsets(10, 10, 4, 16));
        alignLeft(chart.getTitle(), palette.text());
        Optional<HeatPlot> heat = Optional.of(data)
                .filter(any -> data.spec.style() == ChartSpec.Style.HEAT_MAP)
                .map(HeatPlot::new);
        String words = data.subtitle()
                + heat.map(HeatPlot::remark).orElse("")
                + (plot instanceof CategoryPlot bars
                                && data.spec.style() == ChartSpec.Style.WATERFALL
                                && bars.getRangeAxis().getLowerBound() > 0
                        ? " The axis does not start at zero."
                        : "");
        if (words.isBlank()) {
            chart.getTitle().setPadding(1, 1, 10, 1);
        } else {
            var subtitle = new TextTitle(words.strip(), data.font(12));
            subtitle.setPadding(2, 1, 10, 1);
            chart.addSubtitle(alignLeft(subtitle, palette.muted()));
        }
        if (!data.chart.source().isEmpty()) {
            var source = new TextTitle(data.chart.source(), data.font(10));
            source.setPosition(RectangleEdge.BOTTOM);
            chart.addSubtitle(alignLeft(source, palette.muted()));
        }
        addLegend(chart, data);
        heat.flatMap(HeatPlot::legend).ifPresent(chart::addSubtitle);
        return chart;
    }

    private static void addLegend(JFreeChart chart, ChartData data) {
        var items = new LegendItemCollection();
        for (LegendItem item : legend(data, chart.getPlot())) {
            items.add(new LegendItem(
                    data.shown(item.getLabel()),
                    null,
                    null,
                    null,
                    item.isShapeVisible(),
                    item.getShape(),
                    item.isShapeFilled(),
                    item.getFillPaint(),
                    false,
                    item.getOutlinePaint(),
                    item.getOutlineStroke(),
                    item.isLineVisible(),
                    item.getLine(),
                    item.getLineStroke(),
                    item.getLinePaint()));
        }
        if (items.getItemCount() > 0) {
            var legend = new LegendTitle(() -> items);
            legend.setItemFont(data.font(12));
            legend.setItemPaint(data.palette.text());
            legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
            legend.setPosition(chart.getPlot() instanceof PolarPlot ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
            chart.addSubtitle(legend);
        }
    }

    private static TextTitle alignLeft(TextTitle title, Paint paint) {
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPaint(paint);
        return title;
    }
}
