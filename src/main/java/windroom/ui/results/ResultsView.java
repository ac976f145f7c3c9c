package windroom.ui.results;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import windroom.report.Chart;
import windroom.study.Result;
import windroom.study.Table;
import windroom.ui.session.Exports;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;
import windroom.ui.widgets.ChartPane;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.TablePane;

/** A result: the answer in a sentence, its figures, warnings, charts and tables. */
public final class ResultsView extends BorderPane {
    private final ResultsViewModel model;
    private final Exports exports;
    private final Label headline = Controls.named(Controls.paragraph("", Styles.TITLE_4), "headline");
    private final FlowPane figures = new FlowPane(8, 8);
    private final VBox warnings = new VBox(6);
    private final ChartPane charts;
    private final TabPane tables = Controls.styled(new TabPane(), Styles.DENSE, "panel");

    public ResultsView(ResultsViewModel model, Services services) {
        this.model = model;
        exports = new Exports(services);
        charts = new ChartPane("result-chart", services, model::exportName, 340);
        charts.setOnBarClicked(model::barClicked);
        tables.setMinHeight(330);
        Node stale = Controls.shownWhen(
                Controls.named(
                        Controls.notice(
                                "This result is stale: an input has changed since it was run. Press Run to bring it up to date.",
                                "warning"),
                        "stale"),
                model.staleProperty());
        Controls.shownWhen(warnings, Bindings.isNotEmpty(warnings.getChildren()));
        Controls.shownWhen(figures, Bindings.isNotEmpty(figures.getChildren()));
        Controls.shownWhen(tables, Bindings.isNotEmpty(tables.getTabs()));
        Node page = Controls.scrolling(
                Controls.styled(new VBox(12, stale, headline, figures, warnings, charts, tables), "page"));
        Node empty = Controls.empty(Feather.BAR_CHART_2, "No result yet", "Choose a study on the left and press Run.");
        Controls.follow(model.resultProperty(), result -> {
            result.ifPresent(this::show);
            setCenter(result.isPresent() ? page : empty);
        });
    }

    private void show(Result result) {
        headline.setText(result.headline());
        figures.getChildren()
                .setAll(result.figures().stream()
                        .filter(figure -> result.solved() && figure.field().isForPeople())
                        .map(figure -> Controls.card(figure.field().label(), figure.display()))
                        .toList());
        warnings.getChildren()
                .setAll(result.warnings().stream()
                        .map(warning -> Controls.notice(warning, "warning"))
                        .toList());
        charts.show(Chart.of(result));
        tables.getTabs()
                .setAll(result.tables().stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(this::tab)
                        .toList());
    }

    private Tab tab(Table table) {
        var pane = new TablePane("result-" + table.key(), exports, model::exportName);
        pane.show(table);
        if (ResultsViewModel.isBus(table.columns().get(0))) {
            pane.share(model.selectionProperty(), Selection::bus);
        }
        var bar = Controls.row(
                Controls.spacer(),
                Controls.button("copy-" + table.key(), "Copy", Feather.COPY, pane::copy, Styles.FLAT),
                Controls.button(
                        "csv-" + table.key(),
                        "CSV",
                        Feather.DOWNLOAD,
                        () -> exports.csv(model.exportName() + " " + table.key(), table),
                        Styles.FLAT));
        var content = new BorderPane(pane);
        content.setBottom(Controls.styled(bar, "panel-bar"));
        return Controls.tab("result-tab-" + table.key(), table.title(), content);
    }
}
