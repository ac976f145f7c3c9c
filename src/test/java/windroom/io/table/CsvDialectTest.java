package windroom.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.result.Field;
import windroom.result.Table;
import windroom.result.Value;

@Isolated("It sets a system property")
class CsvDialectTest {
    private static final Table TABLE = new Table(
            "t",
            "T",
            List.of(Field.text("a", "A"), Field.text("b", "B"), Field.text("c", "C")),
            List.of(List.of(Value.of("St. Ann; 1,2"), Value.of(-0.5), Value.of(1.234))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , | . | "St. Ann; 1,2",-0.5,1.234
            ; | , | "St. Ann; 1,2";-0,5;1,2340
            ; | . | "St. Ann; 1,2";-0.5;1.234
            , | , | "St. Ann; 1,2";-0,5;1,2340
            """)
    void aTableIsWrittenInTheMarksOfTheRegion(String listSeparator, String decimalMark, String row) {
        assertThat(TableText.csv(TABLE, CsvDialect.of(listSeparator, decimalMark)))
                .startsWith("\uFEFFA")
                .endsWith("\r\n" + row + "\r\n");
    }

    @Test
    void theClipboardFollowsTheRegionAndFilesForScriptsDoNot() {
        System.setProperty("windroom.decimalMark", ",");
        try {
            assertThat(TableText.tabbed(TABLE)).contains("St. Ann; 1,2\t-0,5\t1,2340");
            assertThat(TableText.csv(TABLE)).contains(",-0.5,1.234");
        } finally {
            System.clearProperty("windroom.decimalMark");
        }
    }
}
