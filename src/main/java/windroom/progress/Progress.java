package windroom.progress;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a long piece of work knows of its caller: where to report, whether to stop, how many threads to use. */
public final class Progress {
    /** Hears of progress, from any thread. */
    @FunctionalInterface
    public interface Listener {
        void report(double fraction, String doing);

        /** Hears of an unfinished answer that is worth showing. */
        default void preview(Object partial) {}
    }

    private final Listener listener;
    private final BooleanSupplier cancelled;
    private final int threads;

    public Progress(Listener listener, BooleanSupplier cancelled, int threads) {
        this.listener = listener;
        this.cancelled = cancelled;
        this.threads = threads;
    }

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public static Progress silent() {
        return silent(allCores());
    }

    public static Progress silent(int threads) {
        return new Progress((fraction, doing) -> {}, () -> false, threads);
    }

    /** Throws {@link CancellationException} once the caller has asked to stop. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    public void report(double fraction, String doing) {
        checkCancelled();
        listener.report(fraction, doing);
    }

    /** For a stage that fills the span from one fraction of the whole to another. */
    public Progress part(double from, double to) {
        return new Progress(
                new Listener() {
                    @Override
                    public void report(double fraction, String doing) {
                        listener.report(from + (to - from) * fraction, doing);
                    }

                    @Override
                    public void preview(Object partial) {
                        listener.preview(partial);
                    }
                },
                cancelled,
                threads);
    }

    public void preview(Object partial) {
        listener.preview(partial);
    }

    /** For units that each build on the one before. */
    public Progress inOrder() {
        return new Progress(listener, cancelled, 1);
    }

    public Progress withoutPreviews() {
        return new Progress((fraction, doing) -> report(fraction, doing), cancelled, threads);
    }

    /** For inner work that must stop with the rest but has nothing to report. */
    public Progress quiet() {
        return new Progress((fraction, doing) -> {}, cancelled, threads);
    }

    /**
     * Works through independent units on all threads, and returns their results in the units' order.
     *
     * @param work gets a quiet, single-threaded progress, so that nested work adds no threads
     */
    public <U, R> List<R> inParallel(String doing, List<U> units, BiFunction<U, Progress, R> work) {
        var results = new AtomicReferenceArray<R>(units.size());
        var next = new AtomicInteger();
        var done = new AtomicInteger();
        var failure = new AtomicReference<@Nullable Throwable>();
        var inner = new Progress((fraction, text) -> {}, () -> failure.get() != null || cancelled.getAsBoolean(), 1);
        Runnable drain = () -> {
            try {
                for (int i = next.getAndIncrement(); i < units.size(); i = next.getAndIncrement()) {
                    inner.checkCancelled();
                    results.set(i, work.apply(units.get(i), inner));
                    int count = done.incrementAndGet();
                    listener.report((double) count / units.size(), doing + ", " + count + " of " + units.size());
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        };
        var helpers = new CompletableFuture<?>[Math.max(0, Math.min(threads, units.size()) - 1)];
        Arrays.setAll(helpers, i -> CompletableFuture.runAsync(drain, Helpers.POOL));
        drain.run();
        CompletableFuture.allOf(helpers).join();
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return IntStream.range(0, units.size()).mapToObj(results::get).toList();
    }

    /** The same for the numbers below a count, in runs of a fixed length. So no result depends on the threads. */
    public <R> List<R> inChunks(String doing, int count, int length, BiFunction<int[], Progress, R> work) {
        var counted = new Progress(
                (fraction, text) ->
                        listener.report(fraction, doing + ", " + Math.round(fraction * count) + " of " + count),
                cancelled,
                threads);
        return counted.inParallel(
                "",
                IntStream.iterate(0, first -> first < count, first -> first + length)
                        .mapToObj(first -> IntStream.range(first, Math.min(count, first + length))
                                .toArray())
                        .toList(),
                work);
    }

    private static final class Helpers {
        static final Executor POOL = Executors.newCachedThreadPool(Daemons.named("windroom-solver"));
    }
}
