package windroom.ui.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import windroom.project.NamedStudy;
import windroom.project.Run;
import windroom.report.chart.Chart;
import windroom.report.diagram.Diagram;
import windroom.report.document.Report;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.Reinforcement;
import windroom.studies.map.MapStudy;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.Table;
import windroom.ui.network.SituationViewModel;
import windroom.ui.session.Document;
import windroom.ui.session.Form;
import windroom.ui.session.Input;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;

/** The chosen study's last result and whether it still holds or, while it runs, what it has so far. */
public final class ResultsViewModel {
    private static final int MOST_SITES = 10;

    private final Document document;
    private final SituationViewModel situation;

    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unfinished = new ReadOnlyBooleanWrapper();
    private final Runnable showDiagram;

    public ResultsViewModel(
            Document document,
            ObservableValue<Optional<Result>> preview,
            SituationViewModel situation,
            Runnable showDiagram) {
        this.situation = situation;
        this.document = document;

        this.showDiagram = showDiagram;
        Runnable refresh = () -> {
            result.set(preview.getValue()
                    .or(() -> document.study().map(NamedStudy::run).map(Run::result)));
            unfinished.set(preview.getValue().isPresent());
            stale.set(!unfinished.get()
                    && document.study().filter(document::isStale).isPresent());
        };
        preview.addListener((property, before, now) -> refresh.run());
        document.watch(refresh);
    }

    ReadOnlyObjectProperty<Optional<Result>> resultProperty() {
        return result.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty unfinishedProperty() {
        return unfinished.getReadOnlyProperty();
    }

    ObjectProperty<Selection> selectionProperty() {
        return document.selectionProperty();
    }

    /** A stale result says so in the name of every file made from it. */
    String exportName() {
        return document.study().map(NamedStudy::name).orElse("") + (stale.get() ? " stale" : "");
    }

    Optional<Report> report() {
        return document.study()
                .flatMap(study -> Optional.ofNullable(study.run())
                        .map(run -> Report.of(document.project(), study.name(), run, stale.get())));
    }

    /** Where the result has a firm capacity with a situation that sets it. A map offers the selected bus first. */
    List<SituationViewModel.Site> sitesWithALimit() {
        Study study = document.study().map(NamedStudy::study).orElse(null);
        if (study instanceof ConnectionStudy request) {
            return request.options().stream()
                    .map(option -> SituationViewModel.Site.ofOption(option.name()))
                    .toList();
        }
        Stream<String> buses = study instanceof CapacityStudy plan
                ? plan.candidates().stream()
                : result
                        .get()
                        .filter(found -> study instanceof MapStudy)
                        .map(found -> found.table("buses").byId("capacityMw"))
                        .stream()
                        .flatMap(byBus -> Stream.concat(
                                Stream.of(selectionProperty().get())
                                        .filter(chosen -> chosen.kind() == Selection.Kind.BUS)
                                        .map(Selection::id)
                                        .filter(byBus::containsKey),
                                byBus.entrySet().stream()
                                        .sorted(Map.Entry.<String, Double>comparingByValue()
                                                .thenComparing(Map.Entry.comparingByKey()))
                                        .map(Map.Entry::getKey)));
        return buses.distinct()
                .limit(MOST_SITES)
                .map(SituationViewModel.Site::atBus)
                .toList();
    }

    void showBindingSituation(SituationViewModel.Site site) {
        situation.showBinding(site);
        showDiagram.run();
    }

    /** Builds one of a request's variants into the network, as an edit that can be undone. */
    void applyVariant(Services services) {
        Map<String, List<Reinforcement>> variants =
                Reinforcement.variantsIn(result.get().orElseThrow());
        Table worded = result.get().orElseThrow().table("variants");
        var form = new Form().section("", Form.Look.ROWS);
        List<String> names = List.copyOf(variants.keySet());
        Input.Choice<String> variant = form.choice("variant", "Variant", names, Function.identity());
        variant.hint.bind(variant.value.map(
                name -> worded.cell(names.indexOf(name), "works").display(0) + "."));
        if (services.prompts().fillIn("Apply a reinforcement to the network", "Apply", form)) {
            services.attempt(
                    "The reinforcement",
                    () -> document.edit(project -> project.withNetwork(Reinforcement.applyAll(
                            requireNonNull(variants.get(variant.value.get())), project.network()))));
        }
    }

    /** A bar or a cell selects its bus. A point that stands for a plan shows that plan on the diagram. */
    void rowClicked(Chart chart, int row) {
        Table table = chart.table();
        table.columns().stream()
                .filter(Field::namesBuses)
                .findFirst()
                .ifPresent(field -> selectionProperty()
                        .set(Selection.bus(table.cell(row, field.key()).display(0))));
        if (table.columns().get(0).key().equals("plan")) {
            Table sites = result.get().orElseThrow().table("plan-sites");
            String text = "Plan " + table.cell(row, "plan").display(0) + ": "
                    + table.cell(row, "sites").display(0) + ". "
                    + table.columns().stream()
                            .filter(column -> column.key().equals("details"))
                            .map(column -> table.cell(row, column.key()).display(0))
                            .collect(joining());
            document.shownPlanProperty()
                    .set(Optional.of(new Document.ShownPlan(
                            Diagram.plannedIn(new Table(
                                    "",
                                    "",
                                    sites.columns(),
                                    sites.rows().stream()
                                            .filter(site -> site.get(0).equals(table.cell(row, "plan")))
                                            .toList())),
                            text.strip())));
            showDiagram.run();
        }
    }
}
