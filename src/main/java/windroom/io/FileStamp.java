package windroom.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/** Tells whether a file has changed since it was read or written. */
public record FileStamp(long size, Instant modified) {
    /** Empty if there is no such file. */
    public static Optional<FileStamp> of(Path file) {
        try {
            return Optional.of(new FileStamp(
                    Files.size(file), Files.getLastModifiedTime(file).toInstant()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
