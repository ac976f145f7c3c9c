package windroom.io.tiles;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import windroom.progress.Daemons;

/** A source's tiles in memory. Drawing takes those that are there, and never waits for the rest. */
public final class Tiles implements AutoCloseable {
    /** About 100 MB of pixels, and several screens full. */
    private static final int MOST_KEPT = 400;

    private static final int MOST_PIXELS = 2048;
    private static final int AT_ONCE = 4;
    private static final Duration RETRY_AFTER = Duration.ofSeconds(30);

    /** A tile that has arrived, is missing, or failed for the given reason. */
    private record Answer(Optional<BufferedImage> image, String failure, long nanos) {}

    public final TileSource source;
    public final String attribution;

    private final Runnable onArrival;
    private final Map<Tile, Answer> answers = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Tile, CompletableFuture<Void>> loading = new HashMap<>();
    private final ExecutorService loaders = Executors.newFixedThreadPool(AT_ONCE, Daemons.named("windroom-tiles"));
    private Set<Tile> inView = Set.of();
    private final Set<Tile> awaited = new HashSet<>();

    /**
     * @param attribution empty for the source's own
     * @param onArrival hears of each answer, on a loader's thread
     */
    public Tiles(TileSource source, String attribution, Runnable onArrival) {
        this.source = source;
        this.attribution = attribution.isBlank() ? source.attribution() : attribution.strip();
        this.onArrival = onArrival;
    }

    /** Empty for anything but a picture of a tile's size. */
    static Optional<BufferedImage> decode(byte @Nullable [] bytes) {
        try (var stream =
                new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes == null ? new byte[0] : bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            reader.setInput(stream);
            try {
                return Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS
                        ? Optional.empty()
                        : Optional.of(reader.read(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    public synchronized Optional<BufferedImage> image(Tile tile) {
        return Optional.ofNullable(answers.get(tile)).flatMap(Answer::image);
    }

    /** Starts to fetch these. Those that still wait their turn from an earlier view are dropped. */
    public synchronized void show(List<Tile> tiles) {
        inView = Set.copyOf(tiles);
        tiles.forEach(this::ask);
    }

    /** For a picture that is drawn only once. */
    public void await(List<Tile> tiles, Duration patience) {
        CompletableFuture<?>[] pending;
        synchronized (this) {
            awaited.addAll(tiles);
            tiles.forEach(this::ask);
            pending = tiles.stream()
                    .flatMap(tile -> Stream.ofNullable(loading.get(tile)))
                    .toArray(CompletableFuture<?>[]::new);
        }
        CompletableFuture.allOf(pending)
                .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        synchronized (this) {
            tiles.forEach(awaited::remove);
        }
    }

    private void ask(Tile tile) {
        Answer known = answers.get(tile);
        boolean due =
                known == null || (!known.failure.isEmpty() && System.nanoTime() - known.nanos > RETRY_AFTER.toNanos());
        if (due && !loading.containsKey(tile) && !loaders.isShutdown()) {
            loading.put(tile, CompletableFuture.runAsync(() -> load(tile), loaders));
        }
    }

    private void load(Tile tile) {
        synchronized (this) {
            if (!inView.contains(tile) && !awaited.contains(tile)) {
                loading.remove(tile);
                return;
            }
        }
        Answer answer;
        try {
            answer = new Answer(source.fetch(tile).flatMap(Tiles::decode), "", System.nanoTime());
        } catch (IOException failure) {
            answer = new Answer(Optional.empty(), String.valueOf(failure.getMessage()), System.nanoTime());
        }
        synchronized (this) {
            answers.put(tile, answer);
            loading.remove(tile);
            answers.keySet()
                    .removeIf(old -> answers.size() > MOST_KEPT && !inView.contains(old) && !awaited.contains(old));
        }
        onArrival.run();
    }

    /** Why some of these are not shown, in a sentence; or empty. */
    public synchronized String trouble(List<Tile> tiles) {
        List<Answer> known = tiles.stream()
                .flatMap(tile -> Stream.ofNullable(answers.get(tile)))
                .toList();
        return known.stream()
                .map(Answer::failure)
                .filter(failure -> !failure.isEmpty())
                .findFirst()
                .map(failure -> "Tiles are missing: " + failure + ".")
                .orElse(
                        known.size() < tiles.size()
                                ? "Tiles are on their way…"
                                : known.stream().noneMatch(answer -> answer.image.isPresent())
                                        ? "The background has no tile at this place and zoom."
                                        : "");
    }

    @Override
    public synchronized void close() {
        inView = Set.of();
        loaders.shutdown();
        source.close();
    }
}
