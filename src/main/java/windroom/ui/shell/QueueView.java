package windroom.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import windroom.collect.Lists;
import windroom.ui.session.Job;
import windroom.ui.session.Jobs;
import windroom.ui.widgets.Controls;

/** The run in hand and those that wait, each of which can be removed. */
final class QueueView extends VBox {
    private static final double ROW_HEIGHT = 30;
    private static final int MOST_ROWS_IN_VIEW = 4;

    QueueView(Jobs jobs) {
        super(2);
        ObservableList<Job<?>> queued = jobs.queued();
        var rows = Controls.named(new VBox(), "queue");
        ScrollPane scroll = Controls.scrolling(rows);
        scroll.setMinHeight(USE_PREF_SIZE);
        Label heading = Controls.label("", "section-title");
        InvalidationListener fill = change -> {
            heading.setText("Runs (" + queued.size() + ")");
            rows.getChildren().setAll(Lists.byIndex(queued.size(), place -> row(queued.get(place), place + 1)));
            scroll.setPrefHeight(2 + ROW_HEIGHT * Math.min(MOST_ROWS_IN_VIEW, queued.size()));
        };
        // Weak, since the jobs outlive a project's view.
        getProperties().put(Jobs.class, fill);
        queued.addListener(new WeakInvalidationListener(fill));
        getChildren().addAll(heading, scroll);
        getStyleClass().add("queue");
        Controls.shownWhen(this, Bindings.isNotEmpty(rows.getChildren()));
    }

    private static Node row(Job<?> job, int place) {
        Label name = Controls.label(job.title(), Styles.TEXT_SMALL);
        name.setTooltip(new Tooltip(job.title()));
        var progress = Controls.styled(new ProgressBar(), Styles.SMALL);
        progress.progressProperty().bind(job.fractionProperty());
        progress.setMaxWidth(Double.MAX_VALUE);
        var both = new VBox(1, name, Controls.shownWhen(progress, job.runningProperty()));
        both.setAlignment(Pos.CENTER_LEFT);
        both.setPrefWidth(0);
        HBox.setHgrow(both, Priority.ALWAYS);
        HBox row = Controls.row(
                both,
                Controls.styled(
                        Controls.iconButton(
                                "remove-run-" + place,
                                "Remove " + job.title() + " from the queue",
                                Feather.X,
                                job::stop),
                        Styles.SMALL));
        row.setMinHeight(ROW_HEIGHT);
        row.setPrefHeight(ROW_HEIGHT);
        return row;
    }
}
