package windroom.ui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import windroom.progress.Daemons;
import windroom.progress.Progress;

/** Runs everything slow off the window's thread, and hands results back on it. A stopped job hands back nothing. */
public final class Jobs {
    static final ThreadFactory THREADS = Daemons.named("windroom-job");

    private final ObservableList<Job<?>> shown = FXCollections.observableArrayList();
    private final ObservableList<Job<?>> queued = FXCollections.observableArrayList();
    private final Executor queue = Executors.newSingleThreadExecutor(THREADS);
    private final Executor atOnce = Executors.newCachedThreadPool(THREADS);
    private final Executor writes = Executors.newSingleThreadExecutor(THREADS);
    private final Map<Path, Job<?>> rendering = new HashMap<>();
    private final Prompts prompts;

    public Jobs(Prompts prompts) {
        this.prompts = prompts;
    }

    /** Running and waiting jobs that the status bar tells of: exports, and then the rest, oldest first. */
    public ObservableList<Job<?>> shown() {
        return shown;
    }

    /** The study in hand, and those that wait their turn. */
    public ObservableList<Job<?>> queued() {
        return queued;
    }

    /** For studies, which each use all cores, and so take turns. */
    public <T> Job<T> enqueue(String title, Function<Progress, T> work, Consumer<T> onDone) {
        return enqueue(title, work, onDone, true);
    }

    public <T> Job<T> enqueue(String title, Function<Progress, T> work, Consumer<T> onDone, boolean showsFailure) {
        var job = new Job<>(title, Progress.allCores(), work);
        shown.add(job);
        launch(queue, job, onDone, failure -> {
            if (showsFailure) {
                prompts.showFailure(title, failure);
            }
        });
        queued.add(job);
        job.whenEnded(() -> queued.remove(job));
        return job;
    }

    /** For reading, which must not wait for a study. */
    public <T> Job<T> start(String title, Function<Progress, T> work, Consumer<T> onDone) {
        return submit(atOnce, title, work, onDone);
    }

    /** Writes happen in the order they were asked for, so that an older save cannot land on a newer one. */
    public void write(String title, Runnable work, Runnable onDone) {
        submit(
                writes,
                title,
                progress -> {
                    work.run();
                    return true;
                },
                done -> onDone.run());
    }

    /**
     * Renders beside other work, and then writes in turn. Only the rendering is shown and can be stopped, and it must
     * touch no disk, so a stopped export leaves nothing. It replaces an export to the same place that is still
     * rendering, which could otherwise land on the newer one.
     */
    <T, R> void export(
            String title, Path place, Function<Progress, T> render, Function<T, R> write, Consumer<R> onDone) {
        Optional.ofNullable(rendering.get(place)).ifPresent(Job::stop);
        var job = new Job<>(title, Progress.allCores(), render);
        rendering.put(place, job);
        job.whenEnded(() -> rendering.remove(place, job));
        // Cancel acts on the first job, and must not stop a study in place of the export.
        shown.add(0, job);
        Consumer<Throwable> onFailure = failure -> prompts.showFailure(title, failure);
        launch(
                atOnce,
                job,
                content -> launch(writes, new Job<>("", 1, progress -> write.apply(content)), onDone, onFailure),
                onFailure);
    }

    /** In turn with the other writes, but unseen. */
    public Job<Boolean> writeQuietly(Runnable work, Consumer<Throwable> onFailure) {
        return launch(
                writes,
                new Job<>("", 1, progress -> {
                    work.run();
                    return true;
                }),
                done -> {},
                onFailure);
    }

    /** For work that the user did not ask for. It leaves a core free, and its owner shows its faults. */
    public <T> Job<T> quietly(Function<Progress, T> work, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        return launch(atOnce, new Job<>("", Math.max(1, Progress.allCores() - 1), work), onDone, onFailure);
    }

    private <T> Job<T> submit(Executor executor, String title, Function<Progress, T> work, Consumer<T> onDone) {
        var job = new Job<>(title, Progress.allCores(), work);
        shown.add(job);
        return launch(executor, job, onDone, failure -> prompts.showFailure(title, failure));
    }

    private <T> Job<T> launch(Executor executor, Job<T> job, Consumer<T> onDone, Consumer<Throwable> onFailure) {
        job.whenEnded(() -> shown.remove(job));
        job.task.setOnSucceeded(event -> {
            if (!job.wasStopped()) {
                onDone.accept(job.task.getValue());
            }
        });
        job.task.setOnFailed(event -> {
            if (!job.wasStopped()) {
                onFailure.accept(job.task.getException());
            }
        });
        executor.execute(job.task);
        return job;
    }
}
