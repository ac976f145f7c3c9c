package windroom.ui.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import windroom.grid.WindMachine;
import windroom.operation.Rules;
import windroom.project.NamedStudy;
import windroom.project.Run;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.map.MapStudy;
import windroom.studies.sweep.SweepStudy;
import windroom.study.Result;
import windroom.study.SitedStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Words;
import windroom.ui.session.Document;
import windroom.ui.session.Form;
import windroom.ui.session.Job;
import windroom.ui.session.Services;

/** The project's studies: choosing, adding, editing and running them. */
public final class StudiesViewModel {
    /** Where a study stands. */
    public enum Status {
        NOT_RUN,
        RUNNING,
        FRESH,
        STALE,
        NO_SOLUTION
    }

    /** One line of the list. */
    public record Row(String name, Status status) {}

    private final Document document;
    private final Services services;
    private final Map<String, Function<Form, SettingsForm>> makers = new HashMap<>();
    private final Map<String, StudyEditor> editors = new HashMap<>();
    private final Map<String, Job<Run>> running = new HashMap<>();
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final ReadOnlyIntegerWrapper chosenRow = new ReadOnlyIntegerWrapper(-1);
    private final ReadOnlyObjectWrapper<Optional<Form>> form = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper obstacle = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<List<String>> overrides = new ReadOnlyObjectWrapper<>(List.of());
    private final Map<String, Result> previews = new HashMap<>();
    private final ReadOnlyObjectWrapper<Optional<Result>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Runnable onResult = () -> {};

    public StudiesViewModel(Document document, Services services) {
        this.document = document;
        this.services = services;
        for (StudyKind kind : StudyKind.ALL) {
            makers.put(kind.key, kind.fields);
            makers.put(SweepStudy.KIND + kind.key, fields -> new SweepForm(fields, kind.fields));
        }
        document.watch(this::refresh);
    }

    public ObservableList<Row> rows() {
        return rows;
    }

