package windroom.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.testing.AbsentUser;
import windroom.testing.Mapped;
import windroom.ui.shell.MainWindow;
import windroom.ui.shell.UserSettings;

/** Measures panning over a synthetic map of 20,418 buses, in the real window. It needs a display; see the manual's page on speed. */
public final class FrameTimes {
    private static final int FRAMES = 600;

    private FrameTimes() {}

    public static void main(String[] arguments) {
        Application.launch(Run.class);
    }

    /** Waits for the capacities, and then drags the map in circles. */
    public static final class Run extends Application {
        @Override
        public void start(Stage stage) throws IOException {
            Path folder = Files.createTempDirectory("windroom-frames");
            var window = new MainWindow(stage, new UserSettings(folder), new AbsentUser());
            stage.show();
            window.open(Mapped.saved(AutoLayout.completed(Mapped.utility(41), Progress.silent()), folder));
            new AnimationTimer() {
                private final List<Long> nanos = new ArrayList<>();
                private int drawn;

                @Override
                public void handle(long unused) {
                    var note = (Label) stage.getScene().lookup("#legend-note");
                    if (note == null
                            || !note.getText().startsWith("Each bus")
                            || note.getText().contains("Mapping")) {
                        return;
                    }
                    Node diagram = stage.getScene().lookup("#diagram");
                    if (nanos.isEmpty()) {
                        ((ImageView) diagram.lookup(".image-view"))
                                .imageProperty()
                                .addListener(changed -> drawn++);
                    }
                    Point2D at = diagram.localToScene(
                            300 + 80 * Math.cos(nanos.size() / 20.0), 150 + 80 * Math.sin(nanos.size() / 20.0));
                    diagram.fireEvent(new MouseEvent(
                            nanos.isEmpty() ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED,
                            at.getX(),
                            at.getY(),
                            0,
                            0,
                            MouseButton.PRIMARY,
                            1,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            false,
                            false,
                            false,
                            false,
                            null));
                    nanos.add(System.nanoTime());
                    if (nanos.size() > FRAMES) {
                        double[] millis = IntStream.range(0, FRAMES)
                                .mapToDouble(frame -> (nanos.get(frame + 1) - nanos.get(frame)) / 1e6)
                                .sorted()
                                .toArray();
                        System.out.printf(
                                "Frame time: median %.1f ms, 95th percentile %.1f ms, worst %.1f ms. Drawn anew every %.0f ms.%n",
                                millis[FRAMES / 2],
                                millis[FRAMES * 95 / 100],
                                millis[FRAMES - 1],
                                Arrays.stream(millis).sum() / drawn);
                        stop();
                        Platform.exit();
                    }
                }
            }.start();
        }
    }
}
