package windroom.io.network;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import windroom.io.SourceFiles;

/**
 * What in a format cannot change a balanced power flow or a three-phase fault level. Its file has lines of "subject:
 * words", where a star stands for any letters:
 *
 * <ul>
 *   <li>"tables" lists tables that have no bearing;
 *   <li>"read" lists tables that a library reads for us; the attributes that it reads are listed like those with no bearing;
 *   <li>"power" lists the attributes that give an object's MW;
 *   <li>any other subject is a table, and lists attributes that have no bearing, or none at the value after "=".
 * </ul>
 */
final class Glossary {
    private record Term(String subject, String word, String value) {}

    private final List<Term> terms = new ArrayList<>();

    Glossary(String name) {
        try (InputStream stream =
                requireNonNull(Glossary.class.getResourceAsStream("/windroom/formats/" + name + ".txt"))) {
            SourceFiles.decode(stream.readAllBytes())
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        String[] parts = line.split(": ", 2);
                        for (String subject : parts[0].split(", ", -1)) {
                            for (String word : parts[1].split(" ", -1)) {
                                String[] sides = word.split("=", 2);
                                terms.add(new Term(subject, sides[0], sides.length > 1 ? sides[1] : ""));
                            }
                        }
                    });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A space in the text is written as an underscore in the pattern. */
    private static boolean matches(String pattern, String name) {
        String text = name.replace(' ', '_');
        int star = pattern.indexOf('*');
        if (star < 0) {
            return pattern.equalsIgnoreCase(text);
        }
        String rest = pattern.substring(star + 1);
        return text.regionMatches(true, 0, pattern, 0, star)
                && IntStream.rangeClosed(star, text.length()).anyMatch(from -> matches(rest, text.substring(from)));
    }

    boolean lists(String subject, SourceTable table) {
        return terms.stream().anyMatch(term -> term.subject.equals(subject) && matches(term.word, table.name));
    }

    /** Which of the attribute's values have no bearing. */
    Predicate<String> harmlessValues(SourceTable table, String attribute) {
        List<String> values = terms.stream()
                .filter(term -> matches(term.word, attribute) && matches(term.subject, table.name))
                .map(Term::value)
                .toList();
        return values.contains("")
                ? value -> true
                : value -> values.stream()
                        .anyMatch(usual -> matches(usual, value) || SourceRow.parse(usual) == SourceRow.parse(value));
    }

    double mw(SourceRow row) {
        return Double.isNaN(row.involvedMw)
                ? terms.stream()
                        .filter(term -> term.subject.equals("power"))
                        .mapToDouble(term -> Math.abs(SourceRow.parse(row.peek(term.word))))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(0)
                : Math.abs(row.involvedMw);
    }
}
