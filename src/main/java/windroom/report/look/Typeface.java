package windroom.report.look;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import windroom.input.BadInput;

/** The bundled typeface, so that the window and exported charts look the same on every machine. */
public final class Typeface {

    private record Cut(int style, float size) {}

    private static final Map<Integer, Font> FACES = new HashMap<>();
    private static final Map<Cut, Font> SIZED = new HashMap<>();

    private Typeface() {}

    public static InputStream open(boolean bold) {
        return requireNonNull(Typeface.class.getResourceAsStream(
                "/com/formdev/flatlaf/fonts/inter/Inter-" + (bold ? "Bold" : "Regular") + ".otf"));
    }

    public static Font regular(float size) {
        return sized(new Cut(Font.PLAIN, size));
    }

    public static Font bold(float size) {
        return sized(new Cut(Font.BOLD, size));
    }

    /** The given font if it has every character of the text. Else the system's, which draws on all installed fonts. */
    public static Font showing(String text, Font font) {
        return text.codePoints().allMatch(sign -> sign < 128 || font.canDisplay(sign))
                ? font
                : system(font.getStyle(), font.getSize2D());
    }

    public static Font system(int style, float size) {
        return new Font(Font.SANS_SERIF, style, 1).deriveFont(size);
    }

    /** Not in a static initialiser, which would turn a full disk into an error that no caller can explain. */
    private static synchronized Font sized(Cut cut) {
        // The window's canvas picks its face by family and style, so the style must say bold too.
        return SIZED.computeIfAbsent(
                cut, unused -> FACES.computeIfAbsent(cut.style, Typeface::load).deriveFont(cut.style, cut.size));
    }

    private static Font load(int style) {
        try (InputStream stream = open(style == Font.BOLD)) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, stream);
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
            return font;
        } catch (IOException failure) {
            // Java copies the font into a temporary file.
            var fault = new BadInput(
                    "temporary folder " + System.getProperty("java.io.tmpdir"),
                    "the font for charts cannot be unpacked there; the disk is full, or the folder cannot be written");
            fault.initCause(failure);
            throw fault;
        } catch (FontFormatException impossible) {
            throw new IllegalStateException("The bundled font cannot be read", impossible);
        }
    }
}
