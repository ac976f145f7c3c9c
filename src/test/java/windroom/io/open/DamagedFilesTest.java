package windroom.io.open;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.input.BadInput;
import windroom.testing.Cases;

/** Whatever is done to a file, the answer is a project or a message, never another exception. */
@Tag("slow")
class DamagedFilesTest {

    @Test
    void seededMutationsGiveAProjectOrAMessage(@TempDir Path folder) throws IOException {
        var random = new Random(4);
        int refused = 0;
        for (String original : List.of(
                Cases.THREE_BUSES + "if 1\nmpc.bus(:, [3 4]) = mpc.bus(:, 3:4) * 2;\nend",
                Files.readString(Path.of("src/test/resources/format-1.windroom")))) {
            for (int round = 0; round < 1500; round++) {
                try {
                    ProjectSources.open(Files.writeString(folder.resolve("damaged"), Cases.damaged(original, random)));
                } catch (BadInput fault) {
                    assertThat(fault.getMessage()).doesNotContain("Exception", "java.", "jackson");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1500, 2999);
    }
}
