package windroom.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.JsonText;
import windroom.io.open.ProjectSources;
import windroom.io.open.Sample;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.project.Run;
import windroom.result.Result;
import windroom.studies.map.MapStudy;
import windroom.testing.Grids;

class ProjectFileTest {
    @TempDir
    Path folder;

    private static String sampleText() {
        return ProjectFile.write(Grids.sample());
    }

    @ParameterizedTest
    @MethodSource("windroom.testing.Grids#seeds")
    void saveThenOpenIsTheIdentity(long seed) {
        Project project = AutoLayout.completed(Project.around("Ø \"=1+1\"\n", Grids.random(seed)), Progress.silent());
        Result map = Grids.run(MapStudy.USUAL, project.network());
        project = project.withStudy(
                        "Capacity map",
                        study -> study.withRun(new Run("hash", 2, Map.of("Study", "Map"), Set.of(), map)))
                .withWindAt(List.of("2"), "Example wind");
        Path file = folder.resolve("a.windroom");
        ProjectFile.save(project, file);
        assertThat(ProjectSources.open(file).project()).isEqualTo(project);
    }

    @Test
    void theSampleInsideTheApplicationIsTheOneInTheFolder() {
        assertThat(Sample.IEEE_30.load()).isEqualTo(Grids.sample());
    }

    @Test
    void aStudyOfAnUnknownKindIsKept() {
        String text =
                sampleText().replaceFirst("\"kind\":\"capacity\"", "\"kind\":\"tidal\",\"extra\":[1,{\"deep\":null}]");
        assertThat(JsonText.parse(ProjectFile.write(ProjectFile.read(text)))).isEqualTo(JsonText.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "cutInMps":4.3      | "cutInMps":9        | line 10, \"D\": the cut-in speed (9 m/s) must be below the rated speed (7.7 m/s)
            "formatVersion": 3  | "formatVersion": 99 | from a newer Windroom
            "ratedMw":2,        | "ratedMw":"2,0",    | line 8, turbines/1/ratedMw: must be a number, not "2,0"
            "ratedMw":2,        | "ratedMW":2,        | line 8, turbines/1: "ratedMw" is missing
            "ratingMva":50      | "ratingMVA":50      | network/branches/0/ratingMVA: is not a key
            "to":"2"            | "to":"99"           | network/branches/0/to: bus 99 does not exist
            "control":"slack"   | "control":"swing"   | must be one of slack, voltage, fixed
            "k":1.83            | "k":1,83            | line 20, column
            """)
    void aFaultNamesItsLineAndCause(String good, String bad, String message) {
        assertThatThrownBy(() -> ProjectFile.read(sampleText().replaceFirst(Pattern.quote(good), bad)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFailedSaveLeavesNothingBehind() throws IOException {
        Path occupied = Files.createDirectories(folder.resolve("a.windroom").resolve("inside"))
                .getParent();
        assertThatThrownBy(() -> ProjectFile.save(Grids.sample(), occupied))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("a.windroom: cannot be written");
        assertThat(folder.toFile().list()).containsExactly("a.windroom");
    }

    @Test
    void aReaderNeverSeesHalfAFile() throws IOException {
        Path file = folder.resolve("a.windroom");
        List<String> versions = List.of("a".repeat(400_000), "b".repeat(300_000));
        AtomicFile.write(file, versions.get(0));
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() ->
                IntStream.range(0, 40).forEach(round -> AtomicFile.write(file, versions.get(round % 2))));
        do {
            assertThat(versions.contains(Files.readString(file))).isTrue();
        } while (!writer.isDone());
        writer.join();
    }
}
