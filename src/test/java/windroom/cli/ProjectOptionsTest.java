package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.grid.Request;
import windroom.io.open.ProjectSources;
import windroom.io.project.ProjectFile;
import windroom.project.Project;
import windroom.testing.Grids;
import windroom.testing.Terminal;

/** The options that change a project. */
class ProjectOptionsTest {
    @TempDir
    Path folder;

    private Path project(Object... options) throws IOException {
        Path network = folder.resolve("line.windroom");
        ProjectFile.save(
                Project.around(
                        "Synthetic",
                        new Grids(2, 0.9, 1.1).line(1, 2, 0, 0.001, 10).build()),
                network);
        Path made = folder.resolve("made.windroom");
        Terminal.json(Stream.concat(Stream.of("new", made, "--network", network, "--study", "map"), Stream.of(options))
                .toArray());
        return made;
    }

    private static double capacityMw(JsonNode run) {
        return run.at("/studies/0/buses/0/capacityMw").doubleValue();
    }

    @Test
    void newStoresARuleAndRunChangesItForOneRun() throws IOException {
        Path made = project("--set", "maxExportMw=4");
        assertThat(capacityMw(Terminal.json("run", made, "--set", "maxExportMw=none")))
                .isCloseTo(10, within(0.01));
        assertThat(capacityMw(Terminal.json("run", made))).isCloseTo(4, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxExport=4", "maxExportMw=", "maxExportMw=-1", "outages=maybe", "joint"})
    void aSlipIsRefused(String typed) throws IOException {
        Terminal refused = Terminal.run("run", project(), "--set", typed);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("--set");
    }

    @Test
    void anOfferIsRecordedAndThenAccepted() throws IOException {
        Path made = project();
        Path register =
                Files.writeString(folder.resolve("queue.csv"), "Reference,Site,Power (MW),Technology\nA,2,6,biogas\n");
        assertThat(Terminal.run("requests", made, "--register", register, "--accept", "A")
                        .exitCode())
                .isEqualTo(2);
        Terminal.json("requests", made, "--register", register, "--record");
        JsonNode accepted = Terminal.json("requests", made, "--accept", "A=a");
        assertThat(accepted.get("notices").findValuesAsText("key")).isNotEmpty().doesNotContain("offerNoLongerHolds");
        Request stored = ProjectSources.open(made)
                .project()
                .network()
                .pipeline()
                .requests()
                .get(0);
        assertThat(stored.status()).isEqualTo(Request.Status.ACCEPTED);
        assertThat(stored.promised().orElseThrow().firmMw()).isEqualTo(6);
    }
}
