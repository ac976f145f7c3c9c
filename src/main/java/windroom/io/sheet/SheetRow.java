package windroom.io.sheet;

import java.util.List;
import java.util.stream.IntStream;

/** One row, its cells stripped of spaces. */
public final class SheetRow {
    public final int line;
    /** Up to the last cell that holds anything. */
    public final int width;
    /** Blank cells at the end included; 0 where the source does not keep them. */
    public final int written;

    private final String[] cells;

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

    public List<String> cells() {
        return IntStream.range(0, width).mapToObj(this::cell).toList();
    }

    public String text() {
        return String.join(" ", cells()).strip();
    }
}
