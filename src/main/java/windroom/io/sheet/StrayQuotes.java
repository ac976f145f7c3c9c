package windroom.io.sheet;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.SequenceReader;

/** People type cells such as {@code "Black Fell" mast}. Excel reads those as if the quote closed at the cell's end. */
final class StrayQuotes {
    /** Titles and tables that were typed by hand lie within this. The rest is left alone, for speed. */
    private static final int TYPED_WITHIN = 128 * 1024;

    private StrayQuotes() {}

    /** Also without a byte order mark, which would hide the first quote. */
    static Reader mended(Reader text, Separator separator) throws IOException {
        var signs = new char[TYPED_WITHIN];
        String head = new String(signs, 0, IOUtils.read(text, signs)).replaceFirst("^\uFEFF", "");
        if (separator != Separator.SPACES && head.contains("\"")) {
            String inCell = "[^" + separator.sign + "\\r\\n]";
            head = Pattern.compile("(?<!" + inCell + ") *+\"((?:[^\"]++|\"\")*+)(?:\"|\\z)(" + inCell + "*+)")
                    .matcher(head)
                    .replaceAll(cell -> Matcher.quoteReplacement(closedAtItsEnd(cell)));
        }
        return new SequenceReader(new StringReader(head), text);
    }

    private static String closedAtItsEnd(MatchResult cell) {
        String after = cell.group(2);
        return after.isEmpty() ? cell.group() : '"' + cell.group(1) + after.replace("\"", "\"\"") + '"';
    }
}
