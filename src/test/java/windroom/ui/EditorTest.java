package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import windroom.grid.Branch;
import windroom.io.open.ProjectSources;
import windroom.project.Project;
import windroom.studies.capacity.CapacityStudy;
import windroom.ui.network.DiagramView;

class EditorTest extends WindowTestBase {
    private double roomMw() {
        waitForMap();
        return Double.parseDouble(text("#room").replace(" MW", ""));
    }

    private void clickBeside(String bus, double dx) {
        DiagramView diagram = lookup("#diagram").query();
        clickOn(diagram.localToScreen(diagram.pointOf(bus).add(dx, 0)));
    }

    private void drawFeeder() {
        clickOn("#start-new");
        IntStream.rangeClosed(1, 4).forEach(bus -> clickBeside(String.valueOf(bus), 90));
    }

    @Test
    void aFeederIsDrawnUpratedUndoneSavedAndReopened() {
        drawFeeder();
        clickOn("#pick");
        clickBus("2");
        assertThat(lookup("#candidate").queryAs(CheckBox.class).isSelected()).isTrue();
        // 360 A at 20 kV, and at the voltage that the cable rises to.
        double beforeMw = roomMw();
        assertThat(beforeMw).isBetween(12.47, 12.47 * 1.02);

        clickBeside("1", 45);
        replaceText("#line-rating", "500");
        clickOn("#select");
        clickBus("2");
        assertThat(roomMw()).isCloseTo(beforeMw * 500 / 360, withinPercentage(1));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(roomMw()).isEqualTo(beforeMw);

        Path saved = nextFile("feeder.windroom");
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil(() -> stage.getTitle().equals("feeder.windroom – Windroom"));
        push(KeyCode.SHORTCUT, KeyCode.W);
        clickOn("feeder.windroom");
        waitForMap();
        clickOn("#select");
        clickBus("2");
        assertThat(roomMw()).isEqualTo(beforeMw);
        Project project = ProjectSources.open(saved).project();
        assertThat(project.network().branches())
                .extracting(Branch::label)
                .containsExactly("cable 1–2", "cable 2–3", "cable 3–4", "cable 4–5");
        assertThat(((CapacityStudy) project.studies().get(0).study()).candidates())
                .containsExactly("2");
    }

    @Test
    void manyRowsAreEditedAtOnceAndAProblemLeadsToItsBus() {
        drawFeeder();
        clickOn("#lines-tab");
        TableView<Branch> lines = lookup("#line-table").query();
        TableColumn<Branch, ?> length = lines.getColumns().stream()
                .filter(column -> column.getText().equals("Length (km)"))
                .findFirst()
                .orElseThrow();
        interact(() -> {
            lines.scrollToColumn(length);
            lines.getSelectionModel().clearSelection();
            lines.getSelectionModel().selectRange(0, length, 2, length);
            lines.requestFocus();
        });
        write("3,5").push(KeyCode.ENTER);
        assertThat(lines.getItems()).extracting(Branch::lengthKm).containsExactly(3.5, 3.5, 3.5, 2.0);

        clickOn("#select");
        clickBeside("4", 45);
        clickOn("#switch-element")
                .clickOn("#problems-tab")
                .clickOn("Bus 5 is de-energised: no closed branch leads to a slack.");
        assertThat(text("#inspector-title")).isEqualTo("Bus 5");
    }

    @Test
    void aFileThatChangedOnDiskIsNotReplacedUnasked() throws IOException {
        drawFeeder();
        Path saved = nextFile("feeder.windroom");
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil(() -> stage.getTitle().equals("feeder.windroom – Windroom"));
        Files.writeString(saved, "theirs");
        clickOn("File").clickOn("_Save");
        waitForText("#dialog-text", "Saving replaces their version");
        clickOn("Replace it");
        waitUntil(() -> Files.size(saved) > 100);
        assertThat(folder.resolve("feeder.windroom.bak")).hasContent("theirs");
    }

    @Test
    void unsavedWorkComesBackAfterACrash() throws IOException {
        drawFeeder();
        Path recovery = folder.resolve("settings").resolve("recovery");
        Supplier<Stream<Path>> copies =
                () -> Stream.ofNullable(recovery.toFile().listFiles())
                        .flatMap(Arrays::stream)
                        .map(File::toPath);
        waitUntil(() -> copies.get()
                .anyMatch(file -> file.toString().endsWith(".windroom")
                        && ProjectSources.open(file).project().network().buses().size() == 5));
        // A crash leaves the files, and frees their lock.
        Path crashed = Files.createDirectories(folder.resolve("crashed").resolve("recovery"));
        for (Path file :
                copies.get().filter(file -> !file.toString().endsWith(".tmp")).toList()) {
            Files.copy(file, crashed.resolve(file.getFileName()));
        }
        interact(() -> {
            stage.hide();
            showWindow(folder.resolve("crashed"));
        });
        waitUntil(() -> lookup("#recover").tryQuery().isPresent());
        clickOn("#recover");
        waitUntil(() -> stage.getTitle().equals("New project • – Windroom"));
        assertThat(text("#to-network")).isEqualTo("5 buses");
    }
}
