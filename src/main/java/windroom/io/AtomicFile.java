package windroom.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import windroom.input.BadInput;
import windroom.input.Require;

/** Writes a file whole or not at all: to a neighbour first, synced, and then moved into place. */
public final class AtomicFile {
    /** The last step of a write. It is the one that Windows refuses while another program has the file open. */
    interface Mover {
        void move(Path from, Path to) throws IOException;

        /** Whether two folders could change places in one step. */
        default boolean exchanged(Path one, Path other) {
            return false;
        }
    }

    static final Mover ATOMIC = new Mover() {
        @Override
        public void move(Path from, Path to) throws IOException {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }

        @Override
        public boolean exchanged(Path one, Path other) {
            return FolderExchange.made(one, other);
        }
    };

    /** Virus scanners and synchronising clients hold a new file for a moment. These pauses add up to 1.3 s. */
    private static final List<Integer> PAUSES_MILLIS = List.of(10, 40, 150, 400, 700);

    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] content) {
        write(file, content, ATOMIC);
    }

    static void write(Path file, byte[] content, Mover mover) {
        requireReplaceable(file);
        try {
            // A link keeps pointing at the file, and does not become one.
            boolean isLink = Files.isSymbolicLink(file) && Files.exists(file);
            replace(isLink ? file.toRealPath() : file.toAbsolutePath(), content, mover);
        } catch (IOException failure) {
            throw new BadInput(file.toString(), "cannot be written: " + SourceFiles.describe(failure));
        }
    }

    public static void writeKeepingBackup(Path file, byte[] content) {
        writeKeepingBackup(file, content, ATOMIC);
    }

    static void writeKeepingBackup(Path file, byte[] content, Mover mover) {
        requireReplaceable(file);
        Optional<byte[]> before = contentOf(file).filter(old -> !Arrays.equals(old, content));
        if (before.isEmpty()) {
            write(file, content, mover);
            return;
        }
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        Optional<byte[]> older = contentOf(backup);
        write(backup, before.get(), mover);
        try {
            write(file, content, mover);
        } catch (BadInput refused) {
            // The file is as it was, so a save that failed must not cost the version before it.
            older.ifPresentOrElse(version -> write(backup, version, mover), () -> discard(backup, refused));
            throw refused;
        }
    }

    /** A move would replace even a read-only file, on some systems. */
    static void requireReplaceable(Path file) {
        FileNames.requireAllowed(file);
        Require.that(!Files.isDirectory(file), file.toString(), "cannot be written: it is a folder");
        Require.that(
                !isMarkedReadOnly(file), file.toString(), "cannot be written: it is read-only. Choose another name");
    }

    private static boolean isMarkedReadOnly(Path file) {
        try {
            return Host.IS_WINDOWS
                    ? Files.readAttributes(file, DosFileAttributes.class).isReadOnly()
                    : !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
        } catch (IOException missing) {
            // Any other cause stops the write too, and is reported there.
            return false;
        }
    }

    private static void discard(Path backup, BadInput refused) {
        try {
            Files.delete(backup);
        } catch (IOException failure) {
            refused.addSuppressed(failure);
        }
    }

    private static Optional<byte[]> contentOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException failure) {
            throw new BadInput(file.toString(), "cannot be backed up: " + SourceFiles.describe(failure));
        }
    }

    private static void replace(Path target, byte[] content, Mover mover) throws IOException {
        Path temporary = target.resolveSibling(".windroom-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            copyPermissions(target, temporary);
            movePatiently(temporary, target, mover);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    static void copyPermissions(Path old, Path successor) throws IOException {
        if (!Host.IS_WINDOWS && Files.exists(old) && Files.getFileStore(old).supportsFileAttributeView("posix")) {
            Files.setPosixFilePermissions(successor, Files.getPosixFilePermissions(old));
        }
    }

    static void movePatiently(Path from, Path target, Mover mover) throws IOException {
        Iterator<Integer> pauses = PAUSES_MILLIS.iterator();
        while (true) {
            try {
                mover.move(from, target);
                return;
            } catch (FileSystemException refused) {
                if (!pauses.hasNext()) {
                    throw explained(refused, Files.exists(target) ? target : from);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauses.next()));
            }
        }
    }

    /** Of a file that is open elsewhere, Windows says only "access is denied". */
    private static IOException explained(FileSystemException refused, Path target) {
        return refused instanceof AccessDeniedException && Files.isRegularFile(target) && Files.isWritable(target)
                ? new IOException(
                        "another program seems to have it open. Close it there and try again, or choose another name",
                        refused)
                : refused;
    }

    /** A user's text as a file name that is safe on every platform and cannot leave its folder. */
    public static String safeName(String text) {
        String name = text.replaceAll("[^\\p{L}\\p{N}+_-]+", "-").replaceAll("^-+|-+$", "");
        name = name.substring(0, name.offsetByCodePoints(0, Math.min(60, name.codePointCount(0, name.length()))));
        return name.isEmpty() || FileNames.isDevice(name) ? name + "_" : name;
    }
}
