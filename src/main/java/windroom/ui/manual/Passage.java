package windroom.ui.manual;

import java.util.Map;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * A heading, a paragraph, a block of code or a row of a table.
 *
 * @param section the link to the nearest heading above it
 * @param heading that heading's text
 * @param cells of a row, by the headings of their columns and in their order; otherwise empty
 */
public record Passage(Link section, String heading, Node node, String text, Map<String, String> cells) {
    public boolean isHeading() {
        return node instanceof Heading;
    }

    /** What it is about: a heading's text, or a row's first cell. Otherwise empty. */
    public String subject() {
        return isHeading() ? text : cells.values().stream().findFirst().orElse("");
    }
}
