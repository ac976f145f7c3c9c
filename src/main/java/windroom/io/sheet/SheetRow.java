package windroom.io.sheet;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One row, its cells stripped of spaces. */
public final class SheetRow {
    /** What a workbook knows of a cell beyond its text. */
    public enum Mark {
        NONE,
        /** It is shown in per cent, so that 0.12 was typed as 12%. */
        PERCENT,
        /** A formula whose value was not saved with it, so that the cell seems blank. */
        UNCALCULATED
    }

    public final int line;
    /** Up to the last cell that holds anything. */
    public final int width;
    /** Blank cells at the end included; 0 where the source does not keep them. */
    public final int written;

    private final String[] cells;
    private IntFunction<Mark> marks = column -> Mark.NONE;

    public SheetRow(int line, String[] cells, int width, int written) {
        this.line = line;
        this.cells = cells;
        this.width = width;
        this.written = written;
    }

    public static SheetRow of(int line, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new SheetRow(line, cells.toArray(String[]::new), width, 0);
    }

    /** Empty beyond the row's end, and in columns that were not asked for. */
    public String cell(int column) {
        return column >= 0 && column < cells.length && cells[column] != null ? cells[column] : "";
    }

    SheetRow marked(Map<Integer, Mark> byColumn) {
        marks = column -> byColumn.getOrDefault(column, Mark.NONE);
        return this;
    }

    public Mark mark(int column) {
        return marks.apply(column);
    }

    public List<String> cells() {
        return IntStream.range(0, width).mapToObj(this::cell).toList();
    }

    public String text() {
        return String.join(" ", cells()).strip();
    }
}
