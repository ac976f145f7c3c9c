package windroom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import windroom.input.BadInput;

/** Feeds a reader seeded damage. Each read must end in a result or in a message that names the file, within a cap on memory. */
public final class Mutations {
    /** All that one reading allocates, which bounds what it can hold at once. */
    private static final long MOST_BYTES = 200_000_000;

    public interface Damage {
        Path write(Random random) throws IOException;
    }

    private Mutations() {}

    public static void assertSurvives(int rounds, Damage damage, Consumer<Path> reader) throws IOException {
        var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var random = new Random(7);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            Path file = damage.write(random);
            long bytesBefore = thread.getCurrentThreadAllocatedBytes();
            try {
                reader.accept(file);
            } catch (BadInput fault) {
                assertThat(fault.getMessage())
                        .contains(file.toString())
                        .doesNotContain("Exception", "java.", "jackson");
                refused++;
            }
            // The first round also loads the reader's classes.
            assertThat(round == 0 ? 0 : thread.getCurrentThreadAllocatedBytes() - bytesBefore)
                    .as("bytes allocated in round %d, on %d", round, Files.size(file))
                    .isLessThan(MOST_BYTES);
        }
        assertThat(refused).isLessThan(rounds);
    }
}
