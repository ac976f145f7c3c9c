package windroom.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.Closeable;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import windroom.report.look.Typeface;
import windroom.text.Words;

/**
 * Writes a line in any script. A character comes from the bundled font, or else from an installed one. PDFBox neither
 * joins letters nor writes from right to left, and embeds only TrueType, so Java draws the rest as outlines.
 */
final class PdfText implements Closeable {
    /** Scripts whose letters stand one by one from left to right. */
    private static final Set<UnicodeScript> UNSHAPED = EnumSet.of(
            UnicodeScript.COMMON,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN,
            UnicodeScript.ETHIOPIC,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.BOPOMOFO);

    /** PDF fonts are measured at this size. */
    private static final float EM = 1000;

    /** A piece of a line. Without a font it is drawn as outlines. */
    private record Piece(String text, Optional<PDFont> font) {}

    private final PDFont bundled;
    private final InstalledFonts installed;
    private final Map<Integer, Optional<PDFont>> fonts = new HashMap<>();
    private final NavigableSet<Integer> lacking = new TreeSet<>();

    PdfText(PDDocument document) throws IOException {
        bundled = PDType0Font.load(
                document,
                requireNonNull(PDFont.class.getResourceAsStream(
                        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")));
        installed = new InstalledFonts(document);
    }

    private Optional<PDFont> fontOf(int sign) {
        return fonts.computeIfAbsent(
                sign,
                unused -> !UNSHAPED.contains(UnicodeScript.of(sign))
                        ? Optional.empty()
                        : isBundled(sign) ? Optional.of(bundled) : installed.having(sign));
    }

    private boolean isBundled(int sign) {
        try {
            return bundled.encode(Character.toString(sign)).length > 0;
        } catch (IOException | IllegalArgumentException missing) {
            return false;
        }
    }

    /** Whether the system's font has the character. If not, the warning will name it. */
    private boolean canOutline(int sign) {
        boolean found = Typeface.system(Font.PLAIN, EM).canDisplay(sign);
        if (!found) {
            lacking.add(sign);
        }
        return found;
    }

    /** A character that no font has is written as its code, so that two names never come out the same. */
    String printable(String text) {
        return Normalizer.normalize(text.replaceAll("[\\p{Cntrl}\\s]+", " "), Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(sign -> fontOf(sign).isPresent() || canOutline(sign)
                        ? Character.toString(sign)
                        : "[" + code(sign) + "]")
                .collect(joining());
    }

    private static String code(int sign) {
        return "U+%04X".formatted(sign);
    }

    private List<Piece> pieces(String text) {
        int[] signs = printable(text).codePoints().toArray();
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        while (from < signs.length) {
            Optional<PDFont> font = fontOf(signs[from]);
            int to = from + 1;
            for (int next = to; next < signs.length; next++) {
                if (fontOf(signs[next]).equals(font)) {
                    to = next + 1;
                } else if (font.isPresent() || signs[next] > 127 || Character.isLetter(signs[next])) {
                    // Spaces and digits between outlined words stay with them, or Arabic words would swap places.
                    break;
                }
            }
            pieces.add(new Piece(new String(signs, from, to - from), font));
            from = to;
        }
        return pieces;
    }

    private static TextLayout layout(String text) {
        return new TextLayout(text, Typeface.system(Font.PLAIN, EM), new FontRenderContext(null, true, true));
    }

    private static float widthOf(Piece piece, float size) throws IOException {
        return size
                / EM
                * (piece.font.isPresent()
                        ? piece.font.get().getStringWidth(piece.text)
                        : layout(piece.text).getAdvance());
    }

    float widthOf(String text, float size) throws IOException {
        float width = 0;
        for (Piece piece : pieces(text)) {
            width += widthOf(piece, size);
        }
        return width;
    }

    /** From a point on the baseline, in the page's fill colour. */
    void write(PDPageContentStream page, String text, float left, float y, float size) throws IOException {
        float x = left;
        for (Piece piece : pieces(text)) {
            if (piece.font.isPresent()) {
                show(page, piece.font.get(), piece.text, x, y, size);
            } else {
                outline(page, piece.text, x, y, size);
            }
            x += widthOf(piece, size);
        }
    }

    private static void show(PDPageContentStream page, PDFont font, String text, float x, float y, float size)
            throws IOException {
        page.beginText();
        page.setFont(font, size);
        page.newLineAtOffset(x, y);
        page.showText(text);
        page.endText();
    }

    /** A space that stands for the text keeps the outlines searchable. */
    private void outline(PDPageContentStream page, String text, float x, float y, float size) throws IOException {
        var meaning = new COSDictionary();
        meaning.setString(COSName.ACTUAL_TEXT, text);
        page.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(meaning));
        show(page, bundled, " ", x, y, size);
        page.endMarkedContent();
        PathIterator path = layout(text)
                .getOutline(null)
                .getPathIterator(new AffineTransform(size / EM, 0, 0, -size / EM, x, y), size / EM);
        if (path.isDone()) {
            return;
        }
        for (var point = new float[6]; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
                default -> page.closePath();
            }
        }
        page.fill();
    }

    /** Lets a picture draw its text as outlines, and notes the characters that it lacks. */
    void watch(PdfBoxGraphics2D graphics) {
        graphics.setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer() {
            @Override
            public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
                var written = new StringBuilder();
                for (char sign = text.first(); sign != CharacterIterator.DONE; sign = text.next()) {
                    written.append(sign);
                }
                text.first();
                written.codePoints()
                        .filter(sign -> sign > 127 && !env.getFont().canDisplay(sign))
                        .forEach(lacking::add);
                return false;
            }
        });
    }

    Optional<String> warning() {
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "No installed font has "
                                + Words.list(lacking.stream()
                                        .map(sign -> Character.toString(sign) + " (" + code(sign) + ")")
                                        .toList())
                                + ". The report shows such a character as its code, and a picture shows a box. Install a font for that script, and export again.");
    }

    @Override
    public void close() throws IOException {
        installed.close();
    }
}
