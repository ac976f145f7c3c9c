package windroom.io.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.io.SourceFiles;
import windroom.testing.Cases;
import windroom.testing.TileStand;

@Isolated("It sets Java's proxy")
class TilesTest {
    private static final Tile TILE = new Tile(3, 4, 2);
    private static final List<Tile> VIEW = List.of(TILE);
    private static final Duration AMPLE = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    private TileStand server;

    @BeforeEach
    void start() throws IOException {
        server = new TileStand();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Tiles tiles(String behaviour, Duration patience) {
        return new Tiles(new TileServer(server.address(behaviour), Optional.of(folder), patience), "", () -> {});
    }

    private Tiles fetched(String behaviour, Duration patience) {
        Tiles tiles = tiles(behaviour, patience);
        tiles.await(VIEW, AMPLE);
        return tiles;
    }

    private TileServer source() {
        return new TileServer(server.address("good"), Optional.of(folder), AMPLE);
    }

    @Test
    void aFreshTileIsFetchedOnceByAClientThatNamesItsVersion() {
        assertThat(fetched("good", AMPLE).image(TILE).orElseThrow().getRGB(5, 5))
                .isEqualTo(TileStand.COLOUR.getRGB());
        assertThat(fetched("good", AMPLE).image(TILE)).isPresent();
        assertThat(server.asked).containsExactly("/good/3/4/2.png");
        assertThat(server.askedWith.get(0).getFirst("User-Agent")).matches("Windroom/\\d+\\.\\d+\\.\\d+");
    }

    @Test
    void anExpiredTileIsCheckedAndNotSentAgain() throws IOException {
        server.headers.putAll(Map.of("Cache-Control", "max-age=0", "ETag", "\"first\""));
        byte[] first = source().fetch(TILE).orElseThrow();
        server.status = 304;
        assertThat(source().fetch(TILE).orElseThrow()).isEqualTo(first);
        assertThat(server.askedWith)
                .map(asked -> asked.getFirst("If-None-Match"))
                .containsExactly(null, "\"first\"");
    }

    @Test
    void anExpiredTileStandsInWhileTheServerFailsOrIsGone() throws IOException {
        server.headers.put("Cache-Control", "max-age=0");
        TileServer source = source();
        assertThat(source.fetch(TILE)).isPresent();
        server.status = 500;
        assertThat(source.fetch(TILE)).isPresent();
        assertThat(server.asked).hasSize(2);
        server.close();
        assertThat(source.fetch(TILE)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-store", "no-cache", "max-age=0, must-revalidate"})
    void butNotIfTheServerForbidsThat(String rule) throws IOException {
        server.headers.put("Cache-Control", rule);
        assertThat(source().fetch(TILE)).isPresent();
        server.status = 500;
        assertThatIOException().isThrownBy(() -> source().fetch(TILE));
    }

    @ParameterizedTest
    @CsvSource({"no-store, 0, 2", "max-age=60, 1, 1"})
    void aTileReachesTheDiskOnlyIfItMayBeStored(String rule, int copies, int requests) throws IOException {
        server.headers.put("Cache-Control", rule);
        byte[] tile = source().fetch(TILE).orElseThrow();
        assertThat(source().fetch(TILE)).isPresent();
        assertThat(server.asked).hasSize(requests);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile).map(SourceFiles::readBytes))
                    .filteredOn(content -> Arrays.equals(content, tile))
                    .hasSize(copies);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            429 | 3600                          | true
            429 | Fri, 01 Jan 2100 00:00:00 GMT | true
            503 | 3600                          | true
            429 | 0                             | false
            429 | Sat, 01 Jan 2000 00:00:00 GMT | false
            429 | soon                          | false
            """)
    void aServerIsLeftAloneForAsLongAsItAsks(int status, String retryAfter, boolean paused) throws IOException {
        TileServer source = source();
        assertThat(source.fetch(TILE)).isPresent();
        server.status = status;
        server.headers.put("Retry-After", retryAfter);
        assertThatIOException().isThrownBy(() -> source.fetch(new Tile(3, 0, 0)));
        assertThatIOException().isThrownBy(() -> source.fetch(new Tile(3, 1, 0)));
        assertThat(source.fetch(TILE)).as("the kept tile").isPresent();
        assertThat(server.asked).hasSize(paused ? 2 : 3);
    }

    @Test
    void requestsGoThroughTheProxyThatJavaIsGiven() throws IOException {
        try (var proxy = new TileStand()) {
            Map<String, String> settings = Map.of(
                    "http.proxyHost", "127.0.0.1", "http.proxyPort", "" + proxy.port(), "http.nonProxyHosts", "");
            settings.forEach(System::setProperty);
            try {
                assertThat(source().fetch(TILE)).isPresent();
            } finally {
                settings.keySet().forEach(System::clearProperty);
            }
            assertThat(proxy.askedWith)
                    .map(asked -> asked.getFirst("Host"))
                    .containsExactly("127.0.0.1:" + server.port());
            assertThat(server.asked).isEmpty();
        }
    }

    @Test
    void tilesComeEvenWhereNoneCanBeKept() throws IOException {
        Path noFolder = Cases.write(folder, "file", "in the way");
        assertThat(new TileServer(server.address("good"), Optional.of(noFolder), AMPLE).fetch(TILE))
                .isPresent();
    }

    @Test
    void drawingDoesNotWaitForASlowTile() {
        Tiles tiles = tiles("slow", AMPLE);
        tiles.show(VIEW);
        assertThat(tiles.image(TILE)).isEmpty();
        assertThat(tiles.trouble(VIEW)).isEqualTo("Tiles are on their way…");
        server.release.countDown();
        tiles.await(VIEW, AMPLE);
        assertThat(tiles.image(TILE)).isPresent();
    }

    @Test
    void tilesThatHaveLeftTheViewAreNotAskedFor() {
        Tiles tiles = tiles("slow", AMPLE);
        tiles.show(IntStream.range(0, 50).mapToObj(x -> new Tile(9, x, 0)).toList());
        tiles.show(VIEW);
        server.release.countDown();
        tiles.await(VIEW, AMPLE);
        assertThat(server.asked).contains("/slow/3/4/2.png").hasSizeLessThanOrEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        "missing, has no tile at this place",
        "broken, status 503",
        "page, other than a PNG or JPEG",
        "moved, points to another address"
    })
    void aTileThatDoesNotComeIsExplainedAndNotAskedForAgain(String behaviour, String explanation) {
        Tiles tiles = fetched(behaviour, AMPLE);
        tiles.await(VIEW, AMPLE);
        assertThat(tiles.image(TILE)).isEmpty();
        assertThat(tiles.trouble(VIEW)).contains(explanation);
        assertThat(server.asked).hasSize(1);
    }

    @Test
    void aServerThatNeverAnswersIsGivenUp() {
        assertThat(fetched("slow", Duration.ofMillis(200)).trouble(VIEW))
                .isEqualTo("Tiles are missing: the server does not answer in time.");
    }

    @ParameterizedTest
    @CsvSource({
        "ftp://tiles.example/{z}/{x}/{y}, must start with http",
        "https://tiles.example/map.png, needs {z}",
        "https://tiles.example/a b/{z}/{x}/{y}, such as a space"
    })
    void anAddressIsChecked(String address, String fault) {
        assertThatThrownBy(() -> TileServer.checked(address)).hasMessageContaining(fault);
    }

    @Test
    void aFileCountsItsRowsFromTheSouth() throws Exception {
        try (var file = new MbTiles(TileStand.file(
                folder.resolve("Karte 50% ?#.mbtiles"), Map.of(List.of(3, 4, 5), TileStand.tile(Color.BLUE))))) {
            assertThat(file.fetch(TILE)).isPresent();
            assertThat(file.fetch(new Tile(3, 4, 5))).isEmpty();
            assertThat(file.attribution()).isEqualTo("© Synthetic survey");
        }
    }

    @Test
    void otherFilesAreRefused() throws Exception {
        Path vector =
                TileStand.file(folder.resolve("vector.mbtiles"), Map.of(List.of(0, 0, 0), new byte[] {0x1f, -117, 8}));
        assertThatThrownBy(() -> new MbTiles(vector)).hasMessageContainingAll("vector.mbtiles", "vector or WebP");
        assertThatThrownBy(() -> new MbTiles(Cases.write(folder, "text.mbtiles", "hello")))
                .hasMessageContaining("is not an MBTiles file");
    }
}
