package windroom.ui.widgets;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.Pane;
import windroom.report.look.Picture;
import windroom.ui.session.Services;

/** A picture that fills its place, in the window's theme. */
public final class PictureBox extends Pane {
    private final PictureCanvas canvas = new PictureCanvas();
    private final Services services;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private Picture picture = (graphics, width, height, palette) -> {};

    public PictureBox(Services services, double height) {
        this.services = services;
        canvas.setManaged(false);
        getChildren().add(canvas);
        setMinHeight(height);
        dark.bind(services.dark());
        dark.addListener((property, before, now) -> requestLayout());
    }

    Picture picture() {
        return picture;
    }

    public void show(Picture shown) {
        picture = shown;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.paint(
                getWidth(),
                getHeight(),
                graphics -> picture.draw(graphics, (int) getWidth(), (int) getHeight(), services.palette()));
    }
}
