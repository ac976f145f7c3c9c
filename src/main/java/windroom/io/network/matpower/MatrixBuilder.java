package windroom.io.network.matpower;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.input.Require;

/** Gathers what stands between square brackets. */
final class MatrixBuilder {
    private final DoubleStream.Builder cells = DoubleStream.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private final List<Matrix> row = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private int rowLine;
    private int firstLine;
    private int columns = -1;

    void add(Matrix piece, int line) {
        texts.addAll(piece.texts);
        rowLine = row.isEmpty() ? line : rowLine;
        if (piece.cells.length > 0) {
            row.add(piece);
        }
    }

    void endRow() {
        if (row.isEmpty()) {
            return;
        }
        int height = row.get(0).rows;
        int width = 0;
        for (Matrix piece : row) {
            Require.that(piece.rows == height, "line " + rowLine, "matrices side by side differ in height");
            width += piece.columns;
        }
        if (columns >= 0 && width != columns) {
            throw new BadInput(
                    "line " + rowLine,
                    "this row has " + width + " values, but the table's first row (line " + firstLine + ") has "
                            + columns);
        }
        firstLine = columns < 0 ? rowLine : firstLine;
        columns = width;
        for (int index = 0; index < height; index++) {
            lines.add(row.get(0).lines[index] > 0 ? row.get(0).lines[index] : rowLine);
            for (Matrix piece : row) {
                for (int column = 0; column < piece.columns; column++) {
                    cells.add(piece.get(index, column));
                }
            }
        }
        row.clear();
    }

    Matrix build() {
        endRow();
        int[] rowLines = lines.build().toArray();
        var matrix = new Matrix(rowLines.length, Math.max(0, columns));
        System.arraycopy(cells.build().toArray(), 0, matrix.cells, 0, matrix.cells.length);
        System.arraycopy(rowLines, 0, matrix.lines, 0, rowLines.length);
        matrix.texts = texts;
        return matrix;
    }
}
