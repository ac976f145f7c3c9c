package windroom.ui.widgets;

import java.awt.Graphics2D;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import org.jfree.fx.FXGraphics2D;

/** A canvas that AWT code can draw on, at the screen's real resolution. */
public final class PictureCanvas extends Canvas {
    public void paint(double width, double height, Consumer<Graphics2D> painter) {
        setWidth(width);
        setHeight(height);
        // Clearing it all also lets the canvas drop the commands of earlier frames.
        getGraphicsContext2D().clearRect(0, 0, width, height);
        getGraphicsContext2D().save();
        painter.accept(new FXGraphics2D(getGraphicsContext2D()));
        getGraphicsContext2D().restore();
    }
}
