package windroom.io.network.powsybl;

import static java.util.Objects.requireNonNull;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.NetworkFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamException;
import org.xml.sax.SAXException;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.SourceFiles;
import windroom.io.network.NetworkDraft;
import windroom.text.Words;

/** Hands a file to PowSyBl under the name that its importer expects, and words its refusals. */
public final class PowsyblReader {
    private static final int MOST_UNPACKED_BYTES = 1_000_000_000;

    private final ReadOnlyMemDataSource source = new ReadOnlyMemDataSource("case");
    private long unpackedBytes;

    private PowsyblReader() {}

    public static NetworkDraft read(Path file, ForeignFormat format) {
        var reader = new PowsyblReader();
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
            if (format != ForeignFormat.CGMES) {
                reader.source.putData("case." + format.extension, bytes);
            } else if (bytes[0] == 'P') {
                reader.unpack(bytes, 0);
            } else {
                reader.addProfiles(file);
            }
        } catch (IOException failure) {
            throw new BadInput("", SourceFiles.describe(failure));
        } catch (IllegalArgumentException unreadableName) {
            throw new BadInput("", "the archive is damaged: the name of a file in it cannot be read");
        }
        try {
            Optional<DgsSupplement> dgs =
                    format == ForeignFormat.DGS ? Optional.of(new DgsSupplement(bytes)) : Optional.empty();
            dgs.ifPresent(found -> reader.source.putData("case." + format.extension, found.withGridsAsGenerators()));
            var options = new Properties();
            options.putAll(Map.of(
                    "matpower.import.ignore-base-voltage", "false", "iidm.import.cgmes.source-for-iidm-id", "mRID"));
            return new IidmConverter(
                            requireNonNull(Importer.find(format.importer))
                                    .importData(reader.source, NetworkFactory.findDefault(), options),
                            format)
                    .convert(draft -> dgs.ifPresent(found -> found.complete(draft)));
        } catch (BadInput ours) {
            throw ours;
        } catch (RuntimeException failure) {
            // PowSyBl reports a damaged file with whatever exception it meets.
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            boolean worded = cause.getClass().getName().startsWith("com.powsybl.")
                    || cause instanceof NumberFormatException
                    || cause instanceof SAXException
                    || cause instanceof XMLStreamException;
            var fault = new BadInput(
                    "",
                    "cannot be read as " + format.title() + ": "
                            + (worded && cause.getMessage() != null
                                    ? Words.cut(
                                            cause.getMessage()
                                                    .lines()
                                                    .findFirst()
                                                    .orElse(""),
                                            200)
                                    : "it is damaged or cut short")
                            + (format == ForeignFormat.CGMES
                                    ? ". The archive or folder must hold the EQ, SSH and TP profiles, with their boundary files"
                                    : ""));
            fault.initCause(failure);
            throw fault;
        }
    }

    /** A model often comes as an archive of archives. */
    private void unpack(byte[] archive, int depth) throws IOException {
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName().replaceFirst(".*/", "");
                byte[] content = zip.readNBytes((int) (MOST_UNPACKED_BYTES - unpackedBytes) + 1);
                unpackedBytes += content.length;
                Require.that(
                        unpackedBytes <= MOST_UNPACKED_BYTES,
                        "",
                        "the archive unpacks to more than the limit of 1,000 MB");
                if (name.matches("(?i).*\\.zip") && depth < 2) {
                    unpack(content, depth + 1);
                } else if (name.matches("(?i)[^.].*\\.xml")) {
                    source.putData(name, content);
                }
            }
        }
    }

    /** The profiles of one model lie side by side, and differ in name only by EQ, SSH, TP or SV. */
    private void addProfiles(Path file) throws IOException {
        UnaryOperator<String> model = name -> name.replaceAll("(?i)(?<![a-z])(EQ|SSH|TP|SV)(?![a-z])", "");
        String own = model.apply(String.valueOf(file.getFileName()));
        try (Stream<Path> files =
                Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
            for (Path other : files.sorted().toList()) {
                String name = String.valueOf(other.getFileName());
                if (model.apply(name).equals(own) || name.matches("(?i).*(EQ|TP)_?BD.*\\.xml")) {
                    unpackedBytes += Files.size(other);
                    Require.that(
                            unpackedBytes <= MOST_UNPACKED_BYTES,
                            "",
                            "the profiles together are more than the limit of 1,000 MB");
                    source.putData(name, Files.readAllBytes(other));
                }
            }
        }
    }
}
