package windroom.io.network.matpower;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.text.Numbers;

/** A MATLAB value: numbers in rows, each row with the line it was written on; or a list of texts. */
final class Matrix {
    /** Far above any network that the solvers take; it stops a statement like {@code 1:1e12}. */
    private static final int MOST_CELLS = 20_000_000;

    final int rows;
    final int columns;
    final double[] cells;
    final int[] lines;
    List<String> texts = List.of();
    /** As an index, a comparison's result is a mask. */
    boolean logical;

    Matrix(long rows, long columns) {
        if (Math.max(Math.max(rows, columns), rows * columns) > MOST_CELLS) {
            throw new BadInput("", "a matrix has more than " + Numbers.fixed(MOST_CELLS, 0) + " cells");
        }
        this.rows = (int) rows;
        this.columns = (int) columns;
        cells = new double[this.rows * this.columns];
        lines = new int[this.rows];
    }

    static Matrix scalar(double value) {
        return row(value);
    }

    static Matrix row(double... values) {
        var matrix = new Matrix(1, values.length);
        System.arraycopy(values, 0, matrix.cells, 0, values.length);
        return matrix;
    }

    static Matrix ofTexts(List<String> texts) {
        var matrix = new Matrix(0, 0);
        matrix.texts = texts;
        return matrix;
    }

    static Matrix range(double first, double step, double last) {
        var matrix = new Matrix(1, (long) Math.max(0, Math.floor((last - first) / step + 1e-10) + 1));
        Arrays.setAll(matrix.cells, index -> first + step * index);
        return matrix;
    }

    double get(int row, int column) {
        return cells[row * columns + column];
    }

    boolean isScalar() {
        return cells.length == 1;
    }

    double number() {
        Require.that(isScalar(), "", "one number is needed here");
        return cells[0];
    }

    Matrix map(DoubleUnaryOperator operation) {
        var result = new Matrix(rows, columns);
        Arrays.setAll(result.cells, index -> operation.applyAsDouble(cells[index]));
        System.arraycopy(lines, 0, result.lines, 0, rows);
        return result;
    }

    Matrix asLogical() {
        logical = true;
        return this;
    }

    /** Cell by cell; a single row or column is repeated, as in MATLAB. */
    Matrix combine(Matrix other, DoubleBinaryOperator operation) {
        Require.that(texts.isEmpty() && other.texts.isEmpty(), "", "arithmetic on text is not supported");
        Require.that(
                (rows == other.rows || rows == 1 || other.rows == 1)
                        && (columns == other.columns || columns == 1 || other.columns == 1),
                "",
                "the two sides differ in size");
        var result = new Matrix(rows == 1 ? other.rows : rows, columns == 1 ? other.columns : columns);
        Arrays.setAll(result.cells, index -> {
            int row = index / result.columns;
            int column = index % result.columns;
            return operation.applyAsDouble(
                    get(row % rows, column % columns), other.get(row % other.rows, column % other.columns));
        });
        System.arraycopy(lines, 0, result.lines, 0, Math.min(rows, result.rows));
        return result;
    }

    Matrix transposed() {
        var result = new Matrix(columns, rows);
        Arrays.setAll(result.cells, index -> get(index % rows, index / rows));
        result.texts = texts;
        result.logical = logical;
        return result;
    }

    /** The positions, counted from 0, that this value selects out of {@code size}. */
    int[] asIndices(int size) {
        double[] chosen = logical
                ? IntStream.range(0, cells.length)
                        .filter(index -> cells[index] != 0)
                        .mapToDouble(index -> index + 1)
                        .toArray()
                : cells;
        for (double index : chosen) {
            Require.that(
                    index >= 1 && index <= size && index == Math.rint(index),
                    "",
                    "index " + Numbers.plain(index) + " is outside the table, which has " + size);
        }
        return Arrays.stream(chosen).mapToInt(index -> (int) index - 1).toArray();
    }

    Matrix select(int[] atRows, int[] atColumns) {
        var result = new Matrix(atRows.length, atColumns.length);
        Arrays.setAll(
                result.cells, index -> get(atRows[index / atColumns.length], atColumns[index % atColumns.length]));
        Arrays.setAll(result.lines, row -> lines[atRows[row]]);
        return result;
    }

    /** A copy with the selection replaced. */
    Matrix assign(int[] atRows, int[] atColumns, Matrix value) {
        int count = atRows.length * atColumns.length;
        Require.that(value.cells.length > 0 || count == 0, "", "deleting rows or columns is not supported");
        boolean fits = value.cells.length == count
                && (value.rows == atRows.length || Math.min(atRows.length, atColumns.length) == 1);
        Require.that(value.isScalar() || fits, "", "the two sides differ in size");
        Matrix result = map(cell -> cell);
        for (int index = 0; index < count; index++) {
            result.cells[atRows[index / atColumns.length] * columns + atColumns[index % atColumns.length]] =
                    value.cells[value.isScalar() ? 0 : index];
        }
        return result;
    }
}
