package windroom.ui.network;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import windroom.ui.session.Exports;
import windroom.ui.session.Selection;
import windroom.ui.session.Services;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.TablePane;

/** The diagram with its tools, above the network's tables. */
public final class NetworkView extends SplitPane {
    private final NetworkViewModel model;
    private final DiagramView diagram;
    private final TextField search = Controls.named(new TextField(), "search");

    public NetworkView(NetworkViewModel model, Services services) {
        this.model = model;
        diagram = new DiagramView(model, services.dark());
        var top = new BorderPane(diagram, toolbar(), null, new LegendView(model), null);
        Node tables = tables(new Exports(services));
        setOrientation(Orientation.VERTICAL);
        getItems().addAll(top, tables);
        setDividerPositions(0.74);
    }

    public void focusSearch() {
        search.requestFocus();
    }

    private Node toolbar() {
        var pick = Controls.named(new ToggleButton("Pick", new FontIcon(Feather.CROSSHAIR)), "pick");
        var inspect = Controls.named(new ToggleButton("Inspect", new FontIcon(Feather.MOUSE_POINTER)), "inspect");
        pick.setTooltip(new Tooltip("A click makes a bus a candidate of the chosen plan. Shift and drag picks many."));
        var mode = new SegmentedButton(pick, inspect);
        mode.setMinWidth(USE_PREF_SIZE);
        pick.setSelected(true);
        mode.getToggleGroup().selectedToggleProperty().addListener((property, before, now) -> {
            if (now == null) {
                before.setSelected(true);
            }
        });
        model.picking.bind(pick.selectedProperty());
        ComboBox<Colouring> colouring = Controls.combo(
                "colouring",
                FXCollections.observableArrayList(Colouring.values()),
                model.colouring,
                choice -> choice.title);
        colouring.setAccessibleText("Colour by");
        colouring.setMinWidth(USE_PREF_SIZE);
        search.setPromptText("Find a bus");
        search.setAccessibleText("Find a bus");
        search.setPrefWidth(130);
        search.textProperty().addListener((property, before, text) -> {
            Optional<String> found = model.find(text);
            search.pseudoClassStateChanged(Styles.STATE_DANGER, found.isEmpty() && !text.isBlank());
            found.ifPresent(diagram::reveal);
        });
        search.setOnAction(event -> diagram.requestFocus());
        return Controls.styled(
                Controls.row(
                        Controls.shownWhen(mode, model.canPickProperty()),
                        colouring,
                        Controls.spacer(),
                        search,
                        Controls.iconButton("zoom-out", "Zoom out", Feather.ZOOM_OUT, () -> diagram.zoom(1 / 1.4)),
                        Controls.iconButton("zoom-in", "Zoom in", Feather.ZOOM_IN, () -> diagram.zoom(1.4)),
                        Controls.iconButton("fit", "Fit the whole network", Feather.MAXIMIZE, diagram::fit)),
                "toolbar");
    }

    private Node tables(Exports exports) {
        Supplier<String> name = () -> model.document().project().name();
        var buses = new TablePane("bus-table", exports, name);
        var branches = new TablePane("branch-table", exports, name);
        var generators = new TablePane("generator-table", exports, name);
        buses.share(model.document().selectionProperty(), Selection::bus);
        branches.share(model.document().selectionProperty(), Selection::branch);
        generators.share(model.document().selectionProperty(), Selection::bus);
        var problems = Controls.styled(new VBox(6), "padded");
        Tab problemsTab = Controls.tab("problems-tab", "Problems", Controls.scrolling(problems));
        // Dragging a bus redraws the diagram many times a second, and changes none of these.
        var content = new SimpleObjectProperty<List<Object>>(List.of());
        content.addListener((property, before, now) -> {
            buses.show(NetworkTables.buses(model.topology(), model.map(), model.candidates()));
            if (before.isEmpty() || !before.subList(0, 2).equals(now.subList(0, 2))) {
                branches.show(NetworkTables.branches(model.topology(), model.map()));
                generators.show(NetworkTables.generators(model.topology()));
            }
            List<String> found = model.problems();
            problemsTab.setText(found.isEmpty() ? "Problems" : "Problems (" + found.size() + ")");
            problems.getChildren()
                    .setAll(
                            found.isEmpty()
                                    ? List.of(Controls.label("None found.", Styles.TEXT_MUTED))
                                    : found.stream()
                                            .map(problem -> Controls.notice(problem, "warning"))
                                            .toList());
        });
        Controls.follow(
                model.diagramProperty(),
                shown -> content.set(List.of(model.topology(), model.map().flow(), model.map(), model.candidates())));
        return Controls.styled(
                new TabPane(
                        Controls.tab("buses-tab", "Buses", buses),
                        Controls.tab("branches-tab", "Branches", branches),
                        Controls.tab("generators-tab", "Generators", generators),
                        problemsTab),
                Styles.DENSE);
    }
}
