package windroom.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import windroom.grid.Topology;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.project.Run;
import windroom.report.compare.Comparison;
import windroom.report.diagram.Geometry;
import windroom.report.document.Report;
import windroom.text.Words;
import windroom.ui.session.Document;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The runs that are ticked, side by side. */
public final class CompareViewModel {
    final Form form = new Form().section("", Form.Look.ROWS);
    final ObjectProperty<Optional<Report>> report = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty advice = new SimpleStringProperty("");

    private final Input.Picks picks = form.picks("compare-runs", "Runs", "Choose two or more");
    private final Document document;
    private List<Object> shown = List.of();

    public CompareViewModel(Document document) {
        this.document = document;
        form.onChange(gesture -> refresh());
        document.watch(this::refresh);
    }

    public void compare(List<String> studies) {
        picks.value.set(studies);
    }

    private void refresh() {
        Project project = document.project();
        List<String> names = project.studies().stream().map(NamedStudy::name).toList();
        form.load(() -> picks.show(
                names, picks.value.get().stream().filter(names::contains).toList()));
        List<NamedStudy> chosen = picks.value.get().stream()
                .flatMap(name -> project.study(name).stream())
                .toList();
        Map<String, Run> runs = new LinkedHashMap<>();
        chosen.forEach(study -> Optional.ofNullable(study.run())
                .ifPresent(run -> runs.put(study.name() + (document.isStale(study) ? " (stale)" : ""), run)));
        List<String> waiting = chosen.stream()
                .filter(study -> study.run() == null)
                .map(NamedStudy::name)
                .toList();
        advice.set(
                waiting.isEmpty()
                        ? "Choose two or more studies above. To compare before and after an edit, duplicate a study and run only the copy."
                        : Words.list(waiting) + (waiting.size() == 1 ? " has" : " have") + " no result yet.");
        List<Object> now = runs.size() < 2
                ? List.of()
                : List.of(List.copyOf(runs.entrySet()), project.network(), project.positions());
        if (!now.equals(shown)) {
            shown = now;
            report.set(Optional.of(runs)
                    .filter(found -> found.size() > 1)
                    .map(Comparison::new)
                    .map(comparison -> new Report(
                            project.name(),
                            project.importReport(),
                            "Comparison",
                            new Run(
                                    "",
                                    runs.entrySet().stream()
                                            .collect(Collectors.toMap(
                                                    run -> "Input hash of " + run.getKey(),
                                                    run -> run.getValue().inputHash(),
                                                    (one, other) -> one,
                                                    LinkedHashMap::new)),
                                    comparison.result()),
                            comparison.differenceMap(
                                    new Geometry(new Topology(project.network()), project.positions())),
                            false)));
        }
    }
}
