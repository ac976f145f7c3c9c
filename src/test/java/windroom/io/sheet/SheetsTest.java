package windroom.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.input.BadInput;
import windroom.testing.Cases;

class SheetsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void aFewNamesAreReadAsWindowsSavesThem(String encoding, boolean marked) throws IOException {
        for (String name : List.of("Böe", "Größe", "Hyvinkää", "Ísafjörður", "São João", "Line 1–2", "€/MWh", "°C")) {
            String text = (marked ? "\uFEFF" : "") + "\"Name; full\";MW\r\n" + name + ";1,5\r\n";
            Path file = Files.write(folder.resolve("names.csv"), text.getBytes(Charset.forName(encoding)));
            assertThat(new Sheets(file, 1).all().get(0).head(9))
                    .map(SheetRow::cells)
                    .containsExactly(List.of("Name; full", "MW"), List.of(name, "1,5"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "Black Fell" mast,4          | Black Fell mast
            "Black, Fell" and "Ridge",4  | Black, Fell and "Ridge"
            Mast "Black Fell",4          | Mast "Black Fell"
            ` "Black, Fell" ,4`          | Black, Fell
            "$1" \\ mast,4              | $1 \\ mast
            """)
    void quotesMayStandAsPeopleTypeThem(String line, String cell) {
        assertThat(TextSheet.rows(line + "\nnext,5", Separator.COMMA))
                .map(SheetRow::cells)
                .containsExactly(List.of(cell, "4"), List.of("next", "5"));
    }

    @Test
    void cellsThatAreQuotedRightlyKeepEverySign() {
        var random = new Random(7);
        List<String> cells = new ArrayList<>();
        while (cells.size() < 20_000) {
            cells.add(random.ints(6, 0, 5)
                    .mapToObj(sign -> "\",a \n".substring(sign, sign + 1))
                    .collect(Collectors.joining("", "<", ">")));
        }
        String text = cells.stream()
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("\n"));
        assertThat(TextSheet.rows(text, Separator.COMMA))
                .map(row -> row.cell(0))
                .isEqualTo(cells);
    }

    @Test
    void aStrayQuoteDeepInALargeFileIsRefusedWithItsLine() {
        assertThatThrownBy(() -> TextSheet.rows("1,2\n".repeat(40_000) + "\"a\" b,3", Separator.COMMA))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("line 40001");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='inlineStr'><is><t>#</t></is></c>", "<c x='#'/>"})
    void aHugeCellOrAttributeIsRefusedUnparsed(String cell, @TempDir Path own) throws IOException {
        Path file = own.resolve("huge.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(cell.replace("#", "a".repeat(1_200_000)).getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> new Sheets(file, 10).all()).hasMessageContainingAll("sheet1.xml", "limit of 1 MB");
    }

    @Test
    void aTableOfTooManyColumnsIsRefusedAtItsFirstLine(@TempDir Path own) {
        Path file = Cases.write(own, "wide.csv", "time" + ",a".repeat(200_000) + "\n2025-01-01" + ",1".repeat(200_000));
        assertThatThrownBy(() -> new Sheets(file, 10).all().get(0).head(5))
                .hasMessageContainingAll("line 1", "200,001 columns");
    }
}
