package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.io.open.ProjectSources;
import windroom.project.NamedStudy;
import windroom.studies.map.MapStudy;
import windroom.testing.Cases;
import windroom.testing.Jvm;
import windroom.testing.Mapped;
import windroom.testing.Terminal;

/** What commands leave in folders and files that are there already. */
@Tag("slow")
class OutputFoldersTest {
    private static final String LIST = ".windroom-files.json";

    @TempDir
    Path folder;

    private Path project;
    private Path out;

    @BeforeEach
    void saveAProject() {
        project = Mapped.saved(Mapped.ring(), folder);
        out = folder.resolve("out");
    }

    /** A PDF has a new id each time, so it counts by its text. */
    private static Map<Path, Integer> contents(Path site) throws IOException {
        Map<Path, Integer> hashes = new TreeMap<>();
        try (Stream<Path> all = Files.walk(site)) {
            for (Path file : all.filter(path -> Files.isRegularFile(path) && !path.endsWith(LIST))
                    .toList()) {
                hashes.put(
                        site.relativize(file),
                        file.endsWith("map.pdf") ? textOf(file).hashCode() : Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    private static String textOf(Path pdf) throws IOException {
        try (var document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private Terminal requests(String rows, Object... options) {
        Path register = Cases.write(folder, "register.csv", "Reference,Applicant,Site,Power (MW),Status\n" + rows);
        Terminal run = Terminal.run(
                Stream.concat(Stream.of("requests", project, "--register", register, "--out", out), Stream.of(options))
                        .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private List<String> letters() {
        return Stream.of(out.toFile().list())
                .filter(name -> name.contains("letter"))
                .toList();
    }

    @Test
    void aPublishThatIsKilledLeavesTheOldSiteOrTheNewOneWhole() throws Exception {
        Path fresh = folder.resolve("fresh");
        Terminal.json("publish", project, "--out", fresh, "--substations-only", "--no-routes");
        Terminal.json("publish", project, "--out", out);
        Map<Path, Integer> old = contents(out);
        // OutputFolderTest kills a smaller publication at every step.
        List<Map<Path, Integer>> left = new ArrayList<>();
        for (int step = 8; !left.contains(contents(fresh)); step += 12) {
            assertThat(Jvm.killedAt(
                            step,
                            "windroom.app.Main",
                            "publish",
                            project,
                            "--out",
                            out,
                            "--substations-only",
                            "--no-routes"))
                    .isTrue();
            left.add(contents(out));
            Terminal.json("publish", project, "--out", out);
        }
        assertThat(left).containsOnly(old, contents(fresh));

        Terminal.json("publish", project, "--out", out, "--substations-only", "--no-routes");
        assertThat(contents(out)).isEqualTo(contents(fresh));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mapped.windroom", "fresh", "out");
    }

    @Test
    void publishKeepsAStrangersPageAndItsOwnInput() throws IOException {
        Path page = Files.writeString(Files.createDirectory(out).resolve("index.html"), "Our company");
        assertThat(Terminal.run("publish", project, "--out", out).exitCode()).isEqualTo(2);
        assertThat(out.toFile().list()).containsExactly("index.html");
        assertThat(page).hasContent("Our company");

        Files.delete(page);
        Terminal.json("publish", project, "--out", out);
        Path routes = out.resolve("routes.geojson");
        assertThat(Terminal.run("publish", project, "--out", out, "--no-routes", "--layer", routes)
                        .err())
                .contains("routes.geojson: is an input of this command");
        assertThat(routes).exists();
    }

    @Test
    void onlyTodaysLettersStay() throws IOException {
        String both = "R-1,Alpha,4,1,Open\nR-2,Beta,8,1,Open\n";
        requests(both);
        requests(both, "--request", "R-1");
        assertThat(letters()).hasSize(3);
        Path notes = Files.writeString(out.resolve("requests-notes.csv"), "mine");
        requests("R-1,Alpha,4,1,Withdrawn\nR-2,Beta,8,1,Open\n");
        assertThat(letters()).singleElement().asString().endsWith("-letter-R-2.pdf");

        Path none = Cases.write(folder, "none.csv", "Reference,Site,Power (MW),Status\nR-2,8,1,Withdrawn\n");
        Terminal.run("requests", project, "--register", none, "--out", out);
        assertThat(letters()).isEmpty();
        assertThat(notes).hasContent("mine");
    }

    @Test
    void anOldLetterInAFolderWithoutAListIsNamedAndKept() throws IOException {
        requests("R-1,Alpha,4,1,Open\nR-2,Beta,8,1,Open\n");
        Files.delete(out.resolve(LIST));
        assertThat(requests("R-2,Beta,8,1,Open\n").err()).contains("letter-R-1.pdf, which this run did not write");
        assertThat(letters()).hasSize(2);
    }

    @Test
    void referencesThatLookAlikeGetLettersOfTheirOwn() throws IOException {
        requests("2025/1,Alpha,4,1,Open\n2025-1,Beta,8,1,Open\n");
        assertThat(textOf(out.resolve("requests-letter-2025%2F1.pdf"))).contains("Alpha");
        assertThat(textOf(out.resolve("requests-letter-2025-1.pdf"))).contains("Beta");
    }

    @Test
    void runningOneStudyKeepsTheOthersAndRunningAllDropsThoseThatAreGone() {
        var first = new NamedStudy("First", MapStudy.USUAL, null);
        var second = new NamedStudy("Second", MapStudy.USUAL, null);
        Mapped.saved(Mapped.ring().withStudies(List.of(first, second)), folder);
        Terminal.json("run", project, "--study", "First", "--out", out);
        Terminal.json("run", project, "--study", "Second", "--out", out);
        assertThat(out.toFile().list()).contains("First-report.pdf", "Second-report.pdf");

        Mapped.saved(Mapped.ring().withStudies(List.of(second)), folder);
        Terminal.json("run", project, "--out", out);
        assertThat(out.toFile().list()).contains("Second-report.pdf").noneMatch(name -> name.startsWith("First"));
    }

    @Test
    void anUpdateNoticesAnotherThatEndedWhileItRan() {
        Path export = folder.resolve("export.xlsx");
        Terminal.json("convert", project, export);
        var err = new StringWriter();
        // The first report of progress comes after the project is read.
        var overtaking = new PrintWriter(err) {
            boolean done;

            @Override
            public void flush() {
                if (!done) {
                    done = true;
                    Mapped.saved(Mapped.ring().withName("The other update"), folder);
                }
            }
        };
        assertThat(Cli.run(overtaking, overtaking, true, "update", project.toString(), export.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("was changed by someone else");
        assertThat(ProjectSources.open(project).project().name()).isEqualTo("The other update");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".lock"));
    }
}
