package windroom.report.diagram;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import windroom.geo.Layer;
import windroom.io.tiles.Tile;
import windroom.io.tiles.Tiles;
import windroom.report.look.Palette;
import windroom.text.Words;

/** Draws tiles and layers, paled so that the network stands out from them. */
record GroundPainter(Frame frame, Ground ground) {
    /** Until a tile comes, part of one this many steps further out stands in for it. */
    private static final int MOST_STEPS_OUT = 5;

    void paint(Graphics2D graphics) {
        ground.tiles.ifPresent(tiles -> {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            ground.patches(frame.viewport, frame.width, frame.height)
                    .forEach(patch -> paintTile(graphics, tiles, patch));
            frame.pen.fill(
                    new Rectangle2D.Double(0, 0, frame.width, frame.height),
                    Pen.faint(frame.palette.background(), frame.palette == Palette.DARK ? 175 : 90));
        });
        AffineTransform toScreen = frame.viewport.toScreen();
        for (Ground.Outline outline : ground.outlines) {
            Rectangle2D box = toScreen.createTransformedShape(outline.bounds()).getBounds2D();
            if (!frame.isNearScreen(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())) {
                continue;
            }
            Color colour = colourOf(outline.layer(), frame.palette);
            if (outline.feature().kind() == Layer.Kind.POINT) {
                outline.feature().parts().stream()
                        .flatMap(List::stream)
                        .map(ground.projection::onPlane)
                        .forEach(at -> frame.pen.draw(
                                Pen.circle(frame.viewport.screenX(at.x()), frame.viewport.screenY(at.y()), 2.5),
                                colour,
                                1));
            } else if (box.getWidth() + box.getHeight() > 1) {
                var shape = toScreen.createTransformedShape(outline.path());
                if (outline.feature().kind() == Layer.Kind.AREA) {
                    frame.pen.fill(shape, Pen.faint(colour, 40));
                }
                frame.pen.draw(shape, Pen.faint(colour, 150), 0.8);
            }
        }
    }

    static Color colourOf(int layer, Palette palette) {
        return Palette.mix(palette.series(layer + 1), palette.line(), 0.4);
    }

    private void paintTile(Graphics2D graphics, Tiles tiles, Ground.Patch patch) {
        Tile known = patch.tile();
        for (int out = 0; out <= Math.min(MOST_STEPS_OUT, patch.tile().zoom()); out++, known = known.parent()) {
            Optional<BufferedImage> image = tiles.image(known);
            int side =
                    image.map(own -> Math.min(own.getWidth(), own.getHeight())).orElse(0) >> out;
            if (side > 0) {
                // Whole pixels, or seams would show between tiles.
                int left =
                        (int) Math.round(frame.viewport.screenX(patch.square().getMinX()));
                int top = (int) Math.round(frame.viewport.screenY(patch.square().getMinY()));
                graphics.drawImage(
                        image.orElseThrow()
                                .getSubimage(
                                        side * (patch.tile().x() % (1 << out)),
                                        side * (patch.tile().y() % (1 << out)),
                                        side,
                                        side),
                        left,
                        top,
                        (int) Math.round(frame.viewport.screenX(patch.square().getMaxX())) - left,
                        (int) Math.round(frame.viewport.screenY(patch.square().getMaxY())) - top,
                        null);
                return;
            }
        }
    }

    /** The names of points, and of areas that are large enough to hold them, where the network leaves room. */
    void name() {
        for (Ground.Outline outline : ground.outlines) {
            String label = Words.cut(outline.feature().label(), 28);
            double x = frame.viewport.screenX(outline.bounds().getCenterX());
            double y = frame.viewport.screenY(outline.bounds().getCenterY())
                    + (outline.feature().kind() == Layer.Kind.POINT ? 10 : 0);
            if (label.isEmpty()
                    || outline.feature().kind() == Layer.Kind.LINE
                    || !frame.isNearScreen(x, y, x, y)
                    || !frame.taken.isFree(x, y, 40, 20)) {
                continue;
            }
            double halfWidth = Pen.widthOf(label, Pen.SMALL) / 2;
            if ((outline.feature().kind() == Layer.Kind.POINT
                            || frame.viewport.scale * outline.bounds().getWidth() > 2 * halfWidth)
                    && frame.holds(x, y, halfWidth, 6)
                    && frame.taken.isFree(x, y, halfWidth, 6)
                    && frame.crossed.isFree(x, y, halfWidth, 6)) {
                frame.taken.mark(x, y, halfWidth, 6);
                frame.pen.write(label, Pen.SMALL, frame.palette.muted(), x, y, 0.5);
            }
        }
    }
}
