package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.io.SourceFiles;
import windroom.testing.Cases;
import windroom.testing.Terminal;

class FileSafetyTest {
    @TempDir
    Path folder;

    @Test
    void convertNeverWritesOverItsInputAndSaysWhenItReplacesAFile() throws IOException {
        Path source = Cases.write(folder, "a.m", Cases.THREE_BUSES);
        Terminal refused = Terminal.run("convert", source, folder.resolve(".").resolve("a.m"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(Files.readString(source)).isEqualTo(Cases.THREE_BUSES);
        assertThat(Terminal.run("convert", source, folder.resolve("b.m")).err()).doesNotContain("replaced");
        assertThat(Terminal.run("convert", source, folder.resolve("b.m")).err())
                .contains("b.m was there already, and is replaced");
    }

    @Test
    void aFailedWriteToStandardOutputIsOneLineAndNoSuccess() {
        var err = new StringWriter();
        var full = new PrintWriter(new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                throw new IOException("No space left on device");
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
        assertThat(Cli.run(
                        full,
                        new PrintWriter(err),
                        false,
                        "powerflow",
                        Cases.write(folder, "a.m", Cases.THREE_BUSES).toString()))
                .isNotZero();
        assertThat(err.toString().lines()).singleElement().asString().contains("standard output");
    }

    @Test
    void aBusThatAppearsTwiceIsNamed() {
        Path project = folder.resolve("a.windroom");
        Terminal.json("convert", Cases.write(folder, "a.m", Cases.THREE_BUSES), project);
        Cases.write(
                folder, "a.windroom", SourceFiles.readText(project, 1).replaceFirst("\"id\":\"7\"", "\"id\":\"2\""));
        assertThat(Terminal.run("powerflow", project).err()).contains("network/buses/2: \"2\" appears twice");
    }
}
