package windroom.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticeTest {
    private static final Pattern MADE = Pattern.compile("Notice\\.(?:serious|normal|minor)\\(\\s*\"(\\w+)\"");
    private static final Pattern ASKED = Pattern.compile("\\.is\\(\"(\\w+)\"\\)\\s*(?:\\)|\\|\\|)");

    private static List<String> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            List<String> texts = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.add(Files.readString(file));
            }
            return texts;
        }
    }

    @Test
    void everyKeyHasItsWordsAndAllWordsAreUsed() throws IOException {
        List<String> sources = sources();
        Set<String> worded = ResourceBundle.getBundle("windroom.notices").keySet();
        assertThat(sources.stream()
                        .flatMap(text -> MADE.matcher(text).results())
                        .map(key -> key.group(1))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(worded);
        assertThat(sources.stream()
                        .filter(text -> text.contains("notice.is("))
                        .flatMap(text -> ASKED.matcher(text).results())
                        .map(key -> key.group(1)))
                .isNotEmpty()
                .isSubsetOf(worded);
    }

    @Test
    void theGravestLeadAndRemarksOnTheMethodNeverDo() {
        List<Notice> notices =
                List.of(Notice.minor("typicalSun"), Notice.normal("noCases"), Notice.serious("ruleNotApplied"));
        assertThat(Notice.leading(notices, 3)).containsExactly(notices.get(2));
        assertThat(Notice.leading(notices.subList(0, 2), 3)).containsExactly(notices.get(1));
        assertThat(Notice.leading(notices.subList(0, 1), 3)).isEmpty();
    }

    @Test
    void aUsersTextIsNeverReadAsAPlace() {
        assertThat(Notice.serious("windCaution", "$1 {1}", "\\").of("A").text()).isEqualTo("A: Wind site $1 {1}: \\");
    }
}
