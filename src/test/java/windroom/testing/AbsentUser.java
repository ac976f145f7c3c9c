package windroom.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import windroom.ui.session.FileKind;
import windroom.ui.session.FilePicker;
import windroom.ui.session.Form;
import windroom.ui.session.Prompts;
import windroom.ui.session.TableImport;

/** Cancels every question, and keeps the failures that it is shown. A test overrides what it needs answered. */
public class AbsentUser implements Prompts, FilePicker {
    protected final List<Throwable> failures = new CopyOnWriteArrayList<>();

    @Override
    public void showFailure(String title, Throwable failure) {
        failures.add(failure);
    }

    @Override
    public Unsaved askAboutUnsaved(String projectName) {
        return Unsaved.CANCEL;
    }

    @Override
    public boolean fillIn(String title, String confirmText, Form form) {
        return false;
    }

    @Override
    public boolean confirm(String question, String consequence, String confirmText) {
        return false;
    }

    @Override
    public void inform(String heading, String text) {}

    @Override
    public void mention(String text) {}

    @Override
    public Optional<Path> toFolder() {
        return Optional.empty();
    }

    @Override
    public Optional<Path> toOpen(FileKind kind) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> toSave(FileKind kind, String suggestedName) {
        return Optional.empty();
    }

    @Override
    public void review(TableImport<?> table, Runnable onImport) {
        table.stop();
    }
}
