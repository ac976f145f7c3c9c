package windroom.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableStringValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import windroom.ui.session.Job;
import windroom.ui.session.Jobs;
import windroom.ui.widgets.Controls;

/** The status bar: the job in hand with its progress and Cancel, or else the last remark. */
final class JobBar extends StatusBar {
    private final ObservableList<Job<?>> jobs;
    private final ObservableStringValue remark;
    private final ProgressBar progress = Controls.styled(new ProgressBar(), Styles.SMALL);
    private final Label timeLeft = Controls.label("", Styles.TEXT_MUTED);
    private final Timeline ticker = new Timeline(new KeyFrame(Duration.millis(150), event -> refresh()));

    JobBar(Jobs allJobs, ObservableStringValue remark) {
        jobs = allJobs.shown();
        this.remark = remark;
        setId("status");
        progress.setPrefWidth(180);
        progress.setAccessibleText("Progress");
        timeLeft.setMinWidth(70);
        Button cancel = Controls.button(
                "cancel",
                "Cancel",
                Feather.X,
                () -> jobs.stream().findFirst().ifPresent(Job::stop),
                Styles.FLAT,
                Styles.SMALL);
        getRightItems().add(Controls.shownWhen(Controls.row(progress, timeLeft, cancel), Bindings.isNotEmpty(jobs)));
        ticker.setCycleCount(Animation.INDEFINITE);
        jobs.addListener((InvalidationListener) change -> refresh());
        Controls.follow(remark, text -> refresh());
    }

    private void refresh() {
        if (jobs.isEmpty()) {
            ticker.stop();
            setText(remark.get());
            return;
        }
        Job<?> job = jobs.get(0);
        setText(job.describe() + (jobs.size() > 1 ? "  (" + (jobs.size() - 1) + " more)" : ""));
        progress.setProgress(job.fraction());
        timeLeft.setText(job.timeLeft());
        ticker.play();
    }
}
