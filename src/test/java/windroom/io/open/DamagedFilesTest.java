package windroom.io.open;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.io.network.tables.NetworkWorkbook;
import windroom.testing.Cases;
import windroom.testing.Mutations;
import windroom.testing.Terminal;

/** Whatever is done to a file, the answer soon is a project or a message, never another exception. */
@Tag("slow")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    @TempDir
    Path folder;

    static Stream<String> texts() throws IOException {
        return Stream.concat(
                ForeignFiles.byFormat().values().stream(),
                Stream.of(
                        Cases.THREE_BUSES + "if 1\nmpc.bus(:, [3 4]) = mpc.bus(:, 3:4) * 2;\nend",
                        Files.readString(Path.of("src/test/resources/format-1.windroom")),
                        DgsFilesTest.RICH,
                        RawFilesTest.RICH,
                        PandapowerFilesTest.RICH));
    }

    private static void openAndSolve(Path file) {
        ProjectSources.open(file).checkedAgainstStoredState();
        assertThat(Terminal.run("powerflow", file, "--debug", "--regulate-taps"))
                .satisfies(run -> assertThat(run.exitCode()).as(run.err()).isIn(0, 2, 3));
    }

    private static String damaged(String original, Random random) {
        return switch (random.nextInt(10)) {
            case 0 -> original.substring(0, random.nextInt(original.length()));
            case 1, 2, 3 -> {
                List<MatchResult> figures = Pattern.compile("-?\\d[\\d.]*")
                        .matcher(original)
                        .results()
                        .toList();
                MatchResult figure = figures.get(random.nextInt(figures.size()));
                yield original.substring(0, figure.start())
                        + List.of("0", "-1", "1e-300", "1e300", "2147483647", "NaN", "Inf", "")
                                .get(random.nextInt(8))
                        + original.substring(figure.end());
            }
            default -> Cases.damaged(original, random);
        };
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("texts")
    void textFiles(String original) throws IOException {
        Mutations.assertSurvives(
                400,
                random -> Cases.write(folder, "damaged", damaged(original, random)),
                DamagedFilesTest::openAndSolve);
    }

    @Test
    void theObjectsOfACgmesModel() throws IOException {
        Mutations.assertSurvives(
                60,
                random -> {
                    Map<String, String> profiles = CgmesFiles.profiles(CgmesFiles.EQ, CgmesFiles.TP, CgmesFiles.SSH);
                    profiles.compute(
                            List.copyOf(profiles.keySet()).get(random.nextInt(3)),
                            (name, text) -> damaged(requireNonNull(text), random));
                    return CgmesFiles.zip(folder.resolve("damaged.zip"), profiles);
                },
                DamagedFilesTest::openAndSolve);
    }

    @Test
    void binaryFiles() throws IOException {
        for (byte[] original : List.of(
                NetworkWorkbook.template(),
                Files.readAllBytes(CgmesFiles.zip(folder, CgmesFiles.EQ, CgmesFiles.TP, CgmesFiles.SSH)),
                Files.readAllBytes(ForeignFiles.mat(folder.resolve("case.mat"), ForeignFiles.MATPOWER)))) {
            Mutations.assertSurvives(
                    100,
                    random -> {
                        byte[] bytes = Arrays.copyOf(
                                original,
                                random.nextInt(5) == 0 ? 1 + random.nextInt(original.length) : original.length);
                        bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
                        return Files.write(folder.resolve("damaged"), bytes);
                    },
                    DamagedFilesTest::openAndSolve);
        }
    }
}
