package windroom.io.sheet;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line at runs of spaces. A time of day stays with its date, and a unit in brackets with its name. */
final class SpacedLine {
    private SpacedLine() {}

    static SheetRow cut(int line, String text) {
        List<String> cells = new ArrayList<>();
        int at = text.startsWith("#") ? 1 : 0;
        while (at < text.length()) {
            char sign = text.charAt(at);
            if (sign <= ' ') {
                at++;
                continue;
            }
            int end = at + 1;
            while (end < text.length() && (sign == '"' ? text.charAt(end) != '"' : text.charAt(end) > ' ')) {
                end++;
            }
            String cell = text.substring(sign == '"' ? at + 1 : at, end);
            at = end + 1;
            int last = cells.size() - 1;
            if (last >= 0 && belongsTo(cells.get(last), cell)) {
                cells.set(last, cells.get(last) + " " + cell);
            } else {
                cells.add(cell);
            }
        }
        return new SheetRow(line, cells.toArray(String[]::new), cells.size(), cells.size());
    }

    private static boolean belongsTo(String before, String cell) {
        if (cell.startsWith("(") || cell.startsWith("[")) {
            return !before.isEmpty()
                    && Character.isLetterOrDigit(before.charAt(before.length() - 1))
                    && Character.isLetter(before.charAt(0));
        }
        if (cell.equalsIgnoreCase("time")) {
            return before.equalsIgnoreCase("date");
        }
        boolean clock = cell.indexOf(':') == 1 || cell.indexOf(':') == 2;
        return (clock && before.indexOf(':') < 0 && Stamp.parse(before) != Stamp.NONE)
                || ((cell.equals("AM") || cell.equals("PM")) && before.contains(":"));
    }
}
