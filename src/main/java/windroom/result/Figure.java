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

    /** For a card or a sentence: large sums of money in millions or thousands, as "24.29 M$/year". */
    public String brief() {
        return field.currency().isEmpty() || !(Math.abs(value.number()) >= 1e4)
                ? display()
                : Numbers.money(value.number(), field.currency())
                        + field.unit().substring(field.currency().length());
    }
}
