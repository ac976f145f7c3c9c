package windroom.report.document;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.report.look.Palette;
import windroom.study.Field;
import windroom.study.Table;
import windroom.text.Numbers;

/** A table across pages, with its headings on each. Words wrap, and numbers never do. */
final class PdfTable {
    private static final float SIZE = 7.5f;
    private static final float GAP = 8;
    private static final int MOST_ROWS = 130;

    private final PdfPages pages;

    PdfTable(PdfPages pages) {
        this.pages = pages;
    }

    void write(Table table) {
        pages.heading(table.title());
        List<String> headings = table.columns().stream().map(Field::heading).toList();
        List<List<String>> rows = table.rows().stream()
                .limit(table.rows().size() > MOST_ROWS ? 50 : MOST_ROWS)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row.get(column)
                                .display(table.columns().get(column).decimals()))
                        .toList())
                .toList();
        float[] widths = widths(table, headings, rows);
        row(table, headings, widths, PdfPages.MUTED);
        for (List<String> cells : rows) {
            if (pages.need(height(cells, widths))) {
                row(table, headings, widths, PdfPages.MUTED);
            }
            row(table, cells, widths, Color.BLACK);
        }
        if (rows.size() < table.rows().size()) {
            pages.skip(3);
            pages.text(
                    "The first " + rows.size() + " of "
                            + Numbers.fixed(table.rows().size(), 0) + " rows. The table's CSV file has them all.",
                    8,
                    PdfPages.MUTED);
        }
    }

    /** Each column gets its longest word or number, and a share of the rest by how much more it would like. */
    private float[] widths(Table table, List<String> headings, List<List<String>> rows) {
        var least = new float[headings.size()];
        var wanted = new float[headings.size()];
        float free = PdfPages.WIDTH;
        float wishes = 0;
        for (int column = 0; column < least.length; column++) {
            for (List<String> row :
                    Stream.concat(Stream.of(headings), rows.stream()).toList()) {
                wanted[column] = Math.max(wanted[column], pages.widthOf(row.get(column), SIZE) + 1);
                for (String word : row.get(column).split(" ", -1)) {
                    least[column] = Math.max(
                            least[column], Math.min(table.isNumeric(column) ? 200 : 70, pages.widthOf(word, SIZE) + 1));
                }
            }
            free -= least[column] + GAP;
            wishes += wanted[column] - least[column];
        }
        for (int column = 0; column < least.length; column++) {
            least[column] += free >= wishes
                    ? wanted[column] - least[column] + (free - wishes) / least.length
                    : free > 0
                            ? free * (wanted[column] - least[column]) / wishes
                            : free * least[column] / (PdfPages.WIDTH - free - GAP * least.length);
        }
        return least;
    }

    private float height(List<String> cells, float[] widths) {
        return 3
                + 1.25f
                        * SIZE
                        * IntStream.range(0, cells.size())
                                .map(column -> pages.wrap(cells.get(column), SIZE, widths[column])
                                        .size())
                                .max()
                                .orElse(1);
    }

    private void row(Table table, List<String> cells, float[] widths, Color colour) {
        float x = PdfPages.LEFT;
        for (int column = 0; column < cells.size(); column++) {
            List<String> lines = pages.wrap(cells.get(column), SIZE, widths[column]);
            for (int line = 0; line < lines.size(); line++) {
                pages.put(
                        lines.get(line),
                        table.isNumeric(column) ? x + widths[column] - pages.widthOf(lines.get(line), SIZE) : x,
                        1.25f * SIZE * (line + 1) - 0.5f,
                        SIZE,
                        colour);
            }
            x += widths[column] + GAP;
        }
        pages.skip(height(cells, widths));
        pages.rule(Palette.LIGHT.grid());
    }
}
