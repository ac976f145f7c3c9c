package windroom.ui.widgets;

import atlantafx.base.theme.Styles;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.kordamp.ikonli.feather.Feather;
import windroom.report.chart.Chart;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.ui.session.Exports;
import windroom.ui.session.Services;

/** Charts to choose between, with Copy and Export. Its canvas draws at the screen's real resolution. */
public final class ChartPane extends VBox {
    private final Services services;
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final ObservableList<String> titles = FXCollections.observableArrayList();
    private final StringProperty title = new SimpleStringProperty("");
    /** Bound weakly, so that the application's theme does not keep a closed project alive. */
    private final BooleanProperty dark = new SimpleBooleanProperty();

    private final Label hint = Controls.styled(new Label(), Styles.TEXT_MUTED);

    private List<Chart> charts = List.of();
    private ObjIntConsumer<Chart> onRowClicked = (chart, row) -> {};

    public ChartPane(String id, Services services, Supplier<String> fileName, double height) {
        this.services = services;
        var exports = new Exports(services);
        ComboBox<String> chooser = Controls.combo(id + "-chooser", titles, title, Function.identity());
        chooser.setAccessibleText("Chart");
        Controls.shownWhen(chooser, Bindings.size(titles).greaterThan(1));
        var bar = Controls.row(
                chooser,
                hint,
                Controls.spacer(),
                Controls.button(id + "-copy", "Copy", Feather.COPY, () -> chosen().ifPresent(this::copy), Styles.FLAT),
                Controls.button(
                        id + "-png",
                        "PNG",
                        Feather.IMAGE,
                        () -> chosen().ifPresent(chart ->
                                exports.png(fileName.get() + " " + chart.spec().key(), chart)),
                        Styles.FLAT),
                Controls.button(
                        id + "-svg",
                        "SVG",
                        Feather.PEN_TOOL,
                        () -> chosen().ifPresent(chart ->
                                exports.svg(fileName.get() + " " + chart.spec().key(), chart)),
                        Styles.FLAT),
                Controls.button(
                        id + "-csv",
                        "CSV",
                        Feather.DOWNLOAD,
                        () -> chosen().ifPresent(chart ->
                                exports.csv(fileName.get() + " " + chart.spec().key(), chart.table())),
                        Styles.FLAT));
        viewer.setMinHeight(height);
        viewer.setPrefHeight(height);
        viewer.setId(id);
        viewer.addChartMouseListener(new ChartMouseListenerFX() {
            @Override
            public void chartMouseClicked(ChartMouseEventFX event) {
                if (event.getTrigger().getClickCount() == 2) {
                    draw();
                } else {
                    chosen().ifPresent(chart ->
                            Chart.rowOf(event.getEntity()).ifPresent(row -> onRowClicked.accept(chart, row)));
                }
            }

            @Override
            public void chartMouseMoved(ChartMouseEventFX event) {}
        });
        // The wheel scrolls the page. Dragging zooms, and a double click goes back.
        viewer.getCanvas().removeAuxiliaryMouseHandler(viewer.getCanvas().getMouseHandler("scroll"));
        setVgrow(viewer, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(bar, "panel-bar"), viewer);
        getStyleClass().add("panel");
        dark.bind(services.dark());
        dark.addListener((property, before, now) -> draw());
        title.addListener((property, before, now) -> draw());
    }

    /** The action gets the row of the chart's table that a bar, a mark or a cell stands for. */
    public void setOnRowClicked(ObjIntConsumer<Chart> action) {
        onRowClicked = action;
    }

    /** Stays on a chart that the user went to, if the new ones have it. */
    public void show(List<Chart> shown) {
        charts = shown;
        boolean wentThere = titles.indexOf(title.get()) > 0;
        List<String> newTitles =
                shown.stream().map(chart -> chart.spec().title()).toList();
        if (!newTitles.equals(titles)) {
            titles.setAll(newTitles);
        }
        if (!newTitles.isEmpty()
                && !newTitles.get(0).equals(title.get())
                && !(wentThere && newTitles.contains(title.get()))) {
            title.set(newTitles.get(0));
        } else {
            draw();
        }
        setVisible(!shown.isEmpty());
        setManaged(!shown.isEmpty());
    }

    private Optional<Chart> chosen() {
        return charts.stream()
                .filter(chart -> chart.spec().title().equals(title.get()))
                .findFirst();
    }

    private void draw() {
        chosen().ifPresent(chart -> {
            viewer.setChart(chart.draw(services.palette()));
            hint.setText(chart.table().columns().get(0).key().equals("plan") ? "Click a point for its plan." : "");
            viewer.setAccessibleText(chart.spec().title() + ". " + chart.spec().subtitle());
        });
    }

    private void copy(Chart chart) {
        services.jobs()
                .start(
                        "Copying the chart",
                        progress -> new Image(new ByteArrayInputStream(
                                chart.png(Picture.USUAL_WIDTH, Picture.USUAL_HEIGHT, 2, Palette.LIGHT))),
                        image -> {
                            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                            services.prompts().mention("Copied the chart.");
                        });
    }
}
