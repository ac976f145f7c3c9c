package windroom.io.series;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
}
