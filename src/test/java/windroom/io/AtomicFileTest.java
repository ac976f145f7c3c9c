package windroom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.input.BadInput;

/** Linux replaces a file that is open, so the refusal of Windows is staged. installer/check-windows meets it in Wine. */
class AtomicFileTest {
    @TempDir
    Path folder;

    private static AtomicFile.Mover holding(Path held, int attempts) {
        var left = new AtomicInteger(attempts);
        return (from, to) -> {
            if (to.equals(held) && left.getAndDecrement() > 0) {
                throw new AccessDeniedException(to.toString());
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
    }

    @Test
    void aFileThatIsHeldForAMomentIsWritten() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        AtomicFile.write(file, "new".getBytes(UTF_8), holding(file, 3));
        assertThat(file).hasContent("new");
    }

    @Test
    void aProjectThatStaysOpenElsewhereKeepsItsContentAndItsBackup() throws IOException {
        Path file = Files.writeString(folder.resolve("a.windroom"), "second");
        Path backup = Files.writeString(folder.resolve("a.windroom.bak"), "first");
        assertThatThrownBy(() -> AtomicFile.writeKeepingBackup(file, "third".getBytes(UTF_8), holding(file, 100)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(file + ": cannot be written: another program seems to have it open");
        assertThat(file).hasContent("second");
        assertThat(backup).hasContent("first");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aBackupThatIsOpenElsewhereIsNamedAndTheProjectIsLeft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.windroom"), "second");
        Path backup = Files.writeString(folder.resolve("a.windroom.bak"), "first");
        assertThatThrownBy(() -> AtomicFile.writeKeepingBackup(file, "third".getBytes(UTF_8), holding(backup, 100)))
                .hasMessageStartingWith(backup + ": cannot be written");
        assertThat(file).hasContent("second");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("b.csv"), file);
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void aReadOnlyFileIsNeitherReplacedNorBackedUp() throws IOException {
        Path file = Files.writeString(folder.resolve("a.windroom"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> AtomicFile.writeKeepingBackup(file, "new".getBytes(UTF_8)))
                .hasMessageContaining("it is read-only");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
