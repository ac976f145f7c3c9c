package windroom.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import windroom.input.BadInput;
import windroom.text.Words;

/** Which names and paths a file system takes, and the words for one that it does not. */
public final class FileNames {
    /** Characters on Windows, and bytes of UTF-8 on Linux and macOS. */
    private static final int LONGEST_NAME = 255;

    /** Java writes longer paths, but many Windows programs cannot open them. */
    private static final int LONGEST_USUAL_PATH = 259;

    /** Windows takes these for devices, with any extension. */
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[\\d¹²³]) *(\\..*)?");

    private FileNames() {}

    static boolean isDevice(String name) {
        return DEVICE.matcher(name).matches();
    }

    /** Refuses a path that Windows would write under another name, or to a device. */
    public static void requireAllowed(Path path) {
        if (Host.IS_WINDOWS) {
            for (Path name : path) {
                refusalOnWindows(name.toString()).ifPresent(reason -> {
                    throw new BadInput(path.toString(), "cannot be written: " + reason + ". Choose another name");
                });
            }
        }
    }

    static Optional<String> refusalOnWindows(String name) {
        if (isDevice(name)) {
            return Optional.of("Windows keeps the name " + Words.quoted(name) + " for a device");
        }
        if (name.matches("(?s).*[. ]") && !name.matches("\\.\\.?")) {
            return Optional.of("on Windows a name cannot end in a dot or a space, as " + Words.quoted(name) + " does");
        }
        return name.length() > LONGEST_NAME
                ? Optional.of("a name may have " + LONGEST_NAME + " characters, and this one has " + name.length())
                : Optional.empty();
    }

    /** For a file that was written, but that other programs on this machine may fail to open. */
    public static Optional<String> lengthWarning(Path file) {
        return Host.IS_WINDOWS
                ? lengthWarningOnWindows(file.toAbsolutePath().normalize().toString())
                : Optional.empty();
    }

    static Optional<String> lengthWarningOnWindows(String path) {
        return path.length() > LONGEST_USUAL_PATH
                ? Optional.of("The path " + path + " has " + path.length()
                        + " characters. Excel and other programs may not open a path of more than "
                        + LONGEST_USUAL_PATH + ", so export into a folder with a shorter path.")
                : Optional.empty();
    }

    /** The name itself if every file system takes its length. Else its middle gives way to a number made from it. */
    public static String fitted(String name) {
        int[] signs = name.codePoints().toArray();
        String mark = String.format(Locale.ROOT, "~%08x~", name.hashCode());
        String fitted = name;
        for (int kept = signs.length / 2; fitted.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME; kept--) {
            fitted = new String(signs, 0, kept) + mark + new String(signs, signs.length - kept, kept);
        }
        return fitted;
    }

    /** A text as part of a name that no other text gets: "2025/1" becomes "2025%2F1". */
    public static String spelled(String text) {
        return Pattern.compile("[^\\p{L}\\p{N} .+_-]")
                .matcher(text)
                .replaceAll(sign -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(sign.group().getBytes(StandardCharsets.UTF_8)));
    }

    public static BadInput explain(InvalidPathException invalid) {
        String text = invalid.getInput();
        String reason;
        if (invalid.getReason().contains("unmappable")) {
            reason = "has letters that the system's locale cannot put in a file name. Set LC_ALL=C.UTF-8";
        } else if (text.contains("\"")) {
            // Windows reads \" as a quotation mark that belongs to the argument.
            reason = "has a quotation mark in it. Leave out the backslash at the end of a quoted folder";
        } else {
            reason = "is no valid path: on Windows a name cannot hold any of < > : | ? *, or end in a space";
        }
        return new BadInput(text, reason);
    }

    public static Path parse(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw explain(invalid);
        }
    }
}
