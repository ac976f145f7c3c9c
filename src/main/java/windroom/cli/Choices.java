package windroom.cli;

import windroom.input.BadInput;
import windroom.text.Keyed;
import windroom.text.Words;

/** Reads an option's value as one of a set of keys. */
final class Choices {
    private Choices() {}

    static <T extends Keyed> T of(String option, String typed, T[] choices) {
        return Keyed.find(choices, typed)
                .orElseThrow(() ->
                        new BadInput(option, "must be one of " + Keyed.keys(choices) + ", not " + Words.quoted(typed)));
    }
}
