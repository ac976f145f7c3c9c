package windroom.report.publish;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import windroom.geo.Layer;
import windroom.geo.Place;
import windroom.geo.Projection;
import windroom.input.BadInput;
import windroom.io.tiles.Tile;
import windroom.io.tiles.TileServer;
import windroom.io.tiles.TileSource;
import windroom.io.tiles.Tiles;
import windroom.progress.Progress;
import windroom.report.diagram.Ground;
import windroom.text.Numbers;

/** What a published map lies on. */
public record Background(List<Layer> layers, Optional<Tiles> tiles) {
    public static final Background NONE = new Background(List.of(), Optional.empty());

    private static final int MOST_COPIED_TILES = 3000;

    /** How the page finds its tiles, and the files of those that go into the folder. */
    record Served(String address, int leastZoom, int mostZoom, Map<String, byte[]> files) {}

    /** A server's tiles stay there. A file's are copied for the network's area, from the coarsest, as far as the limit allows. */
    Optional<Served> served(List<Place> places, Progress progress, Consumer<String> warn) {
        if (tiles.isEmpty()) {
            return Optional.empty();
        }
        TileSource source = tiles.get().source;
        if (source instanceof TileServer server) {
            warn.accept(
                    "The page loads its tiles from the address that you gave, which every reader can see, with any key in it.");
            return Optional.of(new Served(server.template(), source.leastZoom(), source.mostZoom(), Map.of()));
        }
        DoubleSummaryStatistics xs = places.stream()
                .mapToDouble(place -> Projection.inWorld(place).x())
                .summaryStatistics();
        DoubleSummaryStatistics ys = places.stream()
                .mapToDouble(place -> Projection.inWorld(place).y())
                .summaryStatistics();
        Map<String, byte[]> files = new LinkedHashMap<>();
        int zoom = source.leastZoom();
        for (; zoom <= source.mostZoom(); zoom++) {
            int count = 1 << zoom;
            // Two more on each side fill the screen around the network.
            IntBinaryOperator beyond = (edge, step) -> Math.max(0, Math.min(count - 1, edge + step));
            int left = beyond.applyAsInt((int) (xs.getMin() * count), -2);
            int right = beyond.applyAsInt((int) (xs.getMax() * count), 2);
            int top = beyond.applyAsInt((int) (ys.getMin() * count), -2);
            int bottom = beyond.applyAsInt((int) (ys.getMax() * count), 2);
            if (files.size() + (right - left + 1.0) * (bottom - top + 1.0) > MOST_COPIED_TILES) {
                warn.accept("The tiles from zoom " + zoom + " on are left out, since the folder takes at most "
                        + Numbers.fixed(MOST_COPIED_TILES, 0) + ".");
                break;
            }
            for (int column = left; column <= right; column++) {
                progress.checkCancelled();
                for (int row = top; row <= bottom; row++) {
                    copy(source, new Tile(zoom, column, row), files);
                }
            }
        }
        if (files.isEmpty()) {
            warn.accept("The tile file has nothing that fits the network's area, so the page has no tiles.");
            return Optional.empty();
        }
        return Optional.of(new Served("tiles/{z}-{x}-{y}.png", source.leastZoom(), zoom - 1, files));
    }

    /** Browsers tell a JPEG by its content, whatever its name. */
    private static void copy(TileSource source, Tile tile, Map<String, byte[]> files) {
        try {
            source.fetch(tile)
                    .ifPresent(bytes -> files.put("tiles/" + tile.path().replace('/', '-') + ".png", bytes));
        } catch (IOException failure) {
            throw new BadInput("the tiles", String.valueOf(failure.getMessage()));
        }
    }

    String attribution() {
        return Ground.attribution(layers, tiles);
    }
}
