package windroom.setting;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import windroom.input.Require;
import windroom.text.Keyed;
import windroom.text.Numbers;
import windroom.text.Words;

/** The values that a setting may take. */
public sealed interface Kind<T> {

    /** In words; empty where there is nothing to say. */
    default String text(T value, String currency) {
        return "";
    }

    default void check(String label, T value) {}

    default T renamed(T value, Renaming renaming) {
        return value;
    }

    /** One number, which a sweep can vary. */
    sealed interface Numeric<T> extends Kind<T> {
        Amount amount();

        Optional<Double> number(T value);

        T of(double number);

        /** Its value where it is left empty, if it may be. */
        default Optional<T> none() {
            return Optional.empty();
        }

        @Override
        default String text(T value, String currency) {
            String unit = amount().unit.replace("¤", currency);
            return number(value)
                    .map(number -> (amount().isMoney() && number >= 10_000 && number == Math.rint(number)
                                    ? Numbers.fixed(number, 0)
                                    : Numbers.significant(number, 6))
                            + " " + unit)
                    .orElse("none")
                    .strip();
        }

        @Override
        default void check(String label, T value) {
            number(value).ifPresent(number -> amount().require(Words.quoted(label), number));
        }
    }

    record Amount(String unit, double least, double most) implements Numeric<Double> {
        public boolean isMoney() {
            return unit.contains("¤");
        }

        private void require(String what, double value) {
            if (Double.isFinite(most)) {
                Require.between("", what, value, least, most);
            } else if (least > 0) {
                Require.positive("", what, value);
            } else if (least == 0) {
                Require.notNegative("", what, value);
            } else {
                Require.finite("", what, value);
            }
        }

        @Override
        public Amount amount() {
            return this;
        }

        @Override
        public Optional<Double> number(Double value) {
            return Optional.of(value);
        }

        @Override
        public Double of(double number) {
            return number;
        }
    }

    record OptionalAmount(Amount amount) implements Numeric<Optional<Double>> {
        @Override
        public Optional<Double> number(Optional<Double> value) {
            return value;
        }

        @Override
        public Optional<Double> of(double number) {
            return Optional.of(number);
        }

        @Override
        public Optional<Optional<Double>> none() {
            return Optional.of(Optional.empty());
        }
    }

    record Count(Amount amount) implements Numeric<Integer> {
        @Override
        public Optional<Double> number(Integer value) {
            return Optional.of((double) value);
        }

        @Override
        public Integer of(double number) {
            return (int) Math.rint(number);
        }
    }

    record Amounts(Amount each) implements Kind<List<Double>> {
        @Override
        public String text(List<Double> values, String currency) {
            return values.stream().map(value -> each.text(value, currency)).collect(joining(", "));
        }

        @Override
        public void check(String label, List<Double> values) {
            values.forEach(value -> each.check(label, value));
        }
    }

    record Flag() implements Kind<Boolean> {
        @Override
        public String text(Boolean value, String currency) {
            return value ? "yes" : "no";
        }
    }

    record Text() implements Kind<String> {
        @Override
        public String text(String value, String currency) {
            return value;
        }
    }

    record Choice<E extends Keyed>(Class<E> type, Function<E, String> naming) implements Kind<E> {
        @Override
        public String text(E value, String currency) {
            return naming.apply(value);
        }
    }

    record Name(Referent referent, String whenEmpty) implements Kind<String> {
        @Override
        public String text(String name, String currency) {
            return name;
        }

        @Override
        public String renamed(String name, Renaming renaming) {
            return renaming.of(referent, name).orElse("");
        }
    }

    record Names(Referent referent, String whenEmpty) implements Kind<List<String>> {
        @Override
        public String text(List<String> names, String currency) {
            return names.isEmpty() ? whenEmpty : String.join(", ", names);
        }

        @Override
        public void check(String label, List<String> names) {
            Require.distinct(referent.noun, names, Function.identity());
        }

        @Override
        public List<String> renamed(List<String> names, Renaming renaming) {
            return renaming.all(referent, names);
        }
    }

    /** Settings that each of several named things may have of its own. */
    record ByName(Referent referent, Settings usual) implements Kind<Map<String, Settings>> {
        @Override
        public Map<String, Settings> renamed(Map<String, Settings> byName, Renaming renaming) {
            return renaming.keys(referent, byName);
        }
    }

    /** Records that check themselves. They have their own fields in a form, and their study describes them. */
    record Part<T>(Type type, BiFunction<T, Renaming, T> renamer) implements Kind<T> {
        @Override
        public T renamed(T value, Renaming renaming) {
            return renamer.apply(value, renaming);
        }
    }
}
