package windroom.testing;

import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import windroom.report.look.Palette;
import windroom.report.look.Picture;

/** Every piece of text that a picture draws, with the place that it covers. */
public final class DrawnText extends SVGGraphics2D {
    private record Piece(String text, Rectangle2D box) {}

    private final List<Piece> pieces = new ArrayList<>();

    private DrawnText() throws ParserConfigurationException {
        super(DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    }

    /** A map's tiles hold no text of ours. */
    @Override
    public boolean drawImage(
            java.awt.Image tile, int x, int y, int width, int height, java.awt.image.ImageObserver observer) {
        return true;
    }

    /** What is cut short, off the picture, or over another text. */
    public static List<String> faults(Picture picture, int width, int height) {
        List<Piece> pieces = of(picture, width, height);
        List<String> faults = new ArrayList<>();
        for (int one = 0; one < pieces.size(); one++) {
            Piece piece = pieces.get(one);
            if (piece.text.endsWith("...")
                    || piece.text.endsWith("…")
                    || !new Rectangle(-1, -1, width + 2, height + 2).contains(piece.box)) {
                faults.add("cut: " + piece.text);
            }
            pieces.subList(0, one).stream()
                    .filter(other -> other.box.intersects(piece.box))
                    .forEach(other -> faults.add("overlap: " + other.text + " / " + piece.text));
        }
        return faults;
    }

    public static List<String> texts(Picture picture, int width, int height) {
        return of(picture, width, height).stream().map(Piece::text).toList();
    }

    private static List<Piece> of(Picture picture, int width, int height) {
        try {
            var graphics = new DrawnText();
            picture.draw(graphics, width, height, Palette.LIGHT);
            return graphics.pieces;
        } catch (ParserConfigurationException failure) {
            throw new AssertionError(failure);
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        Rectangle2D ink = getFont()
                .createGlyphVector(new FontRenderContext(null, true, true), text)
                .getVisualBounds();
        Rectangle2D box = getTransform()
                .createTransformedShape(
                        new Rectangle2D.Double(x + ink.getX(), y + ink.getY(), ink.getWidth(), ink.getHeight()))
                .getBounds2D();
        if (!text.isBlank()) {
            pieces.add(new Piece(
                    getClip() == null
                                    || getClip()
                                            .contains(
                                                    x + ink.getX() + 1,
                                                    y + ink.getY() + 1,
                                                    Math.max(0.1, ink.getWidth() - 2),
                                                    Math.max(0.1, ink.getHeight() - 2))
                            ? text
                            : text + "…",
                    box));
        }
    }

    @Override
    public void drawString(AttributedCharacterIterator letters, float x, float y) {
        var text = new StringBuilder();
        for (char sign = letters.first(); sign != CharacterIterator.DONE; sign = letters.next()) {
            text.append(sign);
        }
        drawString(text.toString(), x, y);
    }
}
