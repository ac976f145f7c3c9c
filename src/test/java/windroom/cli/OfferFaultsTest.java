package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.testing.Reference;
import windroom.testing.Terminal;

/** The right values are pandapower's, and come with the reference data. */
@Tag("slow")
class OfferFaultsTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Reference.file("../faults/offers/" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "../plans/feeder69.windroom, --buses 54, 3.094",
        "dale-12kA.windroom, --buses 2, 32.96",
        "rural-four-transformers.windroom, --buses 1, 0",
        "double-circuit.json, --buses 1 --n-1 --as-stored, 10.526",
        "double-circuit.dgs, --n-1 --as-stored, 10.526"
    })
    void firmMeansFirm(String name, String options, double mw) {
        assertThat(Terminal.json(Stream.concat(Stream.of("map", file(name)), Stream.of(options.split(" ")))
                                .toArray())
                        .at("/buses/0/capacityMw")
                        .asDouble(-1))
                .isCloseTo(mw, withinPercentage(0.02));
    }

    @Test
    void anOutageWithoutASolutionLeavesNoFigure() {
        assertThat(Terminal.run("map", file("unsolved-outage.m"), "--n-1", "--as-stored")
                        .exitCode())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"works", "flexible", "jump", "demand", "allowance"})
    void theNetworksOfAQueueHoldTheirLimits(String register) throws IOException {
        Terminal.json(
                "requests",
                file("dale.windroom"),
                "--register",
                file("queue-" + register + ".csv"),
                "--networks",
                folder);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(one -> one.toString().endsWith(".m")))
                    .hasSize(6)
                    .allSatisfy(network -> {
                        JsonNode flow = Terminal.json("powerflow", network);
                        assertThat(flow.findValues("loadingPercent")).allMatch(percent -> percent.asDouble() < 100.01);
                        // The sample's own buses come first. A plant's own bus may go to 1.1 pu.
                        assertThat(flow.findValues("vmPu").subList(0, 16))
                                .allMatch(pu -> Math.abs(pu.asDouble() - 1) < 0.0601);
                    });
        }
    }

    @Test
    void aPublishedFigureNeedsRatingsAndWorksThatAreBuilt() {
        Terminal.json("publish", Reference.network("case33bw.m"), "--out", folder.resolve("unrated"));
        assertThat(Reference.csv(folder.resolve("unrated/capacity.csv")))
                .isNotEmpty()
                .allMatch(row -> row.get("capacityMw").isEmpty());
        Terminal.json("publish", file("rural-planned-works.windroom"), "--out", folder.resolve("planned"));
        assertThat(Reference.csv(folder.resolve("planned/capacity.csv")))
                .anyMatch(row -> Reference.number(row, "afterWorksMw") > Reference.number(row, "capacityMw") + 1);
    }
}
