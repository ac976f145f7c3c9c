package windroom.app;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Standard output and error, each in the encoding that its reader expects. */
record StandardStreams(PrintWriter out, PrintWriter err, boolean onTerminal) {
    static StandardStreams open() {
        // Only the Windows launcher sets it.
        String onConsole = System.getProperty("windroom.onConsole");
        return onConsole == null
                ? ofJava()
                : new StandardStreams(
                        new PrintWriter(new WindowsStream(false)),
                        new PrintWriter(new WindowsStream(true), true),
                        Boolean.parseBoolean(onConsole));
    }

    /** The terminal's own encoding for people; UTF-8 for files and pipes, whatever the locale. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 returns null; later ones are asked below.
    private static StandardStreams ofJava() {
        Console console = System.console();
        boolean onTerminal = console != null && isTerminal(console);
        Charset encoding = console != null && onTerminal && !console.charset().equals(StandardCharsets.US_ASCII)
                ? console.charset()
                : StandardCharsets.UTF_8;
        return new StandardStreams(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, encoding),
                new PrintWriter(System.err, true, encoding),
                onTerminal);
    }

    /** From Java 22 a console exists even when output is redirected, and has a method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException older) {
            return true;
        }
    }
}
