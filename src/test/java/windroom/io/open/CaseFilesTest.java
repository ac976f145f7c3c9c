package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static windroom.io.open.ForeignFiles.CDF;
import static windroom.io.open.ForeignFiles.MATPOWER;
import static windroom.io.open.ForeignFiles.loadPu;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.testing.Cases;
import windroom.testing.Terminal;

/** MATPOWER cases, as text and as .mat, and IEEE common format files. */
class CaseFilesTest {
    @TempDir
    Path folder;

    private Path file(String text) {
        return Cases.write(folder, "case", text);
    }

    @Test
    void whereTheSlacksUnitIsOffTheFirstRegulatedBusTakesOver() {
        Opened opened = ProjectSources.open(file(MATPOWER.replace("2 1 0 0", "2 2 0 0")
                .replace("100 1 99 0]", "100 0 99 0; 2 0 0 99 -99 1.02 100 1 99 0]")));
        assertThat(opened.warnings()).anyMatch(warning -> warning.contains("bus 2 becomes the slack"));
        assertThat(ForeignFiles.solvedLoadPu(folder.resolve("case")))
                .isCloseTo(loadPu(20, 5, 0, 0, 1.05), within(1e-6));
    }

    @Test
    void aDcLineTakesItsPowerOffTheAcLine() {
        JsonNode flow = Terminal.json(
                "powerflow", file(MATPOWER + "mpc.dcline = [1 3 1 15 0 0 0 1.02 0.96 0 20 -50 50 -50 50 1 0.02];"));
        // The transformer has no losses, and the DC line loses 1 MW and 2 %.
        assertThat(flow.get("branches").get(0).get("pFromMw").asDouble()).isCloseTo(20 - (15 - 1 - 0.3), within(1e-6));
    }

    @Test
    void aCapabilityCurveNarrowsTheLimits() {
        assertThat(ForeignFiles.network(file(MATPOWER.replace("99 0]", "99 0 0 80 -60 70 -20 30]")))
                        .generators()
                        .get(0)
                        .qLimitsMvarAt(40))
                .isEqualTo(new Range(-40, 50));
    }

    @Test
    void aMatFileGivesAllThatTheTextDoesWithLinesNumberedFirst() {
        String script = MATPOWER.replace("99 0]", "99 0; 3 4 1 9 -9 1 100 1 9 0]")
                        .replace("20 5 0 0", "20 5 2 0") + "mpc.gencost = [2 0 0 2 30 0; 2 0 0 2 10 0];";
        Path mat = ForeignFiles.mat(folder.resolve("case.mat"), script);
        assertThat(ForeignFiles.network(mat).generators())
                .isEqualTo(ForeignFiles.network(file(script)).generators());
        assertThat(ForeignFiles.network(mat).branches())
                .extracting(Branch::id, Branch::name)
                .containsExactly(tuple("2", "row 1"), tuple("1", "row 2"));
        double voltagePu = ForeignFiles.solvedLoadPu(mat);
        assertThat(voltagePu).isCloseTo(loadPu(16 + 2 * voltagePu * voltagePu, 4), within(1e-6));
    }

    @Test
    void aCdfLoadBusMayGenerate() {
        assertThat(ForeignFiles.solvedLoadPu(file(CDF.replace("5.00    0.00    0.00", "5.00    8.00    2.00"))))
                .isCloseTo(loadPu(12, 3), within(1e-6));
    }

    @Test
    void aCdfBranchKeepsItsRatingThoughAFieldIsBlank() {
        Network network = ForeignFiles.network(
                file(CDF.replace("0.00000    0     0     0    0 0   1.050", "0.00000   50     0     0    0     1.050")
                        .replace(" 0.0000\n-999\nEND", " 0.0000     2\n-999\nEND")));
        assertThat(network.branches().get(1))
                .extracting(Branch::rating, Branch::ratio)
                .containsExactly(Rating.mva(50), 1.05);
    }
}
