package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import windroom.geo.Geography;
import windroom.geo.Place;
import windroom.io.AtomicFile;
import windroom.io.open.ProjectSources;
import windroom.io.project.ProjectFile;
import windroom.project.Project;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.check.ConnectionOption;
import windroom.testing.Cases;
import windroom.testing.Mapped;
import windroom.testing.Reference;
import windroom.testing.TileStand;
import windroom.ui.network.DiagramView;

class MapWindowTest extends WindowTestBase {
    private void open(Project project) {
        chosenFiles.add(Mapped.saved(project, folder));
        push(KeyCode.SHORTCUT, KeyCode.O);
        waitForMap();
    }

    private boolean showsTheMap() {
        return lookup("#show-map").queryAs(ToggleButton.class).isSelected();
    }

    private Point2D pointOf(String bus) {
        return lookup("#diagram").queryAs(DiagramView.class).pointOf(bus);
    }

    private Project saved() {
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil(() -> Files.exists(folder.resolve("mapped.windroom.bak")));
        return ProjectSources.open(folder.resolve("mapped.windroom")).project();
    }

    /** The menu bar's popups are too slow for the robot. */
    private void fromTheMapMenu(String start) {
        MenuItem item = lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .filter(menu -> menu.getText().equals("_Map"))
                .flatMap(menu -> menu.getItems().stream())
                .filter(one ->
                        one.getText() != null && one.getText().replace("_", "").startsWith(start))
                .findFirst()
                .orElseThrow();
        Platform.runLater(item::fire);
    }

    private void fillIn(String field, String text) {
        waitUntil(() -> lookup(field).tryQuery().isPresent());
        typeInto(field, text);
    }

    private void confirm() {
        Platform.runLater(lookup("#confirm").queryButton()::fire);
        waitUntil(() -> lookup("#confirm").tryQuery().isEmpty());
    }

    @Test
    void theMapIsTrueToShapeAndTheSchematicIsApartFromIt() {
        Project ring = Mapped.ring();
        open(ring);
        assertThat(showsTheMap()).isTrue();
        // At 50° N, 0.02° of latitude is 2.225 km, and 0.03° of longitude is 2.151 km.
        assertThat((pointOf("7").getY() - pointOf("3").getY())
                        / (pointOf("6").getX() - pointOf("3").getX()))
                .isCloseTo(2.225 / 2.151, within(0.005));

        DiagramView diagram = lookup("#diagram").query();
        drag(diagram.localToScreen(pointOf("4"))).dropBy(40, 10);
        clickOn("#show-map");
        assertThat(showsTheMap()).isFalse();
        drag(diagram.localToScreen(pointOf("5"))).dropBy(0, 30);
        Project after = saved();
        assertThat(after.geography()).isEqualTo(ring.geography());
        assertThat(after.positions())
                .containsEntry("4", ring.positions().get("4"))
                .doesNotContainEntry("5", ring.positions().get("5"));
    }

    @Test
    void aSiteListsItsConnectionPointsAndStartsARequest() {
        open(Mapped.ring());
        clickOn("#site");
        DiagramView diagram = lookup("#diagram").query();
        clickOn(diagram.localToScreen(pointOf("10").add(0, -25)));
        typeInto("#site-mw", "1");
        waitForText("#site-verdict", "Place K takes 1 MW");
        typeInto("#site-place", "8.04, 50.02");
        waitForText("#site-verdict", "the latitude comes first");
        typeInto("#site-place", "50,02; 8,04");
        waitForText("#site-verdict", "Place G takes 1 MW, 1.11 km away");
        clickOn("#site-request");
        Project after = saved();
        assertThat(after.geography().sites()).isEqualTo(Map.of("Request at 50.020 N, 8.040 E", new Place(8.04, 50.02)));
        var request = (ConnectionStudy)
                after.study("Request at 50.020 N, 8.040 E").orElseThrow().study();
        assertThat(request.options())
                .extracting(ConnectionOption::at, ConnectionOption::lengthKm)
                .containsExactly(tuple("6", 1.45));
    }

    @Test
    void anUnknownSystemIsAskedFor() {
        open(Mapped.ring().withGeography(Geography.NONE));
        chosenFiles.add(Cases.write(
                folder,
                "grid.csv",
                "Bus,X,Y\n"
                        + IntStream.rangeClosed(1, 10)
                                .mapToObj(bus -> bus + "," + (154_500 + 500 * bus) + ",463000\n")
                                .collect(Collectors.joining())));
        fromTheMapMenu("Import coordinates");
        acceptTable();
        fillIn("#coordinate-system", "RD New Amersfoort");
        waitForText("#coordinate-system-note", "52.15517 N, 5.3872");
        confirm();
        waitUntil(this::showsTheMap);
        assertThat(saved().geography().system()).isEqualTo("EPSG:28992");
    }

    @Test
    void tilesComeOnlyFromTheAddressThatTheUserEntersAndNeverStopTheWindow() throws IOException {
        try (var server = new TileStand()) {
            open(Mapped.ring());
            fromTheMapMenu("Tiles from a server");
            fillIn("#tile-address", server.address("slow"));
            assertThat(server.asked).isEmpty();
            confirm();
            waitUntil(() -> !server.asked.isEmpty());
            clickBus("4");
            waitForText("#inspector-title", "Place E");
            assertThat(isOnTiles()).isFalse();
            server.release.countDown();
            waitUntil(this::isOnTiles);
            assertThat(ProjectFile.write(saved())).doesNotContain("127.0.0.1");
            assertThat(folder.resolve("settings/tiles")).isNotEmptyDirectory();
        }
    }

    private boolean isOnTiles() {
        Image frame = lookup("#diagram")
                .lookup(".image-view")
                .queryAs(ImageView.class)
                .getImage();
        var corner = new Color(frame.getPixelReader().getArgb(10, 10));
        return corner.getRed() > corner.getBlue() + 50;
    }

    @Test
    void aDialogOpensTheManualAndABadPlaceIsAProblemAtOnce() {
        open(Mapped.ring());
        clickOn("#select").clickOn("#problems-tab");
        clickBus("6");
        fromTheMapMenu("Set the selected");
        fillIn("#bus-place", "50.01, 9.04");
        interact(() -> lookup("#bus-place")
                .query()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.F1, false, false, false, false)));
        waitUntil(() -> listWindows().stream()
                .anyMatch(window -> window instanceof Stage own
                        && String.valueOf(own.getTitle()).contains("anual")));
        confirm();
        waitUntil(
                () -> lookup("#problems").queryListView().getItems().toString().contains("far from the rest"));
    }

    @Test
    void oneActionPublishes() throws IOException {
        open(Mapped.ring());
        chosenFiles.add(folder);
        fromTheMapMenu("Publish");
        fillIn("#publish-step", "0,5");
        confirm();
        waitForText("#dialog-text", "Open index.html");
        assertThat(Reference.csv(
                        folder.resolve(AtomicFile.safeName("Ring capacity map")).resolve("capacity.csv")))
                .hasSize(9)
                .allMatch(
                        row -> Reference.number(row, "capacityMw") % 0.5 == 0 && Reference.number(row, "demandMw") > 0);
    }
}
