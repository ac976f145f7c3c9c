package windroom.testing;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import windroom.report.look.Picture;

/**
 * A tile server on loopback, which also answers as a proxy. The first part of the path says how it behaves: good,
 * slow, missing, broken, moved or page.
 */
public final class TileStand implements AutoCloseable {
    public static final Color COLOUR = new Color(0xcc3300);
    private static final Map<String, Integer> STATUSES = Map.of("missing", 404, "broken", 503, "moved", 302);

    public final List<String> asked = new CopyOnWriteArrayList<>();
    public final List<Headers> askedWith = new CopyOnWriteArrayList<>();
    /** Sent with every answer. */
    public final Map<String, String> headers = new ConcurrentHashMap<>(Map.of("Cache-Control", "max-age=3600"));
    /** Unless 0, it overrules the path. */
    public volatile int status;
    /** Slow tiles wait for this. */
    public final CountDownLatch release = new CountDownLatch(1);

    private final HttpServer server;

    public TileStand() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setExecutor(Executors.newCachedThreadPool(work -> {
            var thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
        }));
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            askedWith.add(exchange.getRequestHeaders());
            try (exchange) {
                if (path.startsWith("/slow")) {
                    release.await();
                }
                byte[] body = path.startsWith("/page")
                        ? "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8)
                        : tile(COLOUR);
                exchange.getResponseHeaders().add("Location", "/good/0/0/0.png");
                headers.forEach(exchange.getResponseHeaders()::add);
                int code = status != 0 ? status : STATUSES.getOrDefault(path.split("/", -1)[1], 200);
                exchange.sendResponseHeaders(code, code == 304 ? -1 : body.length);
                if (code != 304) {
                    exchange.getResponseBody().write(body);
                }
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public String address(String behaviour) {
        return "http://127.0.0.1:" + port() + "/" + behaviour + "/{z}/{x}/{y}.png";
    }

    public static byte[] tile(Color colour) {
        var image = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
        var graphics = image.createGraphics();
        graphics.setColor(colour);
        graphics.fillRect(0, 0, 256, 256);
        return Picture.png(image);
    }

    /** An MBTiles file. Each key is a zoom, a column and a row, counted from the south. */
    public static Path file(Path file, Map<List<Integer>, byte[]> tiles) throws SQLException {
        try (var database = DriverManager.getConnection(
                        "jdbc:sqlite:" + file.toUri().toASCIIString());
                var statement = database.createStatement()) {
            statement.execute("CREATE TABLE metadata (name TEXT, value TEXT)");
            statement.execute(
                    "INSERT INTO metadata VALUES ('attribution', '&copy; <a href=\"#\">Synthetic survey</a>')");
            statement.execute(
                    "CREATE TABLE tiles (zoom_level INTEGER, tile_column INTEGER, tile_row INTEGER, tile_data BLOB)");
            for (Map.Entry<List<Integer>, byte[]> tile : tiles.entrySet()) {
                statement.execute("INSERT INTO tiles VALUES (%d, %d, %d, x'%s')"
                        .formatted(
                                tile.getKey().get(0),
                                tile.getKey().get(1),
                                tile.getKey().get(2),
                                HexFormat.of().formatHex(tile.getValue())));
            }
        }
        return file;
    }

    @Override
    public void close() {
        release.countDown();
        server.stop(0);
    }
}
