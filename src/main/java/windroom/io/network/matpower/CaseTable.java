package windroom.io.network.matpower;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import windroom.input.BadInput;
import windroom.io.network.Ledger;
import windroom.io.network.SourceTable;
import windroom.text.Numbers;

/** One of a case's tables, whose faults are placed by their line in the file. */
record CaseTable(SourceTable source, Matrix matrix) {
    /** Enters the field in the ledger, under the names that MATPOWER gives its columns. */
    static CaseTable of(Ledger ledger, String field, Matrix matrix, String columns) {
        SourceTable source = ledger.table("mpc." + field);
        List<String> names = columns.isEmpty() ? List.of() : List.of(columns.split(" ", -1));
        IntStream.range(0, Math.min(matrix.columns, 200))
                .forEach(
                        column -> source.declare(column < names.size() ? names.get(column) : "column " + (column + 1)));
        IntStream.range(0, Math.min(500_000, Math.max(matrix.rows, matrix.texts.size())))
                .forEach(row -> source.add("row " + (row + 1), 0, new AbstractList<>() {
                    @Override
                    public String get(int column) {
                        return Double.toString(matrix.get(row, column));
                    }

                    @Override
                    public int size() {
                        return row < matrix.rows ? matrix.columns : 0;
                    }
                }));
        return new CaseTable(source, matrix);
    }

    /** Counts these columns, counted from 1, as accounted for. */
    void passOver(int first, int last) {
        IntStream.rangeClosed(first, last).forEach(column -> source.markAsked(column - 1));
    }
    /** One row. Columns count from 1, as in MATPOWER's manual. */
    record Row(SourceTable source, Matrix matrix, int index) {
        double get(int column) {
            if (column > matrix.columns) {
                throw new BadInput("", "the row needs " + column + " values, but has " + matrix.columns);
            }
            source.markAsked(column - 1);
            double value = matrix.get(index, column - 1);
            if (Double.isNaN(value)) {
                throw new BadInput("", "column " + column + " is not a number (NaN)");
            }
            return value;
        }

        double optional(int column) {
            return column <= matrix.columns ? get(column) : 0;
        }

        String busId(int column) {
            double number = get(column);
            if (!(number >= 0 && number < 1e15 && number == Math.rint(number))) {
                throw new BadInput("", "a bus number must be a whole number, not " + Numbers.plain(number));
            }
            return Long.toString((long) number);
        }

        String id() {
            return Integer.toString(index + 1);
        }
    }

    <T> List<T> map(Function<Row, T> reader) {
        List<T> items = new ArrayList<>();
        for (int index = 0; index < matrix.rows; index++) {
            try {
                items.add(reader.apply(new Row(source, matrix, index)));
            } catch (BadInput fault) {
                throw fault.inside(
                        matrix.lines[index] > 0
                                ? "line " + matrix.lines[index]
                                : "row " + (index + 1) + " of " + source.name);
            }
        }
        return items;
    }
}
