package windroom.io.series.profile;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import windroom.input.Require;
import windroom.io.importing.Guesses;
import windroom.io.series.rows.RawRows;
import windroom.io.series.rows.Sentinels;
import windroom.resource.Hourly;
import windroom.resource.ProfileTable;
import windroom.resource.Quantity;
import windroom.resource.Series;
import windroom.resource.WallClock;
import windroom.text.Numbers;
import windroom.text.Words;

/** Turns the rows of each column into hourly means without gaps, and keeps an account of what that took. */
final class ProfileHours {
    /** Gaps up to so many hours are bridged by a straight line. */
    private static final int SHORT_GAP_HOURS = 3;

    /** Longer ones take the same hour of a nearby week or, failing that, day. */
    private static final int[] STAND_INS = {-168, 168, -336, 336, -24, 24, -48, 48};

    /** A value this many times what 99 % of a column's busy hours stay under is reported. */
    private static final double SPIKE = 10;

    final int stepSeconds;
    private final long firstHour;
    private final ZoneId zone;
    private final int[] hourOfRow;
    private final int heldHours;

    /** By the hour: whether any column has a value. */
    private final boolean[] present;

    private final List<String> filled = new ArrayList<>();
    private final List<String> coded = new ArrayList<>();
    private final List<String> spiked = new ArrayList<>();

    /** It clears the codes that stand for no value from the rows. */
    ProfileHours(RawRows rows, List<String> names, ZoneId zone, double ownCode) {
        this.zone = zone;
        stepSeconds = Series.commonestStep(rows.stamps);
        heldHours = Math.max(1, Math.min(24, stepSeconds / 3600));
        firstHour = Math.floorDiv(rows.stamps[0], 3600);
        hourOfRow = Arrays.stream(rows.stamps)
                .mapToInt(second -> (int) (Math.floorDiv(second, 3600) - firstHour))
                .toArray();
        int hours = hourOfRow[rows.size - 1] + heldHours;
        Require.that(
                (long) hours * names.size() <= ProfileTable.MOST_VALUES && hours <= Hourly.MOST_HOURS,
                "",
                Words.count(names.size(), "column", "columns") + " over " + Words.count(hours, "hour", "hours")
                        + ", from " + time(0) + " to " + time(hours - 1) + ", pass the limit of "
                        + Numbers.fixed(ProfileTable.MOST_VALUES, 0) + " values");
        present = new boolean[hours];
        for (int column = 0; column < names.size(); column++) {
            Sentinels.Marked marked = Sentinels.clean(rows.values[column], Quantity.LOAD, 1, ownCode);
            int count = marked.impossible()
                    + marked.codes().values().stream().mapToInt(one -> one).sum();
            if (count > 0) {
                coded.add(Words.quoted(names.get(column)) + " (" + Words.count(count, "value", "values")
                        + (marked.codes().isEmpty()
                                ? ""
                                : ", such as " + Numbers.plain(marked.codes().firstKey())) + ")");
            }
            for (int row = 0; row < rows.size; row++) {
                for (int hour = hourOfRow[row];
                        hour < hourOfRow[row] + heldHours && !Double.isNaN(rows.values[column][row]);
                        hour++) {
                    present[hour] = true;
                }
            }
        }
    }

    private String time(int hour) {
        return new WallClock(zone).at(3600 * (firstHour + hour)).text();
    }

    /** The rows have at least one value. */
    Hourly of(String name, double[] byRow, double factor) {
        var means = new double[present.length];
        var counts = new int[present.length];
        for (int row = 0; row < byRow.length; row++) {
            for (int hour = hourOfRow[row]; hour < hourOfRow[row] + heldHours && !Double.isNaN(byRow[row]); hour++) {
                means[hour] += factor * byRow[row];
                counts[hour]++;
            }
        }
        Arrays.setAll(means, hour -> means[hour] / counts[hour]);
        noteSpike(name, means);
        int[] gaps = IntStream.range(0, present.length)
                .filter(hour -> present[hour] && counts[hour] == 0)
                .toArray();
        if (gaps.length > 0) {
            double[] known = means.clone();
            double mean =
                    Arrays.stream(known).filter(Double::isFinite).average().orElseThrow();
            Arrays.stream(gaps).forEach(hour -> means[hour] = standIn(known, hour, mean));
            filled.add(Words.quoted(name) + " (" + Words.count(gaps.length, "hour", "hours") + " from " + time(gaps[0])
                    + ")");
        }
        return Hourly.of(firstHour, zone, means);
    }

    private static double at(double[] values, int hour) {
        return hour < 0 || hour >= values.length ? Double.NaN : values[hour];
    }

    private static double standIn(double[] known, int hour, double mean) {
        for (int back = 1; back <= SHORT_GAP_HOURS; back++) {
            for (int on = 1; back + on <= SHORT_GAP_HOURS + 1; on++) {
                double between = (on * at(known, hour - back) + back * at(known, hour + on)) / (back + on);
                if (!Double.isNaN(between)) {
                    return between;
                }
            }
        }
        return Arrays.stream(STAND_INS)
                .mapToDouble(shift -> at(known, hour + shift))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(mean);
    }

    private void noteSpike(String name, double[] means) {
        int peak = 0;
        for (int hour = 0; hour < means.length; hour++) {
            peak = Math.abs(means[hour]) > Math.abs(means[peak]) || Double.isNaN(means[peak]) ? hour : peak;
        }
        int busy = 0;
        int near = 0;
        for (double value : means) {
            busy += Math.abs(value) > 0 ? 1 : 0;
            near += SPIKE * Math.abs(value) > Math.abs(means[peak]) ? 1 : 0;
        }
        if (100L * near < busy) {
            spiked.add(Words.quoted(name) + " (" + Numbers.brief(means[peak]) + " at " + time(peak) + ")");
        }
    }

    void report(Guesses guesses) {
        int[] absent = IntStream.range(0, present.length)
                .filter(hour -> !present[hour])
                .toArray();
        if (absent.length > 0) {
            guesses.note("A gap in every column, and so left out: " + Words.count(absent.length, "hour", "hours")
                    + ", first at " + time(absent[0]) + ".");
        }
        if (stepSeconds != 3600) {
            guesses.note("The rows are " + Numbers.plain(stepSeconds / 60.0) + " minutes apart. "
                    + (stepSeconds < 3600
                            ? "Each hour takes their mean, so shorter peaks are not seen."
                            : "Each stands for its hours, up to a day."));
        }
        note(guesses, "Counted as missing, since they are codes for no value: ", coded);
        note(
                guesses,
                "Gaps, where a value is missing or no number, are filled from the neighbouring hours or weeks: ",
                filled);
        note(guesses, "Implausible, at over " + Numbers.plain(SPIKE) + " times their usual peak, but kept: ", spiked);
    }

    private static void note(Guesses guesses, String opening, List<String> columns) {
        if (!columns.isEmpty()) {
            guesses.note(opening + Words.list(columns) + ".");
        }
    }
}
