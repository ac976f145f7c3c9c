package windroom.resource;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds the spans in which an anemometer seems to be stuck or iced. */
public final class SensorFaults {
    /** Rows from one to just before another. */
    public record Span(int from, int to, boolean iced) {}

    private static final int LEAST_ROWS = 6;
    private static final int STUCK_SECONDS = 3 * 3600;
    private static final int CALM_SECONDS = 24 * 3600;
    private static final double FREEZING_C = 1;
    private static final double BARELY_TURNING_MPS = 0.5;

    private SensorFaults() {}

    /**
     * Stuck: the same speed for three hours, or the same near-calm for a day, and for longer than the record's own
     * rounding explains. Iced: in frost, the cups barely turn or the vane stands still for three hours.
     */
    public static List<Span> find(Mast mast) {
        Series speeds = mast.speeds();
        int least = Math.max(LEAST_ROWS, STUCK_SECONDS / speeds.stepSeconds());
        IntPredicate sameSpeed = row -> speeds.value(row) == speeds.value(row - 1);
        int stuckRows = Math.max(least, longestByChance(speeds, sameSpeed));
        List<Span> spans = new ArrayList<>();
        runs(speeds, sameSpeed, stuckRows, false).stream()
                .filter(span -> speeds.value(span.from) > BARELY_TURNING_MPS
                        || span.to - span.from >= CALM_SECONDS / speeds.stepSeconds())
                .forEach(spans::add);
        Series temperatures = mast.temperaturesC();
        Series directions = mast.directionsDeg();
        if (temperatures != null) {
            IntPredicate frost = row -> temperatures.value(row) <= FREEZING_C && !Double.isNaN(speeds.value(row));
            IntPredicate slow = frost.and(row -> speeds.value(row) <= BARELY_TURNING_MPS);
            spans.addAll(runs(speeds, row -> slow.test(row) && slow.test(row - 1), least, true));
            if (directions != null) {
                IntPredicate sameDirection = row -> directions.value(row) == directions.value(row - 1);
                spans.addAll(runs(
                        speeds,
                        sameDirection.and(frost),
                        Math.max(least, longestByChance(speeds, sameDirection)),
                        true));
            }
        }
        spans.sort(Comparator.comparingInt(Span::from));
        return spans;
    }

    /** A coarse record repeats itself by chance. This is twice the run that chance gives once in a hundred records. */
    private static int longestByChance(Series rows, IntPredicate repeats) {
        double changes = 1;
        double changesThenRepeats = 0;
        for (int row = 2; row < rows.size(); row++) {
            if (!repeats.test(row - 1) && !Double.isNaN(rows.value(row - 1))) {
                changes++;
                changesThenRepeats += repeats.test(row) ? 1 : 0;
            }
        }
        return (int) (2 * Math.log(0.01 / changes) / Math.log(changesThenRepeats / changes));
    }

    private static List<Span> runs(Series rows, IntPredicate goesOn, int leastRows, boolean iced) {
        List<Span> spans = new ArrayList<>();
        for (int row = 1, from = 0; row <= rows.size(); row++) {
            if (row == rows.size() || !goesOn.test(row)) {
                if (row - from >= leastRows) {
                    spans.add(new Span(from, row, iced));
                }
                from = row;
            }
        }
        return spans;
    }

    public static BitSet rows(List<Span> spans) {
        var rows = new BitSet();
        spans.forEach(span -> rows.set(span.from, span.to));
        return rows;
    }
}
