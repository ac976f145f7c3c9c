package windroom.result;

import java.util.Arrays;

/** When in the year, and in the day, energy is curtailed. */
public final class CurtailmentTimes {
    /** The MWh a year by 24 × month + hour of the day. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Column(String key, String label, double[] mwh) {}

    private CurtailmentTimes() {}

    /** The heat map shows the first column. */
    public static void addTo(
            ResultParts parts, String key, String title, String chartTitle, String subtitle, Column... columns) {
        MonthsAndHours.addTo(
                parts,
                key,
                title,
                chartTitle,
                subtitle,
                "Curtailed",
                Arrays.stream(columns)
                        .map(column -> new MonthsAndHours.Column(
                                Field.number(column.key, column.label, "MWh/year", 2), cell -> column.mwh[cell]))
                        .toList());
    }
}
