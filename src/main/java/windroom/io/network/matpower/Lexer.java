package windroom.io.network.matpower;

import java.util.List;
import java.util.function.IntPredicate;
import windroom.input.BadInput;
import windroom.text.Words;

/** Cuts the part of MATLAB that case files use into tokens, one at a time. */
final class Lexer {
    /** What the present token is. */
    enum Type {
        NUMBER,
        NAME,
        TEXT,
        SYMBOL,
        LINE_END,
        FILE_END
    }

    private static final List<String> PAIRS = List.of(".*", "./", ".^", "==", "~=", "<=", ">=", "&&", "||");

    Type type = Type.LINE_END;
    String text = "";
    int line = 1;
    boolean spaceBefore;

    private final String source;
    private int position;
    private int nextLine = 1;

    Lexer(String source) {
        this.source = source.replace("\r\n", "\n").replace('\r', '\n');
        advance();
    }

    boolean is(String symbolOrKeyword) {
        return type != Type.TEXT && text.equals(symbolOrKeyword);
    }

    boolean take(String symbolOrKeyword) {
        boolean found = is(symbolOrKeyword);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String symbol) {
        if (!take(symbol)) {
            throw unexpected("\"" + symbol + "\"");
        }
    }

    String takeName() {
        if (type != Type.NAME) {
            throw unexpected("a name");
        }
        String name = text;
        advance();
        return name;
    }

    boolean spaceAfter() {
        return isSpace(at(position));
    }

    boolean atStatementEnd() {
        return type == Type.LINE_END || type == Type.FILE_END || is(";") || is(",");
    }

    BadInput unexpected(String wanted) {
        return fault(
                type == Type.FILE_END
                        ? "the file ends where " + wanted + " should follow; it seems to be cut short"
                        : "expected " + wanted + ", but found "
                                + (type == Type.LINE_END ? "the end of the line" : Words.quoted(text)));
    }

    BadInput fault(String reason) {
        return new BadInput("line " + line, reason);
    }

    void advance() {
        boolean afterValue = type == Type.NUMBER || type == Type.NAME || is(")") || is("]") || is("}") || is("'");
        int before = position;
        skipBlanks();
        spaceBefore = position > before;
        line = nextLine;
        int start = position;
        char first = at(position);
        if (position >= source.length()) {
            type = Type.FILE_END;
        } else if (first == '"' || (first == '\'' && (spaceBefore || !afterValue))) {
            readText(first);
            return;
        } else if (isDigit(first) || (first == '.' && isDigit(at(position + 1)))) {
            skipNumber();
        } else if (Character.isLetter(first)) {
            type = Type.NAME;
            skipWhile(next -> Character.isLetterOrDigit(next) || next == '_');
        } else {
            type = first == '\n' ? Type.LINE_END : Type.SYMBOL;
            nextLine += first == '\n' ? 1 : 0;
            position += first != '\n' && PAIRS.contains("" + first + at(position + 1)) ? 2 : 1;
        }
        text = source.substring(start, position);
    }

    private void skipBlanks() {
        while (true) {
            skipWhile(next -> isSpace((char) next));
            boolean continued = source.startsWith("...", position);
            if (!continued && at(position) != '%' && at(position) != '#') {
                return;
            }
            int start = position;
            skipWhile(next -> next != '\n');
            if (continued && position < source.length()) {
                position++;
                nextLine++;
            } else if (at(start + 1) == '{' && lineAround(start).equals("%{")) {
                skipBlockComment();
            }
        }
    }

    private String lineAround(int index) {
        int end = source.indexOf('\n', index);
        return source.substring(source.lastIndexOf('\n', index - 1) + 1, end < 0 ? source.length() : end)
                .strip();
    }

    private void skipBlockComment() {
        for (int depth = 1; depth > 0 && position < source.length(); ) {
            position++;
            nextLine++;
            String content = lineAround(position);
            depth += content.equals("%{") ? 1 : content.equals("%}") ? -1 : 0;
            skipWhile(next -> next != '\n');
        }
    }

    private void skipNumber() {
        type = Type.NUMBER;
        skipWhile(Lexer::isDigit);
        if (at(position) == '.' && "*/^.".indexOf(at(position + 1)) < 0) {
            position++;
            skipWhile(Lexer::isDigit);
        }
        int digits = position + (at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1);
        if ((at(position) == 'e' || at(position) == 'E') && isDigit(at(digits))) {
            position = digits;
            skipWhile(Lexer::isDigit);
        }
    }

    private void readText(char quote) {
        var content = new StringBuilder();
        for (position++; at(position) != quote || at(position + 1) == quote; position++) {
            if (at(position) == '\n') {
                throw fault("a quoted text is not closed");
            }
            position += at(position) == quote ? 1 : 0;
            content.append(at(position));
        }
        position++;
        type = Type.TEXT;
        text = content.toString();
    }

    private void skipWhile(IntPredicate keep) {
        while (position < source.length() && keep.test(source.charAt(position))) {
            position++;
        }
    }

    private char at(int index) {
        return index < source.length() ? source.charAt(index) : '\n';
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t' || character == '\u00a0' || character == '\f';
    }
}
