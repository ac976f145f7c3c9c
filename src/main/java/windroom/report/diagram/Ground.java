package windroom.report.diagram;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.geo.Layer;
import windroom.geo.Place;
import windroom.geo.Projection;
import windroom.geo.Xy;
import windroom.grid.Network;
import windroom.grid.Substation;
import windroom.io.tiles.Tile;
import windroom.io.tiles.TileSource;
import windroom.io.tiles.Tiles;

/** The earth under a map: its projection, and the backgrounds that the user has chosen. */
public final class Ground {
    /** A map is never drawn as if its branches were shorter than this, or longer. */
    private static final double LEAST_UNIT_KM = 0.005;

    private static final double MOST_UNIT_KM = 500;
    /** Past this many tiles a source is too detailed for the view, and is not drawn. */
    private static final int MOST_TILES = 350;

    /** A layer's feature on the plane. */
    record Outline(int layer, Layer.Feature feature, Path2D path, Rectangle2D bounds) {}

    /** A tile, and the square of the plane that it covers. */
    record Patch(Tile tile, Rectangle2D square) {}

    public final Projection projection;
    final List<Layer> layers;
    final Optional<Tiles> tiles;
    final List<Outline> outlines = new ArrayList<>();

    /** One unit of the plane is about one branch, as on the schematic. */
    Ground(Network network, Map<String, Place> places, List<Layer> layers, Optional<Tiles> tiles) {
        this.layers = layers;
        this.tiles = tiles;
        Projection inKm = Projection.around(Place.middleOf(places.values()), 1);
        double[] spansKm = network.branches().stream()
                .filter(branch -> !Substation.staysOnSite(branch))
                .mapToDouble(branch -> inKm.onPlane(Objects.requireNonNull(places.get(branch.from())))
                        .distance(inKm.onPlane(Objects.requireNonNull(places.get(branch.to())))))
                .filter(km -> km > 0)
                .sorted()
                .toArray();
        projection = Projection.around(
                inKm.origin(),
                spansKm.length == 0 ? 1 : Math.max(LEAST_UNIT_KM, Math.min(MOST_UNIT_KM, spansKm[spansKm.length / 2])));
        for (int layer = 0; layer < layers.size(); layer++) {
            for (Layer.Feature feature : layers.get(layer).features()) {
                Path2D path = path(feature);
                outlines.add(new Outline(layer, feature, path, path.getBounds2D()));
            }
        }
    }

    private Path2D path(Layer.Feature feature) {
        var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Place> part : feature.parts()) {
            for (int point = 0; point < part.size(); point++) {
                Xy at = projection.onPlane(part.get(point));
                if (point == 0 || feature.kind() == Layer.Kind.POINT) {
                    path.moveTo(at.x(), at.y());
                }
                path.lineTo(at.x(), at.y());
            }
        }
        return path;
    }

    /** Of all the backgrounds, in one line. */
    String attribution() {
        return attribution(layers, tiles);
    }

    public static String attribution(List<Layer> layers, Optional<Tiles> tiles) {
        return Stream.concat(
                        tiles.stream().map(own -> own.attribution),
                        layers.stream().map(Layer::attribution))
                .filter(text -> !text.isBlank())
                .distinct()
                .collect(Collectors.joining(" · "));
    }

    /** The tiles that fill a view, at the zoom nearest to its own, those in the middle first. */
    List<Patch> patches(Viewport viewport, double width, double height) {
        if (tiles.isEmpty()) {
            return List.of();
        }
        TileSource source = tiles.get().source;
        long natural = Math.round(Math.log(viewport.scale * projection.unitsPerWorld() / Tile.PIXELS) / Math.log(2));
        int zoom = (int) Math.max(source.leastZoom(), Math.min(source.mostZoom(), natural));
        int count = 1 << zoom;
        double side = projection.unitsPerWorld() / count;
        Xy origin = Projection.inWorld(projection.origin());
        double west = -origin.x() * projection.unitsPerWorld();
        double north = -origin.y() * projection.unitsPerWorld();
        int left = (int) Math.floor((viewport.planeX(0) - west) / side);
        int right = (int) Math.floor((viewport.planeX(width) - west) / side);
        int top = (int) Math.max(0, Math.floor((viewport.planeY(0) - north) / side));
        int bottom = (int) Math.min(count - 1, Math.floor((viewport.planeY(height) - north) / side));
        if ((right - left + 1.0) * (bottom - top + 1.0) > MOST_TILES) {
            return List.of();
        }
        return IntStream.rangeClosed(left, right)
                .boxed()
                .flatMap(column -> IntStream.rangeClosed(top, bottom)
                        .mapToObj(row -> new Patch(
                                new Tile(zoom, Math.floorMod(column, count), row),
                                new Rectangle2D.Double(west + column * side, north + row * side, side, side))))
                .sorted(Comparator.comparingDouble(patch -> Math.hypot(
                        viewport.screenX(patch.square.getCenterX()) - width / 2,
                        viewport.screenY(patch.square.getCenterY()) - height / 2)))
                .toList();
    }

    List<Tile> tilesIn(Viewport viewport, double width, double height) {
        return patches(viewport, width, height).stream().map(Patch::tile).toList();
    }

    /** Starts to fetch the tiles of a view. */
    public void look(Viewport viewport, double width, double height) {
        tiles.ifPresent(own -> own.show(tilesIn(viewport, width, height)));
    }
}
