package windroom.ui.shell;

import java.util.logging.Logger;
import javafx.application.Application;

/** Opens the window. Until this is called, no JavaFX class is loaded. */
public final class Launcher {
    /** Held, since a logger that nothing holds forgets its level. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Launcher() {}

    /** Returns once the window is closed: true, or false if it could not be opened. */
    public static boolean open(String... arguments) {
        // JavaFX warns that it is on the class path, which is where ControlsFX needs it.
        JAVAFX.setFilter(entry -> !String.valueOf(entry.getMessage()).contains("Unsupported JavaFX configuration"));
        System.setProperty("prism.lcdtext", "false");
        try {
            Application.launch(WindroomApplication.class, arguments);
            return true;
        } catch (UnsupportedOperationException noDisplay) {
            System.err.println("windroom: the window cannot be opened (" + noDisplay.getMessage()
                    + "). It needs a display and, on Linux, GTK 3. For the command line, try --help.");
            return false;
        }
    }
}
