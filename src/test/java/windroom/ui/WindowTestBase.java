package windroom.ui;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;
import windroom.io.open.Sample;
import windroom.ui.network.DiagramView;
import windroom.ui.session.FileKind;
import windroom.ui.session.FilePicker;
import windroom.ui.shell.MainWindow;
import windroom.ui.shell.UserSettings;

/** The whole window, driven through its real controls. Only the platform's file dialogs are replaced. */
@Tag("window")
@Isolated("There is one screen")
abstract class WindowTestBase extends ApplicationTest {
    @TempDir
    Path folder;

    Stage stage;

    /** What the next file dialogs answer. */
    final Queue<Path> chosenFiles = new ConcurrentLinkedQueue<>();

    @Override
    public void start(Stage unused) {
        showWindow(folder.resolve("settings"));
    }

    void showWindow(Path settings) {
        stage = new Stage();
        new MainWindow(stage, new UserSettings(settings), new FilePicker() {
            @Override
            public Optional<Path> toFolder() {
                return Optional.ofNullable(chosenFiles.poll());
            }

            @Override
            public Optional<Path> toOpen(FileKind kind) {
                return Optional.ofNullable(chosenFiles.poll());
            }

            @Override
            public Optional<Path> toSave(FileKind kind, String suggestedName) {
                return Optional.ofNullable(chosenFiles.poll());
            }
        });
        stage.show();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    int patienceSeconds() {
        return 60;
    }

    void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    patienceSeconds(),
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException failure) {
            throw new AssertionError("The window never got there", failure);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void waitForText(String query, String part) {
        waitUntil(() -> text(query).contains(part));
    }

    String text(String query) {
        return lookup(query).tryQueryAs(Labeled.class).map(Labeled::getText).orElse("");
    }

    void openSample() {
        clickOn("#sample-IEEE_30");
        waitForMap();
    }

    void open(Sample sample) {
        interact(() -> lookup("#sample-" + sample).queryButton().fire());
        waitForMap();
    }

    void waitForMap() {
        waitUntil(() -> text("#legend-note").startsWith("Each bus")
                && !text("#legend-note").contains("Mapping"));
    }

    void clickBus(String id) {
        DiagramView diagram = lookup("#diagram").query();
        clickOn(diagram.localToScreen(diagram.pointOf(id)));
    }

    void replaceText(String query, String text) {
        clickOn(query).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
    }

    void choose(String comboQuery, String option) {
        clickOn(comboQuery);
        clickOn(lookup(".list-cell")
                .match(cell -> cell.isVisible()
                        && option.equals(((ListCell<?>) cell).getText())
                        && !cell.getScene().equals(stage.getScene()))
                .<Node>query());
    }

    Path nextFile(String name) {
        chosenFiles.add(folder.resolve(name));
        return folder.resolve(name);
    }

    /** Of all the labels inside a node. */
    String texts(String query) {
        return lookup(query).lookup(".label").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .collect(joining("\n"));
    }

    /** For a field that may be scrolled out of view. */
    void typeInto(String query, String text) {
        interact(() -> {
            lookup(query).queryTextInputControl().requestFocus();
            lookup(query).queryTextInputControl().setText(text);
        });
    }

    /** As the Results page has it, whichever page is open. */
    boolean showsStale() {
        return text("#standing").contains("stale");
    }

    /** Accepts the table that the import view shows. */
    void acceptTable() {
        waitUntil(() -> lookup("#import-add")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
        clickOn("#import-add");
    }
}
