package windroom.result;

import windroom.stored.Flat;
import windroom.text.Numbers;

/** One keyed value of a result. */
public record Figure(@Flat Field field, Value value) {
    /** The value with its unit. */
    public String display() {
        String text = value.display(field.decimals());
        return value instanceof Value.Amount && !field.unit().isEmpty() ? text + " " + field.unit() : text;
    }

    /** For a card or a sentence: large amounts in millions or thousands, as "24.29 M$/year". */
    public String brief() {
        double amount = value.number();
        boolean measured = field.unit().isEmpty() || field.unit().matches("([kMG]W|Mvar|MVA|kA|t/|%|years|h\\b|pu).*");
        return !measured && Math.abs(amount) >= 1e4
                ? Numbers.money(amount, field.unit().replaceFirst("/.*", ""))
                        + field.unit().replaceFirst("^[^/]*", "")
                : display();
    }
}
