package windroom.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import windroom.input.BadInput;

/**
 * Puts new files in the place of old ones, so that the two are never seen mixed. All are written to a work folder
 * first, and then only moved.
 */
final class FolderChange {
    /** The files that go, and the manifest while they do and after it. */
    static final class Plan {
        final List<Path> old;
        final byte[] during;
        final byte[] after;

        Plan(List<Path> old, byte[] during, byte[] after) {
            this.old = old;
            this.during = during;
            this.after = after;
        }
    }

    interface Planner {
        Plan plan() throws IOException;
    }

    private record Move(Path from, Path to) {}

    private static final String WORK = ".windroom-work";

    /** Held while files are moved, so that Ctrl+C waits for the last of them. */
    private static final Object MOVING = new Object();

    private static boolean exiting;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                synchronized (MOVING) {
                    exiting = true;
                }
            }));
        } catch (IllegalStateException alreadyExiting) {
            exiting = true;
        }
    }

    private final Path folder;
    private final Path work;
    private final Path fresh;
    private final Path aside;
    private final AtomicFile.Mover mover;

    private FolderChange(Path folder, Path work, AtomicFile.Mover mover) {
        this.folder = folder;
        this.work = work;
        this.mover = mover;
        fresh = work.resolve("new");
        aside = work.resolve("old");
    }

    /** The folder must be a real path. */
    static void make(Path folder, boolean maySwap, AtomicFile.Mover mover, Map<String, byte[]> files, Planner planner)
            throws IOException {
        Path parent = folder.getParent();
        boolean beside = maySwap
                && parent != null
                && Files.isWritable(parent)
                && Files.isWritable(folder)
                // The user's shell would be left in a folder that is gone.
                && !Path.of("").toRealPath().startsWith(folder);
        Path work = beside
                ? folder.resolveSibling(FileNames.fitted("." + folder.getFileName() + WORK))
                : folder.resolve(WORK);
        WriteLock.holding(
                work.resolveSibling(FileNames.fitted(work.getFileName() + ".lock")),
                () -> new FolderChange(folder, work, mover).make(files, planner));
    }

    private void make(Map<String, byte[]> files, Planner planner) throws IOException {
        // What a killed run left holds only Windroom's own files.
        deleteTree(work);
        try {
            Files.createDirectories(folder);
            Files.createDirectories(fresh);
            boolean maySwap = !work.startsWith(folder) && tookOverRights();
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                stage(file.getKey(), file.getValue());
            }
            // Only now, so that little time passes between the checks and the moves.
            Plan plan = planner.plan();
            stage(Manifest.NAME, plan.after);
            synchronized (MOVING) {
                if (exiting) {
                    throw new IOException("Windroom is closing");
                }
                if (!maySwap || !holdsOnly(plan.old) || !swapped()) {
                    moveEach(plan, files.keySet());
                }
                deleteTree(work);
            }
        } catch (IOException | BadInput failure) {
            deleteTree(work);
            throw failure;
        }
    }

    /** A web server may read the folder by its owner or its group. */
    private boolean tookOverRights() {
        try {
            for (String right : Host.IS_WINDOWS ? List.of("acl:acl") : List.of("unix:gid", "unix:mode", "unix:uid")) {
                Files.setAttribute(fresh, right, Files.getAttribute(folder, right));
            }
            return true;
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }

    private void stage(String name, byte[] content) throws IOException {
        Path file = fresh.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        AtomicFile.copyPermissions(folder.resolve(name), file);
    }

    private boolean holdsOnly(List<Path> files) throws IOException {
        Set<Path> own = new HashSet<>(List.of(folder, folder.resolve(Manifest.NAME)));
        files.forEach(file -> own.addAll(List.of(file, requireNonNull(file.getParent()))));
        for (Path path : own) {
            if (Files.isDirectory(path)) {
                try (Stream<Path> inside = Files.list(path)) {
                    if (!inside.allMatch(own::contains)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** False where the folder cannot be renamed: it is a mount point, or Windows has it open. */
    private boolean swapped() throws IOException {
        if (mover.exchanged(fresh, folder)) {
            return true;
        }
        try {
            mover.move(folder, aside);
        } catch (IOException stays) {
            return false;
        }
        try {
            AtomicFile.movePatiently(fresh, folder, mover);
        } catch (IOException failure) {
            Files.move(aside, folder);
            throw failure;
        }
        return true;
    }

    /** All old files leave before the first new one comes. If one cannot move, all move back. */
    private void moveEach(Plan plan, Set<String> names) throws IOException {
        Path manifest = folder.resolve(Manifest.NAME);
        AtomicFile.write(manifest, plan.during);
        Deque<Move> due = new ArrayDeque<>();
        plan.old.forEach(file -> due.addFirst(new Move(file, aside.resolve(folder.relativize(file)))));
        names.forEach(name -> due.addLast(new Move(fresh.resolve(name), folder.resolve(name))));
        Deque<Move> done = new ArrayDeque<>();
        for (Move move : due) {
            try {
                Files.createDirectories(requireNonNull(move.to.getParent()));
                AtomicFile.movePatiently(move.from, move.to, this::move);
                done.push(move);
            } catch (IOException failure) {
                for (Move made : done) {
                    Files.move(made.to, made.from);
                }
                throw new BadInput(
                        (move.from.startsWith(work) ? move.to : move.from).toString(),
                        "cannot be written: " + SourceFiles.describe(failure) + ". The folder is left as it was");
            }
        }
        AtomicFile.write(manifest, plan.after);
        for (Path file : plan.old) {
            Path parent = requireNonNull(file.getParent());
            if (!parent.equals(folder)) {
                // Fails, as it should, unless the subfolder is empty now.
                boolean unused = parent.toFile().delete();
            }
        }
    }

    /** The work folder is on another disk if the folder is a mount point. */
    private void move(Path from, Path to) throws IOException {
        try {
            mover.move(from, to);
        } catch (AtomicMoveNotSupportedException otherDisk) {
            Files.move(from, to);
        }
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(root)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
