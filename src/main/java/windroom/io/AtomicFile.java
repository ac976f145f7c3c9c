package windroom.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import windroom.input.BadInput;

/** Writes a file whole or not at all: to a neighbour first, synced, and then moved into place. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] content) {
        try {
            // A link keeps pointing at the file, and does not become one.
            replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (IOException failure) {
            throw new BadInput(file.toString(), "cannot be written: " + SourceFiles.describe(failure));
        }
    }

    public static void writeKeepingBackup(Path file, byte[] content) {
        if (Files.isRegularFile(file)) {
            try {
                byte[] before = Files.readAllBytes(file);
                if (!Arrays.equals(before, content)) {
                    write(file.resolveSibling(file.getFileName() + ".bak"), before);
                }
            } catch (IOException failure) {
                throw new BadInput(file.toString(), "cannot be backed up: " + SourceFiles.describe(failure));
            }
        }
        write(file, content);
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Path temporary = target.resolveSibling(".windroom-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            if (Files.isRegularFile(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** A user's text as a file name that is safe on every platform and cannot leave its folder. */
    public static String safeName(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{N}+_-]+", "-").replaceAll("^-+|-+$", "");
        name = name.substring(0, name.offsetByCodePoints(0, Math.min(60, name.codePointCount(0, name.length()))));
        return name.isEmpty() || name.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? name + "_" : name;
    }
}
