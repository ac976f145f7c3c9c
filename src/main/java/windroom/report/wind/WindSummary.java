package windroom.report.wind;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import windroom.collect.Lists;
import windroom.resource.Mast;
import windroom.resource.Quantity;
import windroom.resource.SensorFaults;
import windroom.resource.Series;
import windroom.resource.Weibull;
import windroom.resource.WindClimate;
import windroom.resource.Year;
import windroom.result.ChartSpec;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.text.Notice;
import windroom.text.Numbers;
import windroom.text.Words;

/** What a speed record says of the wind. */
public final class WindSummary {
    private static final int SECTORS = 16;
    private static final int CLASS_MPS = 3;
    private static final int CLASSES = 5;

    private WindSummary() {}

    /** The figures and the months. */
    public static Result brief(WindClimate climate) {
        return figures(climate)
                .add(months(climate))
                .result("Mean wind speed " + Numbers.fixed(climate.overall().meanMps(), 2) + " m/s.", List.of());
    }

    private static ResultParts figures(WindClimate climate) {
        var parts = new ResultParts().add(SeriesCharts.figures(climate.speeds(), Quantity.WIND));
        Optional.ofNullable(climate.overall().weibull())
                .ifPresent(fit -> parts.add(
                        Field.number("k", "Weibull k", "", 3).is(fit.shape()),
                        Field.number("c", "Weibull c", "m/s", 2).is(fit.scaleMps()),
                        Field.number("calms", "Calms", "%", 1).is(100 * fit.calmShare())));
        return parts;
    }

    /** The climate may have been fitted without the faults; the mast still holds them. */
    public static Result full(Mast mast, WindClimate climate, List<SensorFaults.Span> faults, List<String> warnings) {
        Series speeds = climate.speeds();
        BitSet sound = SensorFaults.rows(faults);
        sound.flip(0, speeds.size());
        ResultParts parts = figures(climate);
        SeriesCharts.addTimeline(parts, speeds, Quantity.WIND, mast.speeds().without(sound));
        addHistogram(parts, climate);
        Table months = months(climate);
        parts.add(
                months,
                months.chart(ChartSpec.Style.BARS, "month", "c")
                        .titled("Monthly k and c", "Bars show the scale c, and the figures on them the shape k.")
                        .withAxisLabel("Weibull scale c")
                        .labelledBy("k"));
        SeriesCharts.addDay(parts, speeds, Quantity.WIND);
        addShear(parts, mast, climate.overall().meanMps());
        Optional.ofNullable(mast.directionsDeg()).ifPresent(directions -> addRose(parts, speeds, directions));
        parts.add(SeriesCharts.gaps(speeds));
        parts.add(Table.of(
                "faults",
                "Stuck or iced",
                faults.subList(0, Math.min(500, faults.size())),
                Field.text("from", "From").of(fault -> speeds.timeText(fault.from())),
                Field.text("to", "To").of(fault -> speeds.timeText(fault.to() - 1)),
                Field.number("rows", "Rows", "", 0).of(fault -> fault.to() - fault.from()),
                Field.text("kind", "Seems").of(fault -> fault.iced() ? "iced" : "stuck"),
                SeriesCharts.value("speed", "Reads", Quantity.WIND)
                        .of(fault -> mast.speeds().value(fault.from()))));
        return parts.result("", Notice.ofRemarks(warnings));
    }

    private static Table months(WindClimate climate) {
        IntFunction<Optional<Weibull>> fit =
                month -> Optional.ofNullable(climate.months().get(month).weibull());
        return Table.of(
                "months",
                "Months",
                Lists.indices(Year.MONTHS),
                Field.text("month", "Month").of(Words::shortMonth),
                Field.number("records", "Records", "", 0)
                        .of(month -> climate.months().get(month).records()),
                SeriesCharts.value("mean", "Mean", Quantity.WIND)
                        .of(month -> climate.months().get(month).meanMps()),
                Field.number("k", "k", "", 2)
                        .of(month -> fit.apply(month).map(Weibull::shape).orElse(null)),
                SeriesCharts.value("c", "c", Quantity.WIND)
                        .of(month -> fit.apply(month).map(Weibull::scaleMps).orElse(null)));
    }

