package windroom.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import windroom.report.chart.Chart;
import windroom.study.Result;
import windroom.study.Table;
import windroom.ui.session.Exports;
import windroom.ui.session.Services;

/** The body of any result: its figures, warnings, charts and tables. */
public final class ResultPane extends VBox {
    public final ChartPane charts;

    private final String id;
    private final Exports exports;
    private final Supplier<String> fileName;
    private final FlowPane figures = new FlowPane(8, 8);
    private final VBox warnings = new VBox(6);
    private final TabPane tables = Controls.styled(new TabPane(), Styles.DENSE, "panel");
    private Consumer<TablePane> onTable = table -> {};

    public ResultPane(String id, Services services, Supplier<String> fileName) {
        super(12);
        this.id = id;
        this.fileName = fileName;
        exports = new Exports(services);
        charts = new ChartPane(id + "-chart", services, fileName, 340);
        figures.setId(id + "-figures");
        warnings.setId(id + "-warnings");
        getChildren()
                .addAll(
                        Controls.shownWhen(figures, Bindings.isNotEmpty(figures.getChildren())),
                        Controls.shownWhen(warnings, Bindings.isNotEmpty(warnings.getChildren())),
                        charts,
                        Controls.shownWhen(tables, Bindings.isNotEmpty(tables.getTabs())));
    }

    /** Called with each table once it is filled. */
    public void setOnTable(Consumer<TablePane> action) {
        onTable = action;
    }

    /** Stays on a chart or table that the user went to, if the new result has it. */
    public void show(Result result) {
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
        Optional<String> shown = Optional.ofNullable(tables.getSelectionModel().getSelectedItem())
                .filter(tab -> tables.getTabs().indexOf(tab) > 0)
                .map(Tab::getId);
        tables.getTabs()
                .setAll(result.tables().stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(this::tab)
                        .toList());
        tables.getTabs().stream()
                .filter(tab -> shown.equals(Optional.of(tab.getId())))
                .forEach(tables.getSelectionModel()::select);
        tables.setMinHeight(330);
        tables.setPrefHeight(330);
    }

    private Tab tab(Table table) {
        var pane = new TablePane(id + "-" + table.key(), exports, fileName);
        pane.show(table);
        onTable.accept(pane);
        var bar = Controls.row(
                Controls.spacer(),
                Controls.button("copy-" + table.key(), "Copy", Feather.COPY, pane::copy, Styles.FLAT),
                Controls.button(
                        "csv-" + table.key(),
                        "CSV",
                        Feather.DOWNLOAD,
                        () -> exports.csv(fileName.get() + " " + table.key(), table),
                        Styles.FLAT));
        var content = new BorderPane(pane);
        content.setBottom(Controls.styled(bar, "panel-bar"));
        return Controls.tab(id + "-tab-" + table.key(), table.title(), content);
    }
}
