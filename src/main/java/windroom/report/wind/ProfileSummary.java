package windroom.report.wind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import windroom.collect.Lists;
import windroom.resource.Hourly;
import windroom.resource.JoinedHours;
import windroom.resource.Quantity;
import windroom.resource.Series;
import windroom.resource.WallClock;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** A series of load, irradiance or prices, and how it meets the wind. */
public final class ProfileSummary {
    private static final int MOST_DOTS = 1500;

    private ProfileSummary() {}

    public static Result of(Series series, Quantity quantity, List<WindSite> sites, List<String> warnings) {
        var parts = new ResultParts()
                .add(SeriesCharts.figures(series, quantity))
                .add(
                        SeriesCharts.value("least", "Least", quantity)
                                .is(series.known().min().orElseThrow()),
                        SeriesCharts.value("peak", "Peak", quantity)
                                .is(series.known().max().orElseThrow()));
        var all = new BitSet();
        all.set(0, series.size());
        SeriesCharts.addTimeline(parts, series, quantity, series.without(all));
        List<double[]> months = series.grouped(Year.MONTHS, WallClock::month);
        Table table = Table.of(
                "months",
                "Months",
                Lists.indices(Year.MONTHS),
                Field.text("month", "Month").of(Words::shortMonth),
                Field.number("records", "Records", "", 0).of(month -> months.get(month).length),
                SeriesCharts.value("mean", "Mean", quantity).of(month -> SeriesCharts.mean(months.get(month))));
        parts.add(
                table,
                table.chart(ChartSpec.Style.BARS, "month", "mean")
                        .titled("By month", "")
                        .withAxisLabel("Mean " + quantity.label.toLowerCase(Locale.ROOT)));
        SeriesCharts.addDay(parts, series, quantity);
        List<String> notes = new ArrayList<>(warnings);
        Hourly hours = Hourly.of(series);
        for (int index = 0; index < sites.size(); index++) {
            WindSite site = sites.get(index);
            Hourly wind = site.record();
            if (wind != null) {
                JoinedHours joined = JoinedHours.byInstant(List.of(hours, wind));
                if (joined.size() == 0) {
                    notes.add("It has no hour in common with the wind at " + Words.quoted(site.name()) + ".");
                } else {
                    addJoin(parts, "with-wind-" + (index + 1), site, joined, quantity);
                }
            }
        }
        return parts.add(SeriesCharts.gaps(series)).result("", Notice.ofRemarks(notes));
    }

    private static void addJoin(ResultParts parts, String key, WindSite site, JoinedHours joined, Quantity quantity) {
        double[] own = joined.values(0);
        double[] wind = joined.values(1);
        // A stride that shares no factor with 24 visits every hour of the day.
        int stride = joined.size() <= MOST_DOTS ? 1 : joined.size() / MOST_DOTS / 6 * 6 + 7;
        Table table = Table.of(
                key,
                "With " + site.name(),
                Lists.indices((joined.size() + stride - 1) / stride),
                Field.text("time", "Time").of(dot -> joined.timeText(dot * stride)),
                SeriesCharts.value("wind", "Wind speed", Quantity.WIND).of(dot -> wind[dot * stride]),
                SeriesCharts.value("value", quantity.label, quantity).of(dot -> own[dot * stride]));
        double correlation = joined.size() < 3 ? Double.NaN : new PearsonsCorrelation().correlation(own, wind);
        parts.add(
                table,
                table.chart(ChartSpec.Style.SCATTER, "wind", "value")
                        .titled(
                                "Against the wind at " + site.name(),
                                Words.count(joined.size(), "hour", "hours") + " in common, joined by instant"
                                        + (Double.isNaN(correlation)
                                                ? ""
                                                : "; correlation " + Numbers.fixed(correlation, 2))
                                        + (stride > 1 ? ". One in " + stride + " is drawn." : ".")));
    }
}
