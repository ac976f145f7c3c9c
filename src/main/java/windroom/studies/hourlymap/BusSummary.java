package windroom.studies.hourlymap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import windroom.operation.firm.BusCapacity;
import windroom.result.MonthsAndHours;
import windroom.result.Value;
import windroom.year.HourlyMapper;

/**
 * What is kept of one bus's hours.
 *
 * @param flexible pairs of an accepted curtailment in per cent and its MW
 * @param byPercent the firm MW, and then the flexible at each whole per cent
 */
record BusSummary(
        BusCapacity firm,
        int worstHour,
        int solvedHours,
        double medianMw,
        Value.Grid flexible,
        Value.Grid byPercent,
        Value.Grid byMonthAndHour) {
    /** The cells are the hours' places in a table of months and hours. */
    static BusSummary of(HourlyMapper.BusYear bus, double[] output, int[] cells, List<Double> percents) {
        float[] mw = bus.mw();
        float[] sorted = mw.clone();
        Arrays.sort(sorted);
        int solved = (int) IntStream.range(0, mw.length)
                .filter(hour -> !Float.isNaN(mw[hour]))
                .count();
        var curve = new FlexibleCapacity(mw, output);
        return new BusSummary(
                bus.firm(),
                bus.worstHour(),
                solved,
                solved == 0 ? Double.NaN : Value.Grid.decimal((sorted[(solved - 1) / 2] + sorted[solved / 2]) / 2),
                grid(
                        List.of("curtailedPercent", "capacityMw"),
                        2,
                        percents.stream()
                                .flatMapToDouble(percent -> DoubleStream.of(percent, curve.mw(percent / 100)))
                                .toArray()),
                grid(
                        List.of(),
                        1,
                        IntStream.rangeClosed(0, HourlyMapStudy.MOST_SLIDER_PERCENT)
                                .mapToDouble(
                                        percent -> percent == 0 ? bus.firm().mw() : curve.mw(percent / 100.0))
                                .toArray()),
                grid(List.of(), 24, MonthsAndHours.worst(cells, hour -> mw[hour], Math::min)));
    }

    private static Value.Grid grid(List<String> keys, int width, double[] values) {
        var floats = new float[values.length];
        IntStream.range(0, values.length).forEach(index -> floats[index] = (float) values[index]);
        return new Value.Grid(keys, width, floats);
    }

    /** With the digits of its hours, so that none of them reads lower. */
    double firmMw() {
        return byPercent.at(0, 0);
    }
}
