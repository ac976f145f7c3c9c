package windroom.io.tiles;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import nl.altindag.ssl.SSLFactory;
import okhttp3.Cache;
import okhttp3.OkHttpClient;

/** HTTP clients that trust the system's certificates, and keep what a server allows them to keep. */
final class TileClients {
    private static final long MOST_CACHED_BYTES = 200_000_000;

    private static final SSLFactory TRUST = SSLFactory.builder()
            .withDefaultTrustMaterial()
            .withSystemTrustMaterial()
            .build();

    /** A cache must have its folder to itself. The lock keeps other windows out until this one ends. */
    private record Held(Cache cache, FileLock lock) {}

    private static final Map<Path, Held> CACHES = new HashMap<>();

    private TileClients() {}

    static OkHttpClient.Builder keepingIn(Optional<Path> folder) {
        return new OkHttpClient.Builder()
                .sslSocketFactory(
                        TRUST.getSslSocketFactory(), TRUST.getTrustManager().orElseThrow())
                .cache(folder.flatMap(TileClients::held).map(Held::cache).orElse(null));
    }

    private static synchronized Optional<Held> held(Path folder) {
        try {
            if (!CACHES.containsKey(folder)) {
                Path file = Files.createDirectories(folder).resolve("lock");
                FileLock lock = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                        .tryLock();
                if (lock != null) {
                    CACHES.put(
                            folder, new Held(new Cache(folder.resolve("cache").toFile(), MOST_CACHED_BYTES), lock));
                }
            }
        } catch (IOException unwritable) {
            // The map works without a cache.
        }
        return Optional.ofNullable(CACHES.get(folder));
    }
}
