package windroom.io.network.matpower;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Words;

/** Evaluates MATLAB expressions as it reads them. */
final class Expressions {
    /** Binary operators, from the loosest binding to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("|", "||"),
            List.of("&", "&&"),
            List.of("==", "~=", "<", "<=", ">", ">="),
            List.of(":"),
            List.of("+", "-"),
            List.of("*", "/", ".*", "./"));

    private static final int MOST_DEPTH = 50;
    private static final Map<String, Double> CONSTANTS = Map.of(
            "Inf",
            Double.POSITIVE_INFINITY,
            "inf",
            Double.POSITIVE_INFINITY,
            "NaN",
            Double.NaN,
            "nan",
            Double.NaN,
            "pi",
            Math.PI,
            "eps",
            Math.ulp(1.0),
            "true",
            1.0,
            "false",
            0.0);
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sqrt",
            Math::sqrt,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "tan",
            Math::tan,
            "asin",
            Math::asin,
            "acos",
            Math::acos,
            "atan",
            Math::atan,
            "abs",
            Math::abs,
            "exp",
            Math::exp,
            "log",
            Math::log);

    private final Lexer lexer;
    private final Map<String, Matrix> variables;
    /** Between brackets, a space separates values. */
    private boolean inBrackets;
    /** What {@code end} means in the index being read. */
    private int extent;

    private int depth;

    Expressions(Lexer lexer, Map<String, Matrix> variables) {
        this.lexer = lexer;
        this.variables = variables;
    }

    Matrix read() {
        Require.that(++depth <= MOST_DEPTH, "", "brackets are nested too deeply");
        Matrix value = readLevel(0);
        depth--;
        return value;
    }

    /** Reads on for as long as operators bind at least as tightly as the given level. */
    private Matrix readLevel(int loosest) {
        Matrix left = readSigned(true);
        for (int level = operatorLevel(); level >= loosest; level = operatorLevel()) {
            String operator = lexer.text;
            lexer.advance();
            Matrix right = readLevel(level + 1);
            if (operator.equals(":")) {
                left = lexer.take(":")
                        ? Matrix.range(
                                left.number(),
                                right.number(),
                                readLevel(level + 1).number())
                        : Matrix.range(left.number(), 1, right.number());
            } else {
                left = apply(operator, left, right);
            }
        }
        return left;
    }

    private int operatorLevel() {
        // In [1 -2] the sign starts the next value; in [1 - 2] it subtracts.
        if (lexer.type != Lexer.Type.SYMBOL
                || (inBrackets && (lexer.is("-") || lexer.is("+")) && lexer.spaceBefore && !lexer.spaceAfter())) {
            return -1;
        }
        return IntStream.range(0, LEVELS.size())
                .filter(level -> LEVELS.get(level).contains(lexer.text))
                .findFirst()
                .orElse(-1);
    }

    private static Matrix apply(String operator, Matrix left, Matrix right) {
        boolean matrixAlgebra = switch (operator) {
            case "*" -> !left.isScalar() && !right.isScalar();
            case "/" -> !right.isScalar();
            case "^" -> !left.isScalar() || !right.isScalar();
            default -> false;
        };
        Require.that(
                !matrixAlgebra,
                "",
                "matrix algebra with " + operator + " is not supported; for cell by cell, write ." + operator);
        return switch (operator) {
            case "+" -> left.combine(right, Double::sum);
            case "-" -> left.combine(right, (a, b) -> a - b);
            case "*", ".*" -> left.combine(right, (a, b) -> a * b);
            case "/", "./" -> left.combine(right, (a, b) -> a / b);
            case "^", ".^" -> left.combine(right, Math::pow);
            default ->
                left.combine(right, (a, b) -> holds(operator, a, b) ? 1 : 0).asLogical();
        };
    }

    private static boolean holds(String operator, double a, double b) {
        return switch (operator) {
            case "==" -> a == b;
            case "~=" -> a != b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            case "&", "&&" -> a != 0 && b != 0;
            default -> a != 0 || b != 0;
        };
    }

    private Matrix readSigned(boolean withPowers) {
        boolean negated = lexer.take("~");
        boolean negative = false;
        for (; lexer.is("-") || lexer.is("+"); lexer.advance()) {
            negative ^= lexer.is("-");
        }
        Matrix value = readValue();
        while (withPowers && (lexer.is("^") || lexer.is(".^") || lexer.is("'"))) {
            String operator = lexer.text;
            lexer.advance();
            value = operator.equals("'") ? value.transposed() : apply(operator, value, readSigned(false));
        }
        value = negative ? value.map(cell -> -cell) : value;
        return negated ? value.map(cell -> cell == 0 ? 1 : 0).asLogical() : value;
    }

