package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.testing.Reference;
import windroom.testing.Terminal;

/** What the first release answered. A number that moves needs a reason, and a line in the upgrade notes. */
@Tag("slow")
class RecordedAnswersTest {
    private static final List<Map<String, String>> ANSWERS =
            Reference.csv(Path.of("src/test/resources/release-1-answers.csv"));

    static Stream<Arguments> studies() {
        return ANSWERS.stream()
                .map(row -> List.of(row.get("project"), row.get("study")))
                .distinct()
                .map(both -> Arguments.of(both.toArray()));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyGivesWhatItGave(String project, String study) {
        JsonNode today = Terminal.json("run", project, "--study", study).at("/studies/0");
        ANSWERS.stream()
                .filter(row ->
                        row.get("project").equals(project) && row.get("study").equals(study))
                .forEach(row -> {
                    double then = Reference.number(row, "value");
                    assertThat(today.at(row.get("key")).asDouble(Double.NaN))
                            .as(row.get("key"))
                            .isCloseTo(then, within(1e-6 + 1e-4 * Math.abs(then)));
                });
    }
}
