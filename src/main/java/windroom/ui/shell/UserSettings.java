package windroom.ui.shell;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.logging.Level;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.FileNames;
import windroom.text.Numbers;
import windroom.ui.session.Failures;

/** What Windroom remembers between starts. Losing it does no harm, so a failure is only logged. */
public final class UserSettings {
    private static final int MOST_RECENT = 8;

    private final Path folder;
    private final Properties values = new Properties();

    public UserSettings(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
            if (Files.exists(file())) {
                values.load(new StringReader(Files.readString(file())));
            }
        } catch (IOException | IllegalArgumentException failure) {
            Failures.log().log(Level.WARNING, "The settings cannot be read", failure);
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }

    Path recoveryFolder() {
        return folder.resolve("recovery");
    }

    Path tileFolder() {
        return folder.resolve("tiles");
    }

    String text(String key) {
        return values.getProperty(key, "");
    }

    Path logFile() {
        return folder.resolve("windroom.log");
    }

    double number(String key, double usual) {
        return Numbers.parse(values.getProperty(key, "")).orElse(usual);
    }

    boolean flag(String key, boolean usual) {
        return Boolean.parseBoolean(values.getProperty(key, String.valueOf(usual)));
    }

    void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    List<Path> recent() {
        return values.getProperty("recent", "")
                .lines()
                .flatMap(UserSettings::path)
                .toList();
    }

    /** A name that was stored under another locale may be no path under this one, and must not stop the start. */
    private static Stream<Path> path(String text) {
        try {
            return Stream.of(FileNames.parse(text));
        } catch (BadInput invalid) {
            Failures.log().log(Level.WARNING, "A recent file is left out", invalid);
            return Stream.empty();
        }
    }

    void addRecent(Path opened) {
        put(
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(joining("\n")));
    }

    void store() {
        try {
            var text = new StringWriter();
            values.store(text, "Windroom");
            AtomicFile.write(file(), text.toString());
        } catch (IOException | BadInput failure) {
            Failures.log().log(Level.WARNING, "The settings cannot be written", failure);
        }
    }
}
