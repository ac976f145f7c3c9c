package windroom.ui.wind;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import windroom.io.series.Guess;
import windroom.io.series.Guesses;
import windroom.text.Numbers;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** A field for each guess of the series reader, showing what was taken and hearing what the user says instead. */
public final class GuessForm {
    private static final Set<Guess> TYPED = EnumSet.of(Guess.FIRST_LINE, Guess.HEIGHT, Guess.MISSING);
    private static final Set<Guess> ABOUT_THE_FILE =
            EnumSet.of(Guess.SHEET, Guess.ENCODING, Guess.SEPARATOR, Guess.FIRST_LINE, Guess.DECIMAL, Guess.MISSING);

    public final Form form = new Form().explainedIn("wind.md#what-windroom-detects");
    private final Map<Guess, Input> fields = new EnumMap<>(Guess.class);
    private final Map<Guess, String> shown = new EnumMap<>(Guess.class);

    public GuessForm(BiConsumer<Guess, String> onAnswer) {
        for (boolean ofFile : List.of(false, true)) {
            form.section(ofFile ? "File" : "Series", Form.Look.ROWS);
            for (Guess guess : Arrays.stream(Guess.values())
                    .filter(one -> ABOUT_THE_FILE.contains(one) == ofFile)
                    .toList()) {
                String id = "guess-" + guess.name().toLowerCase(Locale.ROOT).replace('_', '-');
                fields.put(
                        guess,
                        TYPED.contains(guess)
                                ? form.number(id, guess.label, guess == Guess.HEIGHT ? "m" : "")
                                : form.choice(id, guess.label, List.of(""), Function.identity()));
            }
        }
        fields.values().forEach(field -> field.shown.set(false));
        form.onChange(gesture -> fields.forEach((guess, field) -> {
            String entered = entered(field);
            if (field.shown.get() && !entered.equals(shown.put(guess, entered))) {
                onAnswer.accept(guess, entered);
            }
        }));
    }

    private static String entered(Input field) {
        return field instanceof Input.Typed typed
                ? Optional.ofNullable(typed.numberOrNull()).map(Numbers::plain).orElse("")
                : String.valueOf(((Input.Choice<?>) field).value.get());
    }

    /** What the user has typed stays as it is, since they may still be typing. */
    @SuppressWarnings("unchecked") // Every choice here is among strings.
    public void show(Guesses guesses, Set<Guess> typedByUser) {
        form.load(() -> fields.forEach((guess, field) -> {
            Guesses.Finding finding = guesses.findings().get(guess);
            field.shown.set(finding != null || typedByUser.contains(guess));
            if (finding != null && field instanceof Input.Choice<?> choice) {
                ((Input.Choice<String>) choice).show(finding.options(), finding.value());
                shown.put(guess, finding.value());
            } else if (finding != null && !typedByUser.contains(guess)) {
                ((Input.Typed) field).text.set(finding.value());
                shown.put(guess, finding.value());
            }
        }));
    }
}
