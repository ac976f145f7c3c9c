package windroom.io.network.psse;

import java.util.ArrayList;
import java.util.List;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Numbers;
import windroom.text.Words;

/** The fields of one line, counted from 1. A field that is left out takes its default. */
record RawLine(int number, List<String> fields) {
    /** Commas or spaces part the fields, and a slash outside quotes starts a comment. */
    static RawLine of(int number, String text) {
        List<String> fields = new ArrayList<>();
        boolean afterValue = false;
        for (int at = 0; at < text.length() && text.charAt(at) != '/'; ) {
            char sign = text.charAt(at);
            int end = at + 1;
            if (sign == ',') {
                if (!afterValue) {
                    fields.add("");
                }
                afterValue = false;
            } else if (sign == '\'' || sign == '"') {
                // A name may hold the quote itself, so only one before a separator closes it.
                while (end < text.length()
                        && !(text.charAt(end) == sign
                                && (end + 1 == text.length() || ", \t/".indexOf(text.charAt(end + 1)) >= 0))) {
                    end++;
                }
                fields.add(text.substring(at + 1, end++).strip());
                afterValue = true;
            } else if (sign > ' ') {
                while (end < text.length()
                        && text.charAt(end) > ' '
                        && text.charAt(end) != ','
                        && text.charAt(end) != '/') {
                    end++;
                }
                fields.add(text.substring(at, end));
                afterValue = true;
            }
            at = end;
        }
        return new RawLine(number, fields);
    }

    boolean endsSection() {
        return fields.size() == 1 && (text(1).equals("0") || endsFile());
    }

    boolean endsFile() {
        return fields.size() == 1 && text(1).equalsIgnoreCase("Q");
    }

    String text(int field) {
        return field <= fields.size() ? fields.get(field - 1) : "";
    }

    double number(int field, double absent) {
        return text(field).isEmpty()
                ? absent
                : Numbers.parse(text(field).replaceFirst("(?<=[\\d.])[dD](?=[+-]?\\d)", "E"))
                        .orElseThrow(() -> new BadInput(
                                "", "field " + field + " must be a number, not " + Words.quoted(text(field))));
    }

    int code(int field, int absent) {
        return (int) number(field, absent);
    }

    /** A minus sign only marks the metered end. */
    String busId(int field) {
        Require.that(
                text(field).matches("-?\\d{1,9}"),
                "",
                "field " + field + " must be a bus number, not " + Words.quoted(text(field)));
        return String.valueOf(Math.abs(Integer.parseInt(text(field))));
    }
}
