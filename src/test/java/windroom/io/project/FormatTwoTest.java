package windroom.io.project;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.collect.Lists;
import windroom.engine.StudyType;
import windroom.io.JsonText;
import windroom.project.Project;
import windroom.result.Result;
import windroom.result.Table;

class FormatTwoTest {
    private static ObjectNode kept() throws IOException {
        return (ObjectNode)
                JsonText.parse(Files.readString(Path.of("src/test/resources/format-2-every-study.windroom")));
    }

    @Test
    void aStoredHeadlineBecomesAVerdictAndItsReasons() throws IOException {
        ObjectNode file = kept();
        ((ObjectNode) file.at("/studies/0/result")).put("headline", "It takes 1.5 MW. 2 limits bind. See below.");

        Result result = requireNonNull(
                        ProjectFile.read(file.toString()).studies().get(0).run())
                .result();

        assertThat(result.verdict()).isEqualTo("It takes 1.5 MW.");
        assertThat(result.reasons()).isEqualTo("2 limits bind. See below.");
    }

    @Test
    void onlyStoredSumsOfMoneyGetTheCurrency() throws IOException {
        Project project = ProjectFile.read(kept().toString());
        Result plan = requireNonNull(
                        Lists.find(project.studies(), named -> named.study().type() == StudyType.CAPACITY)
                                .orElseThrow()
                                .run())
                .result();
        Table options = plan.table("options");

        assertThat(options.field("netBenefit").is(2.5e6).brief())
                .isEqualTo("2.50 M" + project.inputs().currency() + "/year");
        assertThat(options.field("installedMw").currency()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-9999, 0", "-50, -50"})
    void aLeastOutputThatWasNotGivenBecomesZero(double storedMw, double expectedMw) throws IOException {
        ObjectNode file = kept();
        ((ObjectNode) file.at("/network/generators/0"))
                .put("plant", "conventional")
                .put("pMw", 1)
                .put("minMw", storedMw)
                .put("maxMw", 100);

        assertThat(ProjectFile.read(file.toString())
                        .network()
                        .generators()
                        .get(0)
                        .pLimitsMw()
                        .min())
                .isEqualTo(expectedMw);
    }
}
