package windroom.app;

import java.io.IOException;
import java.io.Writer;

/** Writes to a Windows console in Unicode, whatever its code page. Java's own streams cannot. */
final class WindowsConsole extends Writer {
    private final boolean isError;

    WindowsConsole(boolean isError) {
        this.isError = isError;
    }

    /** The launcher supplies it: see installer/windows/launcher.c. */
    private static native boolean show(boolean isError, String text);

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        if (!show(isError, new String(text, from, length))) {
            throw new IOException("the console is closed");
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
