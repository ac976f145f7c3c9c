package windroom.io.network.psse;

import java.util.ArrayList;
import java.util.List;
import windroom.io.network.SourceRow;

/** The fields of one line, counted from 1. */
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
                end = closingQuote(text, at);
                fields.add(text.substring(at + 1, end++)
                        .replace(sign + "" + sign, String.valueOf(sign))
                        .strip());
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

    /** A name may hold the quote itself, doubled or not, so only a single one before a separator closes it. */
    private static int closingQuote(String text, int opening) {
        char quote = text.charAt(opening);
        int unpaired = text.length();
        for (int at = opening + 1; at < text.length(); at++) {
            if (text.charAt(at) == quote) {
                if (at + 1 == text.length() || ", \t/".indexOf(text.charAt(at + 1)) >= 0) {
                    return at;
                }
                if (text.charAt(at + 1) == quote) {
                    at++;
                    // A name that ends in an apostrophe, from a writer that does not double it.
                    if (text.startsWith(",", at + 1)) {
                        unpaired = Math.min(unpaired, at);
                    }
                }
            }
        }
        return unpaired;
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

    /** Under the given names, parted by spaces, each with the suffix. Further fields go by their number. */
    void enter(SourceRow row, String names, String suffix) {
        String[] known = names.split(" ", -1);
        for (int field = 0; field < fields.size(); field++) {
            row.put((field < known.length ? known[field] : "field " + (field + 1)) + suffix, fields.get(field));
        }
    }
}
