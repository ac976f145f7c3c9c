package windroom.io.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.testing.Cases;
import windroom.testing.TileStand;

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

    @Test
    void aTileIsFetchedOnceAndServesWhenTheServerIsGone() throws IOException {
        assertThat(fetched("good", AMPLE).image(TILE).orElseThrow().getRGB(5, 5))
                .isEqualTo(TileStand.COLOUR.getRGB());
        assertThat(fetched("good", AMPLE).trouble(VIEW)).isEmpty();
        assertThat(server.asked).containsExactly("/good/3/4/2.png");

        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(file -> assertThat(file.toFile().setLastModified(0)).isTrue());
        }
        assertThat(fetched("good", AMPLE).image(TILE)).isPresent();
        assertThat(server.asked).hasSize(2);
    }

    @Test
    void anOldTileStandsInWhileTheServerIsSlow() throws IOException {
        new TileCache(folder, server.address("slow"), 1_000_000).write(TILE, TileStand.tile(Color.BLUE));
        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(file -> assertThat(file.toFile().setLastModified(0)).isTrue());
        }
        assertThat(fetched("slow", Duration.ofMillis(200))
                        .image(TILE)
                        .orElseThrow()
                        .getRGB(0, 0))
                .isEqualTo(Color.BLUE.getRGB());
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

    @Test
    void theCacheKeepsWithinItsSize() {
        var cache = new TileCache(folder, "any", 10_000);
        IntStream.range(0, 40).forEach(x -> cache.write(new Tile(9, x, 0), new byte[1000]));
        assertThat(IntStream.range(0, 40)
                        .filter(x -> cache.read(new Tile(9, x, 0)).isPresent())
                        .count())
                .isBetween(8L, 10L);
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
