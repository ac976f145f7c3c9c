package windroom.report.diagram;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import windroom.geo.Place;
import windroom.report.look.Palette;
import windroom.text.Numbers;
import windroom.text.Words;

/** What stays in place while a map moves under it: the scale bar, the north arrow, the key and the attribution. */
public final class MapKey {
    static final double HEIGHT = 22;

    private static final double MOST_BAR_PX = 110;
    private static final double NOTE_HEIGHT = 16;

    private final Pen pen;
    private final Symbols symbols;
    private final Diagram diagram;
    private final Geometry geometry;
    private final Viewport viewport;
    private final Palette palette;
    private final double width;
    private final double height;
    private double left = 16;

    public MapKey(
            Graphics2D graphics, double width, double height, Diagram diagram, Viewport viewport, Palette palette) {
        pen = new Pen(graphics);
        symbols = new Symbols(pen, palette);
        this.diagram = diagram;
        geometry = diagram.geometry();
        this.viewport = viewport;
        this.palette = palette;
        this.width = width;
        this.height = height;
    }

    /** Keeps labels from under it. */
    static void reserve(Frame frame) {
        double notes = NOTE_HEIGHT
                * frame.geometry
                        .ground
                        .map(ground -> ground.tiles.isPresent()
                                        || !ground.attribution().isEmpty()
                                ? 1
                                : 0)
                        .orElse(0);
        frame.taken.mark(frame.width / 2, frame.height, frame.width / 2, HEIGHT + notes);
        frame.taken.mark(frame.width - 20, 26, 14, 22);
    }

    /** The longest round distance, of 1, 2 or 5 with zeros, that fits the bar. */
    static double barKm(double kmPerPixel) {
        double mostKm = MOST_BAR_PX * kmPerPixel;
        double decade = Math.pow(10, Math.floor(Math.log10(mostKm)));
        return decade * (mostKm >= 5 * decade ? 5 : mostKm >= 2 * decade ? 2 : 1);
    }

    /** On a schematic it draws nothing. */
    public void paint() {
        geometry.ground.ifPresent(ground -> {
            double y = height - HEIGHT / 2;
            pen.fill(new Rectangle2D.Double(0, height - HEIGHT, width, HEIGHT), Pen.faint(palette.background(), 225));
            scaleBar(ground.projection.kmPerUnit(viewport.planeY(height / 2)) / viewport.scale, y);
            entry(
                    "Substation",
                    geometry.hasStations(),
                    y,
                    x -> symbols.substation(Pen.square(x, y, 6).getBounds2D(), palette.background()));
            entry("Open point", geometry.hasOpenPoints(), y, x -> symbols.openPoint(x, y));
            entry("Queued", geometry.hasQueue(), y, x -> symbols.queue(x - 5, y + 5, 5, false));
            entry(
                    diagram.site().isPresent() ? "Site" : "Option, not to scale",
                    diagram.site().isPresent() || !diagram.options().isEmpty(),
                    y,
                    x -> symbols.proposedFarm(x, y, 6));
            entry("Place not known", !geometry.layout.guessed().isEmpty(), y, x -> symbols.unknownPlace(x, y, 6));
            for (int layer = 0; layer < ground.layers.size(); layer++) {
                var colour = GroundPainter.colourOf(layer, palette);
                entry(
                        Words.cut(ground.layers.get(layer).name(), 24),
                        true,
                        y,
                        x -> pen.fill(Pen.square(x, y, 5), Pen.faint(colour, 170)));
            }
            symbols.northArrow(width - 20, 20);
            note(ground.attribution(), height - HEIGHT);
            ground.tiles.ifPresent(tiles -> note(
                    tiles.trouble(ground.tilesIn(viewport, width, height)),
                    height - HEIGHT - (ground.attribution().isEmpty() ? 0 : NOTE_HEIGHT)));
        });
    }

    private void scaleBar(double kmPerPixel, double y) {
        double km = barKm(kmPerPixel);
        double end = left + km / kmPerPixel;
        pen.draw(new Line2D.Double(left, y + 3, end, y + 3), palette.text(), 1.5);
        DoubleStream.of(left, end)
                .forEach(x -> pen.draw(new Line2D.Double(x, y - 3, x, y + 3.75), palette.text(), 1.5));
        String text = km < 1 ? Numbers.brief(1000 * km) + " m" : Numbers.brief(km) + " km";
        pen.write(text, Pen.SMALL, palette.text(), end + 6, y, 0);
        left += MOST_BAR_PX + 60;
    }

    private void entry(String meaning, boolean shown, double y, DoubleConsumer symbol) {
        double needed = 18 + Pen.widthOf(meaning, Pen.SMALL);
        if (shown && left + needed < width) {
            symbol.accept(left + 6);
            pen.write(meaning, Pen.SMALL, palette.muted(), left + 18, y, 0);
            left += needed + 16;
        }
    }

    private void note(String whole, double bottom) {
        String text = Words.cut(whole, Math.max(4, (int) (width / 6)));
        double textWidth = Pen.widthOf(text, Pen.SMALL);
        if (!text.isEmpty()) {
            pen.fill(
                    new Rectangle2D.Double(width - textWidth - 20, bottom - NOTE_HEIGHT, textWidth + 20, NOTE_HEIGHT),
                    Pen.faint(palette.background(), 225));
            pen.write(text, Pen.SMALL, palette.muted(), width - 14, bottom - NOTE_HEIGHT / 2, 1);
        }
    }

    /** A site, with a line to each of the buses where it might connect. Those to the chosen ones are bold. */
    public void site(Place site, List<String> buses, List<String> chosen) {
        geometry.ground.map(ground -> ground.projection.onPlane(site)).ifPresent(at -> {
            double x = viewport.screenX(at.x());
            double y = viewport.screenY(at.y());
            buses.stream().filter(geometry.topology::hasBus).forEach(id -> {
                int bus = geometry.topology.busRow(id);
                pen.draw(
                        new Line2D.Double(x, y, viewport.busX(geometry, bus), viewport.busY(geometry, bus)),
                        palette.accent(),
                        chosen.contains(id) ? 2 : 0.6);
            });
            symbols.proposedFarm(x, y, 9);
        });
    }
}
