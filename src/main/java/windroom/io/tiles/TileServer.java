package windroom.io.tiles;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import windroom.input.BadInput;
import windroom.input.Require;

/** Tiles from the address that the user has entered. This is the only place where Windroom uses the network. */
public final class TileServer implements TileSource {
    public static final int MOST_ZOOM = 19;
    static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

    private static final int MOST_BYTES = 4_000_000;

    private final String template;
    private final Optional<TileCache> cache;
    private final Duration patience;

    TileServer(String template, Optional<Path> cacheFolder, Duration patience) {
        this.template = checked(template);
        this.patience = patience;
        cache = cacheFolder.map(folder -> new TileCache(folder, checked(template), TileCache.MOST_BYTES));
    }

    public static boolean isAddress(String text) {
        return text.strip().matches("(?is)[a-z]{2,}://.*");
    }

    /** The address with its places in lower case, as web maps spell them. */
    public static String checked(String typed) {
        String template = Pattern.compile("(?i)\\$?\\{(-?[zxysr])}")
                .matcher(typed.strip())
                .replaceAll(place -> "{" + place.group(1).toLowerCase(Locale.ROOT) + "}");
        Require.that(template.matches("(?i)https?://.*"), "", "a tile address must start with http:// or https://");
        Require.that(
                template.contains("{z}") && template.contains("{x}") && template.matches(".*\\{-?y}.*"),
                "",
                "a tile address needs {z}, {x} and {y}, as in https://tiles.example/{z}/{x}/{y}.png");
        try {
            Require.that(
                    address(template, new Tile(0, 0, 0)).getRawAuthority() != null,
                    "",
                    "the tile address names no server");
        } catch (URISyntaxException fault) {
            throw new BadInput("", "the tile address has a sign that no address may hold, such as a space");
        }
        return template;
    }

    private static URI address(String template, Tile tile) throws URISyntaxException {
        return new URI(template.replace("{z}", String.valueOf(tile.zoom()))
                .replace("{x}", String.valueOf(tile.x()))
                .replace("{y}", String.valueOf(tile.y()))
                .replace("{-y}", String.valueOf((1 << tile.zoom()) - 1 - tile.y()))
                .replace("{s}", "a")
                .replace("{r}", ""));
    }

    /** An old tile serves while the server cannot be reached. */
    @Override
    public Optional<byte[]> fetch(Tile tile) throws IOException {
        Optional<byte[]> kept = cache.flatMap(own -> own.read(tile));
        if (kept.isPresent() && cache.orElseThrow().isFresh(tile)) {
            return kept;
        }
        try {
            Optional<byte[]> found = download(tile);
            found.ifPresent(bytes -> cache.ifPresent(own -> own.write(tile, bytes)));
            return found;
        } catch (IOException failure) {
            return Optional.of(kept.orElseThrow(() -> failure));
        }
    }

    private Optional<byte[]> download(Tile tile) throws IOException {
        try {
            var connection = (HttpURLConnection) address(template, tile).toURL().openConnection();
            connection.setConnectTimeout((int) patience.toMillis());
            connection.setReadTimeout((int) patience.toMillis());
            // No request goes anywhere but to the address that the user gave.
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("User-Agent", "Windroom");
            int status = connection.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK) {
                connection.disconnect();
                if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_NO_CONTENT) {
                    return Optional.empty();
                }
                throw new IOException(
                        status / 100 == 3
                                ? "the server points to another address, which you must enter yourself"
                                : "the server refuses with status " + status);
            }
            try (InputStream body = connection.getInputStream()) {
                byte[] bytes = body.readNBytes(MOST_BYTES);
                if (bytes.length == MOST_BYTES || Tiles.decode(bytes).isEmpty()) {
                    throw new IOException("the server sends something other than a PNG or JPEG tile");
                }
                return Optional.of(bytes);
            }
        } catch (SocketTimeoutException slow) {
            throw new IOException("the server does not answer in time", slow);
        } catch (SSLException untrusted) {
            throw new IOException("the server's certificate is not trusted, or it does not speak https", untrusted);
        } catch (java.net.SocketException | UnknownHostException | URISyntaxException | IllegalArgumentException away) {
            throw new IOException("the server cannot be reached", away);
        }
    }

    public String template() {
        return template;
    }

    @Override
    public int leastZoom() {
        return 0;
    }

    @Override
    public int mostZoom() {
        return MOST_ZOOM;
    }

    @Override
    public String attribution() {
        return "";
    }

    @Override
    public void close() {}
}
