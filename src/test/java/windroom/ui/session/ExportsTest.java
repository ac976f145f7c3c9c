package windroom.ui.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import windroom.io.network.matpower.MatpowerReader;
import windroom.io.open.NetworkExport;
import windroom.io.project.InputHasher;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.report.document.Report;
import windroom.report.look.Picture;
import windroom.studies.map.MapStudy;
import windroom.testing.AbsentUser;
import windroom.testing.Cases;

/** With the toolkit started, since tasks report on its thread, but with no window. */
@Tag("slow")
@ResourceLock("JavaFX")
class ExportsTest extends AbsentUser {
    private static final Project PROJECT = AutoLayout.completed(
            Project.around("three", MatpowerReader.read(Cases.THREE_BUSES).network()), Progress.silent());
    private static final Report REPORT = Report.of(
            PROJECT,
            new NamedStudy("Map", MapStudy.USUAL, null),
            new InputHasher().run(PROJECT.inputs(), MapStudy.USUAL, 1, Progress.silent()),
            false);

    @TempDir
    Path folder;

    private final Jobs jobs = new Jobs(this);
    private final Exports exports = new Exports(new Services(jobs, this, this, new SimpleBooleanProperty()));
    private final BlockingQueue<String> said = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> informed = new LinkedBlockingQueue<>();
    private final CompletableFuture<Thread> drawing = new CompletableFuture<>();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    /** Takes until the test lets go. */
    private final Picture endless = (graphics, width, height, palette) -> {
        drawing.complete(Thread.currentThread());
        released.join();
    };

    @BeforeEach
    void startTheToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void letGo() {
        released.complete(true);
    }

    private static void onFx(Runnable work) throws Exception {
        WaitForAsyncUtils.asyncFx(work).get();
    }

    private void export(String kind) {
        switch (kind) {
            case "pdf" -> exports.pdf(REPORT);
            case "all" -> exports.all(REPORT);
            case "csv" -> exports.csv("Map", REPORT.run().result().table("buses"));
            case "svg" -> exports.svg("Map", REPORT.diagram().orElseThrow());
            case "template" -> exports.template();
            default -> exports.network(PROJECT, NetworkExport.MATPOWER);
        }
    }

    /** As the status bar's button does. */
    private void cancel() {
        jobs.shown().get(0).stop();
    }

    private void save() throws Exception {
        var saved = new CompletableFuture<Boolean>();
        onFx(() -> jobs.write("Saving", () -> {}, () -> saved.complete(true)));
        saved.get(30, SECONDS);
    }

    /** Lets the endless picture end, and waits for whatever its export then does. */
    private void finishDrawing() throws Exception {
        Thread thread = drawing.get(30, SECONDS);
        released.complete(true);
        // An idle thread of the pool waits with a time limit.
        WaitForAsyncUtils.waitFor(30, SECONDS, () -> thread.getState() == Thread.State.TIMED_WAITING);
        save();
    }

    @Test
    void aCharacterThatNoFontHasIsReported() throws Exception {
        onFx(() -> exports.pdf(REPORT.withTitle("Map " + Character.toString(0x10FFF0))));
        assertThat(informed.poll(30, SECONDS)).contains("No installed font has");
    }

    @Test
    void savingGoesOnWhileAnExportIsDrawnAndCancellingKeepsTheOldFile() throws Exception {
        Path file = Files.writeString(folder.resolve("Map.svg"), "old");
        onFx(() -> exports.svg("Map", endless));
        drawing.get(30, SECONDS);

        save();
        onFx(this::cancel);
        finishDrawing();

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("Map.svg");
        assertThat(said).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "all", "csv", "svg", "template", "network"})
    void anExportCancelledWhenAllButWrittenLeavesNothing(String kind) throws Exception {
        onFx(() -> {
            export(kind);
            // Holds the window's thread until the rendering is over, which is the last moment to cancel.
            while (!jobs.shown().get(0).task.isDone()) {
                WaitForAsyncUtils.sleep(5, MILLISECONDS);
            }
            cancel();
        });
        save();
        assertThat(folder).isEmptyDirectory();
        assertThat(said).isEmpty();

        onFx(() -> export(kind));
        assertThat(said.poll(30, SECONDS)).startsWith("Exported");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void cancelStopsTheExportAndNotTheStudyThatBeganBeforeIt() throws Exception {
        onFx(() -> {
            jobs.enqueue("Study", progress -> released.join(), done -> {});
            exports.svg("Map", endless);
            cancel();
        });

        assertThat(WaitForAsyncUtils.asyncFx(
                                () -> jobs.shown().stream().map(Job::describe).toList())
                        .get())
                .containsExactly("Study…");
    }

    @Test
    void aSlowExportNeverLandsOnANewerOne() throws Exception {
        onFx(() -> exports.svg("Map", endless));
        drawing.get(30, SECONDS);
        onFx(() -> exports.svg("Map", (graphics, width, height, palette) -> graphics.drawString("newer", 9, 9)));
        assertThat(said.poll(30, SECONDS)).startsWith("Exported");

        finishDrawing();

        assertThat(folder.resolve("Map.svg")).content().contains("newer");
    }

    @Test
    void aFileThatCannotBeWrittenIsReported() throws Exception {
        Files.createDirectories(folder.resolve("Map.csv/taken"));
        onFx(() -> export("csv"));

        assertThat(said.poll(30, SECONDS)).contains("cannot be written");
    }

    @Test
    void aPdfReportsItsProgressAndStopsAtTheStepAfterCancel() {
        List<Double> fractions = new ArrayList<>();
        assertThat(REPORT.pdf(
                        new Progress((fraction, doing) -> fractions.add(fraction), () -> false, 1), Assertions::fail))
                .startsWith('%', 'P', 'D', 'F');
        assertThat(fractions).hasSizeGreaterThan(2).isSorted().doesNotHaveDuplicates();

        List<String> steps = new ArrayList<>();
        var cancelledAtOnce = new Progress((fraction, doing) -> steps.add(doing), () -> !steps.isEmpty(), 1);
        assertThatThrownBy(() -> REPORT.pdf(cancelledAtOnce, Assertions::fail))
                .isInstanceOf(CancellationException.class);
        assertThat(steps).hasSize(1);
    }

    @Override
    public void showFailure(String title, Throwable failure) {
        said.add(Failures.explain(failure));
    }

    @Override
    public boolean fillIn(String title, String confirmText, Form form) {
        return true;
    }

    @Override
    public void inform(String heading, String text) {
        informed.add(text);
    }

    @Override
    public void mention(String text) {
        said.add(text);
    }

    @Override
    public Optional<Path> toFolder() {
        return Optional.of(folder);
    }

    @Override
    public Optional<Path> toOpen(FileKind kind) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> toSave(FileKind kind, String suggestedName) {
        return Optional.of(folder.resolve(suggestedName));
    }
}
