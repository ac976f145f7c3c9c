package windroom.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;
import windroom.report.look.Picture;
import windroom.ui.session.Exports;
import windroom.ui.session.Services;

/** A picture with its export buttons. */
public final class PicturePane extends BorderPane {
    private final Pane holder;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private Picture picture = (graphics, width, height, palette) -> {};

    public PicturePane(String id, Services services, Supplier<String> fileName) {
        var exports = new Exports(services);
        var canvas = new PictureCanvas();
        canvas.setManaged(false);
        holder = new Pane(canvas) {
            @Override
            protected void layoutChildren() {
                canvas.paint(
                        getWidth(),
                        getHeight(),
                        graphics -> picture.draw(graphics, (int) getWidth(), (int) getHeight(), services.palette()));
            }
        };
        holder.setMinHeight(420);
        setId(id);
        setCenter(holder);
        setTop(Controls.styled(
                Controls.row(
                        Controls.spacer(),
                        Controls.button(
                                id + "-png",
                                "PNG",
                                Feather.IMAGE,
                                () -> exports.png(fileName.get(), picture),
                                Styles.FLAT),
                        Controls.button(
                                id + "-svg",
                                "SVG",
                                Feather.PEN_TOOL,
                                () -> exports.svg(fileName.get(), picture),
                                Styles.FLAT)),
                "panel-bar"));
        getStyleClass().add("panel");
        dark.bind(services.dark());
        dark.addListener((property, before, now) -> holder.requestLayout());
    }

    public void show(Picture shown) {
        picture = shown;
        holder.requestLayout();
    }
}
