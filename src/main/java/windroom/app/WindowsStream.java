package windroom.app;

import java.io.IOException;
import java.io.Writer;

/** Hands text to Windows, which encodes it for the console, pipe or file. Java's own streams know only one code page. */
final class WindowsStream extends Writer {
    private final boolean isError;

    WindowsStream(boolean isError) {
        this.isError = isError;
    }

    /** The launcher supplies it: see installer/windows/launcher.c. */
    private static native boolean show(boolean isError, String text);

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        if (!show(isError, new String(text, from, length))) {
            throw new IOException("the stream is closed");
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
