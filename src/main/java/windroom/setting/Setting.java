package windroom.setting;

import java.util.function.Predicate;

/** One thing that a study or the planning rules ask for. Its form, stored key, check, sweep and description follow from this. */
public final class Setting<T> {
    public final Section section;
    /** Its name in project files and after {@code --set}. */
    public final String key;

    public final String label;
    public final Kind<T> kind;
    public final T usual;
    public final String hint;
    private final Predicate<Settings> applies;

    Setting(
            Section section,
            String key,
            String label,
            Kind<T> kind,
            T usual,
            String hint,
            Predicate<Settings> applies) {
        this.section = section;
        this.key = key;
        this.label = label;
        this.kind = kind;
        this.usual = usual;
        this.hint = hint;
        this.applies = applies;
    }

    public Setting<T> explained(String text) {
        return new Setting<>(section, key, label, kind, usual, text, applies);
    }

    /** It is shown, described and swept only while the other settings give it a meaning. */
    public Setting<T> onlyIf(Predicate<Settings> test) {
        return new Setting<>(section, key, label, kind, usual, hint, test);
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
