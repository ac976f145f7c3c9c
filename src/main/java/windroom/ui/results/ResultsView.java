package windroom.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import windroom.report.document.Report;
import windroom.studies.connection.CustomerCopy;
import windroom.studies.connection.Reinforcement;
import windroom.study.Result;
import windroom.ui.session.Exports;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.ResultPane;

/** The chosen study's result, under its answer in a sentence. */
public final class ResultsView extends BorderPane {
    public ResultsView(ResultsViewModel model, Services services) {
        Label headline = Controls.named(Controls.paragraph("", Styles.TITLE_4), "headline");
        var body = new ResultPane("result", services, model::exportName);
        body.charts.setOnRowClicked(model::rowClicked);
        body.setOnTable(pane -> {
            if (pane.table().columns().get(0).namesBuses()) {
                pane.share(model.selectionProperty(), Selection::bus);
            }
        });
        Node stale = Controls.shownWhen(
                Controls.named(
                        Controls.notice(
                                "This result is stale: an input has changed since it was run. Press Run to bring it up to date.",
                                "warning"),
                        "stale"),
                model.staleProperty());
        Node buttons = exportButtons("result", model::report, new Exports(services));
        buttons.disableProperty().bind(model.unfinishedProperty());
        HBox top = Controls.row(headline, Controls.spacer(), buttons);
        Button apply = Controls.button(
                "apply-variant", "Apply a reinforcement…", Feather.TOOL, () -> model.applyVariant(services));
        var binding = Controls.named(
                new MenuButton("Show the binding situation", new FontIcon(Feather.EYE)), "result-binding");
        Runnable offerSites = () -> binding.getItems()
                .setAll(model.sitesWithALimit().stream()
                        .map(site -> Controls.item(site.title(), () -> model.showBindingSituation(site)))
                        .toList());
        Controls.follow(model.resultProperty(), result -> offerSites.run());
        binding.setOnShowing(event -> offerSites.run());
        binding.disableProperty().bind(model.staleProperty());
        HBox request = Controls.shownWhen(
                Controls.row(
                        binding,
                        Controls.shownWhen(
                                Controls.button(
                                        "customer-pdf",
                                        "Customer's copy",
                                        Feather.FILE_TEXT,
                                        () -> model.report().ifPresent(new Exports(services)::customerCopy)),
                                model.resultProperty()
                                        .map(result -> result.filter(CustomerCopy::existsFor)
                                                .isPresent())),
                        Controls.shownWhen(
                                apply,
                                model.resultProperty()
                                        .map(result -> result.map(Reinforcement::variantsIn)
                                                .filter(variants -> !variants.isEmpty())
                                                .isPresent()))),
                Bindings.isNotEmpty(binding.getItems()));
        apply.disableProperty().bind(model.staleProperty());
        Node page = Controls.scrolling(Controls.styled(new VBox(12, stale, top, request, body), "page"));
        Node empty = Controls.empty(Feather.BAR_CHART_2, "No result yet", "Choose a study on the left and press Run.");
        Controls.follow(model.resultProperty(), result -> {
            result.ifPresent(body::show);
            headline.setText(result.map(Result::headline).orElse(""));
            setCenter(result.isPresent() ? page : empty);
        });
    }

    static Node exportButtons(String id, Supplier<Optional<Report>> report, Exports exports) {
        HBox row = Controls.row(
                Controls.button(
                        id + "-pdf",
                        "Report",
                        Feather.FILE_TEXT,
                        () -> report.get().ifPresent(exports::pdf)),
                Controls.button(
                        id + "-export-all",
                        "Export all",
                        Feather.DOWNLOAD,
                        () -> report.get().ifPresent(exports::all)));
        row.setMinWidth(USE_PREF_SIZE);
        return row;
    }
}
