package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import windroom.io.JsonText;
import windroom.io.SourceFiles;
import windroom.testing.Reference;
import windroom.testing.Terminal;

/** Files that other tools wrote, against what those tools found. */
@Tag("slow")
class PublicNetworksTest {
    @Test
    void eachComesToItsSolvedState() {
        JsonNode entries = JsonText.parse(SourceFiles.readText(Reference.file("public/expected.json"), 1));
        assertThat(entries).isNotEmpty().allSatisfy(entry -> {
            JsonNode flow = Terminal.json(Stream.concat(
                            Stream.of(
                                    "powerflow",
                                    Reference.file("public/" + entry.get("file").asText())),
                            entry.get("options").valueStream().map(JsonNode::asText))
                    .toArray());
            Map<String, Double> found = flow.get("buses")
                    .valueStream()
                    .filter(bus -> bus.get("vmPu").isNumber()
                            && !bus.get("id").asText().endsWith(" star"))
                    .collect(Collectors.toMap(
                            bus -> bus.get("id").asText(),
                            bus -> bus.get("vmPu").asDouble()));
            double tolerancePu = entry.path("tolerancePu").asDouble();
            assertThat(found).hasSizeGreaterThanOrEqualTo(entry.path("buses").asInt(1));
            entry.path("voltages")
                    .properties()
                    .forEach(bus -> assertThat(found.get(bus.getKey()))
                            .as(bus.getKey())
                            .isCloseTo(bus.getValue().asDouble(), within(tolerancePu)));
            entry.path("sortedVoltages")
                    .forEach(wanted -> assertThat(found.values())
                            .anyMatch(voltagePu -> Math.abs(voltagePu - wanted.asDouble()) <= tolerancePu));
        });
    }

    @Test
    void faultLevelsAreThoseOfPandapower() {
        assertThat(Reference.rows("../faults/fault-levels/expected.csv"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    Path file = Reference.file("../faults/fault-levels/" + row.get("file"));
                    JsonNode levels = "least".equals(row.get("case"))
                            ? Terminal.json("faults", file, "--least")
                            : Terminal.json("faults", file);
                    JsonNode bus = levels.get("buses")
                            .valueStream()
                            .filter(found -> found.get("id").asText().equals(row.get("id")))
                            .findFirst()
                            .orElseThrow();
                    assertThat(bus.get("ikssKa").asDouble())
                            .isCloseTo(Reference.number(row, "ikssKa"), withinPercentage(0.05));
                    assertThat(bus.get("ipKa").asDouble())
                            .isCloseTo(Reference.number(row, "ipKa"), withinPercentage(0.05));
                });
    }
}
