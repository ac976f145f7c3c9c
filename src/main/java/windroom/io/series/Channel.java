package windroom.io.series;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.io.series.header.Heading;
import windroom.io.series.rows.Sentinels;

/**
 * What can be read as one series: a column, or the two parts of a wind vector.
 *
 * @param northward the second part, where the heading is the eastward one
 */
record Channel(Heading heading, @Nullable Heading northward) {
    String label() {
        return northward == null ? heading.label() : heading.label() + " with " + northward.label();
    }

    List<Integer> columns() {
        return Stream.concat(Stream.of(heading), Stream.ofNullable(northward))
                .map(Heading::index)
                .toList();
    }

    /** Of a vector, its length. A part that is a code for "no value" is passed on as that. */
    double[] values(IntFunction<double[]> byColumn, double ownCode) {
        double[] first = byColumn.apply(heading.index());
        if (northward == null) {
            return first;
        }
        double[] second = byColumn.apply(northward.index());
        return IntStream.range(0, first.length)
                .mapToDouble(row -> Sentinels.standsForNoPart(first[row], ownCode)
                        ? first[row]
                        : Sentinels.standsForNoPart(second[row], ownCode)
                                ? second[row]
                                : Math.hypot(first[row], second[row]))
                .toArray();
    }
}
