package windroom.report.document;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import windroom.report.diagram.Diagram;
import windroom.report.look.Palette;
import windroom.report.look.Picture;

/** A4 pages that fill from the top. */
final class PdfPages implements Closeable {
    static final Color MUTED = Palette.LIGHT.muted();
    static final Color ALERT = new Color(0x9a4a00);
    static final float LEFT = 48;
    static final float WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
    private static final float BOTTOM = 52;

    private interface Drawing {
        void on(PDPageContentStream page) throws IOException;
    }

    private final PDDocument document = new PDDocument();
    private final PdfText letters;
    private final String footer;

    private PDPageContentStream page;
    private float y;

    PdfPages(String title, String footer) throws IOException {
        this.footer = footer;
        letters = new PdfText(document);
        document.getDocumentInformation().setTitle(title);
        page = newPage();
    }

    private PDPageContentStream newPage() throws IOException {
        var sheet = new PDPage(PDRectangle.A4);
        document.addPage(sheet);
        y = PDRectangle.A4.getHeight() - 48;
        return new PDPageContentStream(document, sheet);
    }

    private void draw(Drawing drawing) {
        try {
            drawing.on(page);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Starts a new page unless so much is left, and returns whether it did. */
    boolean need(float height) {
        boolean full = y - height < BOTTOM;
        if (full) {
            draw(old -> {
                old.close();
                page = newPage();
            });
        }
        return full;
    }

    void skip(float height) {
        y -= height;
    }

    float widthOf(String text, float size) {
        try {
            return letters.widthOf(text, size);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    List<String> wrap(String text, float size, float width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : letters.printable(text).split(" ", -1)) {
            if (!line.isEmpty() && widthOf(line + " " + word, size) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
            while (line.length() > 1 && widthOf(line, size) > width + 0.5) {
                int fits = Math.max(1, (int) (line.length() * width / widthOf(line, size)) - 1);
                // Never between the two halves of one character.
                fits += Character.isLowSurrogate(line.charAt(fits)) ? 1 : 0;
                lines.add(line.substring(0, fits));
                line = line.substring(fits);
            }
        }
        lines.add(line);
        return lines;
    }

    /** With its baseline so far below the present place. */
    void put(String text, float x, float below, float size, Color colour) {
        draw(stream -> {
            stream.setNonStrokingColor(colour);
            letters.write(stream, text, x, y - below, size);
        });
    }

    void rule(Color colour) {
        draw(stream -> {
            stream.setStrokingColor(colour);
            stream.setLineWidth(0.5f);
            stream.moveTo(LEFT, y);
            stream.lineTo(LEFT + WIDTH, y);
            stream.stroke();
        });
    }

    void text(String text, float size, Color colour) {
        for (String line : wrap(text, size, WIDTH)) {
            need(1.3f * size);
            put(line, LEFT, size, size, colour);
            skip(1.3f * size);
        }
        skip(4);
    }

    void heading(String text) {
        need(90);
        skip(10);
        text(text, 13, Palette.LIGHT.accent());
    }

    /** Labels on the left, and what they say on the right. */
    void pairs(List<List<String>> pairs) {
        for (List<String> pair : pairs) {
            List<String> left = wrap(pair.get(0), 9, 150);
            List<String> right = wrap(pair.get(1), 9, WIDTH - 160);
            for (int line = 0; line < Math.max(left.size(), right.size()); line++) {
                need(12);
                put(line < left.size() ? left.get(line) : "", LEFT, 9, 9, MUTED);
                put(line < right.size() ? right.get(line) : "", LEFT + 160, 9, 9, Color.BLACK);
                skip(12);
            }
        }
    }

    /** As vectors, three to a page. */
    void picture(Picture picture) {
        int width = 780;
        int height = picture instanceof Diagram ? 460 : 370;
        float scale = WIDTH / width;
        need(scale * height + 8);
        skip(scale * height + 8);
        draw(stream -> {
            var graphics = new PdfBoxGraphics2D(document, width, height);
            letters.watch(graphics);
            picture.draw(graphics, width, height, Palette.LIGHT);
            graphics.dispose();
            stream.saveGraphicsState();
            stream.transform(new Matrix(scale, 0, 0, scale, LEFT, y));
            stream.drawForm(graphics.getXFormObject());
            stream.restoreGraphicsState();
        });
    }

    byte[] finish(Consumer<String> warn) throws IOException {
        page.close();
        y = 34;
        for (int index = 0; index < document.getNumberOfPages(); index++) {
            page = new PDPageContentStream(
                    document, document.getPage(index), PDPageContentStream.AppendMode.APPEND, true, true);
            String number = "Page " + (index + 1) + " of " + document.getNumberOfPages();
            put(footer, LEFT, 0, 7, MUTED);
            put(number, LEFT + WIDTH - widthOf(number, 7), 0, 7, MUTED);
            page.close();
        }
        var bytes = new ByteArrayOutputStream();
        document.save(bytes);
        letters.warning().ifPresent(warn);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        try (letters) {
            document.close();
        }
    }
}
