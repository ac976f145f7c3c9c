package windroom.report.diagram;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.text.Words;

/** A diagram under its title and its date, to stand on its own. */
public record PrintedMap(String title, String subtitle, Diagram diagram) implements Picture {
    private static final int HEAD_HEIGHT = 58;

    @Override
    public void draw(Graphics2D graphics, int width, int height, Palette palette) {
        graphics.translate(0, HEAD_HEIGHT);
        diagram.draw(graphics, width, height - HEAD_HEIGHT, palette);
        graphics.translate(0, -HEAD_HEIGHT);
        var pen = new Pen(graphics);
        pen.fill(new Rectangle2D.Double(0, 0, width, HEAD_HEIGHT), palette.background());
        // A long title shrinks before it is cut.
        var large = new Pen.Lettering(true, 18);
        float size = (float) Math.max(11, Math.floor(Math.min(18, 18 * (width - 32) / Pen.widthOf(title, large))));
        pen.write(Words.cut(title, (width - 32) / 6), new Pen.Lettering(true, size), palette.text(), 16, 21, 0);
        pen.write(Words.cut(subtitle, (int) ((width - 32) / 5.4)), Pen.SMALL, palette.muted(), 16, 43, 0);
    }

    @Override
    public int heightFrom(int usual) {
        return diagram.heightFrom(usual) + HEAD_HEIGHT;
    }
}
