package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.edit.ElementTable;
import windroom.grid.Branch;
import windroom.grid.Offer;
import windroom.grid.Reinforcement;
import windroom.io.open.ProjectSources;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.result.Result;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.testing.Reference;

/** On a project that the first release wrote, around a real network. */
@Tag("slow")
class ReferenceDeskTest {
    private static Path reference(String name) {
        return Reference.file("projects/" + name);
    }

    @Test
    void nextMonthsExportAddsOneCableAndLosesNothing(@TempDir Path folder) {
        Path out = folder.resolve("updated.windroom");
        var text = new StringWriter();
        var writer = new PrintWriter(text);
        assertThat(Cli.run(
                        writer,
                        writer,
                        false,
                        "update",
                        reference("oberrhein.windroom").toString(),
                        reference("oberrhein-next-month.json").toString(),
                        "--out",
                        out.toString()))
                .isZero();
        assertThat(text.toString()).contains("1 element added", "New cable Jan", "Capacity rises");
        Project before = ProjectSources.open(reference("oberrhein.windroom")).project();
        Project after = ProjectSources.open(out).project();
        Branch cable = after.network().branch("line-194");
        assertThat(after.geography().places()).hasSameSizeAs(after.network().buses());
        assertThat(after.withLastImport(null).withGeography(before.geography()).withImportReport(before.importReport()))
                .isEqualTo(before.withNetwork(ElementTable.LINES.plus(before.network(), List.of(cable))));
    }

    @Test
    void buses42And159GetACostedWayToConnectWithNoCableUprated() {
        Project project = ProjectSources.open(reference("oberrhein.windroom")).project();
        var request = (ConnectionStudy)
                project.study("Connection request").orElseThrow().study();
        Result result = request.with(ConnectionTerm.OPTIONS, request.options().subList(0, 2))
                .run(project.inputs(), 1, Progress.silent());
        assertThat(result.table("options").rows())
                .allMatch(row -> row.get(1).id().equals("reinforce"));
        assertThat(result.table("variants").rows())
                .allMatch(row -> row.get(1).number() >= 12 && row.get(2).number() > 0);
        assertThat(result.proposals().schemes().stream()
                        .flatMap(variant -> variant.works().stream())
                        .map(Offer.Work::work))
                .noneMatch(work -> work.kind() == Reinforcement.Kind.UPRATE);
    }
}
