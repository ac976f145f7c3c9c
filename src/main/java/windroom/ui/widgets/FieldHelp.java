package windroom.ui.widgets;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import windroom.ui.manual.Explanation;

/** Ties a field to its row in the manual, for its tooltip and for F1. */
public final class FieldHelp {
    private static final double WIDTH = 380;

    private FieldHelp() {}

    static void attach(Label label, Control field, Explanation explanation) {
        String help = explanation.meaning() + "\n\nF1 in the field opens the manual here.";
        var tooltip = new Tooltip(help);
        tooltip.getStyleClass().add("field-help");
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(WIDTH);
        tooltip.setShowDelay(Duration.millis(600));
        // The usual five seconds are too short to read it.
        tooltip.setShowDuration(Duration.minutes(1));
        label.setTooltip(tooltip);
        // A list that cuts its choice short sets a tooltip with the whole of it, which is kept above the help.
        Controls.follow(field.tooltipProperty(), own -> {
            if (!tooltip.equals(own)) {
                tooltip.setText(own == null ? help : own.getText() + "\n\n" + help);
                field.setTooltip(tooltip);
            }
        });
        field.setAccessibleHelp(explanation.meaning());
        field.getProperties().put(Explanation.class, explanation);
    }

    /** Of the field that has the focus, if any has. */
    public static Optional<Explanation> of(@Nullable Node focused) {
        return Optional.ofNullable(focused)
                .map(node -> (Explanation) node.getProperties().get(Explanation.class));
    }
}
