package windroom.io.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.SourceFiles;
import windroom.project.Project;

/** Copies of unsaved work, which outlive a crash. A lock tells a running Windroom's copy from an abandoned one. */
public final class RecoveryFolder {
    /**
     * Work that was never saved or discarded.
     *
     * @param origin the file that it was opened from, if any
     */
    public record Abandoned(Path copy, String name, Optional<Path> origin, Instant written) {}

    private static final String LOCK = ".lock";

    private final Path folder;
    private final Path own;
    private @Nullable FileChannel lock;

    public RecoveryFolder(Path folder) {
        this.folder = folder;
        own = folder.resolve(UUID.randomUUID() + ProjectFile.EXTENSION);
    }

    private static Path beside(Path copy, String extension) {
        return copy.resolveSibling(SourceFiles.stem(copy) + extension);
    }

    public synchronized void keep(Project project, Optional<Path> origin) {
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                lock = FileChannel.open(beside(own, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                requireNonNull(lock.lock());
            }
        } catch (IOException failure) {
            throw new BadInput(
                    folder.toString(), "cannot hold a copy of unsaved work: " + SourceFiles.describe(failure));
        }
        AtomicFile.write(
                beside(own, ".txt"),
                project.name().replaceAll("\\R", " ") + "\n"
                        + origin.map(file -> file.toAbsolutePath().toString()).orElse(""));
        AtomicFile.write(own, ProjectFile.write(project));
    }

    /** Once the work is saved, or given up. */
    public synchronized void forget() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
                discard(own);
            }
        } catch (IOException failure) {
            throw new BadInput(own.toString(), SourceFiles.describe(failure));
        }
    }

    public static void discard(Path copy) {
        try {
            for (Path file : List.of(copy, beside(copy, ".txt"), beside(copy, LOCK))) {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            throw new BadInput(copy.toString(), "cannot be deleted: " + SourceFiles.describe(failure));
        }
    }

    /** The newest first. */
    public List<Abandoned> abandoned() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ProjectFile.EXTENSION) && !file.equals(own))
                    .flatMap(copy -> describe(copy).stream())
                    .sorted(Comparator.comparing(Abandoned::written).reversed())
                    .toList();
        } catch (IOException noFolderYet) {
            return List.of();
        }
    }

    private static Optional<Abandoned> describe(Path copy) {
        try (FileChannel channel =
                        FileChannel.open(beside(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock free = channel.tryLock()) {
            List<String> about = Files.readString(beside(copy, ".txt")).lines().toList();
            return free == null
                    ? Optional.empty()
                    : Optional.of(new Abandoned(
                            copy,
                            about.stream().findFirst().orElse(""),
                            about.stream().skip(1).findFirst().map(Path::of),
                            Files.getLastModifiedTime(copy).toInstant()));
        } catch (IOException | OverlappingFileLockException inUse) {
            return Optional.empty();
        }
    }
}
