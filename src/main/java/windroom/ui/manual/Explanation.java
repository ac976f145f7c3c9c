package windroom.ui.manual;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A row of one of the manual's tables of settings. Tooltips come from these rows, so that each setting is explained once.
 *
 * @param row of a table whose first column is headed "Setting", and which has a column "Meaning"
 */
public record Explanation(Passage row) {
    private static final String SETTING = "Setting";

    /** The rows on a page or, where the link has an anchor, directly under that heading. */
    public static Stream<Explanation> in(Link place) {
        return Manual.page(place.page()).passages().stream()
                .filter(passage ->
                        passage.cells().containsKey(SETTING) && passage.cells().containsKey("Meaning"))
                .filter(passage -> place.anchor().isEmpty() || passage.section().equals(place))
                .map(Explanation::new);
    }

    /**
     * Of rows with the same label, the one whose heading is the title of the field's section wins, and then the first. A
     * section "Option 2" is under the heading "Option".
     */
    public static Optional<Explanation> find(List<Link> places, String sectionTitle, String label) {
        String heading = sectionTitle.replaceFirst(" \\d+$", "");
        return places.stream()
                .flatMap(Explanation::in)
                .filter(explanation -> explanation.label().equals(label.strip()))
                .min(Comparator.comparing(
                        explanation -> !explanation.row.heading().equals(heading)));
    }

    public String label() {
        return cell(SETTING);
    }

    public String unit() {
        return cell("Unit");
    }

    /** What a new study or a new project starts with, and when it starts with something else. */
    public String usual() {
        return cell("Default");
    }

    public String meaning() {
        return cell("Meaning");
    }

    private String cell(String column) {
        return row.cells().getOrDefault(column, "");
    }
}
