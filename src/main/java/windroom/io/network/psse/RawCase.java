package windroom.io.network.psse;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import windroom.grid.equipment.Rating;
import windroom.input.Require;
import windroom.io.network.NetworkDraft;
import windroom.io.network.Ratings;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;

/**
 * What the first record of a case says.
 *
 * @param transformersByCurrent whether their ratings are currents, written as MVA at the base voltage
 */
record RawCase(double baseMva, int revision, boolean transformersByCurrent, boolean linesByCurrent) {
    static final String FIELDS = "IC SBASE REV XFRRAT NXFRAT BASFRQ";

    static RawCase of(SourceRow row, int revision) {
        double baseMva = row.number("SBASE", 100);
        Require.positive("", "the base power", baseMva);
        Require.that(
                row.code("IC", 0) == 0, "", "this is a change case, which only adds to another; export the whole case");
        Require.that(
                revision >= 29 && revision <= 36,
                "",
                "the file is of revision " + revision + "; revisions 29 to 36 can be read");
        // Older revisions have free text in these places.
        Predicate<String> byCurrent =
                field -> revision >= 31 && Numbers.parse(row.text(field)).orElse(0) > 0;
        return new RawCase(baseMva, revision, byCurrent.test("XFRRAT"), byCurrent.test("NXFRAT"));
    }

    /** From the twelve ratings of a record, or of one of its windings. */
    static Rating rating(NetworkDraft draft, SourceRow row, String suffix) {
        return Ratings.ofSets(
                draft,
                row.label(),
                IntStream.rangeClosed(1, 12)
                        .mapToDouble(set -> row.number("RATE" + set + suffix, 0))
                        .toArray());
    }
}
