package windroom.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Outside test data with solved results. It is not part of the project, so tests that need it skip where it is absent. */
public final class Reference {
    private static final Path FOLDER = Path.of("..", "shared", "reference");

    private Reference() {}

    public static Path file(String name) {
        assumeTrue(Files.isDirectory(FOLDER), "the reference data is not beside the project");
        return FOLDER.resolve(name);
    }

    public static String network(String name) {
        return file("networks/" + name).toString();
    }

    public static List<Map<String, String>> rows(String name) {
        return csv(file(name));
    }

    public static List<Map<String, String>> csv(Path file) {
        try (CsvReader<NamedCsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
