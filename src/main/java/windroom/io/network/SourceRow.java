package windroom.io.network;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import windroom.input.BadInput;
import windroom.io.sheet.Cells;
import windroom.text.Numbers;
import windroom.text.Words;

/** One object in another tool's file. A value that is absent, blank or NaN takes its default. */
public final class SourceRow {
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=[\\d.])[dD](?=[+-]?\\d)");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");

    public final SourceTable table;
    public final String id;
    private final int line;
    private final List<String> cells;
    private String name = "";
    double involvedMw = Double.NaN;

    SourceRow(SourceTable table, String id, int line, List<String> cells) {
        this.table = table;
        this.id = id;
        this.line = line;
        this.cells = cells;
    }

    public void put(String attribute, String value) {
        int column = table.declare(attribute);
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, value);
    }

    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Without counting as a use of it. */
    public String peek(String attribute) {
        return cell(table.column(attribute));
    }

    public String text(String attribute) {
        int column = table.column(attribute);
        if (column >= 0) {
            table.markAsked(column);
        }
        return cell(column);
    }

    /** A cell of a file in JSON. */
    public static String text(JsonNode cell) {
        return cell.isNull() || cell.isMissingNode()
                ? ""
                : cell.isValueNode() ? cell.asText().strip() : cell.toString();
    }

    public boolean has(String attribute) {
        return !isMissing(text(attribute));
    }

    static boolean isMissing(String text) {
        return text.isEmpty() || (Character.isLetter(text.charAt(0)) && Cells.saysMissing(text));
    }

    /** NaN for a text that is no number. */
    static double parse(String text) {
        if (!text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
            try {
                return Double.parseDouble(text);
            } catch (NumberFormatException unusual) {
                return Numbers.parse(FORTRAN_EXPONENT.matcher(text).replaceFirst("E"))
                        .orElse(Double.NaN);
            }
        }
        return INFINITE.matcher(text).matches()
                ? (text.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY
                : Numbers.parse(text).orElse(Double.NaN);
    }

    public double number(String attribute, double absent) {
        String text = text(attribute);
        if (isMissing(text)) {
            return absent;
        }
        double value = parse(text);
        if (Double.isNaN(value)) {
            throw new BadInput("", attribute + " must be a number, not " + Words.quoted(text));
        }
        return value;
    }

    public double number(String attribute) {
        double value = number(attribute, Double.NaN);
        if (Double.isNaN(value)) {
            throw new BadInput("", attribute + " is missing");
        }
        return value;
    }

    /** For formats that write 0 where they have nothing to say. */
    public double positive(String attribute, double otherwise) {
        double value = number(attribute, 0);
        return value > 0 ? value : otherwise;
    }

    public int code(String attribute, int absent) {
        return (int) number(attribute, absent);
    }

    public boolean flag(String attribute, boolean absent) {
        String text = text(attribute);
        return text.equalsIgnoreCase("true")
                || (!text.equalsIgnoreCase("false") && number(attribute, absent ? 1 : 0) != 0);
    }

    /** What the import report calls it, in place of its id. */
    public void call(String known) {
        name = known;
    }

    /** The power that the import report gives for it, where no single attribute says so. */
    public void involves(double mw) {
        involvedMw = mw;
    }

    public String shortLabel() {
        return name.isEmpty() ? id : name;
    }

    public String label() {
        return table.name + " " + shortLabel();
    }

    public String place() {
        return line > 0 ? "line " + line + ", " + table.name + " data" : "table " + table.name + ", index " + id;
    }

    /** Places any refusal at this row. */
    public void readWith(Consumer<SourceRow> reader) {
        try {
            reader.accept(this);
        } catch (BadInput fault) {
            throw fault.inside(place());
        }
    }
}
