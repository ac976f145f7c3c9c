package windroom.ui.session;

/** How view-models speak to the user. */
public interface Prompts {
    /** What to do with unsaved work. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    void showFailure(String title, Throwable failure);

    Unsaved askAboutUnsaved(String projectName);

    /** Shows a form, and returns whether the user confirmed it with no fault in it. */
    boolean fillIn(String title, String confirmText, Form form);

    /** Shows how a table is read, to be corrected. The action runs if the user then imports it. */
    void review(TableImport<?> table, Runnable onImport);

    boolean confirm(String question, String consequence, String confirmText);

    default boolean confirmDroppingImport(String file) {
        return confirm(
                "Drop the import of " + file + "?",
                "It has not been added to the project. To add it, cancel, and finish the import on the Wind page.",
                "Drop it");
    }

    void inform(String heading, String text);

    /** A passing remark that needs no answer. */
    void mention(String text);
}
