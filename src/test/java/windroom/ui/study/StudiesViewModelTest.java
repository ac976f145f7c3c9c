package windroom.ui.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import windroom.engine.Common;
import windroom.io.network.matpower.MatpowerReader;
import windroom.project.Project;
import windroom.studies.map.MapStudy;
import windroom.testing.AbsentUser;
import windroom.testing.Cases;
import windroom.ui.session.Document;
import windroom.ui.session.Failures;
import windroom.ui.session.Jobs;
import windroom.ui.session.Runs;
import windroom.ui.session.Services;

/** With the toolkit started, since tasks report on its thread, but with no window. */
@ResourceLock("JavaFX")
class StudiesViewModelTest extends AbsentUser {
    private final Jobs jobs = new Jobs(this);
    private final CompletableFuture<Boolean> queueFree = new CompletableFuture<>();
    private Document document;
    private Runs runs;
    private StudiesViewModel model;

    /** A job ahead in the queue holds every run back until the test lets go. */
    @BeforeEach
    void openAProjectBehindABusyQueue() throws Exception {
        FxToolkit.registerPrimaryStage();
        onFx(() -> {
            document = new Document(
                    Project.around(
                            "three", MatpowerReader.read(Cases.THREE_BUSES).network()),
                    null);
            var services = new Services(jobs, this, this, new SimpleBooleanProperty());
            runs = new Runs(document, services);
            model = new StudiesViewModel(document, runs, services);
            document.chooseStudy("Capacity map");
            jobs.enqueue("busy", progress -> queueFree.join(), done -> {});
        });
    }

    private static void onFx(Runnable work) throws Exception {
        WaitForAsyncUtils.asyncFx(work).get();
    }

    private StudiesViewModel.Status finalStatus() throws Exception {
        queueFree.complete(true);
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(() -> jobs.shown().isEmpty()).get());
        WaitForAsyncUtils.waitForFxEvents();
        return model.rows().get(1).status();
    }

    private void chooseBuses(String... buses) {
        document.edit(project -> project.withStudy(
                "Capacity map", named -> named.withStudy(MapStudy.USUAL.with(Common.BUSES, List.of(buses)))));
    }

    @Test
    void anEditDuringARunIsKeptAndMakesTheResultStale() throws Exception {
        onFx(() -> {
            model.run();
            chooseBuses("7");
        });
        assertThat(model.rows().get(1).status()).isEqualTo(StudiesViewModel.Status.QUEUED);
        assertThat(finalStatus()).isEqualTo(StudiesViewModel.Status.STALE);
        assertThat(document.study().orElseThrow().run().result().table("buses").rows())
                .hasSize(2);
        onFx(document::undo);
        assertThat(finalStatus()).isEqualTo(StudiesViewModel.Status.FRESH);
    }

    @Test
    void aCancelledRunLeavesNoResult() throws Exception {
        onFx(() -> {
            model.run();
            runs.stopAll();
        });
        assertThat(finalStatus()).isEqualTo(StudiesViewModel.Status.NOT_RUN);
        assertThat(failures).isEmpty();
    }

    @Test
    void aRefusedRunIsExplained() throws Exception {
        onFx(() -> {
            chooseBuses("1");
            model.run();
        });
        assertThat(finalStatus()).isEqualTo(StudiesViewModel.Status.NOT_RUN);
        assertThat(failures)
                .singleElement()
                .extracting(Failures::explain)
                .asString()
                .contains("bus 1: is the slack");
    }
}
