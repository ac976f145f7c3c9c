package windroom.io.tiles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.io.AtomicFile;

/** One server's tiles on the disk. The map works without it, so its failures are passed over. */
final class TileCache {
    static final long MOST_BYTES = 200_000_000;

    private static final Duration FRESH_FOR = Duration.ofDays(30);
    private static final String ENDING = ".tile";

    private final Path root;
    private final Path folder;
    private final long mostBytes;
    /** It starts full, so that the first write looks at what earlier runs have left. */
    private long bytesSinceTrim;

    TileCache(Path root, String address, long mostBytes) {
        this.root = root;
        this.mostBytes = mostBytes;
        bytesSinceTrim = mostBytes;
        // The address may hold a key, which has no place in a file's name.
        folder = root.resolve(
                UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)).toString());
    }

    private Path file(Tile tile) {
        return folder.resolve(tile.path().replace('/', '-') + ENDING);
    }

    Optional<byte[]> read(Tile tile) {
        try {
            return Optional.of(Files.readAllBytes(file(tile)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    boolean isFresh(Tile tile) {
        return System.currentTimeMillis() - file(tile).toFile().lastModified() < FRESH_FOR.toMillis();
    }

    synchronized void write(Tile tile, byte[] bytes) {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(tile), bytes);
            bytesSinceTrim += bytes.length;
            if (bytesSinceTrim > mostBytes / 10) {
                bytesSinceTrim = 0;
                trim();
            }
        } catch (IOException | UncheckedIOException | BadInput full) {
            // The tile is fetched again next time.
        }
    }

    /** The newest stay, of all servers together. */
    private void trim() throws IOException {
        try (Stream<Path> files = Files.walk(root, 2)) {
            long kept = 0;
            for (Map.Entry<Path, Long> dated : files.filter(
                            path -> path.toString().endsWith(ENDING))
                    .map(path -> Map.entry(path, -path.toFile().lastModified()))
                    .sorted(Map.Entry.comparingByValue())
                    .toList()) {
                kept += Files.size(dated.getKey());
                if (kept > 0.9 * mostBytes) {
                    Files.deleteIfExists(dated.getKey());
                }
            }
        }
    }
}
