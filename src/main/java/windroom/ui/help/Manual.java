package windroom.ui.help;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Tweaks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import windroom.ui.widgets.Controls;

/** The manual's window. */
public final class Manual {
    /** Each page's file, without its extension. */
    static final List<String> PAGES = List.of(
            "tutorial",
            "networks",
            "wind",
            "rules",
            "studies",
            "results",
            "connection",
            "desk",
            "year",
            "methods",
            "validation",
            "performance",
            "command-line",
            "files",
            "install",
            "architecture");

    private final Stage stage = new Stage();

    public Manual(Stage owner) {
        var list = Controls.styled(
                Controls.named(
                        new ListView<>(FXCollections.observableArrayList(PAGES.stream()
                                .map(page -> text(page)
                                        .lines()
                                        .findFirst()
                                        .orElseThrow()
                                        .substring(2))
                                .toList())),
                        "manual-pages"),
                Tweaks.EDGE_TO_EDGE,
                "side-list");
        list.setAccessibleText("Pages");
        list.setPrefWidth(230);
        var root = Controls.styled(new BorderPane(null, null, null, null, list), "window");
        var pages = new ManualPage(page -> list.getSelectionModel().select(PAGES.indexOf(page)));
        list.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, now) ->
                        root.setCenter(Controls.scrolling(pages.render(text(PAGES.get(Math.max(0, now.intValue())))))));
        list.getSelectionModel().selectFirst();
        stage.setScene(new Scene(root, Math.min(1100, owner.getWidth()), 0.9 * owner.getHeight()));
        stage.getScene().getStylesheets().setAll(owner.getScene().getStylesheets());
        stage.setMinWidth(0.8 * stage.getScene().getWidth());
        stage.setMinHeight(0.8 * stage.getScene().getHeight());
        stage.getIcons().setAll(owner.getIcons());
        stage.initOwner(owner);
        stage.setTitle("Windroom manual");
    }

    public void show() {
        stage.show();
    }

    static URL resource(String name) {
        return requireNonNull(Manual.class.getResource("/windroom/manual/" + name), name);
    }

    private static String text(String page) {
        try (InputStream stream = resource(page + ".md").openStream()) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
