package windroom.ui.network;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import windroom.text.Numbers;
import windroom.ui.widgets.Controls;

/** Under the diagram: the colour scale, what it is of, and the marks. */
final class LegendView extends HBox {
    LegendView(NetworkViewModel model) {
        super(16);
        var ramp = new Region();
        ramp.setMinSize(170, 9);
        List<Stop> stops = IntStream.range(0, Ink.SCALE.size())
                .mapToObj(index -> new Stop(index / (Ink.SCALE.size() - 1.0), Ink.SCALE.get(index)))
                .toList();
        ramp.setBackground(new Background(new BackgroundFill(
                new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops), new CornerRadii(4), Insets.EMPTY)));
        Label low = Controls.label("", Styles.TEXT_SMALL);
        Label high = Controls.label("", Styles.TEXT_SMALL);
        Label note = Controls.named(Controls.paragraph("", Styles.TEXT_SMALL, Styles.TEXT_MUTED), "legend-note");
        var scale = new VBox(2, ramp, Controls.row(low, Controls.spacer(), high));
        scale.setAlignment(Pos.CENTER);
        var marks = new VBox(1, mark("Candidate", "candidate-mark"), mark("Limit of the selected bus", "limit-mark"));
        marks.setMinWidth(USE_PREF_SIZE);
        note.setMaxWidth(Double.MAX_VALUE);
        note.setPrefWidth(0);
        setHgrow(note, Priority.ALWAYS);
        getChildren().addAll(scale, note, marks);
        getStyleClass().add("legend");
        Controls.follow(model.diagramProperty(), diagram -> {
            low.setText(
                    Double.isNaN(diagram.lowValue)
                            ? ""
                            : Numbers.brief(diagram.lowValue) + " " + diagram.colouring.unit);
            high.setText(
                    Double.isNaN(diagram.highValue)
                            ? ""
                            : (diagram.capped ? "≥ " : "") + Numbers.brief(diagram.highValue) + " "
                                    + diagram.colouring.unit);
            note.setText(model.legendNote());
        });
    }

    private static Node mark(String meaning, String style) {
        Label label = Controls.label(meaning, Styles.TEXT_SMALL, Styles.TEXT_MUTED);
        label.setGraphic(Controls.styled(new Region(), style));
        return label;
    }
}
