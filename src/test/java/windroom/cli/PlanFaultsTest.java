package windroom.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.open.ProjectSources;
import windroom.io.project.InputHasher;
import windroom.project.Project;
import windroom.testing.Kept;
import windroom.testing.Reference;
import windroom.testing.Terminal;

/** The right values are those of an independent hourly replay, which comes with the reference data. */
@Tag("slow")
class PlanFaultsTest {
    private static Path file(String name) {
        return Reference.file("../faults/" + name + ".windroom");
    }

    private static JsonNode study(String name, String kind) {
        String study = ProjectSources.open(file("plans/" + name)).project().studies().stream()
                .filter(named -> named.study().kind().equals(kind))
                .findFirst()
                .orElseThrow()
                .name();
        return Terminal.json("run", file("plans/" + name), "--study", study).at("/studies/0");
    }

    @ParameterizedTest
    @CsvSource({
        "dale, 1102817",
        "oberrhein, 3333802",
        "dale-chp, 1102936",
        "feeder69, 0",
        "dale-old-farm, 743071",
        "dale-stored-tap, 1102817",
        "dale-flexible-accepted, 1135200"
    })
    void aPlanEarnsWhatItsReplayDoes(String name, double netBenefit) {
        assertThat(study(name, "capacity").get("netBenefit").asDouble()).isCloseTo(netBenefit, within(500.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dale-tap-0", "dale-tap-3"})
    void firmCapacityHoldsAtTheEdgeOfTheBand(String name) {
        assertThat(
                        Terminal.json("map", file("offers/" + name), "--buses", "3,4,5")
                                .get("buses")
                                .findValues("capacityMw")
                                .stream()
                                .mapToDouble(JsonNode::asDouble)
                                .toArray())
                .containsExactly(new double[] {15.113, 7.168, 4.628}, within(0.002));
    }

    @Test
    void editedFitsLowerTheRecord() {
        assertThat(study("moor-hill-less-wind", "hosting")
                        .at("/owner/netBenefit")
                        .asDouble())
                .isLessThan(0.5
                        * study("moor-hill", "hosting").at("/owner/netBenefit").asDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"moor-hill", "oberrhein", "rural"})
    void aReleasedProjectOpensWholeWithItsOlderResultsStale(String name) throws IOException {
        Path path = Reference.file("projects/" + name + ".windroom");
        Project project = ProjectSources.open(path).project();
        Kept.assertOpensWhole(path);
        assertThat(project.studies())
                .filteredOn(named -> named.run() != null && named.study().methodRevision() > 1)
                .isNotEmpty()
                .noneMatch(named ->
                        requireNonNull(named.run()).isOf(new InputHasher().hash(project.inputs(), named.study())));
    }
}
