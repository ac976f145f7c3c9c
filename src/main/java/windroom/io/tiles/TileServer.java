package windroom.io.tiles;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_NOT_MODIFIED;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import okhttp3.CacheControl;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.Version;

/** Tiles from the address that the user has entered. This is the only place where Windroom uses the network. */
public final class TileServer implements TileSource {
    public static final int MOST_ZOOM = 19;
    static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

    private static final int MOST_BYTES = 4_000_000;

    private final String template;
    private final OkHttpClient client;
    private volatile Instant pausedUntil = Instant.MIN;

    TileServer(String template, Optional<Path> cacheFolder, Duration patience) {
        this.template = checked(template);
        client = TileClients.keepingIn(cacheFolder)
                .connectTimeout(patience)
                .readTimeout(patience)
                // No request goes anywhere but to the address that the user gave.
                .followRedirects(false)
                .addNetworkInterceptor(chain -> accepted(chain.proceed(chain.request())))
                .build();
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
            String first = address(template, new Tile(0, 0, 0));
            Require.that(
                    new URI(first).getRawAuthority() != null && HttpUrl.parse(first) != null,
                    "",
                    "the tile address names no server");
        } catch (URISyntaxException fault) {
            throw new BadInput("", "the tile address has a sign that no address may hold, such as a space");
        }
        return template;
    }

    private static String address(String template, Tile tile) {
        return template.replace("{z}", String.valueOf(tile.zoom()))
                .replace("{x}", String.valueOf(tile.x()))
                .replace("{y}", String.valueOf(tile.y()))
                .replace("{-y}", String.valueOf((1 << tile.zoom()) - 1 - tile.y()))
                .replace("{s}", "a")
                .replace("{r}", "");
    }

    /** An old tile serves while the server gives no new one, unless the server has forbidden that. */
    @Override
    public Optional<byte[]> fetch(Tile tile) throws IOException {
        Request.Builder request = new Request.Builder()
                .url(address(template, tile))
                // Pictures are packed already, and the check of their size must see all of them.
                .header("Accept-Encoding", "identity")
                .header("User-Agent", "Windroom/" + Version.number());
        try {
            if (Instant.now().isBefore(pausedUntil)) {
                throw new ProtocolException("the server has asked for a pause");
            }
            return tileFor(request);
        } catch (IOException failure) {
            return Optional.of(tileFor(request.cacheControl(CacheControl.FORCE_CACHE))
                    .orElseThrow(() -> new IOException(reason(failure), failure)));
        }
    }

    private Optional<byte[]> tileFor(Request.Builder request) throws IOException {
        try (Response response = client.newCall(request.build()).execute()) {
            return response.code() == HTTP_OK ? Optional.of(response.body().bytes()) : Optional.empty();
        }
    }

    /** It sees each answer before the cache does, so that a sign-in page never takes the place of a tile. */
    private Response accepted(Response response) throws IOException {
        if (response.code() == HTTP_OK) {
            byte[] bytes = response.peekBody(MOST_BYTES).bytes();
            if (bytes.length == MOST_BYTES || Tiles.decode(bytes).isEmpty()) {
                throw new ProtocolException("the server sends something other than a PNG or JPEG tile");
            }
        } else if (!Set.of(HTTP_NO_CONTENT, HTTP_NOT_MODIFIED, HTTP_NOT_FOUND).contains(response.code())) {
            retryAfter(response).ifPresent(time -> pausedUntil = time);
            throw new ProtocolException(
                    response.isRedirect()
                            ? "the server points to another address, which you must enter yourself"
                            : "the server refuses with status " + response.code());
        }
        return response;
    }

    /** The header holds seconds or a date. */
    private static Optional<Instant> retryAfter(Response response) {
        return Optional.ofNullable(response.header("Retry-After"))
                .filter(value -> value.matches("\\d{1,12}"))
                .map(seconds -> Instant.now().plusSeconds(Long.parseLong(seconds)))
                .or(() -> Optional.ofNullable(response.headers().getInstant("Retry-After")));
    }

    private static String reason(IOException failure) {
        if (failure instanceof ProtocolException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof SSLException) {
            return "the server's certificate is not trusted, or it does not speak https";
        }
        return failure instanceof SocketTimeoutException
                ? "the server does not answer in time"
                : "the server cannot be reached";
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
