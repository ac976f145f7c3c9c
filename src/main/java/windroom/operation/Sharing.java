package windroom.operation;

/** How curtailment is shared among the plants in the queue. */
public enum Sharing {
    LAST_IN("Last in, first off"),
    PRO_RATA("Pro rata");

    public final String title;

    Sharing(String title) {
        this.title = title;
    }
}
