package windroom.io.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import windroom.input.BadInput;
import windroom.text.Numbers;
import windroom.text.Words;

/** The account of one reading: what was taken for each guess, what is in doubt, and what else the user should know. */
public final class Guesses {
    /** What was taken, among which options. Without options it is typed. */
    public record Finding(String value, List<String> options) {}

    private final Map<Guess, String> answers;
    private final Map<Guess, Finding> findings = new EnumMap<>(Guess.class);
    private final Map<Guess, String> questions = new EnumMap<>(Guess.class);
    private final List<String> notes = new ArrayList<>();
    private @Nullable Guess refusedOver;

    /** The answers are the user's, and overrule what is detected. */
    public Guesses(Map<Guess, String> answers) {
        this.answers = Map.copyOf(answers);
    }

    public Map<Guess, Finding> findings() {
        return Collections.unmodifiableMap(findings);
    }

    /** Guesses that could be wrong, and that the user has not answered. */
    public Map<Guess, String> questions() {
        return Collections.unmodifiableMap(questions);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    Optional<String> answer(Guess guess) {
        return Optional.ofNullable(answers.get(guess)).map(String::strip).filter(text -> !text.isEmpty());
    }

    Optional<Double> number(Guess guess) {
        return answer(guess)
                .map(text -> Numbers.parse(text)
                        .orElseThrow(() -> new BadInput(guess.label, "must be a number, not " + Words.quoted(text))));
    }

    /** The option that the user chose, or else the one detected. */
    <T> T settle(Guess guess, T detected, List<T> options, Function<T, String> naming) {
        T taken = answer(guess)
                .map(text -> options.stream()
                        .filter(option -> naming.apply(option).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                guess.label,
                                "must be "
                                        + String.join(
                                                ", ",
                                                options.stream().map(naming).toList()) + ", not "
                                        + Words.quoted(text))))
                .orElse(detected);
        found(guess, naming.apply(taken), options.stream().map(naming).toList());
        return taken;
    }

    void found(Guess guess, String value, List<String> options) {
        findings.put(guess, new Finding(value, options));
    }

    void ask(Guess guess, String question) {
        if (answer(guess).isEmpty()) {
            questions.put(guess, question);
        }
    }

    /** For a doubt that the user's own answer has left. */
    void askAgain(Guess guess, String question) {
        questions.put(guess, question);
    }

    /** The guess on which the reading failed, if it did. */
    public Optional<Guess> refusedOver() {
        return Optional.ofNullable(refusedOver);
    }

    /** A refusal that another answer to the guess may lift. */
    BadInput refuse(Guess guess, String place, String reason) {
        refusedOver = guess;
        return new BadInput(place, reason);
    }

    void note(String text) {
        notes.add(text);
    }
}
