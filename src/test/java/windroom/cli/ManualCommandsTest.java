package windroom.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import windroom.testing.Docs;
import windroom.testing.Terminal;

/**
 * Runs the commands of the README and the manual, each page in a folder of its own with a copy of the samples. Every line
 * of a {@code text} block that follows a command must be in what it prints. A command that cannot run here is checked as far
 * as it can be, and is reported as skipped with the reason.
 */
@Tag("slow")
class ManualCommandsTest {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|[^\\s\"])+");
    private static final Pattern FILE = Pattern.compile("[^-].*\\.[a-z]+");
    private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z]+");

    /** Blocks of these types hold data or output. Any other holds commands. */
    private static final Set<String> DATA = Set.of("properties", "markdown", "text", "csv", "json", "java", "html");

    private static final Set<String> WINDOWS_SHELLS = Set.of("bat", "cmd", "powershell");

    /** Code inside a sentence is a command if it starts like this. */
    private static final Pattern INLINE_COMMAND =
            Pattern.compile("([A-Z_]+=\\S+ )*((windroom|mvn|sudo|java|wine) |installer/|\\.ci/).*");

    /** @param inline whether it stands in a sentence, where it may be only the start of a command */
    private record Command(String line, boolean inline, String shell, List<String> printed) {
        List<String> words() {
            return WORD.matcher(line.replace("java -jar target/windroom.jar", "windroom"))
                    .results()
                    .map(MatchResult::group)
                    .map(word -> word.replace("\"", ""))
                    .dropWhile(word -> word.matches("[A-Z_]+=.*"))
                    .toList();
        }
    }

    @TempDir
    Path folders;

    @TestFactory
    Stream<DynamicNode> everyCommandRunsOrIsAccountedFor() {
        assertThat(commands(Docs.README).filter(command -> !command.inline))
                .as("the README's first commands")
                .isNotEmpty();
        return Docs.all().stream()
                .map(page -> dynamicContainer(
                        page.toString(),
                        commands(page)
                                .distinct()
                                .map(command -> dynamicTest(command.line, () -> check(command, page)))));
    }

    private static Stream<Command> commands(Path page) {
        return Docs.nodes(page).flatMap(node -> {
            if (node instanceof Code code
                    && INLINE_COMMAND.matcher(code.getLiteral()).matches()) {
                return Stream.of(new Command(code.getLiteral(), true, "", List.of()));
            }
            if (node instanceof FencedCodeBlock block && !DATA.contains(block.getInfo())) {
                List<String> lines = block.getLiteral()
                        .replace("\\\n", " ")
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .toList();
                return IntStream.range(0, lines.size())
                        .mapToObj(index -> new Command(
                                lines.get(index),
                                false,
                                block.getInfo(),
                                index == lines.size() - 1 ? printed(block.getNext()) : List.of()));
            }
            return Stream.empty();
        });
    }

    private static List<String> printed(Node next) {
        return next instanceof FencedCodeBlock block && block.getInfo().equals("text")
                ? block.getLiteral().lines().map(ManualCommandsTest::squeezed).toList()
                : List.of();
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll(" +", " ");
    }

    private void check(Command command, Path page) throws IOException {
        List<String> words = command.words();
        String program = words.get(0);
        String place = page + ": " + command.line;
        if (WINDOWS_SHELLS.contains(command.shell)) {
            abort(place + " needs Windows.");
        } else if (program.equals("windroom")) {
            windroom(command, words.subList(1, words.size()), page);
        } else if (program.equals("mvn")) {
            checkMaven(words);
            abort(place + " is not run, since Maven cannot run inside its own build. Its profiles and tests exist.");
        } else if (program.matches("(installer|\\.ci)/.*")) {
            assertThat(Path.of(program)).as(place).exists();
            abort(place + " is not run, since it builds or tests the whole product. Its script exists.");
        } else if (Set.of("sudo", "wine", "micromamba").contains(program)) {
            abort(place + " is not run, since it installs software.");
        } else {
            fail(place + " is of a program that this test does not know. Run it here, or say why it cannot run.");
        }
    }

    private static void checkMaven(List<String> words) throws IOException {
        String pom = Files.readString(Path.of("pom.xml"));
        for (String word : words) {
            if (word.startsWith("-P")) {
                assertThat(pom).contains("<id>" + word.substring(2) + "</id>");
            } else if (word.startsWith("-Dtest=")) {
                try (Stream<Path> files = Files.walk(Path.of("src", "test"))) {
                    assertThat(files.filter(file -> file.endsWith(word.substring("-Dtest=".length()) + ".java")))
                            .as(word)
                            .isNotEmpty();
                }
            } else if (word.matches("\\w+:\\w+")) {
                assertThat(pom).contains("<artifactId>" + word.split(":", -1)[0] + "-maven-plugin</artifactId>");
            }
        }
    }

    private void windroom(Command command, List<String> arguments, Path page) throws IOException {
        if (arguments.isEmpty() && command.inline) {
            return;
        }
        boolean isWhole = arguments.stream().anyMatch(word -> word.startsWith("sample-networks/"))
                && arguments.stream().noneMatch(PLACEHOLDER.asMatchPredicate());
        if (command.inline && !isWhole) {
            // Only a form of the command, with no files to run it on.
            Terminal help = Terminal.run(arguments.get(0), "--help");
            assertThat(help.out())
                    .as(command.line)
                    .startsWith("Usage: windroom" + (arguments.get(0).startsWith("-") ? "" : " " + arguments.get(0)));
            arguments.stream()
                    .filter(word -> word.startsWith("--"))
                    .forEach(option -> assertThat(help.out()).containsPattern(option + "(?![\\w-])"));
            return;
        }
        Path folder = folderOf(page);
        // The command runs in this process, whose working folder cannot change.
        Terminal terminal = Terminal.run(IntStream.range(0, arguments.size())
                .mapToObj(index -> FILE.matcher(arguments.get(index)).matches()
                                || (index > 0 && arguments.get(index - 1).equals("--out"))
                        ? folder.resolve(arguments.get(index))
                        : arguments.get(index))
                .toArray());
        assertThat(terminal.exitCode()).as(command.line + "\n" + terminal.err()).isZero();
        String printed = squeezed(terminal.out() + terminal.err());
        assertThat(command.printed.stream().filter(line -> !printed.contains(line)))
                .as("lines of %s that are not in:%n%s", page, printed)
                .isEmpty();
    }

    private Path folderOf(Path page) throws IOException {
        Path folder = folders.resolve(page.getFileName().toString());
        if (Files.notExists(folder)) {
            Files.createDirectory(folder);
            try (Stream<Path> samples = Files.walk(Path.of("sample-networks"))) {
                for (Path sample : samples.toList()) {
                    Files.copy(sample, folder.resolve(sample));
                }
            }
        }
        return folder;
    }
}
