package windroom.report.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.network.matpower.MatpowerReader;
import windroom.io.project.ProjectFile;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.report.look.Typeface;
import windroom.studies.map.MapStudy;
import windroom.testing.Cases;
import windroom.testing.Jvm;
import windroom.testing.Terminal;

@Tag("slow")
class ScriptsTest {
    /** A private character, which no font is expected to have. */
    private static final String UNKNOWN = Character.toString(0x10FFF0);

    @TempDir
    Path folder;

    private Path project(String name) {
        Path file = folder.resolve("names.windroom");
        Project project =
                Project.around(name, MatpowerReader.read(Cases.THREE_BUSES).network());
        ProjectFile.save(project.withStudies(List.of(new NamedStudy("Map", MapStudy.USUAL, null))), file);
        return file;
    }

    private String reportText() throws IOException {
        try (var pdf = Loader.loadPDF(folder.resolve("out/Map-report.pdf").toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"北山风场", "풍력", "שלום"})
    void aNameInAnotherScriptComesFromAnInstalledFont(String name) throws IOException {
        assumeTrue(
                Typeface.system(Font.PLAIN, 10).canDisplayUpTo(name) < 0,
                "No installed font has " + name + "; .ci/run installs one");
        assertThat(Terminal.run("run", project(name), "--out", folder.resolve("out"))
                        .err())
                .doesNotContain("font");
        assertThat(reportText().codePoints().boxed())
                .containsAll(name.codePoints().boxed().toList());
        assertThat(Typeface.showing(name, Typeface.regular(10)).canDisplayUpTo(name))
                .isEqualTo(-1);
    }

    @Test
    void anotherProgramFindsAChineseName() throws Exception {
        Path reader = Path.of("/usr/bin/pdftotext");
        assumeTrue(
                Files.isExecutable(reader) && Typeface.system(Font.PLAIN, 10).canDisplay('风'),
                "It needs Poppler and a Chinese font; .ci/run installs them");
        Terminal.json("run", project("北山风场 2"), "--out", folder.resolve("out"));
        Process process = new ProcessBuilder(
                        reader.toString(), folder.resolve("out/Map-report.pdf").toString(), "-")
                .start();
        assertThat(process.getInputStream()).asString(StandardCharsets.UTF_8).contains("北山风场 2");
    }

    @Test
    void aCharacterThatNoFontHasIsWrittenAsItsCodeWithAWarning() throws IOException {
        Terminal run = Terminal.run("run", project("A" + UNKNOWN), "--out", folder.resolve("out"), "--json");
        assertThat(List.of(run.err(), run.out()))
                .allMatch(text -> text.contains("No installed font has") && text.contains("U+10FFF0"));
        assertThat(reportText()).contains("A[U+10FFF0]");
    }

    /** In a process of its own, since the font is unpacked only once. */
    @Test
    void aTemporaryFolderThatCannotBeWrittenEndsTheCommandWithOneLine() throws Exception {
        Process process = Jvm.with(
                        "-Djava.io.tmpdir=" + folder.resolve("absent"),
                        "windroom.app.Main",
                        "run",
                        project("A").toString(),
                        "--out",
                        folder.resolve("out").toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(said)
                .contains("windroom: temporary folder", "the disk is full")
                .doesNotContain("Exception", "fault in Windroom");
    }
}
