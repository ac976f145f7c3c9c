package windroom.io.network.dgs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.geo.Xy;
import windroom.io.network.SourceRow;

/** PowerFactory's GPS attributes. */
final class DgsPlaces {
    private static final String ROUTE = "GPScoords";
    /** A bay lies in a substation, and that in a site. */
    private static final int MOST_FOLDERS_UP = 3;

    private DgsPlaces() {}

    /** A terminal's own, or that of the substation or site that it lies in. */
    static Optional<Xy> of(DgsFile file, SourceRow terminal) {
        return Stream.iterate(
                        Optional.of(terminal),
                        Optional::isPresent,
                        inner -> inner.flatMap(file::parent).filter(folder -> !DgsFile.is(folder, "ElmNet")))
                .limit(1 + MOST_FOLDERS_UP)
                .flatMap(Optional::stream)
                .flatMap(object -> point(object.number("GPSlat", 0), object.number("GPSlon", 0)).stream())
                .findFirst();
    }

    /** A line's own, or those of its sections. */
    static List<Xy> route(DgsFile file, SourceRow line) {
        List<Xy> own = points(file, line);
        return !own.isEmpty()
                ? own
                : file.children(line, "ElmLnesec").stream()
                        .flatMap(section -> points(file, section).stream())
                        .toList();
    }

    private static List<Xy> points(DgsFile file, SourceRow object) {
        return file.pairs(object, ROUTE).stream()
                .flatMap(row -> point(row[0], row[1]).stream())
                .toList();
    }

    /** Zeros stand for no place. */
    private static Optional<Xy> point(double latitude, double longitude) {
        return Xy.of(longitude, latitude).filter(any -> latitude != 0 || longitude != 0);
    }
}
