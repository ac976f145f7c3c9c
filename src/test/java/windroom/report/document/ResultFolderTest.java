package windroom.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final byte[] CONTENT = {1};

    @TempDir
    Path folder;

    @Test
    void noFileTakesAnothersNameWhereCaseIsIgnored() {
        var results = new ResultFolder(folder, "run", List.of());
        results.write("Map", Map.of("n-buses.csv", CONTENT), warning -> {});
        results.write("MAP", Map.of("n-buses.csv", CONTENT), warning -> {});
        results.write("map?", Map.of("n-buses.csv", CONTENT), warning -> {});
        results.write("Map N", Map.of("buses.csv", CONTENT), warning -> {});
        assertThat(folder.toFile().list((parent, name) -> !name.startsWith(".")))
                .containsExactlyInAnyOrder(
                        "Map-n-buses.csv", "MAP_-n-buses.csv", "map__-n-buses.csv", "Map-N_-buses.csv");
    }

    @Test
    void anOverLongNameIsCutToFit() {
        new ResultFolder(folder, "run", List.of())
                .write("a".repeat(300), Map.of("b".repeat(250) + ".pdf", CONTENT), warning -> {});
        assertThat(folder.toFile().list((parent, name) -> !name.startsWith(".")))
                .singleElement()
                .asString()
                .startsWith("aaa")
                .endsWith("bbb.pdf");
    }

    @Test
    void noTwoReferencesShareALetterWhereCaseIsIgnored() {
        List<String> references = List.of("", "R-1", "r-1", "R/1", "R 1", "R%2F1", "R-1_", "../R-1", "R-1.");
        assertThat(references)
                .map(reference -> ResultFolder.letterName(reference, references).toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.contains("/"));
    }
}
