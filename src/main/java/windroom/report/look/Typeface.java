package windroom.report.look;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;

/** The bundled typeface, so that the window and exported charts look the same on every machine. */
public final class Typeface {

    private Typeface() {}

    public static InputStream open(boolean bold) {
        return requireNonNull(Typeface.class.getResourceAsStream(
                "/com/formdev/flatlaf/fonts/inter/Inter-" + (bold ? "Bold" : "Regular") + ".otf"));
    }

    public static Font regular(float size) {
        return Loaded.REGULAR.deriveFont(size);
    }

    public static Font bold(float size) {
        // The window's canvas picks its face by family and style, so the style must say bold too.
        return Loaded.BOLD.deriveFont(Font.BOLD, size);
    }

    private static final class Loaded {
        static final Font REGULAR = load(false);
        static final Font BOLD = load(true);

        private static Font load(boolean bold) {
            try (InputStream stream = open(bold)) {
                Font font = Font.createFont(Font.TRUETYPE_FONT, stream);
                GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
                return font;
            } catch (IOException | FontFormatException failure) {
                throw new IllegalStateException("The bundled font cannot be read", failure);
            }
        }
    }
}
