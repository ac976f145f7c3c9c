package windroom.app;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Standard output and error, each in the encoding that its reader expects. */
record StandardStreams(PrintWriter out, PrintWriter err, boolean onTerminal) {
    private static final String CONSOLE = "console";

    static StandardStreams open() {
        // The Windows launcher says where each stream leads: to the console, or to a reader of some code page.
        String out = System.getProperty("windroom.stdout");
        String err = System.getProperty("windroom.stderr");
        return out == null || err == null
                ? ofJava()
                : new StandardStreams(
                        new PrintWriter(onWindows(out, false)),
                        new PrintWriter(onWindows(err, true), true),
                        out.equals(CONSOLE) && err.equals(CONSOLE));
    }

    private static Writer onWindows(String reader, boolean isError) {
        return reader.equals(CONSOLE)
                ? new WindowsConsole(isError)
                : encoded(new FileOutputStream(isError ? FileDescriptor.err : FileDescriptor.out), ofCodePage(reader));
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
                new PrintWriter(encoded(new FileOutputStream(FileDescriptor.out), encoding)),
                new PrintWriter(encoded(System.err, encoding), true),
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

    static Writer encoded(OutputStream stream, Charset encoding) {
        return encoding.equals(StandardCharsets.UTF_8)
                ? new OutputStreamWriter(stream, encoding)
                : new SpellingWriter(stream, encoding);
    }

    /** Java's "cp932" and its like are IBM's, so Microsoft's names come first. ASCII suits a page that Java lacks. */
    static Charset ofCodePage(String number) {
        return number.equals("65001")
                ? StandardCharsets.UTF_8
                : Stream.of("windows-", "ms", "cp")
                        .map(maker -> maker + number)
                        .filter(Charset::isSupported)
                        .map(Charset::forName)
                        .findFirst()
                        .orElse(StandardCharsets.US_ASCII);
    }
}
