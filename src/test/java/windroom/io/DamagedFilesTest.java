package windroom.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import windroom.input.BadInput;
import windroom.testing.Cases;

/** Whatever is done to a file, the answer is a project or a message, never another exception. */
class DamagedFilesTest {
    private static final String NOISE = "0019-.,;:[]{}()'\"=%\n eE*/~";

    @Test
    void seededMutationsGiveAProjectOrAMessage() throws IOException {
        var random = new Random(4);
        int refused = 0;
        for (String original : List.of(
                Cases.THREE_BUSES + "if 1\nmpc.bus(:, [3 4]) = mpc.bus(:, 3:4) * 2;\nend",
                Files.readString(Path.of("src/test/resources/format-1.windroom")))) {
            for (int round = 0; round < 1500; round++) {
                var text = new StringBuilder(original);
                for (int change = random.nextInt(3); change >= 0; change--) {
                    int at = random.nextInt(text.length());
                    text.replace(
                            at,
                            at + random.nextInt(4),
                            random.nextBoolean() ? "" : "" + NOISE.charAt(random.nextInt(NOISE.length())));
                }
                try {
                    ProjectSources.read("damaged", text.toString());
                } catch (BadInput fault) {
                    assertThat(fault.getMessage()).doesNotContain("Exception", "java.", "jackson");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(1500, 2999);
    }
}
