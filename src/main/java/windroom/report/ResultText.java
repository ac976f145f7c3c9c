package windroom.report;

import java.util.ArrayList;
import java.util.List;
import windroom.grid.Network;
import windroom.io.table.TableText;
import windroom.result.Field;
import windroom.result.Result;

/** A result as plain text: the headline, the figures and the tables. */
public final class ResultText {
    /** Longer tables of detail are left to the files. */
    private static final int MOST_ROWS_OF_DETAIL = 12;

    private ResultText() {}

    public static String of(Result solved, Network network) {
        return of(solved.named(network));
    }

    public static String of(Result result) {
        List<String> lines = new ArrayList<>(List.of(result.headline()));
        result.figures().stream()
                .filter(figure -> figure.field().isForPeople())
                .forEach(figure -> lines.add("  " + figure.field().label() + ": " + figure.display()));
        result.tables().stream()
                .filter(table -> !table.rows().isEmpty()
                        && table.isForPeople()
                        && (table.rows().size() <= MOST_ROWS_OF_DETAIL
                                || table.columns().stream().anyMatch(Field::isForScripts)))
                .forEach(table -> lines.addAll(List.of("", table.title(), TableText.aligned(table.forPeople()))));
        lines.add("");
        return String.join(System.lineSeparator(), lines);
    }
}
