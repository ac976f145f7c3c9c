package windroom.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import windroom.engine.Common;
import windroom.engine.SitedStudy;
import windroom.grid.Branch;
import windroom.io.open.Sample;
import windroom.operation.rules.Rule;
import windroom.project.Project;

class ChangesTest {
    private static final Project PROJECT = Sample.IEEE_30.load();

    @Test
    void anEditIsNamedByWhatItChanged() {
        Branch line = ElementTable.LINES.rows(PROJECT.network()).get(0);
        assertThat(Changes.between(
                        PROJECT,
                        NetworkEdits.change(
                                PROJECT, ElementTable.LINES, Map.of(line.id(), line.withInService(false)), List.of())))
                .containsExactly("a change to \"State\" of line 1–2");
        assertThat(Changes.between(PROJECT, NetworkEdits.delete(PROJECT, ElementTable.BUSES, Set.of("24"))))
                .first()
                .isEqualTo("deleting bus 24");
        assertThat(Changes.between(
                        PROJECT,
                        PROJECT.withStudy(
                                "DFIG",
                                named -> named.withStudy(
                                        ((SitedStudy) named.study()).with(Common.CANDIDATES, List.of("4"))))))
                .containsExactly("a change to \"Candidate buses\" in DFIG");
        assertThat(Changes.between(
                        PROJECT,
                        PROJECT.withInputs(PROJECT.inputs()
                                .withRules(PROJECT.inputs().rules().with(Rule.PRICE, 70.0)))))
                .singleElement()
                .asString()
                .contains("from 88.2", "to 70");
        assertThat(Changes.between(
                        PROJECT,
                        PROJECT.withStudies(
                                PROJECT.studies().subList(1, PROJECT.studies().size()))))
                .containsExactly("deleting study \"DFIG\"");
        assertThat(Changes.between(PROJECT, PROJECT.withPositions(Map.of()))).containsExactly("a move on the diagram");
    }
}
