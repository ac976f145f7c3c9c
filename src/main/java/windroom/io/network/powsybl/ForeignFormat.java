package windroom.io.network.powsybl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipFile;

/** The formats that PowSyBl reads for us. Telling them apart loads none of it. */
public enum ForeignFormat {
    CGMES("CGMES", "xml", "(?s).*<(\\w+:)?RDF.*CIM.*"),
    DGS("POWER-FACTORY", "dgs", "(?s).*\\$\\$(General|ElmTerm|ElmNet);.*"),
    UCTE("UCTE", "uct", "(?s)\\s*##[CN].*"),
    IEEE_CDF("IEEE-CDF", "txt", "(?s).{0,300}BUS DATA FOLLOWS.*"),
    MAT("MATPOWER", "mat", "(?s)MATLAB 5\\.0 MAT-file.*");

    final String importer;
    final String extension;
    private final String start;

    ForeignFormat(String importer, String extension, String start) {
        this.importer = importer;
        this.extension = extension;
        this.start = start;
    }

    /** From a file's first bytes. A zip archive that is no workbook is taken for CGMES. */
    public static Optional<ForeignFormat> of(Path file, byte[] head) {
        String text = new String(head, 0, Math.min(head.length, 8000), StandardCharsets.ISO_8859_1);
        if (text.startsWith("PK\3\4")) {
            try (var zip = new ZipFile(file.toFile())) {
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

    String title() {
        return this == MAT ? "a MATPOWER .mat case" : name().replace('_', ' ');
    }
}
