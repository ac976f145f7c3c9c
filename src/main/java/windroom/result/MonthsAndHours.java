package windroom.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import windroom.collect.Lists;
import windroom.resource.Year;
import windroom.text.Words;

/** Tables of the month against the hour of the day. */
public final class MonthsAndHours {
    public static final int CELLS = 24 * Year.MONTHS;

    /** Its values are by 24 × month + hour of the day. */
    public record Column(Field field, IntToDoubleFunction values) {}

    private MonthsAndHours() {}

    /** The heat map shows the first column. */
    public static void addTo(
            ResultParts parts,
            String key,
            String title,
            String chartTitle,
            String subtitle,
            String axisLabel,
            List<Column> columns) {
        Table table = Table.of(
                key,
                title,
                Lists.indices(CELLS),
                Lists.joined(
                        List.of(
                                Field.text("month", "Month").of(cell -> Words.shortMonth(cell / 24)),
                                Field.text("hour", "Hour of the day").of(cell -> String.valueOf(cell % 24))),
                        Lists.map(columns, column -> column.field.<Integer>of(column.values::applyAsDouble))));
        parts.add(
                table,
                table.chart(
                                ChartSpec.Style.HEAT_MAP,
                                "hour",
                                columns.get(0).field.key())
                        .titled(chartTitle, subtitle)
                        .withAxisLabel(axisLabel)
                        .splitBy("month"));
    }

    /** The worst of each cell's hours, by the given choice of two. NaN where it has none that is known. */
    public static double[] worst(int[] cellOfHour, IntToDoubleFunction value, DoubleBinaryOperator worse) {
        var cells = new double[CELLS];
        Arrays.fill(cells, Double.NaN);
        for (int hour = 0; hour < cellOfHour.length; hour++) {
            double now = value.applyAsDouble(hour);
            double known = cells[cellOfHour[hour]];
            cells[cellOfHour[hour]] =
                    Double.isNaN(now) ? known : Double.isNaN(known) ? now : worse.applyAsDouble(known, now);
        }
        return cells;
    }
}
