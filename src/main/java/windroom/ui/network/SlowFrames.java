package windroom.ui.network;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import windroom.progress.Daemons;
import windroom.report.diagram.Viewport;

/**
 * Shows frames that are drawn on another thread. Until the next one comes, the last is shifted and scaled to where the
 * view now is, so that panning never waits for drawing.
 */
final class SlowFrames extends ImageView {
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(Daemons.named("windroom-diagram"));

    /** The plane is what the viewport's coordinates are of. A frame of another plane cannot be shifted into place. */
    private record Order(double width, double height, Viewport viewport, Object plane, Consumer<Graphics2D> painter) {}

    private final Affine shift = new Affine();
    private @Nullable Order latest;
    private @Nullable Order shown;
    private boolean busy;

    SlowFrames() {
        getTransforms().add(shift);
        setManaged(false);
        setSmooth(false);
    }

    /** The painter must draw from the given viewport, which nothing else may change. */
    void order(double width, double height, Viewport viewport, Object plane, Consumer<Graphics2D> painter) {
        latest = new Order(width, height, viewport, plane, painter);
        align();
        start();
    }

    private void align() {
        if (shown != null && latest != null && shown.plane.equals(latest.plane)) {
            double scale = latest.viewport.scale / shown.viewport.scale;
            // Whole pixels copy several times faster without a graphics card.
            shift.setToTransform(
                    scale,
                    0,
                    Math.rint(latest.viewport.screenX(shown.viewport.planeX(0))),
                    0,
                    scale,
                    Math.rint(latest.viewport.screenY(shown.viewport.planeY(0))));
        }
    }

    private void start() {
        Order order = latest;
        if (busy || order == null || order.equals(shown) || order.width < 1 || order.height < 1) {
            return;
        }
        busy = true;
        double density = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        PAINTER.execute(() -> {
            try {
                WritableImage image = draw(order, density);
                Platform.runLater(() -> show(order, image, density));
            } catch (RuntimeException failure) {
                Platform.runLater(() -> {
                    busy = false;
                    throw failure;
                });
            }
        });
    }

    private static WritableImage draw(Order order, double density) {
        int width = (int) Math.ceil(order.width * density);
        int height = (int) Math.ceil(order.height * density);
        var pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = pixels.createGraphics();
        graphics.scale(density, density);
        order.painter.accept(graphics);
        graphics.dispose();
        var image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbPreInstance(),
                        ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData(),
                        0,
                        width);
        return image;
    }

    private void show(Order order, WritableImage image, double density) {
        busy = false;
        shown = order;
        setImage(image);
        setFitWidth(image.getWidth() / density);
        setFitHeight(image.getHeight() / density);
        shift.setToIdentity();
        align();
        start();
    }
}
