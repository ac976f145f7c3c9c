package windroom.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.InvalidPathException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CON",
                "nul",
                "Aux.csv",
                "prn.tar.gz",
                "COM1",
                "lpt9.m",
                "com²",
                "NUL .m",
                "CONOUT$",
                "results.",
                "results ",
                "..."
            })
    void windowsRefusesItAndTakesTheSafeNameMadeOfIt(String name) {
        assertThat(FileNames.refusalOnWindows(name)).get().asString().contains(name);
        assertThat(FileNames.refusalOnWindows(AtomicFile.safeName(name) + ".pdf"))
                .isEmpty();
        assertThat(FileNames.refusalOnWindows(AtomicFile.safeName(name))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", ".windroom", "console.csv", "COM10", "a.nul", "con-buses.csv", "Ветер 风.m"})
    void windowsTakes(String name) {
        assertThat(FileNames.refusalOnWindows(name)).isEmpty();
    }

    @Test
    void theLimitsOfLengthAreThoseOfWindows() {
        assertThat(FileNames.refusalOnWindows("风".repeat(255))).isEmpty();
        assertThat(FileNames.refusalOnWindows("a".repeat(256))).get().asString().contains("has 256");
        assertThat(FileNames.lengthWarningOnWindows("C:\\" + "a".repeat(256))).isEmpty();
        assertThat(FileNames.lengthWarningOnWindows("C:\\" + "a".repeat(257)))
                .get()
                .asString()
                .contains("260 characters");
    }

    @Test
    void onlyANameThatIsTooLongIsCutAndItStaysItsOwn() {
        assertThat(FileNames.fitted("a".repeat(255))).isEqualTo("a".repeat(255));
        String one = FileNames.fitted("𠮷".repeat(60) + "1" + "风".repeat(60) + ".pdf");
        assertThat(one)
                .startsWith("𠮷")
                .endsWith("风.pdf")
                .isNotEqualTo(FileNames.fitted("𠮷".repeat(60) + "2" + "风".repeat(60) + ".pdf"));
        assertThat(one.getBytes(UTF_8)).hasSizeBetween(240, 255);
    }

    @Test
    void aPathThatJavaRefusesIsExplainedByItsCause() {
        assertThat(FileNames.explain(new InvalidPathException("C:\\My results\"", "Illegal char <\">")))
                .hasMessageContaining("backslash at the end");
        assertThat(FileNames.explain(new InvalidPathException("a?.m", "Illegal char <?>")))
                .hasMessageStartingWith("a?.m: is no valid path");
    }
}
