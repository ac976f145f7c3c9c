package windroom.ui.session;

import java.nio.file.InvalidPathException;
import java.util.logging.Level;
import java.util.logging.Logger;
import windroom.input.BadInput;
import windroom.io.FileNames;
import windroom.text.Words;

/** Words a failure for the user, and logs the details of one that is ours. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger("windroom");

    private Failures() {}

    public static Logger log() {
        return LOG;
    }

    public static String explain(Throwable failure) {
        if (failure instanceof InvalidPathException invalid) {
            return explain(FileNames.explain(invalid));
        }
        if (failure instanceof BadInput fault) {
            return (fault.place().isEmpty() ? Words.capitalised(fault.reason()) : fault.getMessage()) + ".";
        }
        LOG.log(Level.SEVERE, "Unexpected failure", failure);
        return failure instanceof OutOfMemoryError
                ? "Windroom ran out of memory. Your project is unchanged. Try fewer buses, or start it with more memory."
                : "This is a fault in Windroom, not in your input. Your project is unchanged. The details are in the log, which Help > About names.";
    }
}
