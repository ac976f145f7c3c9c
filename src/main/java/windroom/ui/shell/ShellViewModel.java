package windroom.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import windroom.io.AtomicFile;
import windroom.io.open.Content;
import windroom.io.open.Opened;
import windroom.io.open.ProjectSources;
import windroom.io.open.Sample;
import windroom.io.project.ProjectFile;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.ui.session.Document;
import windroom.ui.session.FileKind;
import windroom.ui.session.Form;
import windroom.ui.session.Input;
import windroom.ui.session.Job;
import windroom.ui.session.Prompts;
import windroom.ui.session.Services;

/** Opening, saving and closing projects. A failure leaves the open project as it was. */
final class ShellViewModel {
    final ObservableList<Path> recent = FXCollections.observableArrayList();

    private final Services services;
    private final UserSettings settings;
    private final ReadOnlyObjectWrapper<Optional<Document>> document = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("Windroom");
    private @Nullable Job<Document> opening;

    ShellViewModel(Services services, UserSettings settings) {
        this.services = services;
        this.settings = settings;
        recent.setAll(settings.recent());
    }

    ReadOnlyObjectProperty<Optional<Document>> documentProperty() {
        return document.getReadOnlyProperty();
    }

    ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    void chooseAndOpen(FileKind kind) {
        services.files().toOpen(kind).ifPresent(this::open);
    }

    void open(Path file) {
        load(
                "Opening " + file.getFileName(),
                progress -> {
                    Opened opened = ProjectSources.open(file);
                    return new Document(
                            AutoLayout.completed(opened.project(), progress),
                            opened.imported() ? null : file,
                            opened.warnings());
                },
                () -> remember(file));
    }

    /** Data goes into the open project or, with none, into a new one. */
    void openAny(Path file, Consumer<Content> importData) {
        services.jobs().start("Opening " + file.getFileName(), progress -> Content.of(file), content -> {
            if (content == Content.PROJECT_OR_NETWORK) {
                open(file);
                return;
            }
            if (document.get().isEmpty()) {
                startNew();
            }
            importData.accept(content);
        });
    }

    void startNew() {
        whenSafe(() -> show(Optional.of(new Document(Project.blank(), null, List.of()))));
    }

    void open(Sample sample) {
        load("Opening " + sample.title(), progress -> new Document(sample.load(), null, List.of()), () -> {});
    }

    /** Asks about unsaved work only once the new project has been read, so that a bad file costs nothing. */
    private void load(String doing, Function<Progress, Document> reading, Runnable afterwards) {
        if (opening != null) {
            opening.stop();
        }
        opening = services.jobs()
                .start(
                        doing,
                        reading,
                        opened -> whenSafe(() -> {
                            show(Optional.of(opened));
                            afterwards.run();
                            services.prompts()
                                    .mention(
                                            opened.importWarnings().isEmpty()
                                                    ? ""
                                                    : "Not all of the file could be used: see Problems.");
                        }));
    }

    void closeProject() {
        whenSafe(() -> show(Optional.empty()));
    }

    private void show(Optional<Document> shown) {
        document.set(shown);
        shown.ifPresent(opened -> opened.unsaved().addListener((property, before, now) -> updateTitle()));
        updateTitle();
    }

    private void updateTitle() {
        title.set(document.get()
                .map(open -> open.file()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse(open.project().name()) + (open.unsaved().get() ? " •" : "") + " – Windroom")
                .orElse("Windroom"));
    }

    /** Goes on once no unsaved work would be lost by it. */
    void whenSafe(Runnable action) {
        Optional<Document> unsaved =
                document.get().filter(open -> open.unsaved().get());
        switch (unsaved.map(open ->
                        services.prompts().askAboutUnsaved(open.project().name()))
                .orElse(Prompts.Unsaved.DISCARD)) {
            // Asks again if an edit or a result came in while the file was being written.
            case SAVE -> save(false, () -> whenSafe(action));
            case DISCARD -> action.run();
            case CANCEL -> {}
        }
    }

    void save(boolean chooseFile, Runnable afterwards) {
        document.get()
                .ifPresent(open -> open.file()
                        .filter(known -> !chooseFile)
                        .or(() -> services.files()
                                .toSave(
                                        FileKind.PROJECT,
                                        AtomicFile.safeName(open.project().name()) + ProjectFile.EXTENSION))
                        .ifPresent(file -> {
                            Project project = open.project();
                            services.jobs()
                                    .write(
                                            "Saving " + file.getFileName(),
                                            () -> ProjectFile.save(project, file),
                                            () -> {
                                                open.markSaved(project, file);
                                                updateTitle();
                                                remember(file);
                                                services.prompts().mention("Saved " + file);
                                                afterwards.run();
                                            });
                        }));
    }

    private void remember(Path file) {
        settings.addRecent(file);
        recent.setAll(settings.recent());
    }

    void editProjectSettings() {
        document.get().ifPresent(open -> {
            var form = new Form().section("", Form.Look.ROWS);
            Input.Typed name = form.text("project-name", "Name");
            Input.Typed currency = form.text("currency", "Currency");
            form.hint("A label only: no amount is converted.");
            name.text.set(open.project().name());
            currency.text.set(open.project().inputs().currency());
            UnaryOperator<Project> change = project -> new Project(
                    name.words(),
                    project.notes(),
                    project.inputs().withCurrency(currency.words()),
                    project.positions(),
                    project.studies());
            form.onChange(gesture -> requireNonNull(change.apply(open.project())));
            if (services.prompts().fillIn("Project settings", "Apply", form)) {
                open.edit(change);
            }
        });
    }
}
