package windroom.report.chart;

import java.awt.Paint;
import java.awt.RenderingHints;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import windroom.report.look.Palette;
import windroom.report.look.Typeface;
import windroom.study.ChartSpec;

/** Puts a plot under its title and legend, in the application's look. */
final class ChartFrame {
    private ChartFrame() {}

    static JFreeChart of(ChartData data) {
        Plot plot = switch (data.spec.style()) {
            case BARS, STACKED_BARS, HORIZONTAL_BARS, PROFILE -> BarPlot.of(data);
            case LINES, BAND, HISTOGRAM, POINTS, SCATTER -> new CurvePlot(data).plot();
            case ROSE -> RosePlot.of(data);
            case HEAT_MAP -> HeatPlot.of(data);
        };
        Palette palette = data.palette;
        plot.setBackgroundPaint(palette.background());
        plot.setOutlineVisible(false);
        boolean legend = plot.getLegendItems().getItemCount() > 1;
        var chart =
                new JFreeChart(data.spec.title(), Typeface.showing(data.spec.title(), Typeface.bold(16)), plot, legend);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        chart.setTextAntiAlias(true);
        chart.setBackgroundPaint(palette.background());
        chart.setPadding(new RectangleInsets(10, 10, 4, 12));
        alignLeft(chart.getTitle(), palette.text());
        if (!data.spec.subtitle().isEmpty()) {
            var subtitle = new TextTitle(data.spec.subtitle(), data.font(12));
            subtitle.setPadding(2, 1, 10, 1);
            alignLeft(subtitle, palette.muted());
            chart.addSubtitle(0, subtitle);
        } else {
            chart.getTitle().setPadding(1, 1, 10, 1);
        }
        if (legend) {
            LegendTitle items = chart.getLegend();
            items.setItemFont(data.font(12));
            items.setItemPaint(palette.text());
            items.setBackgroundPaint(palette.background());
            items.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
            items.setPosition(plot instanceof PolarPlot ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
        }
        if (plot instanceof XYPlot heat && data.spec.style() == ChartSpec.Style.HEAT_MAP) {
            chart.addSubtitle(HeatPlot.legend(data, heat));
        }
        return chart;
    }

    private static void alignLeft(TextTitle title, Paint paint) {
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPaint(paint);
    }
}
