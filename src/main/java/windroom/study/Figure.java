package windroom.study;

/** One keyed value of a result. */
public record Figure(Field field, Value value) {
    /** The value with its unit. */
    public String display() {
        String text = value.display(field.decimals());
        return value instanceof Value.Amount && !field.unit().isEmpty() ? text + " " + field.unit() : text;
    }
}
