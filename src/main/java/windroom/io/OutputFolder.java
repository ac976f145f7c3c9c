package windroom.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.Manifest.Entry;

/** A folder that Windroom may share with others. It decides which files are Windroom's to replace. */
public final class OutputFolder {
    /** Which command wrote a file, and for which of its results. */
    public record Owner(String command, String result) {}

    private final Path folder;
    private final List<Path> inputs;
    private final AtomicFile.Mover mover;

    /** The inputs are never replaced, even if Windroom wrote them. */
    public OutputFolder(Path folder, List<Path> inputs) {
        this(folder, inputs, AtomicFile.ATOMIC);
    }

    OutputFolder(Path folder, List<Path> inputs, AtomicFile.Mover mover) {
        FileNames.requireAllowed(folder);
        this.folder = folder;
        this.inputs = inputs;
        this.mover = mover;
    }

    /** Shows before a long solve that the folder cannot be made. */
    public void create() {
        try {
            Files.createDirectories(Files.exists(folder) ? folder.toRealPath() : folder);
        } catch (IOException failure) {
            throw new BadInput(folder.toString(), "the folder cannot be made: " + SourceFiles.describe(failure));
        }
    }

    /**
     * Replaces all earlier files of the same result, or refuses and changes nothing.
     *
     * @param files by their paths in the folder; the last one arrives last, and is the first to go
     * @param unlisted finds the result's files in a folder of a release that kept no list
     */
    public void write(Owner owner, Map<String, byte[]> files, Function<Path, List<String>> unlisted) {
        replace(owner, files, other -> other.result.equals(owner.result), unlisted, false);
    }

    /**
     * The same, but a folder that holds nothing else is swapped whole. That is for public files only, since they are
     * first written beside the folder, out of reach of its access rights.
     */
    public void publish(Owner owner, Map<String, byte[]> files) {
        replace(owner, files, owner::equals, any -> List.of(), true);
    }

    public void remove(Predicate<Owner> outdated) {
        replace(new Owner("", ""), Map.of(), outdated, any -> List.of(), false);
    }

    private void replace(
            Owner owner,
            Map<String, byte[]> files,
            Predicate<Owner> outdated,
            Function<Path, List<String>> unlisted,
            boolean isPublic) {
        create();
        try {
            Path real = folder.toRealPath();
            FolderChange.make(real, isPublic, mover, files, () -> {
                List<Entry> listed = new ArrayList<>(Manifest.read(real));
                if (listed.stream().map(Entry::owner).noneMatch(outdated)) {
                    for (String name : unlisted.apply(real)) {
                        if (Manifest.isPlainFileIn(real, name)) {
                            listed.add(Entry.of(name, Files.readAllBytes(real.resolve(name)), owner));
                        }
                    }
                }
                return plan(real, owner, files, listed, outdated);
            });
        } catch (IOException failure) {
            throw new BadInput(folder.toString(), "cannot be written: " + SourceFiles.describe(failure));
        }
    }

    private FolderChange.Plan plan(
            Path real, Owner owner, Map<String, byte[]> files, List<Entry> listed, Predicate<Owner> outdated)
            throws IOException {
        // As paths, which ignore case where the system does.
        Set<Path> coming = files.keySet().stream().map(real::resolve).collect(Collectors.toSet());
        Map<Boolean, List<Entry>> goes = listed.stream()
                .collect(Collectors.partitioningBy(
                        entry -> outdated.test(entry.owner()) || coming.contains(real.resolve(entry.name()))));
        List<Entry> going = requireNonNull(goes.get(true));
        Set<Path> old = new LinkedHashSet<>();
        Set<Path> edited = new LinkedHashSet<>();
        for (Entry entry : going) {
            Path file = real.resolve(entry.name());
            AtomicFile.requireReplaceable(file);
            refuseUnless(
                    inputs.stream().noneMatch(input -> SourceFiles.isSame(input, file)),
                    entry.name(),
                    "is an input of this command");
            (Entry.of(entry.name(), Files.readAllBytes(file), entry.owner()).equals(entry) ? old : edited).add(file);
        }
        for (Path file : edited) {
            // An interrupted change lists a name twice, with its old and its new content.
            refuseUnless(old.contains(file), real.relativize(file).toString(), "was changed after Windroom wrote it");
        }
        for (String name : files.keySet()) {
            Path file = real.resolve(name);
            refuseUnless(isFree(file) || old.contains(file), name, "was not written by Windroom");
            Path parent = requireNonNull(file.getParent());
            refuseUnless(
                    isFree(parent) || Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS),
                    real.relativize(parent).toString(),
                    "was not written by Windroom");
        }
        List<Entry> written = files.entrySet().stream()
                .map(file -> Entry.of(file.getKey(), file.getValue(), owner))
                .toList();
        return new FolderChange.Plan(
                List.copyOf(old),
                Manifest.of(Stream.concat(listed.stream(), written.stream()).toList()),
                Manifest.of(Stream.concat(requireNonNull(goes.get(false)).stream(), written.stream())
                        .toList()));
    }

    private static boolean isFree(Path path) {
        return !Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private void refuseUnless(boolean holds, String name, String fault) {
        Require.that(
                holds,
                folder.resolve(name).toString(),
                fault + ", so the folder is left as it was. Move that file away, or choose another folder");
    }
}