    /** Bins are centred on whole speeds, so that a record in whole metres a second fills them evenly. */
    private static void addHistogram(ResultParts parts, WindClimate climate) {
        var counts = new int[(int) Math.round(climate.speeds().known().max().orElse(0)) + 2];
        climate.speeds().known().forEach(speedMps -> counts[(int) Math.round(speedMps)]++);
        double records = climate.overall().records();
        Optional<Weibull> fit = Optional.ofNullable(climate.overall().weibull());
        Table table = Table.of(
                "histogram",
                "Histogram",
                Lists.indices(counts.length),
                Field.number("speed", "Wind speed", "m/s", 0).of(bin -> bin),
                Field.number("measured", "Measured", "%", 2).of(bin -> 100 * counts[bin] / records),
                Field.number("fit", "Weibull fit", "%", 2)
                        .of(bin -> fit.map(weibull -> 100
                                        * ((bin == 0 ? 1 : weibull.exceedance(bin - 0.5))
                                                - weibull.exceedance(bin + 0.5)))
                                .orElse(null)));
        String quality = fit.map(weibull -> {
                    double widest = 0;
                    double gap = 0;
                    for (int bin = 0; bin < counts.length; bin++) {
                        gap += table.cell(bin, "measured").number()
                                - table.cell(bin, "fit").number();
                        widest = Math.max(widest, Math.abs(gap));
                    }
                    double powerRatio = weibull.meanCube()
                            / climate.speeds()
                                    .known()
                                    .map(speedMps -> speedMps * speedMps * speedMps)
                                    .average()
                                    .orElseThrow();
                    return "The fit holds " + Numbers.fixed(100 * powerRatio, 1)
                            + " % of the measured power in the wind. Its cumulative share is at most "
                            + Numbers.fixed(widest, 1) + " points off.";
                })
                .orElse("There is no fit.");
        parts.add(
                table,
                table.chart(ChartSpec.Style.HISTOGRAM, "speed", "measured", "fit")
                        .titled("Histogram and Weibull fit", quality)
                        .withAxisLabel("Share of the time"));
    }

    private static void addShear(ResultParts parts, Mast mast, double meanMps) {
        mast.fittedShear().ifPresent(law -> {
            List<Map.Entry<Double, Double>> ratios =
                    List.copyOf(mast.speedRatios().entrySet());
            Table table = Table.of(
                    "shear",
                    "Shear",
                    ratios,
                    Field.number("height", "Height", "m", 1).of(index -> index.getKey()),
                    SeriesCharts.value("measured", "Measured", Quantity.WIND).of(index -> meanMps * index.getValue()),
                    SeriesCharts.value("law", "Power law", Quantity.WIND)
                            .of(index -> meanMps * law.factor(mast.heightM(), index.getKey())));
            parts.add(
                    table,
                    table.chart(ChartSpec.Style.POINTS, "height", "measured", "law")
                            .titled(
                                    "Shear",
                                    "The exponent is " + Numbers.fixed(law.exponent(), 3)
                                            + ", fitted where both heights exceed 3 m/s.")
                            .withAxisLabel("Mean wind speed"));
        });
    }

    private static void addRose(ResultParts parts, Series speeds, Series directions) {
        var counts = new int[SECTORS][CLASSES];
        int total = 0;
        for (int row = 0; row < speeds.size(); row++) {
            if (speeds.value(row) > 0 && !Double.isNaN(directions.value(row))) {
                counts[(int) Math.round(directions.value(row) * SECTORS / 360) % SECTORS][
                        Math.min(CLASSES - 1, (int) (speeds.value(row) / CLASS_MPS))]++;
                total++;
            }
        }
        if (total == 0) {
            return;
        }
        double percent = 100.0 / total;
        List<Table.Column<Integer>> classes = Lists.byIndex(CLASSES, band -> {
            String upTo = band == CLASSES - 1 ? " m/s and more" : " to " + (band + 1) * CLASS_MPS + " m/s";
            return Field.number("class" + band, band * CLASS_MPS + upTo, "%", 2)
                    .of(sector -> counts[sector][band] * percent);
        });
        Table.Column<Integer> direction =
                Field.number("direction", "From", "°", 1).of(sector -> sector * 360.0 / SECTORS);
        Table table = Table.of("rose", "Directions", Lists.indices(SECTORS), Lists.joined(List.of(direction), classes));
        parts.add(
                table,
                table.chart(
                                ChartSpec.Style.ROSE,
                                "direction",
                                classes.stream().map(band -> band.field().key()).toArray(String[]::new))
                        .titled("Wind rose", "The share of the time that it blows from each direction, calms left out.")
                        .withAxisLabel("Share"));
    }
}