    private Matrix readValue() {
        String text = lexer.text;
        if (lexer.type == Lexer.Type.NUMBER) {
            lexer.advance();
            if (!lexer.spaceBefore && (lexer.type == Lexer.Type.NUMBER || lexer.type == Lexer.Type.NAME)) {
                throw lexer.fault(Words.quoted(text + lexer.text) + " is not a number");
            }
            return Matrix.scalar(Double.parseDouble(text));
        }
        if (lexer.type == Lexer.Type.TEXT) {
            lexer.advance();
            return Matrix.ofTexts(List.of(text));
        }
        if (lexer.take("(")) {
            Matrix inner = readEnclosed();
            lexer.expect(")");
            return inner;
        }
        if (lexer.is("[") || lexer.is("{")) {
            return readBrackets(lexer.is("[") ? "]" : "}");
        }
        if (lexer.type != Lexer.Type.NAME) {
            throw lexer.unexpected("a value");
        }
        return readNamed();
    }

    private Matrix readEnclosed() {
        boolean outer = inBrackets;
        inBrackets = false;
        Matrix value = read();
        inBrackets = outer;
        return value;
    }

    private Matrix readBrackets(String closer) {
        int opened = lexer.line;
        boolean outer = inBrackets;
        inBrackets = true;
        var builder = new MatrixBuilder();
        for (lexer.advance(); !lexer.is(closer); ) {
            if (lexer.type == Lexer.Type.FILE_END) {
                throw lexer.fault(
                        "the file ends inside the table that starts on line " + opened + "; it seems to be cut short");
            }
            if (lexer.is("=")) {
                throw lexer.fault("the table that starts on line " + opened + " is not closed with " + closer);
            }
            if (lexer.atStatementEnd()) {
                if (!lexer.is(",")) {
                    builder.endRow();
                }
                lexer.advance();
            } else {
                int line = lexer.line;
                Matrix piece = read();
                // Cell arrays hold names and notes, in rows of any length.
                builder.add(closer.equals("}") ? Matrix.ofTexts(piece.texts) : piece, line);
            }
        }
        lexer.advance();
        inBrackets = outer;
        return builder.build();
    }

    /** A name with its fields: {@code mpc.bus}. */
    String readPath() {
        var path = new StringBuilder(lexer.takeName());
        while (lexer.take(".")) {
            path.append('.').append(lexer.takeName());
        }
        return path.toString();
    }

    private Matrix readNamed() {
        int line = lexer.line;
        String name = readPath();
        boolean called = lexer.is("(") && !(inBrackets && lexer.spaceBefore);
        Matrix variable = variables.get(name);
        if (variable != null) {
            if (!called) {
                return variable;
            }
            int[][] indices = readIndices(variable);
            return variable.select(indices[0], indices[1]);
        }
        if (called) {
            return call(name, line);
        }
        Double constant = name.equals("end") && extent > 0 ? Double.valueOf(extent) : CONSTANTS.get(name);
        if (constant == null) {
            throw new BadInput(
                    "line " + line,
                    inBrackets && lexer.is("=")
                            ? "the table above is not closed with ]"
                            : Words.quoted(name) + " is neither a number nor a name that the file has defined");
        }
        return Matrix.scalar(constant);
    }

    private Matrix call(String name, int line) {
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        Require.that(
                function != null
                        || Set.of("find", "isinf", "size", "zeros", "ones").contains(name),
                "line " + line,
                "the function " + Words.quoted(name)
                        + " is not supported; run the case in MATPOWER and write it out with savecase");
        lexer.advance();
        Matrix first = readEnclosed();
        Matrix second = lexer.take(",") ? readEnclosed() : null;
        lexer.expect(")");
        Require.that(
                second == null || Set.of("size", "zeros", "ones").contains(name),
                "line " + line,
                name + " takes one value here");
        return switch (name) {
            case "find" ->
                Matrix.row(Arrays.stream(first.transposed().asLogical().asIndices(first.cells.length))
                                .mapToDouble(index -> index + 1)
                                .toArray())
                        .transposed();
            case "isinf" -> first.map(cell -> Double.isInfinite(cell) ? 1 : 0).asLogical();
            case "size" ->
                second == null
                        ? Matrix.row(first.rows, first.columns)
                        : Matrix.scalar(second.number() == 1 ? first.rows : first.columns);
            case "zeros", "ones" ->
                new Matrix((long) Math.max(0, first.number()), (long)
                                Math.max(0, (second == null ? first : second).number()))
                        .map(cell -> name.equals("ones") ? 1 : 0);
            default -> first.map(requireNonNull(function));
        };
    }

    /** The rows and the columns that "(…)" selects. */
    int[][] readIndices(Matrix of) {
        lexer.expect("(");
        int[] rows = readIndex(of.rows);
        Require.that(lexer.is(",") || of.columns == 1, "", "a table needs a row and a column index");
        int[] columns = lexer.take(",") ? readIndex(of.columns) : new int[] {0};
        lexer.expect(")");
        return new int[][] {rows, columns};
    }

    private int[] readIndex(int size) {
        if (lexer.take(":")) {
            return IntStream.range(0, size).toArray();
        }
        int outer = extent;
        extent = size;
        int[] indices = readEnclosed().asIndices(size);
        extent = outer;
        return indices;
    }
}
