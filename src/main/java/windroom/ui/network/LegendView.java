package windroom.ui.network;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import windroom.report.diagram.ColourScale;
import windroom.ui.widgets.Controls;

/** Under the diagram: the colour scale, what it is of, and the marks. */
final class LegendView extends HBox {
    LegendView(NetworkViewModel model) {
        super(16);
        var ramp = new Region();
        ramp.setMinSize(170, 9);

        Label low = Controls.label("", Styles.TEXT_SMALL);
        Label high = Controls.label("", Styles.TEXT_SMALL);
        Label note = Controls.named(Controls.paragraph("", Styles.TEXT_SMALL, Styles.TEXT_MUTED), "legend-note");
        var scale = new VBox(2, ramp, Controls.row(low, Controls.spacer(), high));
        scale.setAlignment(Pos.CENTER);
        var marks = new VBox(1, mark("Candidate", "candidate-mark"), mark("Limit of the selected bus", "limit-mark"));
        marks.setMinWidth(USE_PREF_SIZE);

        Label hint = Controls.paragraph(
                NetworkEditor.Tool.DRAW.hint + " Esc starts afresh.", Styles.TEXT_SMALL, Styles.ACCENT);
        var notes = new VBox(Controls.shownWhen(hint, model.editor.tool.isEqualTo(NetworkEditor.Tool.DRAW)), note);
        notes.setAlignment(Pos.CENTER_LEFT);
        notes.setPrefWidth(0);
        setHgrow(notes, Priority.ALWAYS);
        getChildren().addAll(scale, notes, marks);
        getStyleClass().add("legend");
        Controls.follow(model.diagramProperty(), diagram -> {
            ColourScale colours = diagram.scale();
            List<Stop> stops = IntStream.rangeClosed(0, 8)
                    .mapToObj(step -> new Stop(
                            step / 8.0,
                            Color.web("#%06x"
                                    .formatted(colours.colourAt(step / 8.0).getRGB() & 0xffffff))))
                    .toList();
            scale.setVisible(!colours.isOfGroups());
            scale.setManaged(!colours.isOfGroups());
            ramp.setBackground(Background.fill(new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops)));
            low.setText(colours.lowText());
            high.setText(colours.highText());
            note.setText(diagram.note());
        });
    }

    private static Node mark(String meaning, String style) {
        Label label = Controls.label(meaning, Styles.TEXT_SMALL, Styles.TEXT_MUTED);
        label.setGraphic(Controls.styled(new Region(), style));
        return label;
    }
}
