package windroom.app;

import java.io.File;
import windroom.cli.Cli;
import windroom.ui.shell.Launcher;

/** Opens the window or runs a command. It does not extend Application, so that commands never load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Charts use AWT for fonts and pictures only.
        System.setProperty("java.awt.headless", "true");
        // Java reads this once, before its first connection.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        if (arguments.length == 0 || (arguments.length == 1 && looksLikeFile(arguments[0]))) {
            System.exit(Launcher.open(arguments) ? 0 : 1);
        }
        StandardStreams streams = StandardStreams.open();
        System.exit(Cli.run(streams.out(), streams.err(), streams.onTerminal(), arguments));
    }

    /** A bare word that names no file is a command, perhaps misspelt. */
    private static boolean looksLikeFile(String argument) {
        return !argument.startsWith("-") && (argument.contains(".") || new File(argument).isFile());
    }
}
