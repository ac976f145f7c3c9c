package windroom.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import windroom.progress.Progress;

/** Quiet work on the latest of a run of questions. A new question stops the work on the one before. */
public final class LatestJob {
    private final Jobs jobs;
    private List<Object> question = List.of();
    private Optional<Job<?>> job = Optional.empty();

    public LatestJob(Jobs jobs) {
        this.jobs = jobs;
    }

    /** Returns whether it differs from the last one. */
    public boolean asks(Object... parts) {
        List<Object> now = List.of(parts);
        if (now.equals(question)) {
            return false;
        }
        stop();
        question = now;
        return true;
    }

    public <T> void start(Function<Progress, T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        Job<T> started = jobs.quietly(work, onDone, onFailure);
        job = Optional.of(started);
        started.whenEnded(() -> job = job.filter(latest -> !latest.equals(started)));
    }

    public boolean isWorking() {
        return job.isPresent();
    }

    /** The next question is new, whatever it is. */
    public void stop() {
        job.ifPresent(Job::stop);
        job = Optional.empty();
        question = List.of();
    }
}
