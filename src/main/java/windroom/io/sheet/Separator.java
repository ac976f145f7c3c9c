package windroom.io.sheet;

import java.util.List;

/** What parts the cells of a line. The order settles ties. */
public enum Separator {
    TAB('\t', "Tab"),
    SEMICOLON(';', "Semicolon"),
    BAR('|', "Vertical bar"),
    COMMA(',', "Comma"),
    SPACES(' ', "Spaces");

    final char sign;
    public final String label;

    Separator(char sign, String label) {
        this.sign = sign;
        this.label = label;
    }

    /** The one that cuts the start of a text into the most numbers and times. */
    public static Separator of(String head) {
        Separator best = COMMA;
        double bestScore = 0;
        for (Separator separator : values()) {
            // Thousands of them in one line leave no doubt, and the start of such a file may hold no number.
            if (separator != SPACES
                    && head.lines()
                            .limit(Sheets.HEADER_WITHIN)
                            .anyMatch(line -> line.chars()
                                            .filter(one -> one == separator.sign)
                                            .count()
                                    > 4000)) {
                return separator;
            }
            double score = head.indexOf(separator.sign) < 0 && separator != TAB
                    ? 0
                    : separator.score(TextSheet.sample(head, separator));
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private double score(List<SheetRow> rows) {
        double understood = 0;
        int wordsWidth = 0;
        int lastWidth = 0;
        for (SheetRow row : rows) {
            int before = (int) understood;
            List<String> cells = row.cells();
            understood += cells.size() == 1 && CellKind.of(cells.get(0)) == CellKind.TIME
                    ? 0
                    : cells.stream()
                            .filter(cell -> CellKind.of(cell).isValue())
                            .mapToInt(cell -> cell.length() + 1)
                            .sum();
            // A lone header cell with a comma in it is more likely two.
            wordsWidth =
                    understood > 0 ? wordsWidth : row.width == 1 && row.cell(0).contains(",") ? -1 : row.width;
            lastWidth = understood > before ? row.width : lastWidth;
        }
        // "5,3" is one number or two: the header knows. Spaces also part the words of a title, so they must win
        // clearly.
        boolean agrees = wordsWidth == 0 ? lastWidth > 2 : wordsWidth == lastWidth;
        return understood * (agrees ? 1.02 : 1) * (this == SPACES ? 0.7 : 1);
    }
}
