package windroom.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.resource.Year;
import windroom.text.Words;

/** When in the year, and in the day, energy is curtailed. */
public final class CurtailmentTimes {
    /** The MWh a year by 24 × month + hour of the day. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Column(String key, String label, double[] mwh) {}

    private CurtailmentTimes() {}

    /** The heat map shows the first column. */
    public static void addTo(
            ResultParts parts, String key, String title, String chartTitle, String subtitle, Column... columns) {
        var table = new Table(
                key,
                title,
                Stream.concat(
                                Stream.of(Field.text("month", "Month"), Field.text("hour", "Hour of the day")),
                                Arrays.stream(columns)
                                        .map(column -> Field.number(column.key, column.label, "MWh/year", 2)))
                        .toList(),
                IntStream.range(0, 24 * Year.MONTHS)
                        .mapToObj(cell -> Stream.concat(
                                        Stream.of(Words.month(cell / 24).substring(0, 3), String.valueOf(cell % 24)),
                                        Arrays.stream(columns).map(column -> column.mwh[cell]))
                                .map(Value::of)
                                .toList())
                        .toList());
        parts.add(
                table,
                ChartSpec.of(chartTitle, subtitle, ChartSpec.Style.HEAT_MAP, table, "hour", "Curtailed", columns[0].key)
                        .splitBy("month"));
    }
}
