package windroom.text;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A choice that files and the command line spell as a fixed key. The published schema holds each key to its spelling. */
public interface Keyed {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T extends Keyed> Optional<T> find(T[] choices, String key) {
        return Arrays.stream(choices)
                .filter(choice -> choice.key().equalsIgnoreCase(key))
                .findFirst();
    }

    static String keys(Keyed[] choices) {
        return Arrays.stream(choices).map(Keyed::key).collect(joining(", "));
    }
}
