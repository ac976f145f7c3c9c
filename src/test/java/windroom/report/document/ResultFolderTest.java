package windroom.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    private static final byte[] CONTENT = {1};

    @TempDir
    Path folder;

    @Test
    void noFileTakesAnothersNameWhereCaseIsIgnored() {
        var results = new ResultFolder(folder);
        results.write("Map", Map.of("n-buses.csv", CONTENT), warning -> {});
        results.write("MAP", Map.of("n-buses.csv", CONTENT), warning -> {});
        results.write("map?", Map.of("n-buses.csv", CONTENT), warning -> {});
        results.write("Map N", Map.of("buses.csv", CONTENT), warning -> {});
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "Map-n-buses.csv", "MAP_-n-buses.csv", "map__-n-buses.csv", "Map-N_-buses.csv");
    }

    @Test
    void anOverLongNameIsCutToFit() {
        new ResultFolder(folder).write("a".repeat(300), Map.of("b".repeat(250) + ".pdf", CONTENT), warning -> {});
        assertThat(folder.toFile().list())
                .singleElement()
                .asString()
                .startsWith("aaa")
                .endsWith("bbb.pdf");
    }

    @Test
    void filesThatAreRefusedAreNamedAndTheOthersAreWritten() throws IOException {
        Files.createDirectory(folder.resolve("Map-a.csv"));
        Files.createDirectory(folder.resolve("Map-b.csv"));
        var files = new TreeMap<>(Map.of("a.csv", CONTENT, "b.csv", CONTENT, "c.csv", CONTENT));
        assertThatThrownBy(() -> new ResultFolder(folder).write("Map", files, warning -> {}))
                .hasMessageContainingAll("Map-a.csv: cannot be written: it is a folder", "Map-b.csv", "1 other file");
        assertThat(folder.resolve("Map-c.csv")).hasBinaryContent(CONTENT);
    }
}
