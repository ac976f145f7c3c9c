package windroom.ui.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.SimpleFormatter;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import windroom.input.BadInput;
import windroom.io.FileNames;
import windroom.ui.session.Failures;

/** The JavaFX application. */
public final class WindroomApplication extends Application {
    @Override
    public void start(Stage stage) {
        var settings = new UserSettings(Path.of(System.getProperty("user.home"), ".windroom"));
        logTo(settings.logFile());
        var window = new MainWindow(stage, settings, new NativeFiles(stage));
        // A fault in painting would come again with every frame, so dialogs about faults are spaced out.
        var lastShown = new AtomicLong(System.nanoTime() - TimeUnit.MINUTES.toNanos(1));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            if (System.nanoTime() - lastShown.getAndSet(System.nanoTime()) > TimeUnit.SECONDS.toNanos(10)) {
                Platform.runLater(() -> window.showFailure(failure));
            }
        });
        stage.show();
        try {
            getParameters().getRaw().stream().findFirst().map(FileNames::parse).ifPresent(window::open);
        } catch (BadInput invalid) {
            Platform.runLater(() -> window.showFailure(invalid));
        }
    }

    private static void logTo(Path file) {
        try {
            var handler = new FileHandler(file.toString().replace("%", "%%"), 2_000_000, 1, true);
            handler.setFormatter(new SimpleFormatter());
            Failures.log().addHandler(handler);
            Failures.log().setUseParentHandlers(false);
        } catch (IOException failure) {
            Failures.log().log(Level.WARNING, "The log file cannot be opened, so the log goes here", failure);
        }
    }
}
