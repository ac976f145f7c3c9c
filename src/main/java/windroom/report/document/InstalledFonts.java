package windroom.report.document;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Finds a character among the machine's TrueType fonts and collections, and embeds that font in a PDF. */
final class InstalledFonts implements Closeable {
    /** The bits of a font's licence that forbid embedding, a subset, or outlines. */
    private static final int RESTRICTED = 0x0302;

    private record Face(File file, String name, CmapLookup glyphs) {}

    private final PDDocument document;
    private final List<Face> faces = new ArrayList<>();
    private final Map<Face, Optional<PDFont>> embedded = new HashMap<>();

    /** PDFBox reads an embedded font again when it saves. */
    private final List<Closeable> open = new ArrayList<>();

    private @Nullable Iterator<File> unread;

    InstalledFonts(PDDocument document) {
        this.document = document;
    }

    /** Reads no more font files than it takes. */
    Optional<PDFont> having(int sign) {
        for (int place = 0; place < faces.size() || readMore(); place++) {
            Face face = faces.get(place);
            Optional<PDFont> font =
                    face.glyphs.getGlyphId(sign) > 0 ? embedded.computeIfAbsent(face, this::embed) : Optional.empty();
            if (font.isPresent()) {
                return font;
            }
        }
        return Optional.empty();
    }

    /** Plain upright faces first, and in the same order each time. */
    private static Iterator<File> files() {
        return new FontFileFinder()
                .find().stream()
                        .map(File::new)
                        .filter(file -> file.getName().matches("(?i).*\\.tt[fc]")
                                && !file.getName().contains("LastResort"))
                        .sorted(Comparator.comparing(
                                        (File file) -> file.getName()
                                                .matches(
                                                        "(?i).*(bold|bd|italic|oblique|light|thin|mono|serif|math|condensed).*"))
                                .thenComparing(File::getPath))
                        .iterator();
    }

    private static boolean isCollection(File file) {
        return file.getName().toLowerCase(Locale.ROOT).endsWith(".ttc");
    }

    private boolean readMore() {
        Iterator<File> files = unread == null ? files() : unread;
        unread = files;
        int known = faces.size();
        while (faces.size() == known && files.hasNext()) {
            faces.addAll(facesIn(files.next()));
        }
        return faces.size() > known;
    }

    private static List<Face> facesIn(File file) {
        List<Face> found = new ArrayList<>();
        try {
            if (isCollection(file)) {
                try (var collection = new TrueTypeCollection(file)) {
                    collection.processAllFonts(font -> embeddable(file, font).ifPresent(found::add));
                }
            } else {
                try (var source = new RandomAccessReadBufferedFile(file);
                        TrueTypeFont font = new TTFParser().parse(source)) {
                    embeddable(file, font).ifPresent(found::add);
                }
            }
            return found;
        } catch (IOException | RuntimeException damaged) {
            // Another font may serve, and the report warns if none does.
            return List.of();
        }
    }

    private static Optional<Face> embeddable(File file, TrueTypeFont font) throws IOException {
        return font.getTableMap().containsKey("glyf")
                        && font.getName() != null
                        && (font.getOS2Windows() == null
                                || (font.getOS2Windows().getFsType() & RESTRICTED) == 0)
                ? Optional.of(new Face(file, font.getName(), font.getUnicodeCmapLookup()))
                : Optional.empty();
    }

    private Optional<PDFont> embed(Face face) {
        try {
            TrueTypeFont font;
            if (isCollection(face.file)) {
                var collection = new TrueTypeCollection(face.file);
                open.add(collection);
                font = collection.getFontByName(face.name);
            } else {
                font = new TTFParser().parse(new RandomAccessReadBufferedFile(face.file));
                open.add(font);
            }
            // Scripts that need their glyphs substituted are drawn as outlines.
            font.setEnableGsub(false);
            return Optional.of(PDType0Font.load(document, font, true));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable font : open) {
            font.close();
        }
    }
}
