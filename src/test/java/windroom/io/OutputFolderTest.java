package windroom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import windroom.input.BadInput;
import windroom.testing.Jvm;

class OutputFolderTest {
    private static final OutputFolder.Owner OWNER = new OutputFolder.Owner("publish", "");
    private static final Map<String, String> OLD = Map.of("tiles/1", "old", "routes", "old", "index", "old");
    private static final Map<String, String> NEW = Map.of("data", "new", "index", "new");

    @TempDir
    Path parent;

    private Path site;

    @BeforeEach
    void publishTheOldSite() {
        site = parent.resolve("site");
        publish(new OutputFolder(site, List.of()), "old", "tiles/1", "routes", "index");
    }

    private static void publish(OutputFolder folder, String content, String... names) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stream.of(names).forEach(name -> files.put(name, content.getBytes(UTF_8)));
        folder.publish(OWNER, files);
    }

    private void publishNew(AtomicFile.Mover mover) {
        publish(new OutputFolder(site, List.of(), mover), "new", "data", "index");
    }

    /** Without hidden files. */
    private Map<String, String> seen() throws IOException {
        Map<String, String> seen = new TreeMap<>();
        try (Stream<Path> all = Files.walk(site)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                seen.put(site.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        seen.keySet().removeIf(name -> name.startsWith("."));
        return seen;
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void withoutAnExchangeAFolderOfItsOwnIsRenamedWholeAndKeepsItsRights() throws IOException {
        Files.setPosixFilePermissions(site, PosixFilePermissions.fromString("rwxr-x---"));
        List<Path> moved = new ArrayList<>();
        publishNew((from, to) -> {
            moved.add(from.getFileName());
            AtomicFile.ATOMIC.move(from, to);
        });
        assertThat(moved).map(Path::toString).containsExactly("site", "new");
        assertThat(seen()).isEqualTo(NEW);
        assertThat(Files.getPosixFilePermissions(site)).isEqualTo(PosixFilePermissions.fromString("rwxr-x---"));
        assertThat(parent.toFile().list()).containsExactly("site");
    }

    static final class Publisher {
        public static void main(String[] arguments) {
            publish(new OutputFolder(Path.of(arguments[0]), List.of()), "new", "data", "index");
        }
    }

    @Test
    @Tag("slow")
    @DisabledOnOs(OS.WINDOWS)
    void aProcessThatIsKilledAtAnyStepLeavesTheOldSiteOrTheNewOneWhole() throws Exception {
        List<Map<String, String>> left = new ArrayList<>();
        for (int step = 0; Jvm.killedAt(step, Publisher.class.getName(), site); step++) {
            assertThat(site).as("after step " + step).isDirectory();
            left.add(seen());
            publishTheOldSite();
            assertThat(seen()).isEqualTo(OLD);
            assertThat(parent.toFile().list()).containsExactly("site");
        }
        assertThat(left).containsOnly(OLD, NEW);
        assertThat(seen()).isEqualTo(NEW);
    }

    @Test
    void besideAStrangersFileNoMomentMixesOldAndNew() throws IOException {
        Path stranger = Files.writeString(site.resolve(".htaccess"), "mine");
        List<Map<String, String>> moments = new ArrayList<>();
        publishNew((from, to) -> {
            AtomicFile.ATOMIC.move(from, to);
            moments.add(seen());
        });
        assertThat(moments)
                .hasSize(5)
                .allMatch(files -> files.values().stream().distinct().count() <= 1)
                .filteredOn(files -> files.containsKey("index"))
                .containsExactly(NEW);
        assertThat(stranger).hasContent("mine");
        assertThat(site.toFile().list()).containsExactlyInAnyOrder(".htaccess", Manifest.NAME, "data", "index");
    }

    @Test
    void aChangeThatDiedAtAnyMoveIsCompletedByTheNext() throws IOException {
        Files.writeString(site.resolve(".htaccess"), "mine");
        for (int moves = 0; moves < 5; moves++) {
            int[] left = {moves};
            assertThatThrownBy(() -> publishNew((from, to) -> {
                        if (left[0]-- == 0) {
                            throw new InternalError();
                        }
                        AtomicFile.ATOMIC.move(from, to);
                    }))
                    .isInstanceOf(InternalError.class);
            publishTheOldSite();
            assertThat(seen()).isEqualTo(OLD);
            assertThat(parent.toFile().list()).containsExactly("site");
        }
    }

    @Test
    void aFileThatIsOpenElsewhereLeavesTheOldFolderWhole() throws IOException {
        Path held = site.toRealPath().resolve("routes");
        assertThatThrownBy(() -> publishNew((from, to) -> {
                    if (held.startsWith(from)) {
                        throw new AccessDeniedException(from.toString());
                    }
                    AtomicFile.ATOMIC.move(from, to);
                }))
                .hasMessageStartingWith(held + ": cannot be written: another program seems to have it open");
        assertThat(seen()).isEqualTo(OLD);
    }

    @Test
    void aStrangersFileIsNotWrittenOver() throws IOException {
        Files.writeString(site.resolve("data"), "mine");
        assertThatThrownBy(() -> publishNew(AtomicFile.ATOMIC))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("data: was not written by Windroom");
        assertThat(seen()).containsAllEntriesOf(OLD).containsEntry("data", "mine");
        assertThat(parent.toFile().list()).containsExactly("site");
    }

    @Test
    void anEditedFileIsNotRemoved() throws IOException {
        Files.writeString(site.resolve("routes"), "signed");
        assertThatThrownBy(() -> publishNew(AtomicFile.ATOMIC)).hasMessageContaining("routes: was changed after");
        assertThat(seen()).containsEntry("routes", "signed").containsEntry("index", "old");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingOutsideIsRemovedThroughALinkOrTheList() throws IOException {
        Path outside = Files.move(site.resolve("tiles"), parent.resolve("elsewhere"));
        Files.createSymbolicLink(site.resolve("tiles"), outside);
        List<Manifest.Entry> entries = new ArrayList<>(Manifest.read(site.toRealPath()));
        Stream.of("tiles/1", "../elsewhere/1", outside.resolve("1").toString())
                .forEach(name -> entries.add(Manifest.Entry.of(name, "old".getBytes(UTF_8), OWNER)));
        Files.write(site.resolve(Manifest.NAME), Manifest.of(entries));
        publishNew(AtomicFile.ATOMIC);
        assertThat(outside.resolve("1")).hasContent("old");
        assertThat(site.resolve("tiles")).isSymbolicLink();
    }
}
