package windroom.setting;

import java.util.Optional;
import java.util.function.Predicate;
import windroom.grid.equipment.Range;

/** One thing that a study or the planning rules ask for. Its form, stored key, check, sweep and description follow from this. */
public final class Setting<T> {
    public final Section section;
    /** Its name in project files and after {@code --set}. */
    public final String key;

    public final String label;
    public final Kind<T> kind;
    public final T usual;
    public final String hint;
    /** Where a sweep of it starts and ends at first; empty for a span around its value. */
    public final Optional<Range> usualSpan;

    private final Predicate<Settings> applies;

    Setting(
            Section section,
            String key,
            String label,
            Kind<T> kind,
            T usual,
            String hint,
            Optional<Range> usualSpan,
            Predicate<Settings> applies) {
        this.usualSpan = usualSpan;
        this.section = section;
        this.key = key;
        this.label = label;
        this.kind = kind;
        this.usual = usual;
        this.hint = hint;
        this.applies = applies;
    }

    public Setting<T> explained(String text) {
        return new Setting<>(section, key, label, kind, usual, text, usualSpan, applies);
    }

    public Setting<T> sweptOver(double from, double to) {
        return new Setting<>(section, key, label, kind, usual, hint, Optional.of(new Range(from, to)), applies);
    }

    /** It is shown, described and swept only while the other settings give it a meaning. */
    public Setting<T> onlyIf(Predicate<Settings> test) {
        return new Setting<>(section, key, label, kind, usual, hint, usualSpan, test);
    }

    public boolean appliesIn(Settings settings) {
        return applies.test(settings);
    }

    /** "3 %", "yes" or "none". */
    public String textIn(Settings settings, String currency) {
        return kind.text(settings.get(this), currency);
    }

    @Override
    public String toString() {
        return key;
    }
}
