package windroom.io.network.powsybl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipFile;
import windroom.io.SourceFiles;

/** The formats that PowSyBl reads for us. Telling them apart loads none of it. */
public enum ForeignFormat {
    CGMES("(?s).*<(\\w+:)?RDF(.*CIM.*|[^>]*)"),
    UCTE("(?s)\\s*##[CN].*");

    private final String start;

    ForeignFormat(String start) {
        this.start = start;
    }

    /** From a file's first bytes. A zip archive that is no workbook is taken for CGMES. */
    public static Optional<ForeignFormat> of(Path file, byte[] head) {
        String text = SourceFiles.decode(Arrays.copyOf(head, Math.min(head.length, 8000)));
        if (text.startsWith("PK\3\4")) {
            try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                return Optional.of(CGMES)
                        .filter(format -> zip.getEntry("[Content_Types].xml") == null
                                && zip.stream()
                                        .anyMatch(entry -> entry.getName().matches("(?i).*\\.(xml|zip)")));
            } catch (IOException | IllegalArgumentException damaged) {
                return Optional.empty();
            }
        }
        return Arrays.stream(values())
                .filter(format -> text.matches(format.start))
                .findFirst();
    }
}
