package windroom.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The application's version, as the build wrote it. */
public final class Version {
    private Version() {}

    public static String number() {
        try (InputStream stream = requireNonNull(Version.class.getResourceAsStream("/windroom/version.txt"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
