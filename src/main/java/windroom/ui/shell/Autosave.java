package windroom.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import javafx.animation.PauseTransition;
import windroom.io.project.RecoveryFolder;
import windroom.project.Project;
import windroom.ui.session.Document;
import windroom.ui.session.Failures;
import windroom.ui.session.Services;

/** Keeps a copy of the open project's unsaved work, at most a few seconds old. */
final class Autosave {
    private final RecoveryFolder folder;
    private final Services services;
    private final PauseTransition wait = new PauseTransition(javafx.util.Duration.seconds(3));
    private Optional<Document> document = Optional.empty();
    private Runnable onceKept = () -> {};

    Autosave(RecoveryFolder folder, Services services) {
        this.folder = folder;
        this.services = services;
        wait.setOnFinished(event -> update());
    }

    /** The action runs once the document's work is safe here or in its own file. */
    void follow(Optional<Document> shown, Runnable whenSafe) {
        document = shown;
        onceKept = whenSafe;
        shown.ifPresent(open -> {
            open.watch(wait::play);
            open.unsaved().addListener((property, before, now) -> wait.play());
        });
        update();
    }

    private void update() {
        Optional<Document> unsaved = document.filter(open -> open.unsaved().get());
        Optional<Project> project = unsaved.map(Document::project);
        Optional<Path> origin = unsaved.flatMap(Document::file);
        Runnable afterwards = onceKept;
        services.jobs()
                .writeQuietly(
                        () -> {
                            project.ifPresentOrElse(work -> folder.keep(work, origin), folder::forget);
                            afterwards.run();
                        },
                        failure -> services.prompts().mention("Autosave failed. " + Failures.explain(failure)));
    }

    /** The copy that is there stays, as after a crash. */
    void pause() {
        wait.setOnFinished(null);
    }

    /** On quitting, when the user has saved the work or given it up. */
    void stop(Runnable afterwards) {
        wait.stop();
        document = Optional.empty();
        services.jobs().writeQuietly(folder::forget, failure -> {}).whenEnded(afterwards);
    }
}
