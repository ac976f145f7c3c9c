package windroom.studies.connection;

/** How curtailment is shared among the plants in the queue. */
enum Sharing {
    LAST_IN("Last in, first off"),
    PRO_RATA("Pro rata");

    final String title;

    Sharing(String title) {
        this.title = title;
    }
}
