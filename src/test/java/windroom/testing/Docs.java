package windroom.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import windroom.ui.manual.Page;

/** The README and the manual, as they are in the source tree. */
public final class Docs {
    public static final Path README = Path.of("README.md");

    private Docs() {}

    public static List<Path> all() {
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Page page(Path file) {
        try {
            return new Page(file.getFileName().toString().replace(".md", ""), Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** All the nodes of a page, in the order of reading. */
    public static Stream<org.commonmark.node.Node> nodes(Path file) {
        return below(page(file).document);
    }

    private static Stream<org.commonmark.node.Node> below(org.commonmark.node.Node node) {
        return Stream.concat(Stream.of(node), Page.children(node).stream().flatMap(Docs::below));
    }
}
