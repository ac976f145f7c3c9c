package windroom.io.network.psse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import windroom.input.BadInput;
import windroom.input.Require;

/** A RAW file's lines, section by section. */
final class RawLines {
    private static final Pattern BEGINNING = Pattern.compile("(?i)BEGIN +(.{1,60}?)(?: +DATA)?\\s*$");

    private final List<String> lines;
    private int next;
    private boolean ended;
    private Optional<String> announced = Optional.empty();

    RawLines(String text) {
        lines = text.lines().toList();
    }

    /** The first line, after which the two lines of title are passed over. */
    String header() {
        while (next < lines.size() - 1
                && (lines.get(next).startsWith("@!") || lines.get(next).isBlank())) {
            next++;
        }
        next += 3;
        return lines.get(next - 3);
    }

    Optional<RawLine> peek() {
        while (next < lines.size()
                && (lines.get(next).stripLeading().startsWith("@!")
                        || RawLine.of(0, lines.get(next)).fields().isEmpty())) {
            next++;
        }
        return next < lines.size() && !ended ? Optional.of(RawLine.of(next + 1, lines.get(next))) : Optional.empty();
    }

    /** The next line of a record that has several. */
    RawLine more() {
        RawLine line = peek().orElseThrow(
                        () -> new BadInput("", "the file ends inside this record; it seems to be cut short"));
        next++;
        return line;
    }

    /** Whether a section of records that start with a name comes next, as its first record or its closing comment shows. */
    boolean opensNamed(String name) {
        return peek().filter(line -> {
                    String text = lines.get(line.number() - 1).strip().toUpperCase(Locale.ROOT);
                    return line.endsSection()
                            ? !text.contains("END OF") || text.contains("END OF " + name.toUpperCase(Locale.ROOT))
                            : !line.text(1).matches("\\d+") || !Character.isDigit(text.charAt(0));
                })
                .isPresent();
    }

    boolean hasMore() {
        return peek().isPresent();
    }

    /** What the comment that closed the last section calls the next. */
    Optional<String> announced() {
        return announced;
    }

    /** A file may stop after any section that the network does not need. */
    void section(String name, boolean needed, Consumer<RawLine> reader) {
        for (boolean first = true; !ended; first = false) {
            Optional<RawLine> found = peek();
            Require.that(
                    found.isPresent() || (first && !needed),
                    "line " + lines.size(),
                    "the file ends in the " + name + " data; it seems to be cut short");
            next++;
            if (found.isEmpty() || found.get().endsSection()) {
                announced = found.flatMap(line -> BEGINNING
                                .matcher(lines.get(line.number() - 1))
                                .results()
                                .findFirst())
                        .map(comment -> comment.group(1));
                ended = found.filter(line -> !line.endsFile()).isEmpty();
                return;
            }
            try {
                reader.accept(found.get());
            } catch (BadInput fault) {
                throw fault.inside("line " + found.get().number() + ", " + name + " data");
            }
        }
    }
}
