package windroom.ui.manual;

/**
 * A place in the manual, written as its pages write it: {@code rules.md#cases}.
 *
 * @param page its file, without the extension
 * @param anchor empty for the top of the page
 */
public record Link(String page, String anchor) {
    public static Link to(String destination) {
        String[] parts = destination.split("#", 2);
        return new Link(parts[0].replaceFirst("\\.md$", ""), parts.length > 1 ? parts[1] : "");
    }

    /** A destination without a page stays on this one. */
    public Link resolve(String destination) {
        return to(destination.startsWith("#") ? page + destination : destination);
    }

    public Link at(String section) {
        return new Link(page, section);
    }
}
