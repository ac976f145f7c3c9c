package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import windroom.io.open.Sample;
import windroom.io.project.ProjectFile;
import windroom.operation.rules.Rule;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.studies.map.MapStudy;
import windroom.testing.Grids;
import windroom.ui.study.StudiesViewModel;

class EnduranceTest extends WindowTestBase {
    @Test
    void twentyRunsQueueWhileTheNetworkIsEditedAndNoneIsShownAsFreshAfterwards() {
        Project sample = Sample.IEEE_118.load();
        ProjectFile.save(
                sample.withStudies(IntStream.range(0, 20)
                        .mapToObj(run -> new NamedStudy(
                                "Map " + run, Grids.overriding(MapStudy.USUAL, Rule.EXPORT, 100.0 + run), null))
                        .toList()),
                nextFile("twenty.windroom"));
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitForMap();
        clickOn("#select");
        clickBus("44");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.R);
        clickOn("Edit").clickOn("_Switch the selected element");
        waitForAll(StudiesViewModel.Status.STALE);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitForAll(StudiesViewModel.Status.FRESH);
    }

    private void waitForAll(StudiesViewModel.Status status) {
        waitUntil(() -> lookup("#studies").<StudiesViewModel.Row>queryListView().getItems().stream()
                .allMatch(row -> row.status() == status));
        assertThat(lookup("#studies").queryListView().getItems()).hasSize(20);
    }

    @Test
    void projectsClosedInTheMiddleOfARunAreLetGo() {
        List<Sample> samples = List.of(Sample.values());
        List<WeakReference<Node>> closed = new ArrayList<>();
        for (int round = 0; round < Integer.getInteger("rounds", 8); round++) {
            Sample sample = samples.get(round % samples.size());
            interact(() -> lookup("#sample-" + sample).queryButton().fire());
            waitUntil(() -> lookup("#diagram").tryQuery().isPresent());
            closed.add(new WeakReference<>(lookup("#diagram").query()));
            push(KeyCode.SHORTCUT, KeyCode.R).push(KeyCode.SHORTCUT, KeyCode.W);
            lookup("Don't save").tryQuery().ifPresent(this::clickOn);
            waitUntil(() -> stage.getTitle().equals("Windroom"));
        }
        // JavaFX holds on to the last node that had the focus.
        waitUntil(() -> {
            System.gc();
            return closed.stream().filter(view -> view.get() != null).count() <= 1;
        });
        assertThat(lookup("#dialog-text").tryQuery()).isEmpty();
    }
}
