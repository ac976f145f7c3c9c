package windroom.ui.results;

/** What is to be said above a result: that its study is running, was cancelled, or has changed. */
record Standing(String text, Action action) {
    static final Standing NONE = new Standing("", Action.NONE);

    /** What the user can do about it. */
    enum Action {
        NONE,
        RUN,
        CANCEL
    }
}
