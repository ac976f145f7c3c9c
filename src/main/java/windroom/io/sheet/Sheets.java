package windroom.io.sheet;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import windroom.input.Require;
import windroom.io.SourceFiles;

/** Opens a table file, told by its content. */
public final class Sheets {
    public static final int MOST_MEGABYTES = 2000;
    public static final int HEADER_WITHIN = 30;
    private static final int HEAD_BYTES = 128 * 1024;

    private final Path file;
    private final byte[] head;

    public Sheets(Path file, int mostMegabytes) {
        this.file = file;
        SourceFiles.checkedSize(file, mostMegabytes);
        head = SourceFiles.head(file, HEAD_BYTES);
        Require.that(
                !startsWith(0xd0, 0xcf),
                "",
                "is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
        Require.that(!startsWith(0x1f, 0x8b), "", "is a gzip archive; unpack it and open the file inside");
        Require.that(
                isWorkbook()
                        || headText(encoding())
                                        .chars()
                                        .limit(2000)
                                        .filter(sign -> sign < 9 || (sign > 13 && sign < 26))
                                        .count()
                                < 20,
                "",
                "is neither text nor an .xlsx workbook");
    }

    private boolean startsWith(int first, int second) {
        return head.length > 1 && (head[0] & 0xff) == first && (head[1] & 0xff) == second;
    }

    /** Whether one of the first rows passes a test, on any sheet or under any separator. */
    public boolean anyRow(int within, Predicate<SheetRow> test) {
        Stream<List<SheetRow>> heads = isWorkbook()
                ? all().stream().map(sheet -> sheet.head(within))
                : Arrays.stream(Separator.values()).map(separator -> TextSheet.sample(headText(encoding()), separator));
        return heads.anyMatch(rows -> rows.stream().limit(within).anyMatch(test));
    }

    public boolean isWorkbook() {
        return startsWith('P', 'K') && head.length > 3 && head[2] < 9;
    }

    public Charset encoding() {
        return SourceFiles.encodingOf(head);
    }

    public String headText(Charset encoding) {
        return new String(head, encoding).replace("\uFEFF", "");
    }

    public Sheet text(Charset encoding, Separator separator) {
        return new TextSheet(file, encoding, separator);
    }

    /** A workbook's visible sheets, or the text as it seems to be written. */
    public List<Sheet> all() {
        List<Sheet> sheets =
                withHidden().stream().filter(sheet -> !sheet.isHidden()).toList();
        Require.that(!sheets.isEmpty(), "", "the workbook has no visible sheet");
        return sheets;
    }

    public List<Sheet> withHidden() {
        return isWorkbook() ? WorkbookSheet.all(file) : List.of(text(encoding(), Separator.of(headText(encoding()))));
    }
}