    public ReadOnlyIntegerProperty chosenRowProperty() {
        return chosenRow.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Form>> formProperty() {
        return form.getReadOnlyProperty();
    }

    /** Why the chosen study cannot be run now; empty if it can. */
    public ReadOnlyStringProperty obstacleProperty() {
        return obstacle.getReadOnlyProperty();
    }

    /** Where the chosen study departs from the project's rules, in words. */
    ReadOnlyObjectProperty<List<String>> overridesProperty() {
        return overrides.getReadOnlyProperty();
    }

    void dropOverrides() {
        document.editStudy(Study.class, Study::withoutOverrides);
    }

    /** Called when the chosen study gets a result. */
    public void setOnResult(Runnable action) {
        onResult = action;
    }

    private void refresh() {
        List<NamedStudy> studies = document.project().studies();
        List<Row> now = studies.stream()
                .map(study -> new Row(study.name(), status(study)))
                .toList();
        if (!now.equals(rows)) {
            rows.setAll(now);
        }
        Optional<NamedStudy> chosen = document.study();
        Optional<StudyEditor> editor = chosen.flatMap(this::editor);
        editor.ifPresent(found -> found.show(chosen.orElseThrow()));
        chosenRow.set(chosen.map(studies::indexOf).orElse(-1));
        // While a study is being renamed none is chosen for an instant, and the form must keep its focus.
        if (chosen.isPresent() || studies.isEmpty()) {
            form.set(editor.map(found -> found.form));
        }
        preview.set(chosen.map(study -> previews.get(study.name())));
        overrides.set(chosen.map(study ->
                        study.study().overridesInWords(document.project().inputs()))
                .orElse(List.of()));
        obstacle.set(chosen.map(this::obstacle).orElse("Add a study first."));
    }

    /** Made when first needed. Empty for a study of an unknown kind. */
    private Optional<StudyEditor> editor(NamedStudy named) {
        String key = formKey(named.study());
        return Optional.ofNullable(makers.get(key))
                .map(fields -> editors.computeIfAbsent(key, unused -> {
                    var editor = new StudyEditor(document, fields);
                    editor.form.validProperty().addListener((property, before, now) -> refresh());
                    return editor;
                }));
    }

    private static String formKey(Study study) {
        return study instanceof SweepStudy sweep ? sweep.kind() + sweep.base().kind() : study.kind();
    }

    /** What the chosen study has so far, while it runs. */
    public ReadOnlyObjectProperty<Optional<Result>> previewProperty() {
        return preview.getReadOnlyProperty();
    }

    private Status status(NamedStudy study) {
        Run run = study.run();
        if (running.containsKey(study.name())) {
            return Status.RUNNING;
        }
        if (run == null) {
            return Status.NOT_RUN;
        }
        return document.isStale(study) ? Status.STALE : run.result().solved() ? Status.FRESH : Status.NO_SOLUTION;
    }

    private String obstacle(NamedStudy named) {
        StudyEditor editor = editor(named).orElse(null);
        if (editor == null) {
            return "This study needs a newer Windroom. It is kept as it is.";
        }
        if (!editor.form.validProperty().get()) {
            return "Correct the marked field of the study.";
        }
        return named.study() instanceof SitedStudy plan && !plan.hasSites()
                ? "Click buses to make them candidates."
                : "";
    }

    public void choose(Row row) {
        document.chooseStudy(row.name());
    }

    public void run() {
        if (obstacle.get().isEmpty()) {
            document.study().ifPresent(named -> run(named, true));
        }
    }

    public void runAll() {
        document.project().studies().stream()
                .filter(study -> obstacle(study).isEmpty())
                .forEach(named -> run(named, true));
    }

    /** The run holds the inputs it started with, and replaces any earlier run of the same study. */
    private void run(NamedStudy named, boolean bringToFront) {
        Optional.ofNullable(running.get(named.name())).ifPresent(Job::stop);
        StudyInputs inputs = document.project().inputs();
        Job<Run> job = services.jobs()
                .enqueue(named.name(), progress -> document.run(inputs, named.study(), progress), run -> {
                    document.attach(named, run);
                    services.prompts()
                            .mention(named.name() + ": " + run.result().headline());
                    if (bringToFront
                            && document.study()
                                    .filter(chosen -> run.equals(chosen.run()))
                                    .isPresent()) {
                        onResult.run();
                    }
                });
        running.put(named.name(), job);
        job.setOnPreview(partial -> {
            boolean first = previews.put(named.name(), (Result) partial) == null;
            refresh();
            if (first && bringToFront && preview.get().isPresent()) {
                onResult.run();
            }
        });
        job.whenEnded(() -> {
            if (running.remove(named.name(), job)) {
                previews.remove(named.name());
                refresh();
            }
        });
        refresh();
    }

    public void stopAll() {
        List.copyOf(running.values()).forEach(Job::stop);
    }

    /** It starts with the candidates of the chosen study, if that has any. */
    public void add(StudyKind kind) {
        Study usual = kind.usual.apply(document.project().inputs());
        add(
                kind.title,
                usual instanceof SitedStudy sited
                        ? sited.at(document.study(SitedStudy.class).stream()
                                .flatMap(chosen -> chosen.candidates().stream())
                                .limit(10)
                                .toList())
                        : usual);
    }

    /** Of the chosen study. */
    public void addSweep() {
        document.study()
                .filter(named -> !named.study().parameters(Rules.BARE).isEmpty())
                .ifPresentOrElse(
                        named -> add(
                                named.name() + " sweep",
                                SweepStudy.around(
                                        named.study(),
                                        document.project().inputs().rules())),
                        () -> services.prompts()
                                .inform("Nothing to sweep", "Choose a study first. The sweep starts as a copy of it."));
    }

    /** Sets the chosen study beside its twin with the other machine, adding and running what is missing. Returns their names, the DFIG's first. */
    public List<String> compareMachines() {
        Optional<NamedStudy> chosen = document.study()
                .filter(named -> obstacle(named).isEmpty()
                        && (named.study() instanceof CapacityStudy || named.study() instanceof MapStudy));
        if (chosen.isEmpty()) {
            services.prompts().inform("Nothing to compare", "Choose a capacity map, or a plan with candidates, first.");
            return List.of();
        }
        Study own = chosen.get().study();
        boolean dfig = (own instanceof CapacityStudy plan
                                ? plan.machine()
                                : ((MapStudy) own).settings().machine())
                        .type()
                == WindMachine.Type.DFIG;
        WindMachine other = dfig ? WindMachine.Asynchronous.TYPICAL : WindMachine.Dfig.UNITY;
        Study twin = own instanceof CapacityStudy plan ? plan.withMachine(other) : ((MapStudy) own).withMachine(other);
        if (document.project().studies().stream()
                .noneMatch(named -> named.study().equals(twin))) {
            add(
                    chosen.get().name().equalsIgnoreCase(dfig ? "DFIG" : "Asynchronous")
                            ? dfig ? "Asynchronous" : "DFIG"
                            : chosen.get().name() + (dfig ? ", asynchronous" : ", DFIG"),
                    twin);
            document.chooseStudy(chosen.get().name());
        }
        NamedStudy second = document.project().studies().stream()
                .filter(named -> named.study().equals(twin))
                .findFirst()
                .orElseThrow();
        List<NamedStudy> pair = dfig ? List.of(chosen.get(), second) : List.of(second, chosen.get());
        pair.stream()
                .filter(named -> status(named) == Status.NOT_RUN || status(named) == Status.STALE)
                .forEach(named -> run(named, false));
        return pair.stream().map(NamedStudy::name).toList();
    }

    public void duplicate() {
        document.study().ifPresent(study -> add(study.name(), study.study()));
    }

    private void add(String wish, Study study) {
        List<NamedStudy> studies = document.project().studies();
        String name = Words.unused(wish, studies.stream().map(NamedStudy::name));
        document.edit(project ->
                project.withStudies(Stream.concat(studies.stream(), Stream.of(new NamedStudy(name, study, null)))
                        .toList()));
        document.chooseStudy(name);
    }

    public void delete() {
        document.study().ifPresent(chosen -> {
            Optional.ofNullable(running.get(chosen.name())).ifPresent(Job::stop);
            document.edit(project -> project.withStudies(project.studies().stream()
                    .filter(study -> !study.name().equals(chosen.name()))
                    .toList()));
        });
    }
}
