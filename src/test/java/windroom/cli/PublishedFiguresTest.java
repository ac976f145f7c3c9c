package windroom.cli;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.grid.Network;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.Rating;
import windroom.io.open.ProjectSources;
import windroom.io.project.ProjectFile;
import windroom.project.Project;
import windroom.testing.Terminal;

/**
 * The samples against what MATPOWER 8.1's runpf and runopf give for the cases they are made from, so that a checkout
 * with no outside data still meets another solver. Each figure must hold to its last quoted digit.
 *
 * <p>The samples differ from those cases only in limits, which a power flow ignores.
 */
class PublishedFiguresTest {
    @TempDir
    Path folder;

    private static Path sample(String name) {
        return Path.of("sample-networks", name + ProjectFile.EXTENSION);
    }

    private Path restored(String name, UnaryOperator<Network> change) {
        Project project = ProjectSources.open(sample(name)).project();
        Path file = folder.resolve(name + ProjectFile.EXTENSION);
        ProjectFile.save(project.withNetwork(change.apply(project.network())), file);
        return file;
    }

    private static double cost(Path file) {
        JsonNode result = Terminal.json("opf", file);
        assertThat(result.get("status").textValue()).isEqualTo("optimal");
        return result.get("cost").asDouble();
    }

    @ParameterizedTest(name = "{0} as {1}")
    @CsvSource({
        "feeder33,        case33bw,   0.20268, 18, 0.91309",
        "feeder69,        case69,     0.22499, 65, 0.90919",
        "ieee30-capacity, case30,     2.44380,  8, 0.96062",
        "ieee118,         case118,  132.86287, 76, 0.94300"
    })
    void lossesAndTheLeastVoltage(String name, String original, double lossesMw, String bus, double leastPu) {
        JsonNode result = Terminal.json("powerflow", sample(name), "--flat-start");
        JsonNode lowest = result.get("buses")
                .valueStream()
                .min(comparingDouble(found -> found.get("vmPu").asDouble()))
                .orElseThrow();

        assertThat(result.get("lossesMw").asDouble()).as(original).isCloseTo(lossesMw, within(5e-6));
        assertThat(lowest.get("id").textValue()).as(original).isEqualTo(bus);
        assertThat(lowest.get("vmPu").asDouble()).as(original).isCloseTo(leastPu, within(5e-6));
    }

    /** The sample has 50 MVA and 1.05 pu throughout. The ratings of case30 are Alsac and Stott's (1974). */
    @Test
    void theLeastCostOfCase30() {
        int[] ratingsMva = {
            130, 130, 65, 130, 130, 65, 90, 70, 130, 32, 65, 32, 65, 65, 65, 65, 32, 32, 32, 16, 16, 16, 16, 32, 32, 32,
            32, 32, 32, 16, 16, 16, 16, 16, 16, 65, 16, 16, 16, 32, 32
        };
        Set<String> mayRise = Set.of("2", "13", "22", "23", "27");
        Path case30 = restored(
                "ieee30-capacity",
                network -> network.withBranches(IntStream.range(0, ratingsMva.length)
                                .mapToObj(row -> network.branches().get(row).withRating(Rating.mva(ratingsMva[row])))
                                .toList())
                        .withBuses(network.buses().stream()
                                .map(bus -> mayRise.contains(bus.id()) ? bus.withVoltagePu(new Range(0.95, 1.1)) : bus)
                                .toList()));

        assertThat(cost(case30)).isCloseTo(576.89, within(0.005));
    }

    /** The sample has PGLib's ratings, and case118 has none. */
    @Test
    void theLeastCostOfCase118() {
        Path case118 = restored(
                "ieee118",
                network -> network.withBranches(network.branches().stream()
                        .map(branch -> branch.withRating(Rating.NONE))
                        .toList()));

        assertThat(cost(case118)).isCloseTo(129_660.7, within(0.05));
    }
}
