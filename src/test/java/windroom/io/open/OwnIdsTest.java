package windroom.io.open;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.grid.Network;
import windroom.io.project.ProjectFile;
import windroom.project.Project;
import windroom.testing.Cases;
import windroom.testing.Terminal;

/** Profiles and updates find the loads and plants that the source meant. */
class OwnIdsTest {
    @TempDir
    Path folder;

    private Path network(String loads, String indices) {
        return Cases.write(
                folder,
                "network.json",
                ForeignFiles.pandapowerWith(
                        ForeignFiles.frame("load", "'bus','p_mw','q_mvar','scaling'", loads, indices),
                        ForeignFiles.frame("sgen", "'bus','p_mw','sn_mva','scaling','type'", "[4,6,8,0.1,'WP']", "5")));
    }

    private double lowestPu(Path network, String header, String values) {
        Path profiles = Cases.write(
                folder,
                "profiles.csv",
                IntStream.range(0, 48)
                        .mapToObj(hour -> LocalDateTime.of(2025, 1, 6, 0, 0).plusHours(hour) + "," + values + "\n")
                        .collect(joining("", "time," + header + "\n", "")));
        return Terminal.json("year", network, "--profiles", profiles, "--as-stored")
                .get("buses")
                .get(2)
                .get("minVmPu")
                .asDouble();
    }

    @Test
    void aFactorTakesThePlaceOfTheStoredScaling() {
        assertThat(lowestPu(
                        network("[4,20,4,0.6],[4,8,2,0]", "2,1"),
                        "load 2 (pu),load 1 (pu),sgen 5 (pu)",
                        "0.75,0.25,0.5"))
                .isCloseTo(ForeignFiles.loadPu(15 + 2 - 4, 3 + 0.5), within(1e-6));
    }

    @Test
    void aLoadWithoutAStoredPKeepsItsQ() {
        assertThat(lowestPu(network("[4,0,5,1]", "0"), "load 0 (MW),sgen 5 (MW)", "12,2"))
                .isCloseTo(ForeignFiles.loadPu(10, 5), within(1e-6));
    }

    @Test
    void aProjectThatNumberedItsLoadsFromOneStillMatchesThem() {
        Network numbered = ForeignFiles.network(network("[4,1,0,1],[4,2,0,1],[4,3,0,1],[3,4,0,1]", "1,2,3,4"));
        Path project = folder.resolve("old.windroom");
        ProjectFile.save(Project.around("Old", numbered).withLastImport(numbered), project);
        Path updated = folder.resolve("new.windroom");
        assertThat(Terminal.run(
                                "update",
                                project,
                                network("[4,1.1,0,1],[4,2.2,0,1],[4,3.3,0,1],[3,4.4,0,1]", "0,1,2,3"),
                                "--out",
                                updated)
                        .exitCode())
                .isZero();
        assertThat(ForeignFiles.network(updated).loads().stream().map(load -> load.id() + ": " + load.pMw()))
                .containsExactly("1: 1.1", "2: 2.2", "3: 3.3", "4: 4.4");
    }
}
