package windroom.ui.session;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import windroom.text.Numbers;

/** One field of a form: what the user has entered, and what is wrong with it. */
public abstract sealed class Input {
    public final String id;
    public final String label;
    public final StringProperty fault = new SimpleStringProperty("");
    public final BooleanProperty shown = new SimpleBooleanProperty(true);

    public final StringProperty hint = new SimpleStringProperty("");

    Input(String id, String label) {
        this.id = id;
        this.label = label;
    }

    abstract ObservableValue<?> entered();

    /** A fault that belongs beside one field. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Input input;

        Unreadable(Input input, String reason) {
            super(reason);
            this.input = input;
        }
    }

    /** Typed text, read as words or as a number. */
    public static final class Typed extends Input {
        public final StringProperty text = new SimpleStringProperty("");
        public final StringProperty unit;

        /** What was loaded, so that a field the user has not touched loses no digits. */
        private double loaded = Double.NaN;

        Typed(String id, String label, String unit) {
            super(id, label);
            this.unit = new SimpleStringProperty(unit);
        }

        @Override
        ObservableValue<?> entered() {
            return text;
        }

        public String words() {
            return text.get().strip();
        }

        /** Puts the fault beside this field, whichever was changed. */
        public void require(boolean holds, String fault) {
            if (!holds) {
                throw new Unreadable(this, fault);
            }
        }

        public double number() {
            if (!Double.isNaN(loaded) && text.get().equals(display(loaded))) {
                return loaded;
            }
            if (Numbers.hasAmbiguousComma(text.get())) {
                throw new Unreadable(
                        this,
                        "Write " + words().replace(",", "") + " or " + words().replace(',', '.')
                                + ": this comma could mean either.");
            }
            return Numbers.parse(text.get()).orElseThrow(() -> new Unreadable(this, "Enter a number."));
        }

        public @Nullable Double numberOrNull() {
            return text.get().isBlank() ? null : number();
        }

        public int whole() {
            if (number() != Math.rint(number())) {
                throw new Unreadable(this, "Enter a whole number.");
            }
            return (int) number();
        }

        public void set(@Nullable Double value) {
            loaded = value == null ? Double.NaN : value;
            text.set(value == null ? "" : display(value));
        }

        private static String display(double value) {
            return Numbers.significant(value, Math.abs(value) < 1000 ? 5 : 3);
        }
    }

    /** One of a few options. */
    public static final class Choice<T> extends Input {
        public final ObservableList<T> options;
        public final ObjectProperty<T> value;
        public final Function<T, String> naming;

        Choice(String id, String label, List<T> options, Function<T, String> naming) {
            super(id, label);
            this.options = FXCollections.observableArrayList(options);
            this.value = new SimpleObjectProperty<>(options.get(0));
            this.naming = naming;
        }

        public void show(List<T> all, T chosen) {
            if (!all.equals(options)) {
                options.setAll(all);
            }
            value.set(chosen);
        }

        @Override
        ObservableValue<?> entered() {
            return value;
        }
    }

    /** Any number of names. */
    public static final class Picks extends Input {
        public final ObservableList<String> options = FXCollections.observableArrayList();
        public final ObjectProperty<List<String>> value = new SimpleObjectProperty<>(List.of());
        /** What it means to pick none. */
        public final String whenEmpty;

        Picks(String id, String label, String whenEmpty) {
            super(id, label);
            this.whenEmpty = whenEmpty;
        }

        @Override
        ObservableValue<?> entered() {
            return value;
        }

        public void show(List<String> all, List<String> picked) {
            if (!all.equals(options)) {
                options.setAll(all);
            }
            value.set(picked);
        }
    }

    /** Yes or no. */
    public static final class Tick extends Input {
        public final BooleanProperty value = new SimpleBooleanProperty();

        Tick(String id, String label) {
            super(id, label);
        }

        @Override
        ObservableValue<?> entered() {
            return value;
        }
    }
}
