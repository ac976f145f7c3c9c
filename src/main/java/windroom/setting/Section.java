package windroom.setting;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import windroom.text.Keyed;

/** A heading of a form, which declares the settings under it. In a unit, ¤ stands for the project's currency. */
public record Section(String title, boolean folded) {
    /** Above the first heading. */
    public static final Section TOP = new Section("");

    public Section(String title) {
        this(title, false);
    }

    public <T> Setting<T> of(String key, String label, Kind<T> kind, T usual) {
        return new Setting<>(this, key, label, kind, usual, "", Optional.empty(), any -> true);
    }

    public Setting<Double> amount(String key, String label, String unit, double usual, double least, double most) {
        return of(key, label, new Kind.Amount(unit, least, most), usual);
    }

    public Setting<Double> money(String key, String label, String unit, double usual) {
        return amount(key, label, unit, usual, 0, 1e12);
    }

    public Setting<Optional<Double>> optional(String key, String label, String unit, double least, double most) {
        return of(key, label, new Kind.OptionalAmount(new Kind.Amount(unit, least, most)), Optional.empty());
    }

    public Setting<Integer> count(String key, String label, String unit, int usual, int least, int most) {
        return of(key, label, new Kind.Count(new Kind.Amount(unit, least, most)), usual);
    }

    public Setting<Boolean> flag(String key, String label, boolean usual) {
        return of(key, label, new Kind.Flag(), usual);
    }

    public Setting<String> text(String key, String label) {
        return of(key, label, new Kind.Text(), "");
    }

    public <E extends Enum<E> & Keyed> Setting<E> choice(
            String key, String label, E usual, Function<E, String> naming) {
        return of(key, label, new Kind.Choice<>(usual.getDeclaringClass(), naming), usual);
    }

    public Setting<String> name(String key, String label, Referent referent, String whenEmpty) {
        return of(key, label, new Kind.Name(referent, whenEmpty), "");
    }

    public Setting<List<String>> names(String key, String label, Referent referent, String whenEmpty) {
        return of(key, label, new Kind.Names(referent, whenEmpty), List.of());
    }

    /** A record, or several, that refers to nothing in the project. */
    public <T> Setting<T> part(String key, T usual, TypeReference<T> type) {
        return part(key, usual, type, (value, renaming) -> value);
    }

    public <T> Setting<T> part(String key, T usual, TypeReference<T> type, BiFunction<T, Renaming, T> renamer) {
        return of(key, "", new Kind.Part<>(type.getType(), renamer), usual);
    }
}
