package windroom.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.SourceFiles;
import windroom.progress.Progress;
import windroom.text.Numbers;

/** One sheet of an .xlsx workbook. Dates and times arrive as ISO text, and formulas as their last value. */
public final class WorkbookSheet implements Sheet {
    private static final long MOST_UNPACKED_BYTES = 2_000_000_000;
    private static final long MOST_SHARED_TEXT_BYTES = 200_000_000;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[[^\\]hms]*]|\\[[^\\]]{3,}]|\\\\.|_.|general|e[+-]");
    private static final Pattern CALENDAR_CODE = Pattern.compile("[ymdhs]");

    private final Path file;
    private final String name;
    private final boolean hidden;

    private WorkbookSheet(Path file, String name, boolean hidden) {
        this.file = file;
        this.name = name;
        this.hidden = hidden;
    }

    static List<Sheet> all(Path file) {
        try (var zip = new ZipFile(file.toFile())) {
            Require.that(
                    zip.getEntry("[Content_Types].xml") != null,
                    "",
                    "is a zip archive, not an .xlsx workbook; unpack it and open the file inside");
            Require.that(
                    zip.stream()
                            .allMatch(entry -> entry.getSize()
                                    <= (entry.getName().contains("sharedStrings")
                                            ? MOST_SHARED_TEXT_BYTES
                                            : MOST_UNPACKED_BYTES)),
                    "",
                    "the workbook unpacks to more than the limit of 2 GB a sheet, or 200 MB of text");
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getName().endsWith(".xml")) {
                    try (InputStream stream = zip.getInputStream(part)) {
                        SourceFiles.passXml(part.getName(), stream, bytes -> {});
                    }
                }
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw damaged();
        }
        return open(
                file,
                book -> book.getSheets()
                        .<Sheet>map(sheet -> new WorkbookSheet(
                                file, sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE))
                        .toList());
    }

    private static BadInput damaged() {
        return new BadInput("", "the workbook is damaged or cut short; save it again as .xlsx or CSV");
    }

    private interface Use<T> {
        T of(ReadableWorkbook book) throws IOException;
    }

    private static <T> T open(Path file, Use<T> use) {
        try (var book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            return use.of(book);
        } catch (BadInput | CancellationException ours) {
            throw ours;
        } catch (IOException | RuntimeException failure) {
            // The library reports damage with whatever exception it meets.
            BadInput fault = damaged();
            fault.initCause(failure);
            throw fault;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public void read(BitSet wanted, Predicate<SheetRow> visitor, Progress progress) {
        Map<String, Boolean> showsTime = new HashMap<>();
        open(file, book -> {
            try (Stream<Row> rows = book.findSheet(name).orElseThrow().openStream()) {
                return rows.allMatch(row -> {
                    if (row.getRowNum() % 4096 == 0) {
                        // A sheet does not tell its length, only that it has at most 2^20 rows.
                        progress.report(
                                row.getRowNum() / (double) (1 << 20), "row " + Numbers.fixed(row.getRowNum(), 0));
                    }
                    SheetRow cells = SheetRow.of(
                            row.getRowNum(),
                            IntStream.range(0, row.getCellCount())
                                    .mapToObj(column -> row.getOptionalCell(column)
                                            .map(cell -> text(cell, showsTime))
                                            .orElse(""))
                                    .toList());
                    return cells.width == 0 || visitor.test(cells.marked(marks(row)));
                });
            }
        });
    }

    private static Map<Integer, SheetRow.Mark> marks(Row row) {
        Map<Integer, SheetRow.Mark> marks = new HashMap<>();
        row.stream().filter(Objects::nonNull).forEach(cell -> {
            String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            if (cell.getFormula() != null && cell.getValue() == null) {
                marks.put(cell.getColumnIndex(), SheetRow.Mark.UNCALCULATED);
            } else if (cell.getValue() instanceof BigDecimal
                    && (id == 9
                            || id == 10
                            || (format.contains("%")
                                    && LITERALS.matcher(format).replaceAll("").contains("%")))) {
                marks.put(cell.getColumnIndex(), SheetRow.Mark.PERCENT);
            }
        });
        return marks;
    }

    private static String text(Cell cell, Map<String, Boolean> showsTime) {
        if (cell.getType() == CellType.ERROR) {
            return "#N/A";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText().replace('\u00a0', ' ').strip();
        }
        String format = cell.getDataFormatString();
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean time = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (format != null
                        && showsTime.computeIfAbsent(
                                format,
                                code -> CALENDAR_CODE
                                        .matcher(LITERALS.matcher(code.toLowerCase(Locale.ROOT))
                                                .replaceAll(""))
                                        .find()));
        double days = number.doubleValue();
        if (!time || days < 0 || days > 1e5) {
            String plain = Math.abs(number.scale()) > 30 ? Double.toString(days) : number.toPlainString();
            // A fourth decimal keeps 1.234 from being taken for a grouped number.
            return number.scale() == 3 ? plain + "0" : plain;
        }
        long seconds = Math.round(days % 1 * Stamp.DAY_SECONDS);
        if (days <= 1) {
            return days == 1 || seconds == Stamp.DAY_SECONDS
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        LocalDateTime near = cell.asDate().plusNanos(500_000_000);
        return near.truncatedTo(ChronoUnit.SECONDS).toString().replace('T', ' ');
    }
}
