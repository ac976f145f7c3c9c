package windroom.app;

import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import windroom.cli.Cli;
import windroom.ui.shell.Launcher;

/** Opens the window or runs a command. It does not extend Application, so that commands never load JavaFX. */
public final class Main {
    private Main() {}

    @SuppressWarnings("SystemConsoleNull") // Java 17 returns null; later ones are asked below.
    public static void main(String[] arguments) {
        // Charts use AWT for fonts and pictures only.
        System.setProperty("java.awt.headless", "true");
        if (arguments.length == 0 || (arguments.length == 1 && looksLikeFile(arguments[0]))) {
            System.exit(Launcher.open(arguments) ? 0 : 1);
        }
        // The console's own encoding for people; UTF-8 for files and pipes, whatever the locale.
        Console console = System.console();
        boolean onTerminal = console != null && isTerminal(console);
        Charset encoding = console != null && onTerminal && !console.charset().equals(StandardCharsets.US_ASCII)
                ? console.charset()
                : StandardCharsets.UTF_8;
        System.exit(Cli.run(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, encoding),
                new PrintWriter(System.err, true, encoding),
                onTerminal,
                arguments));
    }

    /** A bare word that names no file is a command, perhaps misspelt. */
    private static boolean looksLikeFile(String argument) {
        return !argument.startsWith("-") && (argument.contains(".") || new File(argument).isFile());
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
