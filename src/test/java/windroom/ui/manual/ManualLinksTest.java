package windroom.ui.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.engine.StudyType;
import windroom.project.StudyKind;
import windroom.testing.Docs;

class ManualLinksTest {
    private static Stream<String> destinations(Path file) {
        return Docs.nodes(file)
                .flatMap(node -> node instanceof org.commonmark.node.Link link
                        ? Stream.of(link.getDestination())
                        : node instanceof Image image ? Stream.of(image.getDestination()) : Stream.empty());
    }

    /** An address on the web cannot be checked without a network, so the manual cites by author and title. */
    private static boolean leadsSomewhere(Path from, String destination) {
        String[] parts = destination.split("#", 2);
        Path target = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]);
        return Files.isRegularFile(target)
                && (parts.length == 1 || Docs.page(target).at(parts[1]).isPresent());
    }

    @ParameterizedTest
    @MethodSource("windroom.testing.Docs#all")
    void everyLinkAndPictureLeadsSomewhere(Path file) {
        assertThat(destinations(file).filter(destination -> !leadsSomewhere(file, destination)))
                .as("broken in " + file)
                .isEmpty();
    }

    @Test
    void aWrongPageOrAnchorIsCaught() {
        assertThat(leadsSomewhere(Docs.README, "docs/rules.md#cases")).isTrue();
        assertThat(leadsSomewhere(Docs.README, "docs/rules.md#case")).isFalse();
        assertThat(leadsSomewhere(Docs.README, "docs/rule.md")).isFalse();
        assertThat(leadsSomewhere(Docs.README, "#cases")).isFalse();
    }

    @Test
    void theWindowAndTheReadmeListEveryPage() {
        List<Path> pages =
                Docs.all().stream().filter(file -> !file.equals(Docs.README)).toList();
        assertThat(Manual.PAGES.stream().map(page -> Path.of("docs", page + ".md")))
                .containsExactlyInAnyOrderElementsOf(pages);
        assertThat(destinations(Docs.README).map(Path::of)).containsAll(pages);
    }

    /** Pictures that nothing shows would ship for ever, and one that is not taken again would age. */
    @Test
    void everyPictureIsShownAndCanBeTakenAgain() throws IOException {
        List<Path> shown = Docs.all().stream()
                .flatMap(file -> destinations(file)
                        .filter(destination -> destination.endsWith(".png"))
                        .map(file::resolveSibling))
                .distinct()
                .toList();
        try (Stream<Path> files = Files.list(Path.of("docs", "images"))) {
            assertThat(files).containsExactlyInAnyOrderElementsOf(shown);
        }
        Path tests = Path.of("src", "test", "java", "windroom", "ui");
        String takers = Files.readString(tests.resolve("Screenshots.java"))
                + Files.readString(tests.resolve("TutorialTest.java"));
        assertThat(shown.stream()
                        .map(file -> file.getFileName().toString().replace(".png", ""))
                        .filter(name -> !takers.contains("\"" + name + "\")")))
                .as("never taken")
                .isEmpty();
    }

    /** F1 on the Results page leads to "Read the result". */
    @Test
    void everyStudyHasAPageOfTheSameParts() {
        Stream.concat(Arrays.stream(StudyKind.values()).map(first -> first.usual.type()), Stream.of(StudyType.SWEEP))
                .map(type -> Manual.page(Manual.pageOf(type)))
                .forEach(page -> {
                    assertThat(page.passages().stream()
                                    .filter(Passage::isHeading)
                                    .map(Passage::text))
                            .as(page.name)
                            .containsSubsequence("Inputs", "Settings", "Worked example", "Read the result", "Limits");
                    assertThat(destinations(Path.of("docs", page.name + ".md")))
                            .as(page.name)
                            .anyMatch(destination -> destination.endsWith(".png"));
                });
    }
}
